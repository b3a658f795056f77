package org.contdvrp.timing;

import java.util.Arrays;

/**
 * The earliest and latest start of each series over some routes, and so its spread. A series that
 * is on none of them has an empty range, from infinity to minus infinity. For one thread.
 */
public final class StartRanges {
  // Times are never negative, so their bits order as they do, and a minimum of longs needs no
  // branch.
  private static final long NO_EARLIEST = Double.doubleToRawLongBits(Double.POSITIVE_INFINITY);
  private static final long NO_LATEST = Double.doubleToRawLongBits(Double.NEGATIVE_INFINITY);

  private final double[] maxSpread;
  private final long[] earliest;
  private final long[] latest;
  private final int[] members;
  private int size;

  /** Starts with no routes. */
  public StartRanges(Timing timing) {
    maxSpread = timing.maxSpread;
    earliest = new long[maxSpread.length];
    latest = new long[maxSpread.length];
    members = new int[maxSpread.length];
    Arrays.fill(earliest, NO_EARLIEST);
    // The depot between trips counts as met already, so it never becomes a member.
    Arrays.fill(latest, 1, latest.length, NO_LATEST);
  }

  /** Forgets all routes. */
  public void clear() {
    for (int m = 0; m < size; m++) {
      earliest[members[m]] = NO_EARLIEST;
      latest[members[m]] = NO_LATEST;
    }
    size = 0;
  }

  /** Forgets all routes, and takes in those of other ranges. */
  public void copyFrom(StartRanges other) {
    System.arraycopy(other.earliest, 0, earliest, 0, earliest.length);
    System.arraycopy(other.latest, 0, latest, 0, latest.length);
    System.arraycopy(other.members, 0, members, 0, other.size);
    size = other.size;
  }

  /** Takes in a route's positions 1 to {@code last}. */
  public void add(int[] stops, double[] starts, int last) {
    int count = size;
    for (int k = 1; k <= last; k++) {
      int series = stops[k];
      long start = Double.doubleToRawLongBits(starts[k]) & Long.MAX_VALUE;
      long known = latest[series];
      members[count] = series;
      count += (int) (known >>> (Long.SIZE - 1));
      latest[series] = Math.max(known, start);
      earliest[series] = Math.min(earliest[series], start);
    }
    size = count;
  }

  /** Takes in one visit. */
  public void add(int series, double start) {
    if (latest[series] == NO_LATEST) {
      members[size++] = series;
    }
    latest[series] = Math.max(latest[series], Double.doubleToRawLongBits(start));
    earliest[series] = Math.min(earliest[series], Double.doubleToRawLongBits(start));
  }

  /** Returns how many series the routes visit. */
  public int size() {
    return size;
  }

  /** Returns one of those series, in the order in which they were met. */
  public int member(int index) {
    return members[index];
  }

  public double earliest(int series) {
    return Double.longBitsToDouble(earliest[series]);
  }

  public double latest(int series) {
    return Double.longBitsToDouble(latest[series]);
  }

  public double spread(int series) {
    return latest(series) - earliest(series);
  }

  /** Returns the widest spread, or 0 for no routes. */
  public double widest() {
    double widest = 0;
    for (int m = 0; m < size; m++) {
      double spread = spread(members[m]);
      widest = spread > widest ? spread : widest;
    }
    return widest;
  }

  /** Returns by how much a series' spread would exceed its limit with one more start. */
  public double excessWith(int series, double start) {
    double spread = Math.max(latest(series), start) - Math.min(earliest(series), start);
    return spread > maxSpread[series] ? spread - maxSpread[series] : 0;
  }

  /** Returns by how much all spreads exceed their limits. */
  public double excess() {
    double twice = 0;
    for (int m = 0; m < size; m++) {
      double over = spread(members[m]) - maxSpread[members[m]];
      twice += over + Math.abs(over);
    }
    return twice / 2;
  }
}
