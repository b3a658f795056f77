package org.contdvrp.search.template;

import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.contdvrp.model.InputException;
import org.contdvrp.problem.Coverage;
import org.contdvrp.problem.Feature;
import org.contdvrp.problem.Problem;
import org.contdvrp.run.Budget;
import org.contdvrp.run.Run;
import org.contdvrp.run.Workers;

/** What THLNS and TALNS do alike around their searches. */
public final class TemplateSearch {
  private static final Set<Feature> COVERED =
      Set.of(Feature.FLEXIBLE_DEPARTURES, Feature.DISTANCE_OBJECTIVE);

  private TemplateSearch() {}

  private static Coverage coverage(String name) {
    return new Coverage(name, COVERED, "use the algorithm hybrid");
  }

  /** Returns whether the template searches cover every rule of a problem. */
  public static boolean covers(Problem problem) {
    return coverage("").covers(problem);
  }

  /**
   * Runs a search, which messages call by its name.
   *
   * @throws InputException where the instance has rules that it does not cover
   */
  public static void run(String name, Run run, Budget budget, BiConsumer<Run, Budget> search) {
    coverage(name).require(run.problem());
    FixedFirst.run(run, budget, search);
  }

  /** Runs an independent search on each of the run's threads, with its own meter and dice. */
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
