package org.contdvrp.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.contdvrp.model.Clash;
import org.contdvrp.model.Customer;
import org.contdvrp.model.Rules;
import org.contdvrp.model.Violation.Rule;
import org.contdvrp.problem.Coverage;
import org.contdvrp.problem.Feature;
import org.contdvrp.problem.Problem;
import org.contdvrp.timing.Reach;
import org.contdvrp.timing.Timing;
import org.jspecify.annotations.Nullable;

/** Quick proofs that an instance has no plan, each with its reason. */
public final class InfeasibilityChecks {
  private static final Coverage COVERAGE =
      new Coverage("the quick proofs", Feature.PUBLISHED, "they are skipped");

  private final Problem problem;
  private final Rules rules;
  private final Timing timing;
  private final Wording wording;

  private InfeasibilityChecks(Problem problem) {
    this.problem = problem;
    rules = problem.rules();
    timing = Timing.exact(problem, 0);
    wording = new Wording(problem.instance().labels());
  }

  /** Returns why no plan exists. An empty list proves nothing. */
  public static List<String> find(Problem problem) {
    return clashes(problem).stream().map(Clash::message).toList();
  }

  /** As {@link #find}, with the customers, days and rules of each reason. */
  public static List<Clash> clashes(Problem problem) {
    return clashes(problem, COVERAGE);
  }

  /** A rule that relaxes the problem could make these proofs false, so they skip any new one. */
  static List<Clash> clashes(Problem problem, Coverage coverage) {
    if (!coverage.covers(problem)) {
      return List.of();
    }
    InfeasibilityChecks checks = new InfeasibilityChecks(problem);
    Map<Integer, Clash> byCustomer = new TreeMap<>();
    List<Clash> byDay = new ArrayList<>();
    for (int day = 0; day < problem.days(); day++) {
      checks.checkCustomers(day, byCustomer);
      byDay.addAll(Workloads.find(problem, day, false));
    }
    return byCustomer.isEmpty() ? byDay : List.copyOf(byCustomer.values());
  }

  private void checkCustomers(int day, Map<Integer, Clash> reasons) {
    Reach reach = null;
    for (int node : problem.ownStops(day)) {
      if (reasons.containsKey(node)) {
        continue;
      }
      if (problem.demand(day, node) > rules.capacity() + Rules.TOLERANCE) {
        reasons.put(
            node,
            clash(
                day,
                node,
                "its demand of "
                    + Wording.number(problem.demand(day, node))
                    + " is above the capacity of "
                    + Wording.number(rules.capacity())
                    + "; raise the capacity or split the demand",
                Rule.CAPACITY));
      } else if (!servableAlone(day, node)) {
        // A detour can be quicker than the direct road, so only the quickest path is a proof.
        reach = reach == null ? new Reach(problem, day) : reach;
        Clash reason = tooFar(day, node, reach);
        if (reason != null) {
          reasons.put(node, reason);
        }
      }
    }
  }

  private boolean servableAlone(int day, int node) {
    double start = timing.nextStart(day, 0, node, 0);
    double back = timing.nextStart(day, node, 0, start);
    return Double.isFinite(back) && start <= problem.closes(day, node) && back <= rules.shiftEnd();
  }

  private @Nullable Clash tooFar(int day, int node, Reach reach) {
    double earliest = reach.earliestStart(node);
    if (earliest == Double.POSITIVE_INFINITY
        || reach.latestStart(node) == Double.NEGATIVE_INFINITY) {
      return clash(day, node, "no road leads there and back; check the road times", Rule.NO_ROAD);
    }
    if (earliest > problem.closes(day, node) + Rules.TOLERANCE) {
      return clash(
          day,
          node,
          "a vehicle gets there at "
              + wording.time(earliest)
              + " at best, after its window closes at "
              + wording.time(problem.closes(day, node))
              + "; widen the window",
          Rule.TIME_WINDOW);
    }
    if (earliest > reach.latestStart(node)) {
      if (Double.isInfinite(rules.shiftEnd())) {
        return clash(
            day,
            node,
            "every road back passes a customer whose window has closed",
            Rule.NO_ROAD,
            Rule.TIME_WINDOW);
      }
      return clash(
          day,
          node,
          (earliest == problem.opens(day, node) ? "its window opens too late" : "it is too far")
              + ": service starts at "
              + wording.time(earliest)
              + " at best, too late to be back when the shift ends at "
              + wording.time(rules.shiftEnd())
              + "; lengthen the shift",
          problem.hasWindows()
              ? new Rule[] {Rule.SHIFT_END, Rule.TIME_WINDOW}
              : new Rule[] {Rule.SHIFT_END});
    }
    return null;
  }

  private Clash clash(int day, int node, String reason, Rule... broken) {
    Customer customer = problem.customer(node);
    return new Clash(
        List.of(customer.id()),
        List.of(day + 1),
        List.of(broken),
        true,
        wording.customers(List.of(customer))
            + " cannot be served on "
            + wording.day(day + 1)
            + ": "
            + reason);
  }
}
