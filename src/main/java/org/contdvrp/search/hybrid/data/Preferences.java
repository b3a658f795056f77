package org.contdvrp.search.hybrid.data;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.contdvrp.problem.Problem;
import org.contdvrp.run.PreviousPlan;
import org.contdvrp.run.PreviousPlan.Habit;
import org.contdvrp.search.hybrid.evaluation.Spreads;

/** The drivers that customers must have, and the drivers and times that they would like to keep. */
public final class Preferences {
  /** A broken wish costs as much as this many weeks spent on the dearest customer alone. */
  private static final double WEIGHT = 3;

  /** A lost driver counts as this many missed times, so that it is not traded for one of them. */
  private static final int LOST_DRIVER = 5;

  /** The driver that each customer must have or would like, or 0. */
  public final int[] driver;

  public final boolean[] fixed;
  public final boolean keepsTimes;
  public final boolean any;

  /** What a broken wish costs. */
  public final double price;

  private final Habit[] times;
  private final double spread;

  Preferences(SearchData terrain, PreviousPlan habits) {
    Problem problem = terrain.problem;
    driver = new int[terrain.seriesCount + 1];
    fixed = new boolean[driver.length];
    times = new Habit[driver.length];
    Arrays.fill(times, Habit.NONE);
    spread = problem.rules().maxSpread() + SearchData.SLACK;
    double dearest = 0;
    for (int customer = 1; customer < driver.length; customer++) {
      Habit habit = habits.of(problem.customer(customer).id());
      fixed[customer] = problem.fixedDriver(customer) != 0;
      driver[customer] =
          fixed[customer] || !habits.keepDrivers() ? problem.fixedDriver(customer) : habit.driver();
      times[customer] =
          habits.keepTimes() && Double.isFinite(habit.earliest()) ? habit : Habit.NONE;
      dearest = Math.max(dearest, terrain.legCost(0, customer) + terrain.legCost(customer, 0));
    }
    keepsTimes = habits.keepTimes();
    any = keepsTimes || Arrays.stream(driver).anyMatch(wanted -> wanted != 0);
    price = WEIGHT * terrain.days * (dearest + problem.rules().vehicleCost()) + 1;
  }

  /** Returns whether some customer must have this driver. */
  public boolean needs(int number) {
    return number != 0
        && IntStream.range(1, fixed.length)
            .anyMatch(customer -> fixed[customer] && driver[customer] == number);
  }

  boolean wantsTime(int customer) {
    return Double.isFinite(times[customer].earliest());
  }

  /** Returns how many wishes it counts as to give the customer this driver. */
  public int lostDriver(int customer, int given) {
    return driver[customer] != 0 && driver[customer] != given ? LOST_DRIVER : 0;
  }

  /**
   * Returns 0 where the starts suit the customer, else a little over 1 that grows with the miss.
   */
  public double missedTime(int customer, double first, double last) {
    double drift = wantsTime(customer) ? times[customer].drift(first, last, spread) : 0;
    return drift > 0 ? 1 + drift / (drift + spread) / times.length : 0;
  }

  /** Returns about how many wishes a week breaks, given its measured spreads. */
  public double broken(Spreads spreads, int given) {
    double broken = 0;
    for (int m = 0; m < spreads.size(); m++) {
      int customer = spreads.member(m);
      broken +=
          lostDriver(customer, given)
              + missedTime(customer, spreads.earliest(customer), spreads.latest(customer));
    }
    return broken;
  }
}
