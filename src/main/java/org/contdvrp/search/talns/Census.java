package org.contdvrp.search.talns;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.contdvrp.problem.Problem;
import org.contdvrp.search.template.Driving;
import org.contdvrp.search.template.SpanningTree;
import org.contdvrp.travel.TravelTimes;

/** What TALNS derives from an instance before it searches. Threads share it. */
final class Census {
  /** Keeps the bound of a single vehicle finite (ε). */
  private static final double EPSILON = 1e-4;

  private final Problem problem;
  private final int[] frequent;
  private final int[][] oneDay;
  private final Workload artificial;
  private final Workload[] real;
  private final long[][] dayBits;
  private final double longestArc;
  private final Limits widest;

  Census(Driving driving, BooleanSupplier stop) {
    problem = driving.problem();
    frequent = IntStream.rangeClosed(1, problem.customers()).filter(this::isFrequent).toArray();
    oneDay = new int[problem.days()][];
    Arrays.setAll(
        oneDay,
        day -> IntStream.of(problem.dueOn(day)).filter(node -> !isFrequent(node)).toArray());
    artificial = Workload.artificial(problem);
    real = new Workload[problem.days()];
    Arrays.setAll(real, day -> Workload.of(problem, day));
    dayBits = new long[problem.customers() + 1][(problem.days() + Long.SIZE - 1) / Long.SIZE];
    for (int customer : frequent) {
      for (int day : problem.visitDays(customer)) {
        dayBits[customer][day / Long.SIZE] |= 1L << (day % Long.SIZE);
      }
    }
    int remote = farthestFrom(driving, 0);
    longestArc = arc(driving, remote, farthestFrom(driving, remote));
    widest =
        new Limits(
            upperBound(
                problem.rules().capacity(),
                (workload, nodes) -> IntStream.of(nodes).mapToDouble(workload::demand).sum(),
                stop),
            upperBound(
                problem.rules().shiftEnd(),
                (workload, nodes) -> leastWork(driving, workload, nodes),
                stop));
  }

  /** Returns the customers with two visits or more (N_f). The array is shared: only read it. */
  int[] frequent() {
    return frequent;
  }

  /** Returns the customers whose only visit is on a day. The array is shared too. */
  int[] onlyOn(int day) {
    return oneDay[day];
  }

  Workload artificial() {
    return artificial;
  }

  Workload real(int day) {
    return real[day];
  }

  /** Returns about the cost of the longest arc between customers, which scales the noise. */
  double longestArc() {
    return longestArc;
  }

  /** Returns the upper bounds of the artificial limits. */
  Limits widest() {
    return widest;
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

  private int farthestFrom(Driving driving, int from) {
    int farthest = from;
    for (int node = 1; node <= problem.customers(); node++) {
      farthest = arc(driving, from, node) > arc(driving, from, farthest) ? node : farthest;
    }
    return farthest;
  }

  private double arc(Driving driving, int from, int to) {
    return Double.isFinite(problem.travel().distance(from, to))
        ? driving.estimatedCost(artificial.day(), from, to, 0)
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
  private double leastWork(Driving driving, Workload workload, int[] customers) {
    int[] nodes = IntStream.concat(IntStream.of(0), IntStream.of(customers)).toArray();
    double tree =
        SpanningTree.of(driving, nodes).links().stream()
            .mapToDouble(link -> fastest(workload, link.first(), link.second()))
            .filter(Double::isFinite)
            .sum();
    double nearest =
        IntStream.of(customers)
            .mapToDouble(node -> fastest(workload, 0, node))
            .filter(Double::isFinite)
            .min()
            .orElse(0);
    return tree + nearest + IntStream.of(customers).mapToDouble(workload::service).sum();
  }

  private double fastest(Workload workload, int first, int second) {
    TravelTimes travel = problem.travel();
    return Math.min(
        travel.fastest(workload.day(), first, second),
        travel.fastest(workload.day(), second, first));
  }
}
