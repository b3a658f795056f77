package org.contdvrp.exact;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.contdvrp.problem.Driver;
import org.contdvrp.problem.Problem;
import org.contdvrp.timing.Timing;

/**
 * Foresees whether the sets' day tables fit, which building them would take many seconds to show.
 * It counts the sets of stops that one driver can serve in a day as Knuth (1975) counts a search
 * tree: by random descents, each of which stands for the product of its choices. Only cheapest
 * insertion is tried, so the count errs on the low side. Nothing is proved by it.
 */
final class TableForecast {
  private static final int DESCENTS = 20;

  /** A set has its place in an index and in a tree, and a label for each stop. */
  private static final double BYTES_PER_SET = 70;

  private static final double BYTES_PER_STOP = Double.BYTES;

  /** Where trips need not leave at time 0, a label is a curve. */
  private static final double BYTES_PER_CURVE = 100;

  private final Problem problem;
  private final Driver driver;
  private final Timing timing;
  private final SplittableRandom random = new SplittableRandom(1);

  private TableForecast(Problem problem) {
    this.problem = problem;
    driver = problem.driver();
    timing = Timing.exact(problem, 0);
  }

  /** Returns whether the tables are likely to take no more than some bytes. */
  static boolean fits(Problem problem, long room) {
    double bytes = (double) room;
    double everySet = 0;
    for (int day = 0; day < problem.days(); day++) {
      int due = problem.dueOn(day).length;
      everySet += Math.pow(2, due) * (BYTES_PER_SET + bytesPerStop(problem) * due / 2);
    }
    return everySet <= bytes || bytes(problem, bytes) <= bytes;
  }

  /** Returns the forecast, or any value above a limit once that is passed. */
  static double bytes(Problem problem, double limit) {
    TableForecast forecast = new TableForecast(problem);
    double bytes = 0;
    for (int descent = 0; descent < DESCENTS * problem.days() && bytes <= limit; descent++) {
      bytes += forecast.descend(descent % problem.days()) / DESCENTS;
    }
    return bytes;
  }

  private static double bytesPerStop(Problem problem) {
    return problem.flexible() || problem.rules().loadingShare() > 0
        ? BYTES_PER_CURVE
        : BYTES_PER_STOP;
  }

  /** Adds random stops to a tour while any fits, and returns the bytes that this stands for. */
  private double descend(int day) {
    int[] tour = new int[0];
    int[] waiting = problem.dueOn(day).clone();
    int left = waiting.length;
    double sets = 1;
    double bytes = 0;
    while (left > 0) {
      int[][] longer = new int[left][];
      int choices = 0;
      for (int k = 0; k < left; k++) {
        longer[choices] = insert(day, tour, waiting[k]);
        if (longer[choices].length > tour.length) {
          waiting[choices++] = waiting[k];
        }
      }
      if (choices == 0) {
        break;
      }
      int chosen = random.nextInt(choices);
      tour = longer[chosen];
      left = choices - 1;
      waiting[chosen] = waiting[left];
      // A set is reached by each order of its stops.
      sets *= (double) choices / tour.length;
      bytes += sets * (BYTES_PER_SET + bytesPerStop(problem) * tour.length);
    }
    return bytes;
  }

  /** Returns the tour with a stop where it takes least time, or as it was where none will do. */
  private int[] insert(int day, int[] tour, int stop) {
    int[] trial = Arrays.copyOf(tour, tour.length + 1);
    trial[tour.length] = stop;
    double load = Arrays.stream(trial).mapToDouble(node -> timing.demand[day][node]).sum();
    int[] best = tour;
    double least = Double.POSITIVE_INFINITY;
    for (int at = tour.length; at >= 0 && load <= driver.capacity() * driver.maxTrips(); at--) {
      double busy = busyTime(day, trial);
      if (busy < least) {
        least = busy;
        best = trial.clone();
      }
      if (at > 0) {
        trial[at] = trial[at - 1];
        trial[at - 1] = stop;
      }
    }
    return best;
  }

  /** Returns a tour's driving and service time; infinite where it breaks a limit. */
  private double busyTime(int day, int[] tour) {
    double time = 0;
    double waited = 0;
    int from = Problem.DEPOT;
    for (int stop : tour) {
      double arrival = timing.arrival(day, from, stop, time);
      double start = timing.startInTime(day, stop, arrival);
      if (start == Double.POSITIVE_INFINITY) {
        return start;
      }
      waited += start - arrival;
      time = start + timing.service[day][stop];
      from = stop;
    }
    double back = timing.arrival(day, from, Problem.DEPOT, time);
    double longest = Math.min(driver.maxDuration(), driver.maxTripDuration() * driver.maxTrips());
    return back <= driver.shiftEnd() && back - waited <= longest
        ? back - waited
        : Double.POSITIVE_INFINITY;
  }
}
