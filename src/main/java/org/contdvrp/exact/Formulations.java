package org.contdvrp.exact;

import java.util.Locale;
import java.util.function.Supplier;
import org.contdvrp.exact.formulation.PlanModel;
import org.contdvrp.exact.paper.PaperModel;
import org.contdvrp.exact.sets.SetsProver;
import org.contdvrp.exact.slots.SlotsModel;
import org.contdvrp.exact.slots.SlotsStages;
import org.contdvrp.exact.weeks.day.WorkGuard;
import org.contdvrp.model.Formulation;
import org.contdvrp.model.InputException;
import org.contdvrp.problem.Coverage;
import org.contdvrp.problem.Problem;
import org.contdvrp.run.Run;

/** Builds a formulation by name, or refuses it. */
final class Formulations {
  /** Variables and rows together. CP-SAT takes about 2 GB for this many. */
  private static final long LARGEST_MODEL = 400_000;

  private Formulations() {}

  /** Returns whether the model covers every rule, and is small enough. */
  static boolean fits(Formulation formulation, Problem problem) {
    return coverage(formulation).covers(problem) && size(formulation, problem) <= LARGEST_MODEL;
  }

  /** Throws, before any long work, where the model misses a rule or would be too large. */
  static void requireFit(Formulation formulation, Problem problem) {
    coverage(formulation).require(problem);
    long size = size(formulation, problem);
    if (size > LARGEST_MODEL) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "%s of %,d customers would have about %,d variables and rows, and the limit is %,d; use solve for a plan, exact with no --formulation for a bound too, or keep fewer customers with --first",
              coverage(formulation).method(),
              problem.customers(),
              size,
              LARGEST_MODEL));
    }
  }

  private static Coverage coverage(Formulation formulation) {
    return switch (formulation) {
      case SLOTS -> SlotsModel.COVERAGE;
      case PAPER -> PaperModel.COVERAGE;
      case SETS -> SetsProver.COVERAGE;
    };
  }

  private static long size(Formulation formulation, Problem problem) {
    return switch (formulation) {
      case SLOTS -> SlotsModel.estimatedSize(problem);
      case PAPER -> PaperModel.estimatedSize(problem);
      case SETS -> 0;
    };
  }

  /**
   * Returns whether days have so few visits that the plain MILP is small, however long the weeks.
   */
  static boolean sparse(Problem problem) {
    return problem.visits() <= 3 * problem.days();
  }

  /** Returns a source of models with rising cutoffs. One with no cutoff is the last asked for. */
  static Supplier<PlanModel> stages(Formulation formulation, Run run) {
    return switch (formulation) {
      case SLOTS ->
          new SlotsStages(
              run,
              !sparse(run.problem()) && TableForecast.fits(run.problem(), WorkGuard.MOST_BYTES));
      case PAPER -> () -> PaperModel.strengthened(run);
      case SETS -> throw notOneModel();
    };
  }

  /** Returns a model that holds every plan. */
  static PlanModel whole(Formulation formulation, Problem problem) {
    return switch (formulation) {
      case SLOTS -> SlotsStages.whole(problem);
      case PAPER -> new PaperModel(problem);
      case SETS -> throw notOneModel();
    };
  }

  private static InputException notOneModel() {
    return new InputException(
        "the sets model is built while it is solved, so it cannot be exported; use --formulation slots");
  }
}
