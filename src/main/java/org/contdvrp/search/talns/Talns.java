package org.contdvrp.search.talns;

import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.contdvrp.model.InputException;
import org.contdvrp.schedule.Extension;
import org.contdvrp.search.Budget;
import org.contdvrp.search.Run;
import org.contdvrp.search.Workers;
import org.contdvrp.search.template.Driving;
import org.contdvrp.search.template.FixedFirst;
import org.contdvrp.search.template.QuickStart;

/** Runs TALNS: an independent search on each thread. */
public final class Talns {
  private static final Set<Extension> COVERED =
      Set.of(Extension.FLEXIBLE_DEPARTURES, Extension.DISTANCE_OBJECTIVE);

  private Talns() {}

  /**
   * Offers the run ever better plans until the budget is spent.
   *
   * @throws InputException where the instance has rules that TALNS does not cover
   */
  public static void run(Run run, Budget budget) {
    Extension.require(
        run.problem(), COVERED, "TALNS", "choose another algorithm, or drop the rule");
    FixedFirst.run(run, budget, Talns::search);
  }

  private static void search(Run run, Budget budget) {
    Parameters parameters = Parameters.DEFAULT;
    Driving driving = new Driving(run.problem());
    BooleanSupplier stop = budget.start(run)::outOfTime;
    QuickStart.build(driving, stop).ifPresent(template -> run.offer(template.toPlan()));
    Census census = new Census(driving, stop);
    if (census.frequent().length == 0) {
      run.note(
          "no customer has two visits, so TALNS has no template to improve; use --algorithm hybrid");
    }
    boolean endless = budget.iterations() == Long.MAX_VALUE && Double.isInfinite(budget.until());
    int threads = run.settings().threads();
    List<SplittableRandom> randoms =
        Stream.generate(new SplittableRandom(run.settings().seed())::split).limit(threads).toList();
    Workers.run(
        run,
        threads,
        worker -> {
          try (Budget.Meter meter = budget.start(run)) {
            new Search(run, meter, census, parameters, randoms.get(worker))
                .run(
                    endless
                        ? () -> Math.min(1, (double) meter.done() / parameters.schedule())
                        : meter::spent);
          }
        });
  }
}
