package org.contdvrp.search.talns;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.contdvrp.model.Rules;
import org.contdvrp.search.template.CustomerPool;
import org.contdvrp.search.template.Template;
import org.contdvrp.search.template.TemplateData;
import org.contdvrp.search.template.TemplateRoute;
import org.contdvrp.search.template.lns.InsertionPricing;
import org.contdvrp.search.template.lns.Repair;
import org.contdvrp.travel.Pace;
import org.jspecify.annotations.Nullable;

/**
 * Prices a customer on a route by the cost of the detour, at the route's own times of day. It
 * serves template routes under the artificial limits, and daily routes under the real ones. An
 * empty route takes anyone.
 */
final class Insertion implements InsertionPricing {
  /** The most customers whom a greedy construction compares at once. */
  static final int BATCH = 256;

  private static final double SLACK = Rules.TOLERANCE / 4;

  private final TemplateData data;
  private final SplittableRandom random;
  private final BooleanSupplier stop;
  private final Repair repair;
  private final CustomerPool pool;

  /** The route that was timed last, with a depot at each end; {@link #size} is -1 for none. */
  private final int[] nodes;

  private final double[] starts;
  private final double[] arcCosts;

  /** The latest arrival at each stop that keeps the rest of the route within its limits. */
  private final double[] latest;

  private int size = -1;
  private double load;
  private int position;
  private Workload workload;
  private RouteLimits limits = RouteLimits.NONE;
  private double noise;
  private double @Nullable [] deadlines;
  private boolean overflowed;

  /** The least that a unit of distance costs, which rules out most positions untimed. */
  private double leastRate;

  Insertion(TemplateData data, Workload workload, SplittableRandom random, BooleanSupplier stop) {

    this.data = data;
    this.workload = workload;
    this.random = random;
    this.stop = stop;
    repair = new Repair(stop);
    pool = new CustomerPool(data.problem);
    nodes = new int[data.problem.customers() + 2];
    starts = new double[nodes.length];
    arcCosts = new double[nodes.length];
    latest = new double[nodes.length];
  }

  /**
   * Sets the terms of the insertions to come.
   *
   * @param amplitude the most noise on a cost, either way
   * @param latestStarts by node, the time past which no insertion may delay a customer; or null
   */
  void prepare(
      Workload day, RouteLimits allowed, double amplitude, double @Nullable [] latestStarts) {
    workload = day;
    limits = allowed;
    noise = amplitude;
    deadlines = latestStarts;
    overflowed = false;
    Pace pace = data.problem.travel().commonPace(day.day);
    leastRate = data.problem.driver().costs().of(pace == null ? 0 : pace.fastest(), 0, 1);
    size = -1;
  }

  /** Inserts customers greedily (equations 21 and 22). Returns false where the time ran out. */
  boolean placeGreedily(Template template, int[] customers) {
    for (int from = 0; from < customers.length; from += BATCH) {
      pool.clear();
      for (int index = from; index < Math.min(customers.length, from + BATCH); index++) {
        pool.add(customers[index]);
      }
      if (!place(template, pool, Repair.GREEDY)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Empties a pool into a template, beyond the limits if the whole fleet is out. Returns false
   * where the time ran out.
   */
  boolean place(Template template, CustomerPool waiting, int depth) {
    if (repair.insert(template, waiting, this, depth)) {
      return true;
    }
    prepare(workload, RouteLimits.NONE, noise, null);
    overflowed = true;
    return !stop.getAsBoolean() && repair.insert(template, waiting, this, depth);
  }

  /** Returns whether the fleet was too small for the limits that were prepared last. */
  boolean overflowed() {
    return overflowed;
  }

  /** Returns the tightest limits that all routes of a template keep. */
  RouteLimits usedBy(Template template) {
    double capacity = 0;
    double length = 0;
    for (int driver = 0; driver < template.drivers(); driver++) {
      time(template.route(driver));
      capacity = Math.max(capacity, load);
      length = Math.max(length, starts[size + 1]);
    }
    return new RouteLimits(capacity, length);
  }

  /** Writes what taking each customer off a route saves (equation 29). */
  void savings(TemplateRoute route, double[] byNode) {
    time(route);
    for (int at = 1; at <= size; at++) {
      double leave = leave(at - 1);
      double direct = data.arrival(workload.day, nodes[at - 1], nodes[at + 1], leave) - leave;
      byNode[nodes[at]] =
          arcCosts[at] + arcCosts[at + 1] - data.cost(nodes[at - 1], nodes[at + 1], direct);
    }
  }

  @Override
  public double cheapest(TemplateRoute route, int customer) {
    time(route);
    double least = Double.POSITIVE_INFINITY;
    if (size > 0 && load + workload.demand[customer] > limits.capacity() + SLACK) {
      return least;
    }
    for (int after = 0; after <= size; after++) {
      double offset = (noise > 0 ? noise * (2 * random.nextDouble() - 1) : 0) - arcCosts[after + 1];
      double distance =
          data.distance(nodes[after], customer) + data.distance(customer, nodes[after + 1]);
      if (leastRate * distance + offset < least) {
        double cost = visit(after, customer) + offset;
        if (cost < least) {
          least = cost;
          position = after;
        }
      }
    }
    return least;
  }

  /** Returns the cost of the two arcs to and from a customer, or infinity where they end late. */
  private double visit(int after, int customer) {
    int day = workload.day;
    double leave = leave(after);
    double arrival = data.arrival(day, nodes[after], customer, leave);
    double done = arrival + workload.service[customer];
    double next = data.arrival(day, customer, nodes[after + 1], done);
    return size > 0 && next > latest[after + 1] + SLACK
        ? Double.POSITIVE_INFINITY
        : data.cost(nodes[after], customer, arrival - leave)
            + data.cost(customer, nodes[after + 1], next - done);
  }

  @Override
  public int position() {
    return position;
  }

  private double leave(int at) {
    return starts[at] + workload.service[nodes[at]];
  }

  private void time(TemplateRoute route) {
    if (size == route.size() && Arrays.equals(nodes, 1, size + 1, route.order(), 0, size)) {
      return;
    }
    size = route.size();
    System.arraycopy(route.order(), 0, nodes, 1, size);
    nodes[size + 1] = 0;
    load = 0;
    for (int at = 1; at <= size + 1; at++) {
      double leave = leave(at - 1);
      starts[at] = data.arrival(workload.day, nodes[at - 1], nodes[at], leave);
      arcCosts[at] = data.cost(nodes[at - 1], nodes[at], starts[at] - leave);
      load += workload.demand[nodes[at]];
    }
    latest[size + 1] = limits.length();
    for (int at = size; at >= 1; at--) {
      latest[at] = latest[at + 1];
      if (Double.isFinite(latest[at])) {
        latest[at] =
            data.latestDeparture(workload.day, nodes[at], nodes[at + 1], latest[at])
                - workload.service[nodes[at]];
      }
      if (deadlines != null) {
        latest[at] = Math.min(latest[at], Math.max(starts[at], deadlines[nodes[at]]));
      }
    }
  }
}
