package org.contdvrp.exact;

import java.util.Locale;
import java.util.function.Supplier;
import org.contdvrp.exact.formulation.PlanModel;
import org.contdvrp.exact.paper.PaperModel;
import org.contdvrp.exact.sets.SetsProver;
import org.contdvrp.exact.slots.SlotsModel;
import org.contdvrp.exact.slots.SlotsStages;
import org.contdvrp.model.Formulation;
import org.contdvrp.model.InputException;
import org.contdvrp.problem.Coverage;
import org.contdvrp.problem.Problem;
import org.contdvrp.run.Run;

/** Builds a formulation by name, or refuses it. */
final class Formulations {
  /** Variables and rows together. CP-SAT takes about 2 GB for this many. */
  private static final long LARGEST_MODEL = 400_000;

  /** Above this many customers the default is the sets formulation. */
  private static final int MOST_FOR_SLOTS = 12;

  private Formulations() {}

  /** Returns the formulation for a problem's size, or slots if only that covers it. */
  static Formulation choose(Problem problem) {
    boolean setsFit =
        problem.customers() <= SetsProver.MOST_CUSTOMERS && SetsProver.COVERAGE.covers(problem);
    return setsFit && problem.customers() > MOST_FOR_SLOTS ? Formulation.SETS : Formulation.SLOTS;
  }

  /** Throws, before any long work, where the model misses a rule or would be too large. */
  static void requireFit(Formulation formulation, Problem problem) {
    Coverage coverage =
        switch (formulation) {
          case SLOTS -> SlotsModel.COVERAGE;
          case PAPER -> PaperModel.COVERAGE;
          case SETS -> SetsProver.COVERAGE;
        };
    coverage.require(problem);
    if (formulation == Formulation.SETS && problem.customers() > SetsProver.MOST_CUSTOMERS) {
      throw tooLarge(
          "%s takes up to %d customers, not %,d",
          coverage.method(), SetsProver.MOST_CUSTOMERS, problem.customers());
    }
    long size =
        switch (formulation) {
          case SLOTS -> SlotsModel.estimatedSize(problem);
          case PAPER -> PaperModel.estimatedSize(problem);
          case SETS -> 0;
        };
    if (size > LARGEST_MODEL) {
      throw tooLarge(
          "%s of %,d customers would have about %,d variables and rows, and the limit is %,d",
          coverage.method(), problem.customers(), size, LARGEST_MODEL);
    }
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private static InputException tooLarge(String format, Object... figures) {
    return new InputException(
        String.format(Locale.ROOT, format, figures)
            + "; use solve for a plan and bound for a lower bound, or keep fewer customers with --first");
  }

  /** Returns a source of models with rising cutoffs. One with no cutoff is the last asked for. */
  static Supplier<PlanModel> stages(Formulation formulation, Run run) {
    return switch (formulation) {
      case SLOTS -> new SlotsStages(run);
      case PAPER -> () -> new PaperModel(run.problem());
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
