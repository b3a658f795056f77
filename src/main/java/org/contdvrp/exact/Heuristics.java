package org.contdvrp.exact;

import java.util.Locale;
import org.contdvrp.model.Algorithm;
import org.contdvrp.search.Budget;
import org.contdvrp.search.Run;
import org.contdvrp.search.thlns.Thlns;

/** Runs a heuristic by name, on its own or as a warm start. */
public final class Heuristics {
  private Heuristics() {}

  /** Offers the heuristic's plans to the run. */
  public static void run(Run run, Algorithm algorithm, Budget budget) {
    run.phase(algorithm.name().toLowerCase(Locale.ROOT));
    Thlns.run(run, budget);
  }
}
