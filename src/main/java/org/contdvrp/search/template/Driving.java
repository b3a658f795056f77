package org.contdvrp.search.template;

import org.contdvrp.model.Objective;
import org.contdvrp.model.Rules;
import org.contdvrp.problem.Problem;
import org.contdvrp.travel.TravelTimes;

/**
 * Times, costs and limits as a search needs them. All times are finite, so that differences stay
 * numbers: an arc with no road takes so long that it ends any shift.
 */
public final class Driving {
  private static final double NO_ROAD = 1e12;

  /** Half of the checker's tolerance, so that rounding cannot make the two disagree. */
  private static final double SLACK = Rules.TOLERANCE / 2;

  /** Scratch by node, for measuring spreads. */
  final double[] earliest;

  final double[] latest;

  private final Problem problem;
  private final TravelTimes travel;
  private final boolean byDistance;
  private final double capacity;
  private final double shiftEnd;
  private final double maxSpread;
  private final double[] peakDemand;
  private final double[] peakService;

  /** Prepares one thread's view of a problem. */
  public Driving(Problem problem) {
    this.problem = problem;
    travel = problem.travel();
    Rules rules = problem.rules();
    byDistance = rules.objective() == Objective.DISTANCE;
    capacity = rules.capacity() + SLACK;
    shiftEnd = Math.min(rules.shiftEnd(), NO_ROAD / 2) + SLACK;
    maxSpread = rules.maxSpread() + SLACK;
    int nodes = problem.customers() + 1;
    earliest = new double[nodes];
    latest = new double[nodes];
    peakDemand = new double[nodes];
    peakService = new double[nodes];
    for (int node = 1; node < nodes; node++) {
      for (int day : problem.visitDays(node)) {
        peakDemand[node] = Math.max(peakDemand[node], problem.demand(day, node));
        peakService[node] = Math.max(peakService[node], problem.service(day, node));
      }
    }
  }

  public Problem problem() {
    return problem;
  }

  /** Returns the exact arrival. */
  public double arrival(int day, int from, int to, double departure) {
    double arrival = travel.arrival(day, from, to, departure);
    return arrival < departure + NO_ROAD ? arrival : departure + NO_ROAD;
  }

  /** Returns the travel time if the speed at the departure held for the whole arc. */
  public double estimate(int day, int from, int to, double departure) {
    double time = travel.estimate(day, from, to, departure);
    return time < NO_ROAD ? time : NO_ROAD;
  }

  public double distance(int from, int to) {
    double distance = travel.distance(from, to);
    return distance < NO_ROAD ? distance : NO_ROAD;
  }

  /** Returns the shorter of the two directions' distances. */
  public double separation(int first, int second) {
    return Math.min(distance(first, second), distance(second, first));
  }

  /**
   * Returns what an arc adds to the objective. Service is the same in all plans: it is left out.
   */
  public double cost(int from, int to, double travelTime) {
    return byDistance ? distance(from, to) : travelTime;
  }

  public double estimatedCost(int day, int from, int to, double departure) {
    return byDistance ? distance(from, to) : estimate(day, from, to, departure);
  }

  /** Returns a customer's largest demand: its artificial demand in a template. */
  public double peakDemand(int node) {
    return peakDemand[node];
  }

  /** Returns a customer's longest service: its artificial service time in a template. */
  public double peakService(int node) {
    return peakService[node];
  }

  public double overload(double load) {
    return load > capacity ? load - capacity : 0;
  }

  public double overtime(double returnTime) {
    return returnTime > shiftEnd ? returnTime - shiftEnd : 0;
  }

  public double excessSpread(double spread) {
    return spread > maxSpread ? spread - maxSpread : 0;
  }
}
