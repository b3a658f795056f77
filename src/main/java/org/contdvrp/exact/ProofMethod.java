package org.contdvrp.exact;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import org.contdvrp.exact.routes.RoutesProver;
import org.contdvrp.exact.sets.SetsProver;
import org.contdvrp.exact.weeks.day.WorkGuard;
import org.contdvrp.milp.solver.Backend;
import org.contdvrp.model.Formulation;
import org.contdvrp.model.Result.StoppedBy;
import org.contdvrp.problem.Problem;
import org.contdvrp.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * A way to a proof. It reports plans, bounds and infeasibility to the run, and returns when the run
 * is closed or stopped, or as soon as it finds that it cannot finish. The next method then takes
 * over. A search may improve the run's plan at any moment.
 *
 * @param formulation what {@code --formulation} calls it, if anything
 * @param suits whether it covers a problem's rules and stands a chance; quick to answer
 * @param work the proof, which returns why it ended if neither the run nor its success ended it
 */
record ProofMethod(
    @Nullable Formulation formulation,
    Predicate<Problem> suits,
    BiFunction<Run, FirstPlan, StoppedBy> work) {

  /** Up to this many, the slots model takes milliseconds under most rules. */
  static final int FEW_CUSTOMERS = 12;

  // The most time that the routes of one day get where they yield.
  private static final double BRIEF_SECONDS = 2;
  private static final double BRIEF_SHARE = 0.2;

  /** Those that suit a problem are tried in this order. The general bounds come after them. */
  private static final List<ProofMethod> STRONGEST_FIRST =
      List.of(
          of(Formulation.SETS, RoutesProver::suits, ProofMethod::routesFirst),
          milp(Formulation.SLOTS, ProofMethod::small),
          of(Formulation.SETS, ProofMethod::setsSuit, ProofMethod::partition),
          of(Formulation.SETS, ProofMethod::routesYield, ProofMethod::routes),
          milp(Formulation.SLOTS, FEW_CUSTOMERS + 1, 18));

  /** Too weak to go before the general bounds, but it may use the time that they leave. */
  static final ProofMethod LAST_RESORT = milp(Formulation.SLOTS, 19, Integer.MAX_VALUE);

  /**
   * Returns the methods to try: all that suit, or those of a formulation.
   *
   * @throws InputException where that does not cover the rules, or is a MILP that is too large
   */
  static List<ProofMethod> choose(Problem problem, @Nullable Formulation named) {
    if (named != null) {
      Formulations.requireFit(named, problem);
    }
    if (named != null && isMilp(named)) {
      return List.of(milp(named, 0, Integer.MAX_VALUE));
    }
    return STRONGEST_FIRST.stream()
        .filter(method -> named == null || named == method.formulation)
        .filter(method -> method.suits.test(problem))
        .toList();
  }

  /** Returns whether a formulation is one model for a solver. */
  static boolean isMilp(@Nullable Formulation formulation) {
    return formulation == Formulation.SLOTS || formulation == Formulation.PAPER;
  }

  /** Returns a method that takes the run's best plan as the one to beat. */
  private static ProofMethod of(
      @Nullable Formulation formulation, Predicate<Problem> suits, Function<Run, StoppedBy> work) {
    return new ProofMethod(
        formulation,
        suits,
        (run, start) -> {
          start.settle(null);
          return work.apply(run);
        });
  }

  private static ProofMethod milp(Formulation formulation, int fewest, int most) {
    return milp(
        formulation, problem -> problem.customers() >= fewest && problem.customers() <= most);
  }

  private static ProofMethod milp(Formulation formulation, Predicate<Problem> suits) {
    return new ProofMethod(
        formulation,
        suits.and(problem -> Formulations.fits(formulation, problem)),
        (run, start) -> new MilpProof(formulation, run, start).solve());
  }

  /**
   * Long weeks with departures or trips to choose are slow to search, but sparse ones easy to
   * model.
   */
  private static boolean small(Problem problem) {
    boolean choices = problem.flexible() || problem.rules().maxTrips() > 1;
    return problem.customers() <= FEW_CUSTOMERS || (choices && Formulations.sparse(problem));
  }

  /** With no windows to keep labels few, a table of all tours is surer than a long pricing. */
  private static boolean routesYield(Problem problem) {
    return RoutesProver.suits(problem) && !problem.hasWindows() && setsSuit(problem);
  }

  private static StoppedBy routesFirst(Run run) {
    if (!routesYield(run.problem())) {
      return routes(run);
    }
    double until = run.elapsed() + Math.min(BRIEF_SECONDS, BRIEF_SHARE * run.remaining());
    return routes(run.with(run.settings().toBuilder().timeLimit(until).build()));
  }

  private static StoppedBy routes(Run run) {
    return RoutesProver.run(run, Backend.of(run.settings().solver()));
  }

  private static boolean setsSuit(Problem problem) {
    return problem.customers() <= SetsProver.MOST_CUSTOMERS
        && SetsProver.COVERAGE.covers(problem)
        && TableForecast.fits(problem, WorkGuard.MOST_BYTES);
  }

  private static StoppedBy partition(Run run) {
    SetsProver.Reached reached = SetsProver.run(run);
    if (reached == SetsProver.Reached.EXHAUSTED && run.best() == null) {
      run.proveInfeasible(Prover.NO_PLAN);
    }
    return reached == SetsProver.Reached.OUT_OF_MEMORY
        ? StoppedBy.MEMORY_LIMIT
        : StoppedBy.COMPLETED;
  }
}
