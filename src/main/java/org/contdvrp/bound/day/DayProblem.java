package org.contdvrp.bound.day;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.contdvrp.model.Distances;
import org.contdvrp.model.Rules;
import org.contdvrp.problem.CostModel;
import org.contdvrp.problem.Problem;

/**
 * One day's visits, as a routing problem that every plan solves. Site 0 is the depot, and sites 1
 * to {@link #size} are the customers due. A route is one trip.
 */
public final class DayProblem {
  /** A share far above the rounding error of any sum here, and far below the gap of a proof. */
  public static final double ROUNDING = 1e-9;

  public final Problem problem;
  public final Rules rules;
  public final CostModel rates;
  public final int index;
  public final int size;

  /** The most that the checker lets a trip carry. */
  public final double capacity;

  private final int[] nodes;

  public DayProblem(Problem problem, int index) {
    this.problem = problem;
    this.index = index;
    rules = problem.rules();
    rates = problem.driver().costs();
    size = problem.dueOn(index).length;
    nodes = new int[size + 1];
    System.arraycopy(problem.dueOn(index), 0, nodes, 1, size);
    capacity = tolerated(rules.capacity());
  }

  /** Returns a value above all that the checker accepts under a limit. */
  public static double tolerated(double limit) {
    return limit + Rules.TOLERANCE + ROUNDING * Math.abs(limit);
  }

  public int node(int site) {
    return nodes[site];
  }

  public IntStream customers() {
    return IntStream.rangeClosed(1, size);
  }

  /** Returns a demand, cut to the capacity: a carrier may take a larger one. */
  public double demand(int site) {
    return Math.min(capacity, problem.demand(index, nodes[site]));
  }

  public double service(int site) {
    return problem.service(index, nodes[site]);
  }

  /** Returns what a carrier charges for this visit; infinite where none may take it. */
  public double carrierPrice(int site) {
    return problem.carrierCost(nodes[site]) / problem.visitDays(nodes[site]).length;
  }

  /**
   * Returns a cost that an arc never beats. Leaving the depot bears a trip's share of the vehicle.
   */
  public double leastCost(int from, int to) {
    return rates.leastOfArc(problem.travel(), index, nodes[from], nodes[to])
        + (from == 0 ? rates.day() / mostTrips() : 0);
  }

  /** Returns whether no detour beats {@link #leastCost}. */
  public boolean obeysTriangleInequality() {
    Distances distances = problem.instance().distances();
    return (distances.equals(Distances.EUCLIDEAN) || distances instanceof Distances.GreatCircle)
        && problem.travel().commonPace(index) != null;
  }

  /** Returns the most trips of one driver. */
  public int mostTrips() {
    return Math.min(size, rules.maxTrips());
  }

  public int mostRoutes() {
    return (int) Math.min(size, (long) rules.vehicles() * rules.maxTrips());
  }

  /** Returns the longest that a trip may last, loading included. */
  public double longestTrip() {
    return tolerated(problem.driver().longestTrip());
  }

  /** Returns how many routes the customers need whom no carrier takes. */
  public int fewestRoutes() {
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
