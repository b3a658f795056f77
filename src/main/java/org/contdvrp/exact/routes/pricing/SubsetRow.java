package org.contdvrp.exact.routes.pricing;

import java.util.BitSet;

/**
 * At most one route serves two of three customers (Jepsen et al. 2008). A route counts only if it
 * stays within the memory between the two (Pecin et al. 2017).
 *
 * @param first the lowest of the three
 * @param second the next
 * @param third the highest
 * @param memory some customers, with the three; do not change it
 */
public record SubsetRow(int first, int second, int third, BitSet memory) {
  /** The most cuts that prices can hold. */
  public static final int MOST = 2 * Long.SIZE;

  public boolean has(int stop) {
    return stop == first || stop == second || stop == third;
  }

  /** Returns how often a route counts. */
  public int coefficient(int[] stops) {
    int count = 0;
    boolean odd = false;
    for (int stop : stops) {
      if (has(stop)) {
        count += odd ? 1 : 0;
        odd = !odd;
      } else if (odd && !memory.get(stop)) {
        odd = false;
      }
    }
    return count;
  }

  public SubsetRow withMemory(BitSet other) {
    return new SubsetRow(first, second, third, other);
  }
}
