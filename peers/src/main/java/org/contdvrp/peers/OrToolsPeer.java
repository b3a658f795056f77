package org.contdvrp.peers;

import com.google.ortools.Loader;
import com.google.ortools.constraintsolver.Assignment;
import com.google.ortools.constraintsolver.FirstSolutionStrategy;
import com.google.ortools.constraintsolver.LocalSearchMetaheuristic;
import com.google.ortools.constraintsolver.RoutingDimension;
import com.google.ortools.constraintsolver.RoutingIndexManager;
import com.google.ortools.constraintsolver.RoutingModel;
import com.google.ortools.constraintsolver.RoutingSearchParameters;
import com.google.ortools.constraintsolver.main;
import com.google.protobuf.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToLongBiFunction;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Plan;
import org.contdvrp.model.Settings;
import org.contdvrp.problem.Problem;

/**
 * OR-Tools routing with guided local search. It has one thread and no seed, so each thread starts
 * from another construction. Costs are native matrices: a callback into Java would slow it down.
 */
final class OrToolsPeer implements Contender {
  private static final double UNITS = 1e4;
  private static final double NO_LIMIT = 1e11;
  private static final int SPARE_VEHICLES = 5;
  private static final List<FirstSolutionStrategy.Value> STARTS =
      List.of(
          FirstSolutionStrategy.Value.SAVINGS,
          FirstSolutionStrategy.Value.PATH_CHEAPEST_ARC,
          FirstSolutionStrategy.Value.PARALLEL_CHEAPEST_INSERTION,
          FirstSolutionStrategy.Value.LOCAL_CHEAPEST_INSERTION);

  /** Insertion copes better with time windows and a limited fleet, so there it goes first. */
  private static final int FIRST_START_WITH_WINDOWS = 2;

  OrToolsPeer() {
    Loader.loadNativeLibraries();
  }

  @Override
  public List<Plan> solve(Instance instance, Settings settings) {
    Attempt attempt = new Attempt(instance, settings);
    int first = attempt.problem().hasWindows() ? FIRST_START_WITH_WINDOWS : 0;
    return attempt.sideBySide(
        settings.threads(),
        number -> search(attempt, STARTS.get((first + number) % STARTS.size())));
  }

  private static Optional<Plan> search(Attempt attempt, FirstSolutionStrategy.Value start) {
    Problem problem = attempt.problem();
    RoutingIndexManager nodes = new RoutingIndexManager(problem.customers() + 1, fleet(problem), 0);
    RoutingModel model = new RoutingModel(nodes);
    try {
      model.setArcCostEvaluatorOfAllVehicles(
          model.registerTransitMatrix(
              matrix(
                  problem, (from, to) -> Math.round(UNITS * problem.travel().distance(from, to)))));
      limitLoad(problem, model);
      if (problem.hasWindows() || Double.isFinite(problem.rules().shiftEnd())) {
        limitTime(problem, model, nodes);
      }
      Assignment found = model.solveWithParameters(parameters(start, attempt.secondsLeft()));
      return Optional.ofNullable(found)
          .map(solution -> attempt.plan(tours(model, nodes, solution)));
    } finally {
      model.delete();
      nodes.delete();
    }
  }

  /** Idle vehicles slow the search, so where loads decide, it gets about twice what they need. */
  private static int fleet(Problem problem) {
    double load =
        Arrays.stream(problem.dueOn(0)).mapToDouble(node -> problem.demand(0, node)).sum();
    double ample =
        problem.hasWindows()
            ? problem.customers()
            : 2 * Math.ceil(load / problem.rules().capacity()) + SPARE_VEHICLES;
    return (int) Math.min(ample, problem.rules().vehicles());
  }

  private static void limitLoad(Problem problem, RoutingModel model) {
    long[] demands = new long[problem.customers() + 1];
    Arrays.setAll(demands, node -> up(problem.demand(0, node)));
    model.addDimension(
        model.registerUnaryTransitVector(demands),
        0,
        down(problem.rules().capacity()),
        true,
        "load");
  }

  private static void limitTime(Problem problem, RoutingModel model, RoutingIndexManager nodes) {
    long[][] times =
        matrix(
            problem,
            (from, to) -> up(problem.service(0, from) + problem.travel().arrival(0, from, to, 0)));
    long shiftEnd = down(problem.rules().shiftEnd());
    long waiting = problem.hasWindows() ? shiftEnd : 0;
    model.addDimension(model.registerTransitMatrix(times), waiting, shiftEnd, true, "time");
    RoutingDimension time = model.getMutableDimension("time");
    for (int node : problem.dueOn(0)) {
      time.cumulVar(nodes.nodeToIndex(node))
          .setRange(up(problem.opens(0, node)), down(problem.closes(0, node)));
    }
  }

  private static RoutingSearchParameters parameters(
      FirstSolutionStrategy.Value start, double seconds) {
    return main.defaultRoutingSearchParameters().toBuilder()
        .setFirstSolutionStrategy(start)
        .setLocalSearchMetaheuristic(LocalSearchMetaheuristic.Value.GUIDED_LOCAL_SEARCH)
        .setTimeLimit(
            Duration.newBuilder().setSeconds((long) seconds).setNanos((int) (seconds % 1 * 1e9)))
        .build();
  }

  private static List<List<Integer>> tours(
      RoutingModel model, RoutingIndexManager nodes, Assignment solution) {
    List<List<Integer>> tours = new ArrayList<>();
    for (int vehicle = 0; vehicle < model.vehicles(); vehicle++) {
      List<Integer> tour = new ArrayList<>();
      long index = solution.value(model.nextVar(model.start(vehicle)));
      while (!model.isEnd(index)) {
        tour.add(nodes.indexToNode(index));
        index = solution.value(model.nextVar(index));
      }
      tours.add(tour);
    }
    return tours;
  }

  private static long[][] matrix(Problem problem, ToLongBiFunction<Integer, Integer> entry) {
    long[][] matrix = new long[problem.customers() + 1][problem.customers() + 1];
    for (int from = 0; from < matrix.length; from++) {
      for (int to = 0; to < matrix.length; to++) {
        matrix[from][to] = entry.applyAsLong(from, to);
      }
    }
    return matrix;
  }

  /** Amounts round up and limits down, so that what fits in whole units really fits. */
  private static long up(double amount) {
    return (long) Math.ceil(UNITS * amount - 1 / UNITS);
  }

  private static long down(double limit) {
    return (long) Math.floor(UNITS * Math.min(limit, NO_LIMIT) + 1 / UNITS);
  }
}
