package org.contdvrp.timing;

import java.util.Arrays;
import org.contdvrp.model.Rules;
import org.contdvrp.problem.Problem;
import org.contdvrp.travel.Pace;
import org.contdvrp.travel.TravelTimes;
import org.jspecify.annotations.Nullable;

/**
 * When a vehicle is ready to leave its latest stop, as a piecewise-linear function of when it left
 * the depot (Pan, Zhang and Lim 2021, section 4). A route's function is built by joining one arc's
 * at a time, and its breakpoints hold the best departure. Reusable, and for one thread.
 */
public final class ReadyTimes {
  private static final double SLACK = Rules.TOLERANCE / 100;

  private final Problem problem;
  private final TravelTimes travel;
  private final double[][] speedChanges;
  private final double[] cuts;
  private Points points = new Points();
  private Points joined = new Points();
  private int cutCount;
  private int day;
  private int site;
  private boolean everyDeparture;

  // The arc that is being joined.
  private @Nullable Pace pace;
  private double length;
  private double service;

  public ReadyTimes(Problem problem) {
    this.problem = problem;
    travel = problem.travel();
    speedChanges = new double[problem.days()][];
    Arrays.setAll(speedChanges, travel::speedChanges);
    cuts =
        new double
            [2 * Arrays.stream(speedChanges).mapToInt(changes -> changes.length).max().orElse(0)
                + 2];
  }

  /**
   * Starts at the depot with a span of departures.
   *
   * @param keepWaiting whether to keep departures that only wait longer than a later one
   */
  public void start(int onDay, double earliest, double latest, boolean keepWaiting) {
    day = onDay;
    site = 0;
    everyDeparture = keepWaiting;
    points.size = 0;
    points.add(earliest, earliest, 0);
    if (latest > earliest) {
      points.add(latest, latest, 0);
    }
  }

  /**
   * Drives on to a series, or with 0 to the depot. Departures that would come too late drop out.
   *
   * @return whether any departure is left
   */
  public boolean join(int next) {
    double opens = problem.opens(day, next);
    double closes = next == 0 ? problem.driver().shiftEnd() : problem.closes(day, next);
    pace = travel.pace(day, site, problem.site(next));
    length = travel.distance(site, problem.site(next));
    service = problem.service(day, next);
    findCuts(next, opens, closes);
    joined.size = 0;
    int cut = 0;
    boolean inTime = true;
    for (int p = 0; p < points.size && inTime; p++) {
      for (; inTime && p > 0 && cut < cutCount && cuts[cut] < points.ready[p]; cut++) {
        if (cuts[cut] > points.ready[p - 1]) {
          double share =
              (cuts[cut] - points.ready[p - 1]) / (points.ready[p] - points.ready[p - 1]);
          inTime =
              drive(
                  between(points.departure, p, share),
                  cuts[cut],
                  between(points.driving, p, share),
                  next,
                  opens,
                  closes);
        }
      }
      inTime =
          inTime
              && drive(
                  points.departure[p], points.ready[p], points.driving[p], next, opens, closes);
    }
    Points spare = points;
    points = joined;
    joined = spare;
    site = problem.site(next);
    return points.size > 0;
  }

  /** Returns the number of breakpoints. They are in the order of their departures. */
  public int size() {
    return points.size;
  }

  public double departure(int point) {
    return points.departure[point];
  }

  public double ready(int point) {
    return points.ready[point];
  }

  /** Returns the time spent driving so far. */
  public double driving(int point) {
    return points.driving[point];
  }

  /** Lists the times of leaving at which the arc's function bends, within today's span. */
  private void findCuts(int next, double opens, double closes) {
    cutCount = 0;
    if (points.size < 2) {
      return;
    }
    double firstLeave = points.ready[0];
    double lastLeave = points.ready[points.size - 1];
    double firstArrival = arrival(next, firstLeave);
    double lastArrival = arrival(next, lastLeave);
    for (double change : speedChanges[day]) {
      if (change > firstLeave && change < lastLeave) {
        addCut(change);
      }
      addArrivalCut(next, change, firstArrival, lastArrival);
    }
    addArrivalCut(next, opens, firstArrival, lastArrival);
    addArrivalCut(next, closes, firstArrival, lastArrival);
  }

  private void addArrivalCut(int next, double arrival, double first, double last) {
    if (arrival > first && arrival < last) {
      addCut(travel.latestDeparture(day, site, problem.site(next), arrival));
    }
  }

  private double arrival(int next, double leave) {
    return pace != null
        ? pace.arrival(leave, length)
        : travel.arrival(day, site, problem.site(next), leave);
  }

  private void addCut(double leave) {
    int c = cutCount++;
    for (; c > 0 && cuts[c - 1] > leave; c--) {
      cuts[c] = cuts[c - 1];
    }
    cuts[c] = leave;
  }

  private boolean drive(
      double departure, double leave, double driving, int next, double opens, double closes) {
    double arrival = arrival(next, leave);
    if (arrival > closes + SLACK || arrival == Double.POSITIVE_INFINITY) {
      return false;
    }
    double ready = (arrival > opens ? arrival : opens) + service;
    if (!everyDeparture
        && joined.size > 0
        && ready <= joined.ready[joined.size - 1] + SLACK / 100) {
      joined.size--;
    }
    joined.add(departure, ready, driving + arrival - leave);
    return true;
  }

  private static double between(double[] values, int p, double share) {
    return values[p - 1] + share * (values[p] - values[p - 1]);
  }

  private static final class Points {
    private double[] departure = new double[8];
    private double[] ready = new double[8];
    private double[] driving = new double[8];
    private int size;

    void add(double left, double readyAt, double driven) {
      if (size == ready.length) {
        departure = Arrays.copyOf(departure, 2 * size);
        ready = Arrays.copyOf(ready, 2 * size);
        driving = Arrays.copyOf(driving, 2 * size);
      }
      departure[size] = left;
      ready[size] = readyAt;
      driving[size++] = driven;
    }
  }
}
