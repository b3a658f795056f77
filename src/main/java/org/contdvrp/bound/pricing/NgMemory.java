package org.contdvrp.bound.pricing;

/**
 * The ng-route rule (Baldacci, Mingozzi and Roberti): a route remembers a visit, and may not repeat
 * it, as long as that customer is a neighbour of each one since. A memory is a bit mask over the
 * current customer's neighbours.
 */
public final class NgMemory {
  public final int size;
  private final int[][] neighbours;
  private final byte[][] places;

  public NgMemory(Network network, int size) {
    this.size = size;
    neighbours = network.nearest;
    places = new byte[network.size + 1][network.size + 1];
    for (int site = 1; site <= network.size; site++) {
      for (int k = 0; k < Math.min(size, neighbours[site].length); k++) {
        places[site][neighbours[site][k]] = (byte) (k + 1);
      }
    }
  }

  /** Returns the bit by which a route at one site remembers another; 0 where it cannot. */
  int bit(int at, int other) {
    return (1 << places[at][other]) >>> 1;
  }

  /** Returns the memory after an arc. */
  int after(int from, int to, int memory) {
    int next = bit(to, from);
    for (int rest = memory; rest != 0; rest &= rest - 1) {
      next |= bit(to, neighbours[from][Integer.numberOfTrailingZeros(rest)]);
    }
    return next;
  }

  public boolean allows(int[] stops) {
    int memory = 0;
    for (int k = 1; k < stops.length; k++) {
      if ((memory & bit(stops[k - 1], stops[k])) != 0) {
        return false;
      }
      memory = after(stops[k - 1], stops[k], memory);
    }
    return true;
  }
}
