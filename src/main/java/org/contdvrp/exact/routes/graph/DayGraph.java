package org.contdvrp.exact.routes.graph;

import static org.contdvrp.problem.Problem.DEPOT;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.contdvrp.model.Rules;
import org.contdvrp.problem.CostModel;
import org.contdvrp.problem.Problem;
import org.contdvrp.timing.Reach;
import org.contdvrp.timing.TimeLimits;
import org.contdvrp.travel.TravelTimes;

/**
 * The stops and arcs of a one-day problem. A route costs the sum of its arcs' fixed parts, plus
 * {@link #rate} for each unit of its duration, less {@link #waitCredit} for each that it waits.
 */
public final class DayGraph {
  public final Problem problem;

  /** The number of stops, with the depot. */
  public final int size;

  /** It is 0 where the arcs' fixed parts hold the whole cost. */
  public final double rate;

  public final double waitCredit;

  /** The most load on a route, with the checker's tolerance. */
  public final double capacity;

  /** The most customers that fit one vehicle. */
  public final int mostStops;

  /** The last departure worth trying. */
  final double lastDeparture;

  /** A finite time by which every route is back. */
  final double lastReturn;

  /** The longest duration, where the end of the day does not imply it; else infinite. */
  final double longest;

  /** Whether times neither cost nor limit anything, so that the load can stand in for them. */
  final boolean timeless;

  final Reach reach;

  private final double[][] fixed;
  private final double[][] least;

  /** Prepares a problem of one day. */
  public DayGraph(Problem problem) {
    this.problem = problem;
    size = problem.customers() + 1;
    reach = new Reach(problem, 0);
    capacity = problem.driver().capacity() + Rules.TOLERANCE;
    mostStops = countStops();

    CostModel costs = problem.driver().costs();
    boolean waits = customers().anyMatch(stop -> problem.opens(0, stop) > 0);
    boolean timed = !problem.travel().constant() || (costs.standing() > 0 && waits);
    rate = timed ? costs.driving() : 0;
    waitCredit = timed && waits ? rate - costs.standing() : 0;

    double limit = problem.driver().longestTrip();
    lastDeparture = rate > 0 || Double.isFinite(limit) ? TimeLimits.horizon(problem) : 0;
    double unlimited = unlimitedReturn();
    double allowed = Math.min(problem.driver().shiftEnd(), lastDeparture + limit);
    lastReturn = Math.min(unlimited, allowed);
    longest = lastDeparture > 0 && limit < lastReturn ? limit : Double.POSITIVE_INFINITY;
    timeless =
        rate == 0
            && lastDeparture == 0
            && unlimited <= allowed
            && customers().allMatch(stop -> problem.closes(0, stop) >= unlimited);

    fixed = new double[size][size];
    least = new double[size][size];
    for (int from = 0; from < size; from++) {
      for (int to = 0; to < size; to++) {
        price(costs, from, to);
      }
    }
  }

  private DayGraph(DayGraph timed) {
    problem = timed.problem;
    size = timed.size;
    reach = timed.reach;
    capacity = timed.capacity;
    mostStops = timed.mostStops;
    lastReturn = timed.lastReturn;
    fixed = timed.least;
    least = timed.least;
    rate = 0;
    waitCredit = 0;
    lastDeparture = 0;
    longest = Double.POSITIVE_INFINITY;
    timeless = true;
  }

  /** Returns the relaxation in which arcs have their least costs, and only the load is limited. */
  public DayGraph withoutTimes() {
    return new DayGraph(this);
  }

  /** Returns the stops but the depot. */
  public IntStream customers() {
    return IntStream.range(1, size);
  }

  /** Returns an arc's place in a set of arcs. */
  public int arc(int from, int to) {
    return from * size + to;
  }

  public double demand(int stop) {
    return problem.demand(0, stop);
  }

  /** Returns the part of an arc's cost that does not depend on the time. */
  public double fixedCost(int from, int to) {
    return fixed[from][to];
  }

  /** Returns a cost that an arc never beats, with the service before it. */
  public double leastCost(int from, int to) {
    return least[from][to];
  }

  /** Returns whether the windows let one customer come before another. */
  public boolean mayPrecede(int first, int second) {
    return reach.earliestStart(first) + problem.service(0, first)
        <= reach.latestStart(second) + Sweep.SLACK;
  }

  /** Returns the arcs that the roads, the windows and the capacity leave. */
  public BitSet arcs() {
    Sweep forwards = Sweep.forwards(this);
    BitSet arcs = new BitSet(size * size);
    for (int from = 0; from < size; from++) {
      for (int to = 0; to < size; to++) {
        arcs.set(
            arc(from, to),
            from != to
                && Double.isFinite(least[from][to])
                && demand(from) + demand(to) <= capacity
                && forwards.connects(from, to));
      }
    }
    return arcs;
  }

  /** Returns the most that its duration adds to a route's cost. */
  public double timeCost() {
    return rate * lastReturn;
  }

  /** Returns a cost that every plan is below. */
  public double ceiling() {
    double ceiling = 0;
    for (int stop = 1; stop < size; stop++) {
      ceiling += dearestArc(DEPOT) + dearestArc(stop) + timeCost();
      ceiling += Double.isFinite(problem.carrierCost(stop)) ? problem.carrierCost(stop) : 0;
    }
    return 1 + 1.01 * ceiling;
  }

  private double dearestArc(int from) {
    return Math.max(0, Arrays.stream(fixed[from]).filter(Double::isFinite).max().orElse(0));
  }

  private void price(CostModel costs, int from, int to) {
    TravelTimes travel = problem.travel();
    double service = problem.service(0, from);
    double day = from == DEPOT ? costs.day() : 0;
    double length = travel.distance(from, to);
    least[from][to] = day + costs.of(travel.fastest(0, from, to), service, length);
    fixed[from][to] =
        rate == 0 ? least[from][to] : day + costs.of(0, service, length) - rate * service;
  }

  private int countStops() {
    double load = 0;
    int count = 0;
    for (double demand : customers().mapToDouble(this::demand).sorted().toArray()) {
      load += demand;
      count += load <= capacity + Sweep.SLACK ? 1 : 0;
    }
    return count;
  }

  /** Returns when the slowest route that fits a vehicle would be back. */
  private double unlimitedReturn() {
    double lastOpening = customers().mapToDouble(stop -> problem.opens(0, stop)).max().orElse(0);
    double stops =
        customers()
            .mapToDouble(stop -> problem.service(0, stop) + slowestArc(stop))
            .sorted()
            .skip(size - 1L - mostStops)
            .sum();
    return Math.max(lastDeparture + slowestArc(DEPOT), lastOpening) + stops;
  }

  private double slowestArc(int from) {
    return IntStream.range(0, size)
        .mapToDouble(to -> problem.travel().slowest(0, from, to))
        .filter(Double::isFinite)
        .max()
        .orElse(0);
  }
}
