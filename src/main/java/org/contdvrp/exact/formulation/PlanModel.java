package org.contdvrp.exact.formulation;

import org.contdvrp.milp.Model;
import org.contdvrp.milp.Values;
import org.contdvrp.model.Plan;
import org.contdvrp.model.Schedule;

/** A formulation, built for one problem. */
public interface PlanModel {
  /** Returns the MILP, whose objective is the instance's. */
  Model model();

  /** Returns a value for every variable, for the best plan known when it was built. */
  Values encode(Schedule schedule);

  /** Returns the plan that a solution describes. */
  Plan decode(Values solution);

  /**
   * Cuts off a solution's routes: with flexible departures, only in the time slots that it uses.
   */
  void forbid(Values solution);

  /** Returns a cost up to which the model holds every plan, or one that is no dearer. */
  default double cutoff() {
    return Double.POSITIVE_INFINITY;
  }
}
