package org.contdvrp.search.thlns;

import java.util.function.BooleanSupplier;
import org.contdvrp.search.template.ResolvedWeek;
import org.contdvrp.search.template.Template;
import org.contdvrp.search.template.TemplateData;
import org.contdvrp.search.template.TemplateRoute;

/**
 * The load and tour-length repair (section 4.2.1). It shifts customers off a route that is too full
 * or too long: by one shift where one is enough, else by the least cost of equations 24 and 25.
 */
final class ShiftRepair {
  private enum Fault {
    LOAD,
    TIME;

    double of(ResolvedWeek week) {
      return this == LOAD ? week.overload() : week.overtime();
    }
  }

  private final BooleanSupplier stop;
  private final Detours detours;
  private final ResolvedWeek rest;
  private final int[] order;
  private int bestCustomer;
  private int bestDriver;
  private int bestPosition;
  private double bestCost;
  private boolean bestCures;

  ShiftRepair(TemplateData data, BooleanSupplier stop) {
    this.stop = stop;
    detours = new Detours(data);
    rest = new ResolvedWeek(data);
    order = new int[data.problem.customers()];
  }

  /** Repairs as much as shifts can. A limited fleet or a missing road may leave a fault. */
  void repair(Template template) {
    repair(template, Fault.LOAD);
    repair(template, Fault.TIME);
  }

  private void repair(Template template, Fault fault) {
    // An estimate may let a shift make its target late, and two routes could trade for ever.
    int shiftsLeft = 2 * order.length;
    int driver = 0;
    while (driver < template.drivers() && shiftsLeft > 0) {
      if (fault.of(template.route(driver).week()) > 0 && shift(template, driver, fault)) {
        shiftsLeft--;
        driver =
            fault.of(template.route(bestDriver).week()) > 0 ? Math.min(driver, bestDriver) : driver;
      } else {
        driver++;
      }
    }
  }

  private boolean shift(Template template, int source, Fault fault) {
    bestCustomer = 0;
    bestCost = Double.POSITIVE_INFINITY;
    bestCures = false;
    search(template, source, fault, Template.NONE);
    int idle = bestCustomer == 0 ? template.idleDriver() : Template.NONE;
    if (idle != Template.NONE && template.route(source).size() > 1) {
      search(template, source, fault, idle);
    }
    if (bestCustomer == 0) {
      return false;
    }
    template.remove(bestCustomer);
    template.insert(bestCustomer, bestDriver, bestPosition);
    return true;
  }

  /** Tries the idle driver alone where one is given, and else all who have customers. */
  private void search(Template template, int source, Fault fault, int idle) {
    TemplateRoute route = template.route(source);
    double penalty = fault == Fault.LOAD ? Formulas.OVERLOAD_PENALTY : Formulas.OVERTIME_PENALTY;
    for (int position = 0; position < route.size() && !stop.getAsBoolean(); position++) {
      rest.resolve(order, route.without(position, order));
      double left = fault.of(rest);
      if (left >= fault.of(route.week()) || (bestCures && left > 0)) {
        continue;
      }
      int customer = route.node(position);
      for (int driver = 0; driver < template.drivers(); driver++) {
        TemplateRoute target = template.route(driver);
        if (idle == Template.NONE ? driver != source && !target.isEmpty() : driver == idle) {
          double price = detours.cheapestFitting(target, customer, fault == Fault.TIME);
          consider(customer, driver, rest.cost() + penalty * left + price, left == 0);
        }
      }
    }
  }

  private void consider(int customer, int driver, double cost, boolean cures) {
    if (cost < bestCost || (cures && !bestCures && cost < Double.POSITIVE_INFINITY)) {
      bestCustomer = customer;
      bestDriver = driver;
      bestPosition = detours.position();
      bestCost = cost;
      bestCures = cures;
    }
  }
}
