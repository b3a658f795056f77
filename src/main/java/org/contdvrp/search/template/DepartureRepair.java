package org.contdvrp.search.template;

import java.util.function.Consumer;
import org.contdvrp.problem.Problem;

/** Repairs a week's spread by later departures, where the rules allow them. */
public final class DepartureRepair {
  private final Problem problem;
  private final Consumer<ResolvedWeek> method;

  /** Chooses the exact method where speeds are constant, and the heuristic one otherwise. */
  public DepartureRepair(TemplateData data) {
    problem = data.problem;
    method =
        problem.flexible() && problem.travel().constant()
            ? new DepartureLp(data)::solve
            : new DepartureAdjustment(data)::adjust;
  }

  /** Narrows the spread where departures are flexible and it is the week's only fault. */
  public void repair(ResolvedWeek week) {
    if (problem.flexible() && week.excessSpread() > 0 && week.overload() + week.overtime() == 0) {
      method.accept(week);
    }
  }
}
