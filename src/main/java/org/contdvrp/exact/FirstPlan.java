package org.contdvrp.exact;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import org.contdvrp.model.Algorithm;
import org.contdvrp.model.InputException;
import org.contdvrp.model.Plan;
import org.contdvrp.model.Result;
import org.contdvrp.model.Schedule;
import org.contdvrp.model.Settings;
import org.contdvrp.model.Violation;
import org.contdvrp.run.Budget;
import org.contdvrp.run.Run;
import org.contdvrp.search.Heuristics;
import org.jspecify.annotations.Nullable;

/** Finds the plan that an exact method starts from: the user's, or else a heuristic's. */
final class FirstPlan {
  private static final double SHARE_OF_TIME = 0.3;
  private static final double SECONDS_PER_CUSTOMER_PAIR = 0.005;
  private static final double LEAST_SECONDS = 0.5;
  private static final long STALL_PER_CUSTOMER = 100;
  private static final int FAULTS_SHOWN = 3;

  private FirstPlan() {}

  /** Offers the start to the run, and returns what it was; null where there is none. */
  static Result.@Nullable WarmStart find(Run run, Algorithm byDefault) {
    Settings settings = run.settings();
    double from = run.elapsed();
    String source = "plan";
    Plan given = settings.initialPlan();
    if (given != null) {
      explainFaults(run, run.offer(given));
    }
    if (run.best() == null && settings.warmStart()) {
      Algorithm algorithm = Objects.requireNonNullElse(settings.algorithm(), byDefault);
      source = algorithm.name().toLowerCase(Locale.ROOT);
      search(run, algorithm);
    }
    return run.best() == null
        ? null
        : new Result.WarmStart(source, run.upperBound(), run.elapsed() - from, false);
  }

  private static void explainFaults(Run run, Schedule start) {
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

  private static void search(Run run, Algorithm algorithm) {
    int customers = run.problem().customers();
    double seconds =
        Math.min(
            SHARE_OF_TIME * run.remaining(),
            LEAST_SECONDS + SECONDS_PER_CUSTOMER_PAIR * customers * customers);
    Budget budget =
        new Budget(
            run.elapsed() + seconds, run.settings().iterations(), STALL_PER_CUSTOMER * customers);
    try {
      Heuristics.run(run, algorithm, budget);
    } catch (InputException declined) {
      run.note("there is no warm start: " + declined.getMessage());
    }
  }
}
