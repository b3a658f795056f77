package org.contdvrp.search.template;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.contdvrp.problem.Problem;
import org.contdvrp.timing.StartRanges;

/**
 * A plan within moments: each route goes on to the nearest customer with whom it keeps every rule.
 * A new last stop moves no earlier arrival, so the spread is cheap to hold.
 */
public final class QuickStart {
  /** How many customers a step compares once the time is up. */
  private static final int HURRIED_CHOICE = 256;

  private final TemplateData data;
  private final Problem problem;
  private final CustomerPool waiting;
  private final int[] order;
  private final int[] lastStop;
  private final double[] starts;
  private final double[] loads;

  private QuickStart(TemplateData data) {
    this.data = data;
    problem = data.problem;
    waiting = new CustomerPool(problem);
    IntStream.rangeClosed(1, problem.customers()).forEach(waiting::add);
    order = new int[problem.customers()];
    lastStop = new int[problem.days()];
    starts = new double[problem.days()];
    loads = new double[problem.days()];
  }

  /**
   * Returns a feasible template of all customers. It may find none where the fleet is limited, or
   * where a customer breaks a rule even on a route of its own.
   */
  public static Optional<Template> build(TemplateData data, BooleanSupplier hurry) {
    QuickStart start = new QuickStart(data);
    Template template = new Template(data);
    while (start.waiting.size() > 0) {
      int driver = template.idleDriver();
      int size = start.fillRoute(hurry);
      if (driver == Template.NONE || size == 0) {
        return Optional.empty();
      }
      template.assign(driver, start.order, size);
    }
    return Optional.of(template);
  }

  private int fillRoute(BooleanSupplier hurry) {
    Arrays.fill(lastStop, 0);
    Arrays.fill(starts, 0);
    Arrays.fill(loads, 0);
    int size = 0;
    int next = nearest(0, hurry);
    while (next >= 0) {
      int customer = waiting.take(next);
      append(customer);
      order[size++] = customer;
      next = nearest(customer, hurry);
    }
    return size;
  }

  private int nearest(int from, BooleanSupplier hurry) {
    int choice = hurry.getAsBoolean() ? Math.min(HURRIED_CHOICE, waiting.size()) : waiting.size();
    int best = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int index = 0; index < choice; index++) {
      double distance = data.distance(from, waiting.get(index));
      if (distance < least && fits(waiting.get(index))) {
        best = index;
        least = distance;
      }
    }
    return best;
  }

  private boolean fits(int customer) {
    StartRanges ranges = data.ranges;
    ranges.clear();
    for (int day : problem.visitDays(customer)) {
      double start = data.nextStart(day, lastStop[day], customer, starts[day]);
      if (data.overload(loads[day] + problem.demand(day, customer)) > 0
          || ranges.excessWith(customer, start) > 0
          || data.overtime(data.nextStart(day, customer, 0, start)) > 0) {
        return false;
      }
      ranges.add(customer, start);
    }
    return true;
  }

  private void append(int customer) {
    for (int day : problem.visitDays(customer)) {
      starts[day] = data.nextStart(day, lastStop[day], customer, starts[day]);
      loads[day] += problem.demand(day, customer);
      lastStop[day] = customer;
    }
  }
}
