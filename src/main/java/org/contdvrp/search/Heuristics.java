package org.contdvrp.search;

import java.util.Locale;
import java.util.Objects;
import org.contdvrp.model.Algorithm;
import org.contdvrp.model.InputException;
import org.contdvrp.model.Plan;
import org.contdvrp.model.Settings;
import org.contdvrp.run.Budget;
import org.contdvrp.run.PreviousPlan;
import org.contdvrp.run.Run;
import org.contdvrp.search.hybrid.Hybrid;
import org.contdvrp.search.talns.Talns;
import org.contdvrp.search.thlns.Thlns;

/** Runs a heuristic by name, on its own or as a warm start. */
public final class Heuristics {
  private Heuristics() {}

  /** Runs the settings' heuristic to their limits, and tells what changed since an initial plan. */
  public static void solve(Run run) {
    solve(run, Budget.of(run.settings()));
  }

  /** As {@link #solve(Run)}, within a budget. */
  public static void solve(Run run, Budget budget) {
    Settings settings = run.settings();
    Algorithm algorithm = Objects.requireNonNullElse(settings.algorithm(), Algorithm.HYBRID);
    Plan initial = settings.initialPlan();
    if (algorithm != Algorithm.HYBRID && (settings.keepDrivers() || settings.keepTimes())) {
      throw new InputException(
          "only the hybrid search keeps drivers or times; use --algorithm hybrid");
    }
    if (algorithm != Algorithm.HYBRID && initial != null) {
      run.note(
          run.offer(initial).feasible()
              ? "a template search builds its own start, so the initial plan is only the plan to beat"
              : "the initial plan does not fit this instance, and only --algorithm hybrid repairs one");
    }
    run(run, algorithm, budget);
    new PreviousPlan(run.problem(), settings).report(run);
  }

  /** Offers the heuristic's plans to the run. */
  public static void run(Run run, Algorithm algorithm, Budget budget) {
    run.phase(algorithm.name().toLowerCase(Locale.ROOT));
    switch (algorithm) {
      case HYBRID -> Hybrid.run(run, budget);
      case THLNS -> Thlns.run(run, budget);
      case TALNS -> Talns.run(run, budget);
    }
  }
}
