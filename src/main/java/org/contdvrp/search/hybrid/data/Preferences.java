package org.contdvrp.search.hybrid.data;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.contdvrp.problem.Problem;
import org.contdvrp.run.PreviousPlan;
import org.contdvrp.run.PreviousPlan.Habit;
import org.contdvrp.timing.StartRanges;

/** The drivers that series must have, and the drivers and times that they would like to keep. */
public final class Preferences {
  /** A broken preference costs as much as this many weeks spent on the dearest series alone. */
  private static final double WEIGHT = 3;

  /** A lost driver counts as this many missed times, so that it is not traded for one of them. */
  private static final int LOST_DRIVER = 5;

  /** The driver that each series must have or would like, or 0. */
  public final int[] driver;

  public final boolean[] fixed;
  public final boolean keepsTimes;
  public final boolean any;

  /** What a broken preference costs. */
  public final double price;

  private final Habit[] times;
  private final double[] maxSpread;

  Preferences(SearchData data, PreviousPlan previous) {
    Problem problem = data.problem;
    driver = new int[data.seriesCount + 1];
    fixed = new boolean[driver.length];
    times = new Habit[driver.length];
    Arrays.fill(times, Habit.NONE);
    maxSpread = data.maxSpread;
    double dearest = 0;
    for (int series = 1; series < driver.length; series++) {
      Habit habit = previous.of(problem.customer(series).id());
      fixed[series] = problem.fixedDriver(series) != 0;
      driver[series] =
          fixed[series] || !previous.keepDrivers() ? problem.fixedDriver(series) : habit.driver();
      times[series] =
          previous.keepTimes() && Double.isFinite(habit.earliest()) ? habit : Habit.NONE;
      dearest = Math.max(dearest, data.legCost(0, series) + data.legCost(series, 0));
    }
    keepsTimes = previous.keepTimes();
    any = keepsTimes || Arrays.stream(driver).anyMatch(wanted -> wanted != 0);
    price = WEIGHT * data.days * (dearest + problem.rules().vehicleCost()) + 1;
  }

  /** Returns whether some series must have this driver. */
  public boolean needs(int number) {
    return number != 0
        && IntStream.range(1, fixed.length)
            .anyMatch(series -> fixed[series] && driver[series] == number);
  }

  boolean wantsTime(int series) {
    return Double.isFinite(times[series].earliest());
  }

  /** Returns how many preferences it counts as to give the series this driver. */
  public int lostDriver(int series, int given) {
    return driver[series] != 0 && driver[series] != given ? LOST_DRIVER : 0;
  }

  /** Returns 0 where the starts suit the series, else a little over 1 that grows with the miss. */
  public double missedTime(int series, double first, double last) {
    double spread = maxSpread[series];
    double drift = wantsTime(series) ? times[series].drift(first, last, spread) : 0;
    return drift > 0 ? 1 + drift / (drift + spread) / times.length : 0;
  }

  /** Returns about how many preferences a week breaks, given its measured spreads. */
  public double broken(StartRanges ranges, int given) {
    double broken = 0;
    for (int m = 0; m < ranges.size(); m++) {
      int series = ranges.member(m);
      broken +=
          lostDriver(series, given)
              + missedTime(series, ranges.earliest(series), ranges.latest(series));
    }
    return broken;
  }
}
