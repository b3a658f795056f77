package org.contdvrp.search.hybrid.evaluation;

import java.util.Arrays;
import org.contdvrp.search.hybrid.data.SearchData;
import org.contdvrp.search.hybrid.state.Tour;

/** The earliest and latest start of each customer of one week. */
public final class Spreads {
  private final double maxSpread;

  // Times are never negative, so their bits order as they do, and a minimum of longs needs no
  // branch.
  private final long[] earliest;
  private final long[] latest;

  private final int[] members;
  private int size;

  public Spreads(SearchData terrain) {
    maxSpread = terrain.maxSpread;
    earliest = new long[terrain.seriesCount + 1];
    latest = new long[terrain.seriesCount + 1];
    members = new int[terrain.seriesCount + 1];
    Arrays.fill(earliest, Long.MAX_VALUE);
    // The depot between trips counts as met already, so it never becomes a member.
    Arrays.fill(latest, 1, latest.length, -1);
  }

  /** Reads a week, and returns by how much its customers' spreads exceed the limit in all. */
  public double measure(Tour[] tours) {
    for (int m = 0; m < size; m++) {
      earliest[members[m]] = Long.MAX_VALUE;
      latest[members[m]] = -1;
    }
    int count = 0;
    for (Tour tour : tours) {
      int[] stops = tour.stops;
      double[] starts = tour.starts;
      for (int k = 1; k <= tour.size; k++) {
        int customer = stops[k];
        long start = Double.doubleToRawLongBits(starts[k]);
        long known = latest[customer];
        members[count] = customer;
        count += (int) (known >>> (Long.SIZE - 1));
        latest[customer] = Math.max(known, start);
        earliest[customer] = Math.min(earliest[customer], start);
      }
    }
    size = count;
    double twiceExcess = 0;
    for (int m = 0; m < count; m++) {
      double over = latest(members[m]) - earliest(members[m]) - maxSpread;
      twiceExcess += over + Math.abs(over);
    }
    return maxSpread == Double.POSITIVE_INFINITY ? 0 : twiceExcess / 2;
  }

  public double earliest(int customer) {
    return Double.longBitsToDouble(earliest[customer]);
  }

  public double latest(int customer) {
    return Double.longBitsToDouble(latest[customer]);
  }

  public int size() {
    return size;
  }

  public int member(int index) {
    return members[index];
  }
}
