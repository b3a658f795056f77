package org.contdvrp.exact;

import org.contdvrp.model.Algorithm;
import org.contdvrp.model.Schedule;
import org.contdvrp.model.Settings;
import org.contdvrp.run.Budget;
import org.contdvrp.run.Run;
import org.contdvrp.run.SideJob;
import org.contdvrp.search.hybrid.Hybrid;

/** The hybrid search beside a proof. Its turns thin out as it stalls, and come back with a gain. */
final class SideSearch implements SideJob {
  /** Most small proofs are over by then. */
  private static final double DELAY_SECONDS = 0.25;

  private static final double MOST_SHARE = 0.5;

  /** The share falls after this many iterations per pair of series with no gain: one cooling. */
  private static final double PATIENCE = 8;

  /** A search on its own gives up after this many. */
  private static final long LAST_PATIENCE = 100;

  /** A smaller change of cost is no gain. A rise is one: it comes with fewer vehicles. */
  private static final double GAIN = 1e-3;

  private final double from;
  private double cost = Double.POSITIVE_INFINITY;
  private long gainedAt;

  SideSearch(Run run) {
    from = run.elapsed() + DELAY_SECONDS;
  }

  /** Returns whether the settings allow it: they name no other search, and need not repeat. */
  static boolean allowed(Settings settings) {
    return settings.iterations() == Long.MAX_VALUE
        && (settings.algorithm() == null || settings.algorithm() == Algorithm.HYBRID);
  }

  /** Searches on all threads until it stalls, for when no method has more to give. */
  static void finish(Run run) {
    search(run, LAST_PATIENCE * pairs(run));
  }

  @Override
  public synchronized double share(Run aside) {
    if (aside.elapsed() < from || aside.closed()) {
      return 0;
    }
    double best = aside.upperBound();
    if (Math.abs(best - cost) > GAIN * best) {
      cost = best;
      gainedAt = aside.iterations();
    }
    return MOST_SHARE / Math.max(1, (aside.iterations() - gainedAt) / (PATIENCE * pairs(aside)));
  }

  @Override
  public void work(Run aside) {
    search(aside, Long.MAX_VALUE);
  }

  private static void search(Run run, long stall) {
    Schedule best = run.best();
    Settings.Builder settings = run.settings().toBuilder();
    if (best != null) {
      settings.initialPlan(best.plan());
    }
    // Another seed than the warm start's, whose steps it would otherwise take again.
    Run search = run.with(settings.seed(run.settings().seed() + run.iterations()).build());
    search.phase("hybrid");
    Hybrid.runAfresh(search, new Budget(run.settings().timeLimit(), Long.MAX_VALUE, stall));
  }

  private static long pairs(Run run) {
    return (long) run.problem().seriesCount() * run.problem().seriesCount();
  }
}
