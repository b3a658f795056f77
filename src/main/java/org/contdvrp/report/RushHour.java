package org.contdvrp.report;

import java.util.ArrayList;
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
        .mapToObj(day -> slowOnes(periods(travel, instance.customers().size(), day, end)))
        .toList();
  }

  private static List<RushHour> slowOnes(List<SampledPeriod> periods) {
    double quickest = periods.stream().mapToDouble(SampledPeriod::driving).min().orElse(0);
    return periods.stream()
        .filter(period -> quickest > 0 && period.driving > quickest * (1 + NOTICEABLE_DELAY))
        .map(period -> new RushHour(period.from, period.until, period.driving / quickest - 1))
        .toList();
  }

  private record SampledPeriod(double from, double until, double driving) {}

  private static List<SampledPeriod> periods(
      TravelTimes travel, int customers, int day, double end) {
    double[] cuts =
        DoubleStream.concat(DoubleStream.of(0, end), Arrays.stream(travel.speedChanges(day)))
            .filter(time -> time <= end)
            .sorted()
            .distinct()
            .toArray();
    int step = Math.max(1, customers / SAMPLED_CUSTOMERS);
    List<SampledPeriod> periods = new ArrayList<>();
    for (int p = 1; p < cuts.length; p++) {
      double middle = (cuts[p - 1] + cuts[p]) / 2;
      double driving = 0;
      for (int site = 1; site <= customers; site += step) {
        driving += time(travel, day, 0, site, middle) + time(travel, day, site, site - 1, middle);
      }
      periods.add(new SampledPeriod(cuts[p - 1], cuts[p], driving));
    }
    return periods;
  }

  private static double time(TravelTimes travel, int day, int from, int to, double at) {
    return Double.isFinite(travel.distance(from, to)) ? travel.estimate(day, from, to, at) : 0;
  }
}
