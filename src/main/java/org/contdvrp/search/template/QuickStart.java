package org.contdvrp.search.template;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.contdvrp.problem.Problem;

/**
 * A plan within moments: each route goes on to the nearest customer with whom it keeps every rule.
 * A new last stop moves no earlier arrival, so the spread is cheap to hold.
 */
public final class QuickStart {
  /** How many customers a step compares once the time is up. */
  private static final int HURRIED_CHOICE = 256;

  private final Driving driving;
  private final Problem problem;
  private final Pool waiting;
  private final int[] order;
  private final int[] lastStop;
  private final double[] leaves;
  private final double[] loads;

  private QuickStart(Driving driving) {
    this.driving = driving;
    problem = driving.problem();
    waiting = new Pool(problem);
    IntStream.rangeClosed(1, problem.customers()).forEach(waiting::add);
    order = new int[problem.customers()];
    lastStop = new int[problem.days()];
    leaves = new double[problem.days()];
    loads = new double[problem.days()];
  }

  /**
   * Returns a feasible template of all customers. It may find none where the fleet is limited, or
   * where a customer breaks a rule even on a route of its own.
   */
  public static Optional<Template> build(Driving driving, BooleanSupplier hurry) {
    QuickStart start = new QuickStart(driving);
    Template template = new Template(driving);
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
    Arrays.fill(leaves, 0);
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
      double distance = driving.distance(from, waiting.get(index));
      if (distance < least && fits(waiting.get(index))) {
        best = index;
        least = distance;
      }
    }
    return best;
  }

  private boolean fits(int customer) {
    double earliest = Double.POSITIVE_INFINITY;
    double latest = 0;
    for (int day : problem.visitDays(customer)) {
      double start = driving.arrival(day, lastStop[day], customer, leaves[day]);
      earliest = Math.min(earliest, start);
      latest = Math.max(latest, start);
      double done = start + problem.service(day, customer);
      if (driving.overload(loads[day] + problem.demand(day, customer)) > 0
          || driving.excessSpread(latest - earliest) > 0
          || driving.overtime(driving.arrival(day, customer, 0, done)) > 0) {
        return false;
      }
    }
    return true;
  }

  private void append(int customer) {
    for (int day : problem.visitDays(customer)) {
      double start = driving.arrival(day, lastStop[day], customer, leaves[day]);
      leaves[day] = start + problem.service(day, customer);
      loads[day] += problem.demand(day, customer);
      lastStop[day] = customer;
    }
  }
}
