package org.contdvrp.search.template.lns;

import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.contdvrp.search.template.CustomerPool;
import org.contdvrp.search.template.Template;
import org.contdvrp.search.template.TemplateRoute;

/**
 * Greedy and regret insertion. It remembers each waiting customer's cheapest place on each route,
 * and after an insertion prices only the route that changed.
 */
public final class Repair {
  /** The depth at which the cheapest insertion goes first. */
  public static final int GREEDY = 1;

  /** The depths of the papers' operators: greedy, and regret-2, 3, 4 and m. */
  public static final List<Integer> DEPTHS = List.of(GREEDY, 2, 3, 4, Integer.MAX_VALUE);

  private final BooleanSupplier stop;
  private final Ranking options = new Ranking();

  /** A row of {@link #stride} drivers for each index of the pool. */
  private double[] costs = new double[0];

  private int[] positions = new int[0];
  private int stride;

  /** Gives up halfway whenever {@code stop} says so. */
  public Repair(BooleanSupplier stop) {
    this.stop = stop;
  }

  /**
   * Moves the pool's customers into the template, and opens a route whenever none of them fits.
   *
   * @param depth how many of a customer's cheapest routes its regret compares
   * @return whether all found a place; the others stay in the pool
   */
  public boolean insert(Template template, CustomerPool pool, InsertionPricing pricing, int depth) {
    stride = template.drivers() + pool.size();
    if (costs.length < stride * pool.size()) {
      costs = new double[2 * stride * pool.size()];
      positions = new int[costs.length];
    }
    Arrays.fill(costs, 0, stride * pool.size(), Double.POSITIVE_INFINITY);
    for (int driver = 0; driver < template.drivers(); driver++) {
      if (!template.route(driver).isEmpty()) {
        price(template, driver, pool, pricing);
      }
    }
    while (pool.size() > 0 && !stop.getAsBoolean()) {
      int cell = choose(template.drivers(), pool.size(), depth);
      if (cell < 0) {
        cell = openRoute(template, pool, pricing);
      }
      if (cell < 0) {
        return false;
      }
      int row = cell / stride;
      int driver = cell % stride;
      template.insert(pool.take(row), driver, positions[cell]);
      System.arraycopy(costs, pool.size() * stride, costs, row * stride, stride);
      System.arraycopy(positions, pool.size() * stride, positions, row * stride, stride);
      price(template, driver, pool, pricing);
    }
    return pool.size() == 0;
  }

  private int openRoute(Template template, CustomerPool pool, InsertionPricing pricing) {
    int driver = template.idleDriver();
    if (driver == Template.NONE) {
      return -1;
    }
    price(template, driver, pool, pricing);
    return choose(template.drivers(), pool.size(), GREEDY);
  }

  private void price(Template template, int driver, CustomerPool pool, InsertionPricing pricing) {
    TemplateRoute route = template.route(driver);
    for (int row = 0; row < pool.size(); row++) {
      costs[row * stride + driver] = pricing.cheapest(route, pool.get(row));
      positions[row * stride + driver] = pricing.position();
    }
  }

  /**
   * Returns the cell to insert next, or -1. A route that is closed to a customer is an infinite
   * regret, so the customer with the fewest routes goes first. Ties go to the cheapest.
   */
  private int choose(int drivers, int rows, int depth) {
    int best = -1;
    int fewest = Integer.MAX_VALUE;
    double highest = 0;
    for (int row = 0; row < rows; row++) {
      int cell = listOptions(row * stride, drivers);
      if (cell < 0) {
        continue;
      }
      int count = Math.min(depth, options.size());
      double regret = count > 1 ? regret(cell, count) : 0;
      if (count != fewest
          ? count < fewest
          : regret > highest || (regret == highest && costs[cell] < costs[best])) {
        best = cell;
        fewest = count;
        highest = regret;
      }
    }
    return best;
  }

  /** Lists a row's finite cells, and returns the cheapest or -1. */
  private int listOptions(int first, int drivers) {
    options.clear();
    int cheapest = -1;
    for (int cell = first; cell < first + drivers; cell++) {
      if (costs[cell] < Double.POSITIVE_INFINITY) {
        options.add(cell, costs[cell]);
        if (cheapest < 0 || costs[cell] < costs[cheapest]) {
          cheapest = cell;
        }
      }
    }
    return cheapest;
  }

  private double regret(int cheapest, int count) {
    options.keepLowest(count);
    double regret = 0;
    for (int index = 0; index < count; index++) {
      regret += costs[options.item(index)] - costs[cheapest];
    }
    return regret;
  }
}
