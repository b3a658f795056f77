package org.contdvrp.search.hybrid;

import java.util.List;
import org.contdvrp.model.Schedule;
import org.contdvrp.model.Violation;
import org.contdvrp.problem.Problem;
import org.contdvrp.run.PreviousPlan;
import org.contdvrp.run.Run;
import org.contdvrp.search.hybrid.data.DriverNumbers;
import org.contdvrp.search.hybrid.data.HybridParameters;
import org.contdvrp.search.hybrid.data.Subproblem;
import org.contdvrp.search.hybrid.data.WeekSnapshot;
import org.contdvrp.search.hybrid.moves.MoveCounters;
import org.contdvrp.search.hybrid.recombination.WeekPool;

/**
 * What the stages of one hybrid search share.
 *
 * @param run where plans go
 * @param clock how much of the budget is spent
 * @param parameters the tuning
 * @param previous the earlier plan's drivers and times
 * @param counters what each move has achieved
 */
record HybridRun(
    Run run,
    SearchClock clock,
    HybridParameters parameters,
    PreviousPlan previous,
    MoveCounters counters) {
  Problem problem() {
    return run.problem();
  }

  long seed() {
    return run.settings().seed();
  }

  /** Returns an annealer that pools no weeks. */
  Annealer annealer(Subproblem subproblem, long seed, boolean hard) {
    return new Annealer(subproblem, parameters, new WeekPool(0, 0), seed, hard);
  }

  /** Offers the weeks to the run, if they keep every rule. */
  void offer(List<WeekSnapshot> weeks) {
    if (WeekSnapshot.feasible(weeks)) {
      int broken = weeks.stream().mapToInt(week -> week.brokenPreferences).sum();
      Schedule checked = run.offer(DriverNumbers.plan(problem(), previous, weeks), broken);
      assert agrees(checked, broken > 0 ? checked.objective() : WeekSnapshot.cost(weeks))
          : "the checker finds " + checked.objective() + " and " + checked.violations();
    }
  }

  /** The fleet's size is the one rule that no single week knows of. */
  private static boolean agrees(Schedule checked, double cost) {
    return checked.violations().stream().allMatch(fault -> fault.rule() == Violation.Rule.FLEET)
        && Math.abs(checked.objective() - cost) <= Run.OPTIMALITY_GAP * (1 + cost);
  }
}
