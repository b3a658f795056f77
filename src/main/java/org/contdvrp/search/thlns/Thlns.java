package org.contdvrp.search.thlns;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.contdvrp.run.Budget;
import org.contdvrp.run.Run;
import org.contdvrp.search.template.Driving;
import org.contdvrp.search.template.QuickStart;
import org.contdvrp.search.template.Template;
import org.contdvrp.search.template.TemplateSearch;

/** Runs THLNS: from one first template, an independent search on each thread. */
public final class Thlns {
  private Thlns() {}

  /**
   * Offers the run ever better plans until the budget is spent.
   *
   * @throws InputException where the instance has rules that THLNS does not cover
   */
  public static void run(Run run, Budget budget) {
    TemplateSearch.run("THLNS", run, budget, Thlns::search);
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
    TemplateSearch.onEachThread(
        run,
        budget,
        (meter, random) -> {
          Search search = new Search(run, meter, parameters, random);
          search.consider(first);
          quick.ifPresent(search::consider);
          search.run(spreadPenalty);
        });
  }
}
