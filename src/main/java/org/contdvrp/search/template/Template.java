package org.contdvrp.search.template;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.contdvrp.model.Plan;

/** A route per driver. Drivers count from 0 and keep their number, so some routes may be empty. */
public final class Template {
  /** The driver of a customer who is on no route. */
  public static final int NONE = -1;

  private final TemplateData data;
  private final List<TemplateRoute> routes = new ArrayList<>();
  private final int[] driverOf;
  private final int[] positionOf;
  private final int[] scratch;

  /** Starts with no routes. */
  public Template(TemplateData data) {
    this.data = data;
    int nodes = data.problem.customers() + 1;
    driverOf = new int[nodes];
    positionOf = new int[nodes];
    scratch = new int[nodes];
    Arrays.fill(driverOf, NONE);
  }

  /** Returns the number of routes, empty ones included. */
  public int drivers() {
    return routes.size();
  }

  public TemplateRoute route(int driver) {
    return routes.get(driver);
  }

  /** Returns a customer's driver, or {@link #NONE}. */
  public int driverOf(int customer) {
    return driverOf[customer];
  }

  public int positionOf(int customer) {
    return positionOf[customer];
  }

  /** Returns a driver with an empty route, or {@link #NONE} where the whole fleet is out. */
  public int idleDriver() {
    for (int driver = 0; driver < drivers(); driver++) {
      if (route(driver).isEmpty()) {
        return driver;
      }
    }
    if (drivers() >= data.problem.driver().count()) {
      return NONE;
    }
    routes.add(new TemplateRoute(data));
    return drivers() - 1;
  }

  /** Puts a customer who is on no route at a position. */
  public void insert(int customer, int driver, int position) {
    assign(driver, scratch, route(driver).with(customer, position, scratch));
  }

  /** Takes a customer off its route. */
  public void remove(int customer) {
    int driver = driverOf[customer];
    assign(driver, scratch, route(driver).without(positionOf[customer], scratch));
  }

  /** Replaces a route. A customer whom it takes from another route must be dropped there too. */
  public void assign(int driver, int[] customers, int count) {
    TemplateRoute route = route(driver);
    for (int position = 0; position < route.size(); position++) {
      if (driverOf[route.node(position)] == driver) {
        driverOf[route.node(position)] = NONE;
      }
    }
    route.assign(customers, count);
    for (int position = 0; position < count; position++) {
      driverOf[customers[position]] = driver;
      positionOf[customers[position]] = position;
    }
  }

  /** Becomes equal to another template. Routes that already are keep their timing. */
  public void copyFrom(Template other) {
    while (drivers() < other.drivers()) {
      routes.add(new TemplateRoute(data));
    }
    for (int driver = 0; driver < drivers(); driver++) {
      if (driver >= other.drivers()) {
        assign(driver, scratch, 0);
      } else if (!route(driver).sameAs(other.route(driver))) {
        assign(driver, other.route(driver).order(), other.route(driver).size());
      }
    }
  }

  /** Returns the cost of the daily routes. */
  public double cost() {
    double cost = 0;
    for (int driver = 0; driver < drivers(); driver++) {
      cost += route(driver).week().cost();
    }
    return cost;
  }

  /** Returns the widest spread of a customer (l_max). */
  public double spread() {
    double spread = 0;
    for (int driver = 0; driver < drivers(); driver++) {
      spread = Math.max(spread, route(driver).week().spread());
    }
    return spread;
  }

  /** Returns the daily routes as a plan. */
  public Plan toPlan() {
    return ResolvedWeek.toPlan(routes.stream().map(TemplateRoute::week).toList());
  }
}
