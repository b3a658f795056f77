package org.contdvrp.schedule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.contdvrp.model.Rules;
import org.jspecify.annotations.Nullable;

/** Quick proofs that an instance has no plan, each with its reason. */
public final class Obstacles {
  private final Problem problem;
  private final Rules rules;
  private final Wording wording;

  private Obstacles(Problem problem) {
    this.problem = problem;
    rules = problem.rules();
    wording = new Wording(problem.instance().labels());
  }

  /** Returns why no plan exists. An empty list proves nothing. */
  public static List<String> find(Problem problem) {
    Obstacles obstacles = new Obstacles(problem);
    Map<Integer, String> byCustomer = new TreeMap<>();
    List<String> byDay = new ArrayList<>();
    for (int day = 0; day < problem.days(); day++) {
      obstacles.checkCustomers(day, byCustomer);
      obstacles.checkFleet(day, byDay);
    }
    return byCustomer.isEmpty() ? byDay : List.copyOf(byCustomer.values());
  }

  private void checkCustomers(int day, Map<Integer, String> reasons) {
    Reach reach = null;
    for (int node : problem.dueOn(day)) {
      if (Double.isFinite(problem.carrierCost(node)) || reasons.containsKey(node)) {
        continue;
      }
      String who =
          "customer "
              + problem.customer(node).id()
              + " cannot be served on "
              + wording.day(day + 1)
              + ": ";
      if (problem.demand(day, node) > rules.capacity() + Rules.TOLERANCE) {
        reasons.put(
            node,
            who
                + "its demand of "
                + Wording.number(problem.demand(day, node))
                + " is above the capacity of "
                + Wording.number(rules.capacity())
                + "; raise the capacity or split the demand");
      } else if (!servableAlone(day, node)) {
        // A detour can be quicker than the direct road, so only the quickest path is a proof.
        reach = reach == null ? new Reach(problem, day) : reach;
        String reason = tooFar(day, node, reach);
        if (reason != null) {
          reasons.put(node, who + reason);
        }
      }
    }
  }

  private boolean servableAlone(int day, int node) {
    double start = Math.max(problem.opens(day, node), problem.travel().arrival(day, 0, node, 0));
    double back = problem.travel().arrival(day, node, 0, start + problem.service(day, node));
    return Double.isFinite(back) && start <= problem.closes(day, node) && back <= rules.shiftEnd();
  }

  private @Nullable String tooFar(int day, int node, Reach reach) {
    double earliest = reach.earliestStart(node);
    if (earliest == Double.POSITIVE_INFINITY
        || reach.latestStart(node) == Double.NEGATIVE_INFINITY) {
      return "no road leads there and back; check the road times";
    }
    if (earliest > problem.closes(day, node) + Rules.TOLERANCE) {
      return "a vehicle gets there at "
          + wording.time(earliest)
          + " at best, after its window closes at "
          + wording.time(problem.closes(day, node))
          + "; widen the window";
    }
    if (earliest > reach.latestStart(node)) {
      return "it is too far: service starts at "
          + wording.time(earliest)
          + " at best, too late to be back when the shift ends at "
          + wording.time(rules.shiftEnd())
          + "; lengthen the shift";
    }
    return null;
  }

  private void checkFleet(int day, List<String> reasons) {
    double demand =
        Arrays.stream(problem.dueOn(day))
            .filter(node -> !Double.isFinite(problem.carrierCost(node)))
            .mapToDouble(node -> problem.demand(day, node))
            .sum();
    double trips = (double) rules.vehicles() * rules.maxTrips();
    if (demand > trips * (rules.capacity() + Rules.TOLERANCE)) {
      reasons.add(
          "the demand of "
              + Wording.number(demand)
              + " on "
              + wording.day(day + 1)
              + " is more than the fleet's "
              + Wording.number(trips * rules.capacity())
              + "; allow more vehicles");
    }
  }
}
