package org.contdvrp.exact;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.contdvrp.BruteForce.Optimum;
import org.contdvrp.ConTdvrp;
import org.contdvrp.bound.day.BoundDeadline;
import org.contdvrp.bound.weeks.WeekBound;
import org.contdvrp.exact.paper.PaperModel;
import org.contdvrp.exact.partition.ListClosing;
import org.contdvrp.exact.sets.SetsProver;
import org.contdvrp.model.Algorithm;
import org.contdvrp.model.Formulation;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Objective;
import org.contdvrp.model.Progress;
import org.contdvrp.model.Result;
import org.contdvrp.model.Result.Status;
import org.contdvrp.model.Rules;
import org.contdvrp.model.Schedule;
import org.contdvrp.model.Settings;
import org.contdvrp.model.Solver;
import org.contdvrp.problem.Problem;
import org.contdvrp.run.Run;
import org.contdvrp.search.template.TemplateSearch;
import org.jspecify.annotations.Nullable;

/**
 * Runs every method on one instance, and holds each claim against brute force and the other runs'
 * plans. A run that is out of time claims less, so no verdict hangs on the clock.
 */
final class CrossExamination {
  private static final double SECONDS =
      Double.parseDouble(System.getProperty("claims.limit", "0.4"));
  private static final int MOST_FOR_PAPER = 5;

  /** The gap that counts as optimal, and as much again for the rules' tolerance. */
  private static final double TOLERANCE = 2e-6;

  private final HardInstances drawn;
  private final Instance instance;
  private final @Nullable Optimum truth;
  private final SplittableRandom random;
  private final Map<String, Result> results = new LinkedHashMap<>();
  private final List<String> faults = new ArrayList<>();

  CrossExamination(HardInstances drawn, long seed) {
    this.drawn = drawn;
    instance = drawn.instance();
    truth = drawn.optimum(0);
    random = new SplittableRandom(~seed);
    Problem problem = new Problem(instance);
    run("solve hybrid", ConTdvrp::solve, settings());
    if (TemplateSearch.covers(problem)) {
      run("solve thlns", ConTdvrp::solve, settings().algorithm(Algorithm.THLNS));
    }
    run("bound", ConTdvrp::bound, settings());
    run("exact", ConTdvrp::prove, settings().iterations(Long.MAX_VALUE).threads(2));
    if (WeekBound.COVERAGE.covers(problem)) {
      run("weeks", CrossExamination::closeWeeks, settings().threads(1 + (int) (seed % 2)));
    }
    for (Solver solver : Solver.values()) {
      prove(Formulation.SLOTS, solver);
      if (PaperModel.COVERAGE.covers(problem) && problem.customers() <= MOST_FOR_PAPER) {
        prove(Formulation.PAPER, solver);
      }
      if (SetsProver.COVERAGE.covers(problem)) {
        prove(Formulation.SETS, solver);
      }
    }
    AtomicInteger polls = new AtomicInteger(1 << random.nextInt(10));
    run(
        "stopped early",
        random.nextInt(3) == 0 ? ConTdvrp::bound : ConTdvrp::prove,
        settings().warmStart(false).cancelled(() -> polls.decrementAndGet() < 0));
    Optimum best = best();
    results.forEach((method, result) -> judge(method, result, best));
  }

  /** Returns each run's result, by a name that starts with its method. */
  Map<String, Result> results() {
    return results;
  }

  /** Returns the false claims, and the runs that failed. */
  List<String> faults() {
    return faults;
  }

  private void prove(Formulation formulation, Solver solver) {
    int threads = random.nextInt(8) == 0 ? random.nextInt(2, 17) : 1;
    int start = random.nextInt(4);
    Settings.Builder settings =
        settings().formulation(formulation).solver(solver).threads(threads).warmStart(start == 0);
    Schedule given = start == 1 ? plans().findFirst().orElse(null) : null;
    if (given != null) {
      settings.initialPlan(given.plan());
    }
    String from = start == 0 ? "a search" : given != null ? "a plan" : "nothing";
    run(
        formulation + " " + solver + ", from " + from + ", " + threads + " threads",
        ConTdvrp::prove,
        settings);
  }

  /** The prover gets this far only on instances that are too large for brute force. */
  private static Result closeWeeks(Instance instance, Settings settings) {
    Run run = new Run(instance, settings);
    Schedule first =
        ConTdvrp.solve(instance, settings.toBuilder().iterations(0).build()).schedule();
    if (first != null) {
      run.offer(first.plan());
      BoundDeadline deadline = new BoundDeadline(run, SECONDS, run::closed);
      WeekBound.raise(deadline, 0, settings.threads(), () -> false, new ListClosing(run));
    }
    return run.result(Result.StoppedBy.COMPLETED);
  }

  private Settings.Builder settings() {
    return Settings.builder()
        .threads(1)
        .timeLimit(SECONDS)
        .iterations(40)
        .diagnose(false)
        .seed(random.nextInt(100));
  }

  private void run(
      String method, BiFunction<Instance, Settings, Result> call, Settings.Builder settings) {
    try {
      results.put(method, call.apply(instance, settings.build()));
    } catch (RuntimeException failure) {
      faults.add(
          method + ": " + failure + " at " + Stream.of(failure.getStackTrace()).limit(4).toList());
    }
  }

  private Stream<Schedule> plans() {
    return results.values().stream().map(Result::schedule).filter(Objects::nonNull);
  }

  private Optimum best() {
    return Stream.concat(plans().map(this::worth), Stream.ofNullable(truth))
        .filter(plan -> Double.isFinite(plan.objective()))
        .min(Comparator.comparingInt(Optimum::vehicles).thenComparingDouble(Optimum::objective))
        .orElse(new Optimum(Integer.MAX_VALUE, Double.POSITIVE_INFINITY));
  }

  private Optimum worth(Schedule plan) {
    boolean fleetFirst = instance.rules().objective() == Objective.VEHICLES_DISTANCE;
    return new Optimum(fleetFirst ? plan.vehicles() : 0, plan.objective());
  }

  private void judge(String method, Result result, Optimum best) {
    List<String> wrong = new ArrayList<>();
    Schedule plan = result.schedule();
    if (result.status() == Status.INFEASIBLE && Double.isFinite(best.objective())) {
      wrong.add("infeasible");
    }
    if (result.status() == Status.OPTIMAL && beats(best, worth(plan))) {
      wrong.add("optimal at " + worth(plan));
    }
    // A steep slot can turn the checker's tolerance into a real gain.
    if (plan != null
        && truth != null
        && beats(worth(plan), truth)
        && beats(worth(plan), drawn.optimum(Rules.TOLERANCE))) {
      wrong.add("a plan of " + worth(plan) + " beats brute force's " + truth);
    }
    // The result's own bound is capped by its plan, and the history's are not.
    Stream.concat(
            result.history().stream().map(Progress::lowerBound), Stream.of(result.lowerBound()))
        .filter(bound -> bound != null && beats(best.objective(), bound))
        .limit(1)
        .forEach(bound -> wrong.add("a bound of " + bound));
    result.notes().stream()
        .filter(note -> note.matches(".*(refutes|gave up).*"))
        .forEach(wrong::add);
    wrong.forEach(claim -> faults.add(method + ": " + claim + ", and the best is " + best));
  }

  private static boolean beats(Optimum first, Optimum second) {
    return first.vehicles() != second.vehicles() && Double.isFinite(second.objective())
        ? first.vehicles() < second.vehicles()
        : beats(first.objective(), second.objective());
  }

  private static boolean beats(double first, double second) {
    return first + TOLERANCE * (10 + first) < second;
  }
}
