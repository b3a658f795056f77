package org.contdvrp.exact.slots.day;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.contdvrp.milp.Linear;
import org.contdvrp.milp.Model;
import org.contdvrp.milp.Values;
import org.contdvrp.milp.Variable;
import org.contdvrp.problem.Problem;

/** The part of the slots model that gives customers to a carrier, on all of their days or none. */
public final class Outsourcing {
  private final Problem problem;
  private final Map<Integer, Variable> takes = new TreeMap<>();

  public Outsourcing(Model model, Problem problem) {
    this.problem = problem;
    for (int node = 1; node <= problem.customers(); node++) {
      if (Double.isFinite(problem.carrierCost(node))) {
        takes.put(node, model.binary("outsourced_" + node));
      }
    }
  }

  /** Returns 1 where the fleet serves a customer, and 0 where the carrier does. */
  public Linear served(int node) {
    Variable taken = takes.get(node);
    return taken == null ? new Linear().add(1) : new Linear().add(1).add(-1, taken);
  }

  public Linear cost() {
    Linear cost = new Linear();
    takes.forEach((node, taken) -> cost.add(problem.carrierCost(node), taken));
    return cost;
  }

  public Collection<Variable> choices() {
    return takes.values();
  }

  public void encode(List<String> outsourced, Values values) {
    takes.forEach(
        (node, taken) ->
            values.set(taken, outsourced.contains(problem.customer(node).id()) ? 1 : 0));
  }
}
