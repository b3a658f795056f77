package org.contdvrp.search.thlns;

import java.util.function.BooleanSupplier;
import org.contdvrp.search.template.CustomerPool;
import org.contdvrp.search.template.Template;
import org.contdvrp.search.template.TemplateData;
import org.contdvrp.search.template.TemplateRoute;
import org.contdvrp.search.template.lns.Ranking;

/**
 * The first template (section 4.1.1): the cheapest insertion that keeps capacity and shift on every
 * day goes first, and a route opens when none is left. The spread plays no part.
 */
final class GreedyStart {
  /** How many near customers a route compares. */
  private static final int START_CANDIDATES = 200;

  private final TemplateData data;
  private final BooleanSupplier stop;
  private final Detours detours;
  private final Template template;
  private final CustomerPool candidates;
  private final Ranking nearest = new Ranking();

  private GreedyStart(TemplateData data, BooleanSupplier stop) {
    this.data = data;
    this.stop = stop;
    detours = new Detours(data);
    template = new Template(data);
    candidates = new CustomerPool(data.problem);
  }

  /** Returns the template. It leaves out the customers for whom no route had room or time. */
  static Template build(TemplateData data, BooleanSupplier stop) {
    GreedyStart start = new GreedyStart(data, stop);
    int driver = start.template.idleDriver();
    while (driver != Template.NONE && start.fill(driver)) {
      driver = start.template.idleDriver();
    }
    return start.template;
  }

  /** Fills an empty route, and returns whether anyone fitted. */
  private boolean fill(int driver) {
    TemplateRoute route = template.route(driver);
    listCandidates(0);
    int last = insertCheapest(driver);
    while (last != 0) {
      listCandidates(last);
      last = 0;
      for (int next = insertCheapest(driver); next != 0; next = insertCheapest(driver)) {
        last = next;
      }
    }
    return !route.isEmpty();
  }

  private void listCandidates(int centre) {
    nearest.clear();
    for (int customer = 1; customer <= data.problem.customers(); customer++) {
      if (template.driverOf(customer) == Template.NONE) {
        nearest.add(customer, data.separation(centre, customer));
      }
    }
    nearest.keepLowest(START_CANDIDATES);
    candidates.clear();
    for (int index = 0; index < nearest.size(); index++) {
      candidates.add(nearest.item(index));
    }
  }

  /** Inserts the cheapest candidate that also fits by exact times, and returns it, or 0. */
  private int insertCheapest(int driver) {
    TemplateRoute route = template.route(driver);
    for (int index = cheapest(route); index >= 0; index = cheapest(route)) {
      int customer = candidates.take(index);
      detours.cheapestFitting(route, customer, true);
      template.insert(customer, driver, detours.position());
      if (route.week().overtime() == 0) {
        return customer;
      }
      template.remove(customer);
    }
    return 0;
  }

  private int cheapest(TemplateRoute route) {
    int best = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int index = 0; index < candidates.size() && !stop.getAsBoolean(); index++) {
      double cost = detours.cheapestFitting(route, candidates.get(index), true);
      if (cost < least) {
        best = index;
        least = cost;
      }
    }
    return best;
  }
}
