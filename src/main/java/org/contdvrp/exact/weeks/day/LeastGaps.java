package org.contdvrp.exact.weeks.day;

import org.contdvrp.timing.Timing;

/** The least time between the starts at two of a day's nodes, by any way and at top speed. */
public final class LeastGaps {
  private LeastGaps() {}

  /** Returns the gaps by the earlier node and then the later one. Only members have a row. */
  public static double[][] of(Members members, Timing timing, int day) {
    double[][] gaps = new double[timing.problem.seriesCount() + 1][];
    int[] nodes = members.withDepot(day);
    for (int from : nodes) {
      gaps[from] = new double[gaps.length];
      for (int to : nodes) {
        double gap = timing.service[day][from] + timing.problem.travel().fastest(day, from, to);
        gaps[from][to] = from == to ? 0 : Math.max(0, gap - TourCosts.ROUNDING);
      }
    }
    for (int via : nodes) {
      for (int from : nodes) {
        for (int to : nodes) {
          gaps[from][to] = Math.min(gaps[from][to], gaps[from][via] + gaps[via][to]);
        }
      }
    }
    return gaps;
  }
}
