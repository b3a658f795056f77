package org.contdvrp.bound.pricing;

import java.util.Arrays;
import java.util.BitSet;

/**
 * The arcs that heuristic pricing tries: those between near customers, and those of good routes.
 */
public final class Shortlist {
  private final Network network;
  private final BitSet[] partners;

  public Shortlist(Network network, int nearest) {
    this.network = network;
    partners = new BitSet[network.size + 1];
    Arrays.setAll(partners, site -> new BitSet());
    partners[0].set(1, network.size + 1);
    for (int site = 1; site <= network.size; site++) {
      for (int k = 0; k < Math.min(nearest, network.nearest[site].length); k++) {
        join(site, network.nearest[site][k]);
      }
    }
  }

  public void learn(PricedRoute column) {
    for (int k = 1; k < column.stops.length; k++) {
      join(column.stops[k - 1], column.stops[k]);
    }
  }

  /** Returns the customers that each site is joined to, the nearest first. */
  public int[][] partners() {
    int[][] lists = new int[network.size + 1][];
    Arrays.setAll(
        lists, site -> Arrays.stream(network.nearest[site]).filter(partners[site]::get).toArray());
    return lists;
  }

  private void join(int first, int second) {
    partners[first].set(second);
    partners[second].set(first);
  }
}
