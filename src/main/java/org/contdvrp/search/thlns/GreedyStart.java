package org.contdvrp.search.thlns;

import java.util.function.BooleanSupplier;
import org.contdvrp.search.template.Driving;
import org.contdvrp.search.template.Pool;
import org.contdvrp.search.template.Ranking;
import org.contdvrp.search.template.Template;
import org.contdvrp.search.template.TemplateRoute;

/**
 * The first template (section 4.1.1): the cheapest insertion that keeps capacity and shift on every
 * day goes first, and a route opens when none is left. The spread plays no part.
 */
final class GreedyStart {
  private final Driving driving;
  private final Parameters parameters;
  private final BooleanSupplier stop;
  private final Detours detours;
  private final Template template;
  private final Pool candidates;
  private final Ranking nearest = new Ranking();

  private GreedyStart(Driving driving, Parameters parameters, BooleanSupplier stop) {
    this.driving = driving;
    this.parameters = parameters;
    this.stop = stop;
    detours = new Detours(driving);
    template = new Template(driving);
    candidates = new Pool(driving.problem());
  }

  /** Returns the template. It leaves out the customers for whom no route had room or time. */
  static Template build(Driving driving, Parameters parameters, BooleanSupplier stop) {
    GreedyStart start = new GreedyStart(driving, parameters, stop);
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
    for (int customer = 1; customer <= driving.problem().customers(); customer++) {
      if (template.driverOf(customer) == Template.NONE) {
        nearest.add(customer, driving.separation(centre, customer));
      }
    }
    nearest.keepLowest(parameters.startCandidates());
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
      price(route, customer);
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
      double cost = price(route, candidates.get(index));
      if (cost < least) {
        best = index;
        least = cost;
      }
    }
    return best;
  }

  private double price(TemplateRoute route, int customer) {
    if (detours.addedOverload(route, customer) > 0 || detours.lacksTime(route, customer)) {
      return Double.POSITIVE_INFINITY;
    }
    // An estimate must not keep a far customer from a route of its own.
    return detours.cheapest(route, customer, route.isEmpty() ? 0 : Double.POSITIVE_INFINITY);
  }
}
