package org.contdvrp.exact;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import org.contdvrp.exact.formulation.Rounds;
import org.contdvrp.model.Algorithm;
import org.contdvrp.model.Formulation;
import org.contdvrp.model.InputException;
import org.contdvrp.model.Plan;
import org.contdvrp.model.Result;
import org.contdvrp.model.Schedule;
import org.contdvrp.model.Settings;
import org.contdvrp.model.Violation;
import org.contdvrp.problem.Coverage;
import org.contdvrp.problem.Feature;
import org.contdvrp.run.Budget;
import org.contdvrp.run.Run;
import org.contdvrp.search.Heuristics;
import org.contdvrp.search.template.TemplateSearch;
import org.jspecify.annotations.Nullable;

/** The plan that a proof starts from, the user's or a heuristic's, and what became of it. */
final class FirstPlan {
  static final Coverage COVERAGE =
      new Coverage("the warm start", Feature.PUBLISHED, "the proof runs without one");

  private static final String GIVEN = "plan";
  private static final double SHARE_OF_TIME = 0.3;
  private static final double BRIEF_SHARE_OF_TIME = 0.15;
  private static final double SECONDS_PER_CUSTOMER_PAIR = 0.005;
  private static final double LEAST_SECONDS = 0.5;
  private static final long STALL_PER_CUSTOMER = 100;
  private static final long LEAST_STALL_PER_CUSTOMER = 10;
  private static final long PAIRS_PER_STALL = 15;
  private static final int FAULTS_SHOWN = 3;

  private final Run run;
  private String source = GIVEN;
  private double cost;
  private double spent;
  private boolean waiting = true;
  private @Nullable String whyNotTaken = "the run ended before it had read the model";

  /** Starts with the run's best plan, if it has one. */
  FirstPlan(Run run) {
    this.run = run;
    cost = run.upperBound();
  }

  /**
   * Offers the run the given plan, or else that of a search.
   *
   * @param searchGoesOn whether a search will work beside the proof, so that this one can be brief
   */
  void find(boolean searchGoesOn, Coverage coverage) {
    if (!coverage.covers(run.problem())) {
      coverage.refusal(run.problem()).ifPresent(run::note);
      return;
    }
    Settings settings = run.settings();
    double from = run.elapsed();
    Plan given = settings.initialPlan();
    if (given != null) {
      explainFaults(run.offer(given));
    }
    if (run.best() == null && settings.warmStart()) {
      // The paper's heuristic starts a named MILP, but only the hybrid pays within milliseconds.
      boolean templates =
          ProofMethod.isMilp(settings.formulation())
              && !proofIsQuick()
              && TemplateSearch.covers(run.problem());
      Algorithm algorithm =
          Objects.requireNonNullElse(
              settings.algorithm(), templates ? Algorithm.THLNS : Algorithm.HYBRID);
      source = algorithm.name().toLowerCase(Locale.ROOT);
      search(algorithm, searchGoesOn);
    }
    cost = run.upperBound();
    spent = run.elapsed() - from;
  }

  /**
   * Returns whether a model goes to the solver with this plan. A start that the user chose does so
   * even once it is proved optimal, so that the result tells what the solver makes of it.
   */
  boolean goesToSolver() {
    boolean chosen = run.settings().algorithm() != null || source.equals(GIVEN);
    if (waiting && !chosen && (run.closed() || run.upperBound() != cost)) {
      settle(null);
    } else if (waiting && run.upperBound() != cost) {
      settle("the proof had already found a better plan to start from");
    }
    return waiting;
  }

  /** Records what the solver made of the plan. */
  void judge(Rounds rounds) {
    if (rounds.startTaken()) {
      settle(null);
    } else if (!rounds.startFits() || !run.stopped()) {
      settle("it keeps a rule only within rounding; it is still the plan to beat");
    }
  }

  /** Records why the plan was not taken, or with null that it was. */
  void settle(@Nullable String reason) {
    waiting = false;
    whyNotTaken = reason;
  }

  /** Puts the plan's story into the result, if there was a plan. */
  void report() {
    if (Double.isFinite(cost)) {
      if (whyNotTaken != null) {
        run.note("the solver did not take the warm start, because " + whyNotTaken);
      }
      run.startedFrom(new Result.WarmStart(source, cost, spent, whyNotTaken == null));
    }
  }

  private void explainFaults(Schedule start) {
    List<Violation> faults = start.violations();
    if (!faults.isEmpty()) {
      int more = faults.size() - FAULTS_SHOWN;
      run.note(
          "the given plan is no warm start, because it breaks the rules: "
              + faults.stream()
                  .limit(FAULTS_SHOWN)
                  .map(Violation::message)
                  .collect(Collectors.joining("; "))
              + (more > 0 ? "; and " + more + " more, which check lists" : ""));
    }
  }

  private void search(Algorithm algorithm, boolean searchGoesOn) {
    int customers = run.problem().customers();
    double seconds =
        Math.min(
            (searchGoesOn ? BRIEF_SHARE_OF_TIME : SHARE_OF_TIME) * run.remaining(),
            LEAST_SECONDS + SECONDS_PER_CUSTOMER_PAIR * customers * customers);
    Budget budget =
        new Budget(run.elapsed() + seconds, run.settings().iterations(), stall(searchGoesOn));
    try {
      Heuristics.run(run, algorithm, budget);
    } catch (InputException declined) {
      run.note("there is no warm start: " + declined.getMessage());
    }
  }

  /** A small proof takes milliseconds, so its start may take no more, unless the user named it. */
  private long stall(boolean searchGoesOn) {
    long customers = run.problem().customers();
    if (run.settings().algorithm() != null || !(proofIsQuick() || searchGoesOn)) {
      return STALL_PER_CUSTOMER * customers;
    }
    long each = Math.max(LEAST_STALL_PER_CUSTOMER, customers * customers / PAIRS_PER_STALL);
    return Math.min(STALL_PER_CUSTOMER, each) * customers;
  }

  private boolean proofIsQuick() {
    return run.problem().customers() <= ProofMethod.FEW_CUSTOMERS
        && run.settings().formulation() != Formulation.PAPER;
  }
}
