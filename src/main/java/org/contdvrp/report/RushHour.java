package org.contdvrp.report;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.contdvrp.model.Instance;
import org.contdvrp.travel.TravelTimes;

/**
 * A part of a day in which driving is slow.
 *
 * @param from when it starts
 * @param until when it ends
 * @param delay how much longer roads take than at the quickest time of that day, as a share
 */
record RushHour(double from, double until, double delay) {
  private static final int SAMPLED_CUSTOMERS = 40;
  private static final double NOTICEABLE_DELAY = 0.02;

  /**
   * Returns each day's slow periods up to a time. Roads may differ, so a sample speaks for them.
   */
  static List<List<RushHour>> byDay(Instance instance, TravelTimes travel, double end) {
    return IntStream.range(0, instance.days())
        .mapToObj(day -> onDay(travel, instance.customers().size(), day, end))
        .toList();
  }

  private static List<RushHour> onDay(TravelTimes travel, int customers, int day, double end) {
    double[] cuts =
        DoubleStream.concat(DoubleStream.of(0, end), Arrays.stream(travel.speedChanges(day)))
            .filter(time -> time <= end)
            .sorted()
            .distinct()
            .toArray();
    int step = Math.max(1, customers / SAMPLED_CUSTOMERS);
    double[] driving = new double[cuts.length - 1];
    for (int p = 0; p < driving.length; p++) {
      double middle = (cuts[p] + cuts[p + 1]) / 2;
      for (int site = 1; site <= customers; site += step) {
        driving[p] +=
            time(travel, day, 0, site, middle) + time(travel, day, site, site - 1, middle);
      }
    }
    double quickest = Arrays.stream(driving).min().orElse(0);
    return IntStream.range(0, driving.length)
        .filter(p -> quickest > 0 && driving[p] > quickest * (1 + NOTICEABLE_DELAY))
        .mapToObj(p -> new RushHour(cuts[p], cuts[p + 1], driving[p] / quickest - 1))
        .toList();
  }

  private static double time(TravelTimes travel, int day, int from, int to, double at) {
    return Double.isFinite(travel.distance(from, to)) ? travel.estimate(day, from, to, at) : 0;
  }
}
