package org.contdvrp;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.contdvrp.check.Checker;
import org.contdvrp.diagnosis.Diagnoser;
import org.contdvrp.exact.BestBound;
import org.contdvrp.exact.Export;
import org.contdvrp.exact.Prover;
import org.contdvrp.io.InstanceFiles;
import org.contdvrp.io.option.InstanceOptions;
import org.contdvrp.io.plan.PlanFiles;
import org.contdvrp.model.ExportOptions;
import org.contdvrp.model.ExportedModel;
import org.contdvrp.model.Formulation;
import org.contdvrp.model.InputException;
import org.contdvrp.model.Instance;
import org.contdvrp.model.ModelFormat;
import org.contdvrp.model.Plan;
import org.contdvrp.model.Result;
import org.contdvrp.model.Result.StoppedBy;
import org.contdvrp.model.Schedule;
import org.contdvrp.model.Settings;
import org.contdvrp.problem.Problem;
import org.contdvrp.report.Page;
import org.contdvrp.run.Budget;
import org.contdvrp.run.Run;
import org.contdvrp.search.Heuristics;

/**
 * Reads, solves, proves, checks and writes. Nothing here prints or exits, and calls may run side by
 * side: they share no state.
 *
 * <p>A search or proof blocks until it ends. Finding no plan is no exception: see {@link
 * Result#status()} and {@link Result#diagnosis()}. A result's schedule has passed {@link #check},
 * whose figures it holds.
 */
public final class ConTdvrp {
  /** How long a plan is bounded where there is no time limit. */
  private static final double BOUND_SECONDS = 10;

  private static final double LONG_SEARCH_SECONDS = 5;

  /** How far to look for a clash first. */
  private static final long STEPS_BEFORE_SEARCH = 20_000;

  private static final long STEPS_BEFORE_PROOF = 200_000;
  private static final long STEPS_BEFORE_BOUND = 2_000_000;

  private ConTdvrp() {}

  /**
   * Reads an instance as its file gives it. The content tells the format: VRPLIB, JSON, a customer
   * list as CSV or xlsx, VROOM's input, TSPLIB or another benchmark format.
   *
   * @throws InputException where the file cannot be read or is broken
   */
  public static Instance read(Path file) {
    return read(file, Map.of());
  }

  /**
   * Reads an instance with the command line's instance options, named without their dashes, such as
   * {@code Map.of("profile", "p3", "max-spread", "5")}.
   *
   * @throws InputException where the file cannot be read or is broken, or an option is wrong
   */
  public static Instance read(Path file, Map<String, String> options) {
    return InstanceFiles.read(file, InstanceOptions.of(options), notice -> {});
  }

  /**
   * Reads the decisions of a JSON plan, a {@code .sol} file or a rota, which names days and drivers
   * as the instance does. They can be checked, or be the initial plan of a run.
   *
   * @throws InputException where the file cannot be read or is broken
   */
  public static Plan readPlan(Path file, Instance instance) {
    return PlanFiles.read(file).plan(instance, notice -> {});
  }

  /**
   * Writes an instance, whole or not at all: as JSON if the name ends in {@code .json}, else in the
   * ConVRP format, and gzipped if {@code .gz} follows.
   *
   * @throws InputException where the format cannot hold it, or the file cannot be written
   */
  public static void write(Path file, Instance instance) {
    InstanceFiles.write(instance, file);
  }

  /**
   * Writes a result, whole or not at all: as a rota for {@code .csv} and {@code .xlsx}, as GeoJSON
   * for {@code .geojson}, and else as JSON. It records the options that the instance was
   * {@linkplain #read(Path, Map) read} with, if any, which the command line then defaults to.
   *
   * @throws InputException where an option is wrong, the file cannot be written, or there is no
   *     plan and the format is not JSON
   */
  public static void write(
      Path file, Instance instance, Result result, Map<String, String> options) {
    PlanFiles.write(file, result, instance, InstanceOptions.of(options));
  }

  /**
   * Looks for a good plan with a heuristic.
   *
   * @throws InputException where the algorithm does not cover the instance's rules
   */
  public static Result solve(Instance instance, Settings settings) {
    Run run = new Run(instance, settings);
    return work(
        run,
        stepsBeforeSearch(settings),
        true,
        () -> {
          Heuristics.solve(run);
          return StoppedBy.ITERATION_LIMIT;
        });
  }

