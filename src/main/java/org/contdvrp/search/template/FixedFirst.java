package org.contdvrp.search.template;

import java.util.function.BiConsumer;
import org.contdvrp.model.Departures;
import org.contdvrp.model.Rules;
import org.contdvrp.model.Schedule;
import org.contdvrp.model.Settings;
import org.contdvrp.problem.Problem;
import org.contdvrp.run.Budget;
import org.contdvrp.run.Run;

/**
 * Keeps flexible departures from ending worse than fixed ones on a small instance. Every plan with
 * fixed departures is a flexible one too, but a search that may shift takes another path.
 */
final class FixedFirst {
  /** Up to here a template search settles in a fraction of any usual time limit. */
  private static final int MOST_CUSTOMERS = 20;

  private static final double SHARE_OF_TIME = 0.5;

  private static final double SECONDS_WITHOUT_LIMIT = 5;

  private FixedFirst() {}

  /** Runs a search, on a small flexible instance after a run of it with fixed departures. */
  static void run(Run run, Budget budget, BiConsumer<Run, Budget> search) {
    Problem problem = run.problem();
    if (problem.flexible() && problem.customers() <= MOST_CUSTOMERS) {
      Rules rules = problem.rules().toBuilder().departures(Departures.FIXED).build();
      Settings quiet =
          run.settings().toBuilder().onProgress(progress -> {}).cancelled(run::cancelled).build();
      Run fixed = new Run(problem.instance().withRules(rules), quiet);
      double seconds = SHARE_OF_TIME * (budget.until() - run.elapsed());
      boolean endless = Double.isInfinite(seconds) && budget.iterations() == Long.MAX_VALUE;
      search.accept(
          fixed,
          new Budget(
              endless ? SECONDS_WITHOUT_LIMIT : seconds, budget.iterations(), budget.stall()));
      Schedule best = fixed.best();
      if (best != null) {
        run.offer(best.plan());
      }
    }
    search.accept(run, budget);
  }
}
