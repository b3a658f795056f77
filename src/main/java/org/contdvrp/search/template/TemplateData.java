package org.contdvrp.search.template;

import org.contdvrp.model.Rules;
import org.contdvrp.problem.CostModel;
import org.contdvrp.problem.Driver;
import org.contdvrp.problem.Problem;
import org.contdvrp.timing.StartRanges;
import org.contdvrp.timing.Timing;

/**
 * Times, costs and limits for a template search. All times are finite, so that differences stay
 * numbers: an arc with no road takes so long that it ends any shift.
 */
public final class TemplateData extends Timing {
  private static final double NO_ROAD = 1e12;

  /** Half of the checker's tolerance, so that rounding cannot make the two disagree. */
  private static final double SLACK = Rules.TOLERANCE / 2;

  /** Scratch for measuring a week. */
  final StartRanges ranges;

  private final CostModel costs;
  private final double capacity;
  private final double shiftEnd;
  private final double spreadLimit;
  private final double[] peakDemand;
  private final double[] peakService;

  /** Prepares one thread's view of a problem. */
  public TemplateData(Problem problem) {
    super(problem, SLACK, NO_ROAD, false);
    Driver driver = problem.driver();
    costs = driver.costs();
    capacity = driver.capacity() + SLACK;
    shiftEnd = Math.min(driver.shiftEnd(), NO_ROAD / 2) + SLACK;
    spreadLimit = problem.rules().maxSpread() + SLACK;
    ranges = new StartRanges(this);
    int nodes = problem.customers() + 1;
    peakDemand = new double[nodes];
    peakService = new double[nodes];
    for (int node = 1; node < nodes; node++) {
      for (int day : problem.visitDays(node)) {
        peakDemand[node] = Math.max(peakDemand[node], problem.demand(day, node));
        peakService[node] = Math.max(peakService[node], problem.service(day, node));
      }
    }
  }

  /** Returns the shorter of the two directions' distances. */
  public double separation(int first, int second) {
    return Math.min(distance(first, second), distance(second, first));
  }

  /**
   * Returns what an arc adds to the objective. Service is the same in all plans: it is left out.
   */
  public double cost(int from, int to, double travelTime) {
    return costs.of(travelTime, 0, costs.chargesTime() ? 0 : distance(from, to));
  }

  /** Returns the cost of a {@link #nextStart step}, from the starts at its two ends. */
  public double stepCost(int day, int from, int to, double start, double nextStart) {
    return cost(from, to, nextStart - (start + service[day][from]));
  }

  public double estimatedCost(int day, int from, int to, double departure) {
    return cost(from, to, costs.chargesTime() ? estimate(day, from, to, departure) : 0);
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

  /** Returns by how much a spread exceeds the limit, which is the same for all customers. */
  public double excessSpread(double spread) {
    return spread > spreadLimit ? spread - spreadLimit : 0;
  }
}