  /**
   * Looks for a good plan for half of the time, and for a lower bound in the rest, which gives the
   * plan a certified gap. With no time limit the bound gets 10 seconds.
   *
   * @throws InputException where the algorithm does not cover the instance's rules
   */
  public static Result solveAndBound(Instance instance, Settings settings) {
    Run run = new Run(instance, settings);
    return work(run, stepsBeforeSearch(settings), true, () -> searchAndBound(run));
  }

  private static StoppedBy searchAndBound(Run run) {
    Settings settings = run.settings();
    Heuristics.solve(
        run, new Budget(settings.timeLimit() / 2, settings.iterations(), Long.MAX_VALUE));
    boolean timedOut = run.elapsed() >= settings.timeLimit() / 2;
    BestBound bound = new BestBound(run);
    bound.raise(Double.isFinite(settings.timeLimit()) ? run.remaining() : BOUND_SECONDS);
    Schedule found = bound.plan();
    // A user who chose the search, its start or its iterations wants that search's plan.
    if (found != null
        && settings.algorithm() == null
        && settings.initialPlan() == null
        && settings.iterations() == Long.MAX_VALUE) {
      run.offer(found.plan());
    }
    return timedOut ? StoppedBy.TIME_LIMIT : StoppedBy.ITERATION_LIMIT;
  }

  /**
   * Works out a value that no plan's objective is below, for any instance. It rises with the time
   * given, holds whenever the run stops, and is the optimum where a proof ends in time. The result
   * has a plan, and so a gap, only where the settings' initial plan keeps every rule.
   */
  public static Result bound(Instance instance, Settings settings) {
    Run run = new Run(instance, settings);
    Plan plan = settings.initialPlan();
    if (plan != null && !run.offer(plan).feasible()) {
      run.note("the given plan has no gap, because it breaks the rules; check lists them");
    }
    return work(run, STEPS_BEFORE_BOUND, false, () -> new BestBound(run).raise(run.remaining()));
  }

  /**
   * Proves a plan optimal, or gives the best plan and bound found in the time, at any size. This is
   * the command {@code exact}.
   *
   * @throws InputException where a named formulation is too large, or does not cover the rules
   */
  public static Result prove(Instance instance, Settings settings) {
    Run run = new Run(instance, settings);
    return work(run, STEPS_BEFORE_PROOF, true, () -> Prover.run(run));
  }

  /**
   * Returns a MILP as the text of a file for another solver. Its optimum is the instance's.
   *
   * @throws InputException where the model is too large, or does not cover the instance's rules
   */
  public static String export(Instance instance, Formulation formulation, ModelFormat format) {
    return Export.text(new Problem(instance), formulation, format);
  }

  /**
   * Returns a MILP for another solver, tightened if the options say so, and a start for it. The
   * start is the settings' initial plan, or else that of their heuristic, by default THLNS. When
   * time runs out the model is less tight, and its optimum is still the instance's.
   *
   * @throws InputException where the model is too large or does not cover the instance's rules, or
   *     the initial plan breaks them
   */
  public static ExportedModel export(Instance instance, ExportOptions options, Settings settings) {
    return Export.files(new Run(instance, settings), options);
  }

  /** Times any plan and lists every rule that it breaks, unknown customers and days included. */
  public static Schedule check(Instance instance, Plan plan) {
    return Checker.check(new Problem(instance), plan);
  }

  /** Returns a run's plan and progress as one HTML page that needs no other file. */
  public static String report(Instance instance, Result result) {
    return Page.of(result, instance);
  }

  /** Returns a checked plan and the rules that it breaks as one HTML page. */
  public static String report(Instance instance, Schedule schedule) {
    return Page.of(schedule, instance, List.of());
  }

  /** A search that fails gets the same look afterwards, so only a long one is worth saving. */
  private static long stepsBeforeSearch(Settings settings) {
    boolean lasting =
        settings.timeLimit() >= LONG_SEARCH_SECONDS && settings.iterations() == Long.MAX_VALUE;
    return lasting ? STEPS_BEFORE_SEARCH : 0;
  }

  /** Runs a method, unless the instance has no visits or a quick proof rules out any plan. */
  private static Result work(Run run, long steps, boolean planWanted, Supplier<StoppedBy> method) {
    if (run.problem().customers() == 0) {
      run.offer(new Plan(List.of()));
      run.raiseBound(0);
    }
    Diagnoser diagnoser = new Diagnoser(run, run.best() == null ? steps : 0);
    return diagnoser.result(run.closed() ? StoppedBy.COMPLETED : method.get(), planWanted);
  }
}
