package org.contdvrp.search.talns;

import java.util.function.BooleanSupplier;
import org.contdvrp.model.InputException;
import org.contdvrp.run.Budget;
import org.contdvrp.run.Run;
import org.contdvrp.search.template.Driving;
import org.contdvrp.search.template.QuickStart;
import org.contdvrp.search.template.TemplateSearch;

/** Runs TALNS: an independent search on each thread. */
public final class Talns {
  private Talns() {}

  /**
   * Offers the run ever better plans until the budget is spent.
   *
   * @throws InputException where the instance has rules that TALNS does not cover
   */
  public static void run(Run run, Budget budget) {
    TemplateSearch.run("TALNS", run, budget, Talns::search);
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
    TemplateSearch.onEachThread(
        run,
        budget,
        (meter, random) ->
            new Search(run, meter, census, parameters, random)
                .run(
                    endless
                        ? () -> Math.min(1, (double) meter.done() / parameters.schedule())
                        : meter::spent));
  }
}
