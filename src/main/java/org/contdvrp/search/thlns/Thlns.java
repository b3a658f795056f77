package org.contdvrp.search.thlns;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.contdvrp.schedule.Extension;
import org.contdvrp.schedule.Problem;
import org.contdvrp.search.Budget;
import org.contdvrp.search.Run;
import org.contdvrp.search.Workers;
import org.contdvrp.search.template.Driving;
import org.contdvrp.search.template.FixedFirst;
import org.contdvrp.search.template.QuickStart;
import org.contdvrp.search.template.Template;

/** Runs THLNS: from one first template, an independent search on each thread. */
public final class Thlns {
  private static final Set<Extension> COVERED =
      Set.of(Extension.FLEXIBLE_DEPARTURES, Extension.DISTANCE_OBJECTIVE);

  private Thlns() {}

  /** Returns whether THLNS covers every rule of a problem. */
  public static boolean covers(Problem problem) {
    return COVERED.containsAll(problem.extensions());
  }

  /**
   * Offers the run ever better plans until the budget is spent.
   *
   * @throws InputException where the instance has rules that THLNS does not cover
   */
  public static void run(Run run, Budget budget) {
    Extension.require(
        run.problem(), COVERED, "THLNS", "choose another algorithm, or drop the rule");
    FixedFirst.run(run, budget, Thlns::search);
  }

  private static void search(Run run, Budget budget) {
    Parameters parameters = Parameters.DEFAULT;
    Driving driving = new Driving(run.problem());
    BooleanSupplier stop = budget.start(run)::outOfTime;
    Optional<Template> quick = QuickStart.build(driving, stop);
    quick.ifPresent(template -> run.offer(template.toPlan()));
    Template first = GreedyStart.build(driving, parameters, stop);
    if (stop.getAsBoolean()) {
      return;
    }
    double spreadPenalty = Formulas.spreadPenalty(driving, first, stop);
    int threads = run.settings().threads();
    List<SplittableRandom> randoms =
        Stream.generate(new SplittableRandom(run.settings().seed())::split).limit(threads).toList();
    Workers.run(
        run,
        threads,
        worker -> {
          try (Budget.Meter meter = budget.start(run)) {
            Search search = new Search(run, meter, parameters, randoms.get(worker));
            search.consider(first);
            quick.ifPresent(search::consider);
            search.run(spreadPenalty);
          }
        });
  }
}
