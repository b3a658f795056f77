package org.contdvrp.bound.pricing;

import java.util.BitSet;

/**
 * A rounded capacity cut.
 *
 * @param sites a set of customers; never changed
 * @param routes how often routes and carriers must enter it
 */
public record CapacityCut(BitSet sites, int routes) {
  public int entries(int[] stops) {
    int entries = 0;
    boolean inside = false;
    for (int site : stops) {
      entries += !inside && sites.get(site) ? 1 : 0;
      inside = sites.get(site);
    }
    return entries;
  }
}
