package org.contdvrp.search.thlns;

import java.util.function.BooleanSupplier;
import org.contdvrp.search.template.CustomerPool;
import org.contdvrp.search.template.ResolvedWeek;
import org.contdvrp.search.template.Template;
import org.contdvrp.search.template.TemplateData;
import org.contdvrp.search.template.TemplateRoute;

/**
 * The last resort, which the paper lacks. A route that still breaks a rule keeps the customers that
 * it can, and the others go where they break none: on a route of their own if need be.
 */
final class Splitter {
  private final BooleanSupplier stop;
  private final Detours detours;
  private final ResolvedWeek trial;
  private final CustomerPool evicted;
  private final int[] order;
  private int bestDriver;
  private int bestPosition;
  private double bestCost;
  private double bestViolation;

  Splitter(TemplateData data, BooleanSupplier stop) {
    this.stop = stop;
    detours = new Detours(data);
    trial = new ResolvedWeek(data);
    evicted = new CustomerPool(data.problem);
    order = new int[data.problem.customers()];
  }

  /** Walks along a route, and takes off each customer with whom it would break a rule. */
  void split(Template template, int driver) {
    TemplateRoute route = template.route(driver);
    int kept = 0;
    for (int position = 0; position < route.size(); position++) {
      order[kept] = route.node(position);
      trial.resolve(order, kept + 1);
      if (trial.violation() == 0) {
        kept++;
      } else {
        evicted.add(order[kept]);
      }
    }
    template.assign(driver, order, kept);
  }

  /** Places the customers who were taken off. Returns false where the time ran out halfway. */
  boolean reinsert(Template template) {
    boolean placed = true;
    for (int index = 0; index < evicted.size() && placed; index++) {
      placed = place(template, evicted.get(index));
    }
    evicted.clear();
    return placed;
  }

  private boolean place(Template template, int customer) {
    bestCost = Double.POSITIVE_INFINITY;
    bestViolation = Double.POSITIVE_INFINITY;
    int idle = template.idleDriver();
    if (idle != Template.NONE) {
      tryRoute(template, idle, customer);
    }
    for (int driver = 0; driver < template.drivers(); driver++) {
      if (!template.route(driver).isEmpty()) {
        tryRoute(template, driver, customer);
      }
    }
    if (stop.getAsBoolean()) {
      return false;
    }
    template.insert(customer, bestDriver, bestPosition);
    return true;
  }

  private void tryRoute(Template template, int driver, int customer) {
    TemplateRoute route = template.route(driver);
    if (detours.addedOverload(route, customer) > bestViolation
        || (bestViolation == 0 && detours.lacksTime(route, customer))) {
      return;
    }
    detours.cheapest(route, customer, bestViolation == 0 ? Double.POSITIVE_INFINITY : 0);
    for (int position = 0; position <= route.size(); position++) {
      double cost = detours.cost(position);
      if (bestViolation > 0 || cost < bestCost) {
        trial.resolve(order, route.with(customer, position, order));
        double violation = trial.violation();
        if (violation < bestViolation || (violation == bestViolation && cost < bestCost)) {
          bestDriver = driver;
          bestPosition = position;
          bestCost = cost;
          bestViolation = violation;
        }
      }
    }
  }
}
