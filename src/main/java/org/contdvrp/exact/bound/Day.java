package org.contdvrp.exact.bound;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.contdvrp.model.Distances;
import org.contdvrp.model.Objective;
import org.contdvrp.model.Rules;
import org.contdvrp.problem.Problem;

/**
 * One day's visits, as a routing problem that every plan solves. Site 0 is the depot, and sites 1
 * to {@link #size} are the customers due. A route is one trip.
 */
final class Day {
  /** A share far above the rounding error of any sum here, and far below the gap of a proof. */
  static final double ROUNDING = 1e-9;

  final Problem problem;
  final Rules rules;
  final int index;
  final int size;

  /** The most that the checker lets a trip carry. */
  final double capacity;

  private final int[] nodes;

  Day(Problem problem, int index) {
    this.problem = problem;
    this.index = index;
    rules = problem.rules();
    size = problem.dueOn(index).length;
    nodes = new int[size + 1];
    System.arraycopy(problem.dueOn(index), 0, nodes, 1, size);
    capacity = tolerated(rules.capacity());
  }

  /** Returns a value above all that the checker accepts under a limit. */
  static double tolerated(double limit) {
    return limit + Rules.TOLERANCE + ROUNDING * Math.abs(limit);
  }

  int node(int site) {
    return nodes[site];
  }

  IntStream customers() {
    return IntStream.rangeClosed(1, size);
  }

  /** Returns a demand, cut to the capacity: a carrier may take a larger one. */
  double demand(int site) {
    return Math.min(capacity, problem.demand(index, nodes[site]));
  }

  double service(int site) {
    return problem.service(index, nodes[site]);
  }

  /** Returns what a carrier charges for this visit; infinite where none may take it. */
  double carrierPrice(int site) {
    return problem.carrierCost(nodes[site]) / problem.visitDays(nodes[site]).length;
  }

  boolean costsTime() {
    return rules.objective() == Objective.TRAVEL || rules.objective() == Objective.DURATION;
  }

  /** Returns what serving and loading add to the objective, whatever the routes. */
  double serviceCost() {
    return rules.objective() == Objective.DURATION
        ? (1 + rules.loadingShare()) * customers().mapToDouble(this::service).sum()
        : 0;
  }

  /**
   * Returns a cost that an arc never beats. Leaving the depot bears a trip's share of the vehicle.
   */
  double leastCost(int from, int to) {
    if (costsTime()) {
      return problem.travel().fastest(index, nodes[from], nodes[to]);
    }
    double distance = problem.travel().distance(nodes[from], nodes[to]);
    if (rules.objective() != Objective.COST || distance == Double.POSITIVE_INFINITY) {
      return distance;
    }
    return rules.distanceCost() * distance + (from == 0 ? rules.vehicleCost() / mostTrips() : 0);
  }

  /** Returns whether no detour beats {@link #leastCost}. */
  boolean obeysTriangleInequality() {
    Distances distances = problem.instance().distances();
    return (distances.equals(Distances.EUCLIDEAN) || distances instanceof Distances.GreatCircle)
        && problem.travel().commonPace(index) != null;
  }

  /** Returns the most trips of one driver. */
  int mostTrips() {
    return Math.min(size, rules.maxTrips());
  }

  int mostRoutes() {
    return (int) Math.min(size, (long) rules.vehicles() * rules.maxTrips());
  }

  /** Returns the longest that a trip may last, loading included. */
  double longestTrip() {
    return tolerated(Math.min(rules.maxDuration(), rules.maxTripDuration()));
  }

  /** Returns how many routes the customers need whom no carrier takes. */
  int fewestRoutes() {
    int[] own =
        customers().filter(site -> carrierPrice(site) == Double.POSITIVE_INFINITY).toArray();
    RouteCount count = new RouteCount(this);
    Arrays.stream(own).forEach(count::add);
    double work = (1 + rules.loadingShare()) * Arrays.stream(own).mapToDouble(this::service).sum();
    double longest =
        Math.min(longestTrip(), tolerated(rules.shiftEnd()) + Rules.TOLERANCE * mostTrips());
    return Math.max(count.routes(), (int) Math.min(size, Math.ceil(work / longest)));
  }
}
