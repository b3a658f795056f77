package org.contdvrp.check;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.contdvrp.model.Rules;
import org.contdvrp.model.TimedRoute;
import org.contdvrp.model.TimedStop;
import org.contdvrp.model.Violation;
import org.contdvrp.model.Violation.Rule;
import org.contdvrp.problem.Problem;

/** The checker's rules that concern a customer over all of its days. */
final class CustomerChecks {
  private record Call(int day, int driver, double start) {}

  private final Problem problem;
  private final Wording wording;
  private final List<Violation> violations;
  private final Set<String> outsourced;
  private final List<List<Call>> calls = new ArrayList<>();
  private double maxSpread;
  private double carrierCost;

  CustomerChecks(
      Problem problem,
      List<TimedRoute> routes,
      List<String> outsourced,
      List<Violation> violations) {
    this.problem = problem;
    this.violations = violations;
    this.outsourced = new LinkedHashSet<>(outsourced);
    wording = new Wording(problem.instance().labels());
    for (int node = 0; node <= problem.customers(); node++) {
      calls.add(new ArrayList<>());
    }
    for (TimedRoute route : routes) {
      for (TimedStop stop : route.stops()) {
        calls
            .get(problem.node(stop.customer()))
            .add(new Call(route.day(), route.driver(), stop.start()));
      }
    }
  }

  void run() {
    outsourced.forEach(this::checkCarrier);
    for (int node = 1; node <= problem.customers(); node++) {
      checkVisits(node);
      if (!calls.get(node).isEmpty()) {
        checkDrivers(node);
        checkSpread(node);
      }
    }
  }

  double maxSpread() {
    return maxSpread;
  }

  double carrierCost() {
    return carrierCost;
  }

  private void checkCarrier(String id) {
    int node = problem.node(id);
    if (node == 0) {
      violations.add(
          new Violation(
              Rule.UNKNOWN_CUSTOMER,
              id,
              null,
              null,
              1,
              "the carrier gets customer " + id + ", whom the instance does not have"));
    } else if (Double.isFinite(problem.carrierCost(node))) {
      carrierCost += problem.carrierCost(node);
    } else {
      violations.add(
          new Violation(
              Rule.CARRIER,
              id,
              null,
              null,
              1,
              "customer "
                  + id
                  + " goes to a carrier, which needs a price, no fixed driver and the objective cost"));
    }
  }

  private void checkVisits(int node) {
    String id = problem.customer(node).id();
    boolean byCarrier = outsourced.contains(id);
    BitSet served = new BitSet();
    for (Call call : calls.get(node)) {
      if (byCarrier) {
        add(
            Rule.EXTRA_VISIT,
            node,
            call,
            1,
            "is visited on " + wording.day(call.day()) + ", but also goes to the carrier");
      } else if (!problem.due(call.day() - 1, node)) {
        add(Rule.EXTRA_VISIT, node, call, 1, "wants no visit on " + wording.day(call.day()));
      } else if (served.get(call.day())) {
        add(
            Rule.EXTRA_VISIT,
            node,
            call,
            1,
            "is visited more than once on " + wording.day(call.day()));
      }
      served.set(call.day());
    }
    for (int day : problem.visitDays(node)) {
      if (!byCarrier && !served.get(day + 1)) {
        violations.add(
            new Violation(
                Rule.MISSING_VISIT,
                id,
                day + 1,
                null,
                1,
                "customer " + id + " is not visited on " + wording.day(day + 1)));
      }
    }
  }

  private void checkDrivers(int node) {
    Call first = calls.get(node).get(0);
    int fixed = problem.fixedDriver(node);
    for (Call call : calls.get(node)) {
      if (fixed != 0 && call.driver() != fixed) {
        add(
            Rule.FIXED_DRIVER,
            node,
            call,
            1,
            "sees " + seen(call) + ", but must see " + wording.driver(fixed));
      } else if (fixed == 0 && call.driver() != first.driver()) {
        add(Rule.ONE_DRIVER, node, call, 1, "sees " + seen(first) + ", but " + seen(call));
      }
    }
  }

  private String seen(Call call) {
    return wording.driver(call.driver()) + " on " + wording.day(call.day());
  }

  private void checkSpread(int node) {
    Call earliest = Collections.min(calls.get(node), Comparator.comparingDouble(Call::start));
    Call latest = Collections.max(calls.get(node), Comparator.comparingDouble(Call::start));
    double spread = latest.start() - earliest.start();
    maxSpread = Math.max(maxSpread, spread);
    double excess = spread - problem.rules().maxSpread();
    if (excess > Rules.TOLERANCE) {
      add(
          Rule.SPREAD,
          node,
          latest,
          excess,
          "is served at "
              + moment(earliest)
              + " and at "
              + moment(latest)
              + ", "
              + wording.duration(excess)
              + " beyond the spread of "
              + wording.duration(problem.rules().maxSpread()));
    }
  }

  private String moment(Call call) {
    return wording.time(call.start()) + " on " + wording.day(call.day());
  }

  private void add(Rule rule, int node, Call call, double amount, String fault) {
    String id = problem.customer(node).id();
    violations.add(
        new Violation(rule, id, call.day(), call.driver(), amount, "customer " + id + " " + fault));
  }
}
