package org.contdvrp.search.template;

import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.contdvrp.model.Departures;
import org.contdvrp.model.InputException;
import org.contdvrp.model.Rules;
import org.contdvrp.model.Schedule;
import org.contdvrp.model.Settings;
import org.contdvrp.problem.Coverage;
import org.contdvrp.problem.Feature;
import org.contdvrp.problem.Problem;
import org.contdvrp.run.Budget;
import org.contdvrp.run.Run;
import org.contdvrp.run.Workers;

/** What THLNS and TALNS do alike around their searches. */
public final class TemplateSearch {
  private static final Coverage COVERAGE =
      new Coverage(
          "a template search",
          Set.of(Feature.FLEXIBLE_DEPARTURES, Feature.DISTANCE_OBJECTIVE),
          "use the algorithm hybrid");

  /** Up to here a template search settles in a fraction of any usual time limit. */
  private static final int FEW_CUSTOMERS = 20;

  private static final double SHARE_OF_TIME = 0.5;
  private static final double SECONDS_WITHOUT_LIMIT = 5;

  private TemplateSearch() {}

  /** Returns whether the template searches cover every rule of a problem. */
  public static boolean covers(Problem problem) {
    return COVERAGE.covers(problem);
  }

  /**
   * Runs a search, which messages call by its name.
   *
   * @throws InputException where the instance has rules that it does not cover
   */
  public static void run(String name, Run run, Budget budget, BiConsumer<Run, Budget> search) {
    new Coverage(name, COVERAGE.features(), COVERAGE.remedy()).require(run.problem());
    if (run.problem().flexible() && run.problem().customers() <= FEW_CUSTOMERS) {
      runFixedFirst(run, budget, search);
    }
    search.accept(run, budget);
  }

  /**
   * Keeps flexible departures from ending worse than fixed ones. Every plan with fixed departures
   * is a flexible one too, but a search that may shift takes another path.
   */
  private static void runFixedFirst(Run run, Budget budget, BiConsumer<Run, Budget> search) {
    Problem problem = run.problem();
    Rules rules = problem.rules().toBuilder().departures(Departures.FIXED).build();
    Settings quiet =
        run.settings().toBuilder().onProgress(progress -> {}).cancelled(run::cancelled).build();
    Run fixed = new Run(problem.instance().withRules(rules), quiet);
    double seconds = SHARE_OF_TIME * (budget.until() - run.elapsed());
    boolean endless = Double.isInfinite(seconds) && budget.iterations() == Long.MAX_VALUE;
    search.accept(
        fixed,
        new Budget(endless ? SECONDS_WITHOUT_LIMIT : seconds, budget.iterations(), budget.stall()));
    Schedule best = fixed.best();
    if (best != null) {
      run.offer(best.plan());
    }
  }

  /**
   * Runs an independent search on each of the run's threads, with its own meter and random numbers.
   */
  public static void onEachThread(
      Run run, Budget budget, BiConsumer<Budget.Meter, SplittableRandom> search) {
    int threads = run.settings().threads();
    List<SplittableRandom> randoms =
        Stream.generate(new SplittableRandom(run.settings().seed())::split).limit(threads).toList();
    Workers.run(
        run,
        threads,
        worker -> {
          try (Budget.Meter meter = budget.start(run)) {
            search.accept(meter, randoms.get(worker));
          }
        });
  }
}
