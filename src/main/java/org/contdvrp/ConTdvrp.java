package org.contdvrp;

import java.util.List;
import org.contdvrp.exact.Heuristics;
import org.contdvrp.model.Algorithm;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Plan;
import org.contdvrp.model.Result;
import org.contdvrp.model.Result.StoppedBy;
import org.contdvrp.model.Schedule;
import org.contdvrp.model.Settings;
import org.contdvrp.schedule.Checker;
import org.contdvrp.schedule.Obstacles;
import org.contdvrp.schedule.Problem;
import org.contdvrp.search.Budget;
import org.contdvrp.search.Run;

/** Solves, proves and checks. Nothing here prints, and calls may run side by side. */
public final class ConTdvrp {
  private ConTdvrp() {}

  /**
   * Looks for a good plan with a heuristic.
   *
   * @throws InputException where the algorithm does not cover the instance's rules
   */
  public static Result solve(Instance instance, Settings settings) {
    Run run = new Run(instance, settings);
    if (needsWork(run)) {
      Heuristics.run(run, Algorithm.THLNS, Budget.of(settings));
    }
    return run.result(StoppedBy.ITERATION_LIMIT);
  }

  /**
   * Proves a plan optimal, or gives the best plan and bound found in the time.
   *
   * @throws InputException where the model is too large, or does not cover the instance's rules
   */
  public static Result prove(Instance instance, Settings settings) {
    Run run = new Run(instance, settings);
    needsWork(run);
    return run.result(StoppedBy.COMPLETED);
  }

  /** Times a plan and lists every rule that it breaks. */
  public static Schedule check(Instance instance, Plan plan) {
    return Checker.check(new Problem(instance), plan);
  }

  /** Settles the instances that have no visits, or an obvious reason to have no plan. */
  private static boolean needsWork(Run run) {
    if (run.problem().customers() == 0) {
      run.offer(new Plan(List.of()));
      run.raiseBound(0);
    }
    Obstacles.find(run.problem()).forEach(run::proveInfeasible);
    return !run.closed();
  }
}
