package org.contdvrp.search.template;

import java.util.function.Consumer;
import org.contdvrp.problem.Problem;

/** Repairs a week's spread by later departures, where the rules allow them. */
public final class DepartureRepair {
  private final Problem problem;
  private final Consumer<DriverWeek> method;

  /** Chooses the exact method where speeds are constant, and the heuristic one otherwise. */
  public DepartureRepair(Driving driving) {
    problem = driving.problem();
    method =
        problem.flexible() && problem.travel().constant()
            ? new DepartureLp(driving)::solve
            : new DepartureAdjustment(driving)::adjust;
  }

  /** Narrows the spread where departures are flexible and it is the week's only fault. */
  public void repair(DriverWeek week) {
    if (problem.flexible() && week.excessSpread() > 0 && week.overload() + week.overtime() == 0) {
      method.accept(week);
    }
  }
}
