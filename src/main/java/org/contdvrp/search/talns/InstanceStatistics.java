package org.contdvrp.search.talns;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.contdvrp.problem.Problem;
import org.contdvrp.search.template.TemplateData;
import org.contdvrp.search.template.lns.SpanningTree;
import org.contdvrp.travel.TravelTimes;

/**
 * What TALNS derives from an instance before it searches. Threads share it; do not change its
 * arrays.
 */
final class InstanceStatistics {
  /** Keeps the bound of a single vehicle finite (ε). */
  private static final double EPSILON = 1e-4;

  /** The most noise on an insertion cost, as a share of the longest arc (η). */
  private static final double NOISE = 0.025;

  /** The customers with two visits or more (N_f). */
  final int[] frequent;

  /** By day: the customers who have no other visit. */
  final int[][] onlyOn;

  final Workload artificial;
  final Workload[] real;

  /** The most noise on an insertion cost, either way. */
  final double noise;

  /** The upper bounds of the artificial limits. */
  final RouteLimits widest;

  private final Problem problem;
  private final long[][] dayBits;

  InstanceStatistics(TemplateData data, BooleanSupplier stop) {
    problem = data.problem;
    frequent = IntStream.rangeClosed(1, problem.customers()).filter(this::isFrequent).toArray();
    onlyOn = new int[problem.days()][];
    Arrays.setAll(
        onlyOn,
        day -> IntStream.of(problem.dueOn(day)).filter(node -> !isFrequent(node)).toArray());
    artificial = Workload.artificial(problem);
    real = new Workload[problem.days()];
    Arrays.setAll(real, day -> Workload.of(data, day));
    dayBits = new long[problem.customers() + 1][(problem.days() + Long.SIZE - 1) / Long.SIZE];
    for (int customer : frequent) {
      for (int day : problem.visitDays(customer)) {
        dayBits[customer][day / Long.SIZE] |= 1L << (day % Long.SIZE);
      }
    }
    int remote = farthestFrom(data, 0);
    noise = NOISE * arc(data, remote, farthestFrom(data, remote));
    widest =
        new RouteLimits(
            upperBound(
                problem.rules().capacity(),
                (workload, nodes) ->
                    IntStream.of(nodes).mapToDouble(node -> workload.demand[node]).sum(),
                stop),
            upperBound(
                problem.rules().shiftEnd(),
                (workload, nodes) -> leastWork(data, workload, nodes),
                stop));
  }

  /** Returns on how many days both frequent customers are due, or neither (γ, equation 31). */
  int daysAlike(int first, int second) {
    int alike = problem.days();
    for (int word = 0; word < dayBits[first].length; word++) {
      alike -= Long.bitCount(dayBits[first][word] ^ dayBits[second][word]);
    }
    return alike;
  }

  private boolean isFrequent(int customer) {
    return problem.visitDays(customer).length > 1;
  }

  private int farthestFrom(TemplateData data, int from) {
    int farthest = from;
    for (int node = 1; node <= problem.customers(); node++) {
      farthest = arc(data, from, node) > arc(data, from, farthest) ? node : farthest;
    }
    return farthest;
  }

  private double arc(TemplateData data, int from, int to) {
    return Double.isFinite(problem.travel().distance(from, to))
        ? data.estimatedCost(artificial.day, from, to, 0)
        : 0;
  }

  /** Equations 17 and 19 for the capacity, and 18 and 20 for the length. */
  private double upperBound(
      double limit, ToDoubleBiFunction<Workload, int[]> need, BooleanSupplier stop) {
    if (Double.isInfinite(limit) || frequent.length == 0) {
      return limit;
    }
    double vehicles = 1;
    for (int day = 0; day < problem.days() && !stop.getAsBoolean(); day++) {
      int[] due = IntStream.of(problem.dueOn(day)).filter(this::isFrequent).toArray();
      double needed = need.applyAsDouble(real[day], due);
      vehicles = needed > vehicles * limit ? Math.ceil(needed / limit) : vehicles;
    }
    return stop.getAsBoolean()
        ? limit
        : need.applyAsDouble(artificial, frequent) / (vehicles - 1 + EPSILON);
  }

  /** Returns the time for a spanning tree, one more arc at the depot, and all service. */
  private double leastWork(TemplateData data, Workload workload, int[] customers) {
    int[] nodes = IntStream.concat(IntStream.of(0), IntStream.of(customers)).toArray();
    double tree =
        SpanningTree.of(data, nodes).links().stream()
            .mapToDouble(link -> fastest(workload, link.first(), link.second()))
            .filter(Double::isFinite)
            .sum();
    double nearest =
        IntStream.of(customers)
            .mapToDouble(node -> fastest(workload, 0, node))
            .filter(Double::isFinite)
            .min()
            .orElse(0);
    return tree
        + nearest
        + IntStream.of(customers).mapToDouble(node -> workload.service[node]).sum();
  }

  private double fastest(Workload workload, int first, int second) {
    TravelTimes travel = problem.travel();
    return Math.min(
        travel.fastest(workload.day, first, second), travel.fastest(workload.day, second, first));
  }
}
