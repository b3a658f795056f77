package org.contdvrp.search.talns;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.contdvrp.model.Plan;
import org.contdvrp.problem.Problem;
import org.contdvrp.search.template.DailyRoute;
import org.contdvrp.search.template.DepartureRepair;
import org.contdvrp.search.template.DriverWeek;
import org.contdvrp.search.template.Driving;
import org.contdvrp.search.template.Template;
import org.contdvrp.search.template.TemplateRoute;

/**
 * Turns a template into daily routes: it drops who is not due, inserts the one-day customers,
 * shifts departures where it may and must, and applies the 2-opt.
 */
final class Resolver {
  private final Driving driving;
  private final Problem problem;
  private final Census census;
  private final Parameters parameters;
  private final SplittableRandom random;
  private final Limits realLimits;
  private final Insertion insertion;
  private final TruncatedTwoOpt twoOpt;
  private final DepartureRepair departures;
  private final List<DriverWeek> weeks = new ArrayList<>();

  /** One day's routes, in the form that the insertion works on. */
  private final Template daily;

  private final int[] nodes;
  private final double[] deadlines;
  private final double[] unused;

  Resolver(
      Driving driving,
      Census census,
      Parameters parameters,
      SplittableRandom random,
      BooleanSupplier stop) {
    this.driving = driving;
    this.census = census;
    this.parameters = parameters;
    this.random = random;
    problem = driving.problem();
    realLimits = new Limits(problem.rules().capacity(), problem.rules().shiftEnd());
    insertion = new Insertion(driving, census.real(0), parameters.batch(), random, stop);
    twoOpt = new TruncatedTwoOpt(driving, parameters.longestReversal(), stop);
    departures = new DepartureRepair(driving);
    daily = new Template(driving);
    nodes = new int[problem.customers()];
    deadlines = new double[problem.customers() + 1];
    unused = new double[deadlines.length];
  }

  /**
   * Resolves a template.
   *
   * @param strict whether to give up as soon as a route is too full or too long
   */
  Outcome resolve(Template template, boolean strict) {
    if (strict && overloaded(template)) {
      return Outcome.ABANDONED;
    }
    for (int driver = 0; driver < Math.max(weeks.size(), template.drivers()); driver++) {
      if (driver < template.drivers()) {
        week(driver).resolve(template.route(driver).order(), template.route(driver).size());
      } else {
        week(driver).resolve(nodes, 0);
      }
      if (strict && week(driver).overtime() > 0) {
        return Outcome.ABANDONED;
      }
    }
    double noise = random.nextBoolean() ? parameters.noise() * census.longestArc() : 0;
    boolean guarded = random.nextDouble() < parameters.guardedShare();
    for (int day = 0; day < problem.days(); day++) {
      if (census.onlyOn(day).length > 0 && !complete(template, day, noise, guarded)) {
        return Outcome.ABANDONED;
      }
    }
    return improve();
  }

  /** Returns the plan of the last resolution. */
  Plan plan() {
    return DriverWeek.toPlan(weeks);
  }

  /** Most templates fail here, which takes no timing. */
  private boolean overloaded(Template template) {
    for (int driver = 0; driver < template.drivers(); driver++) {
      TemplateRoute route = template.route(driver);
      for (int day = 0; day < problem.days(); day++) {
        double load = 0;
        for (int position = 0; position < route.size(); position++) {
          load += problem.demand(day, route.node(position));
        }
        if (driving.overload(load) > 0) {
          return true;
        }
      }
    }
    return false;
  }

  /** Inserts a day's one-day customers. Returns false where the time ran out halfway. */
  private boolean complete(Template template, int day, double noise, boolean guarded) {
    daily.copyFrom(template);
    for (int driver = 0; driver < template.drivers(); driver++) {
      DailyRoute route = week(driver).day(day);
      if (guarded) {
        week(driver).startTimes(day, deadlines, unused);
      }
      for (int stop = 1; stop <= route.size(); stop++) {
        nodes[stop - 1] = route.node(stop);
        deadlines[route.node(stop)] += problem.rules().maxSpread();
      }
      daily.assign(driver, nodes, route.size());
    }
    for (int customer : census.onlyOn(day)) {
      deadlines[customer] = Double.POSITIVE_INFINITY;
    }
    insertion.prepare(census.real(day), realLimits, noise, guarded ? deadlines : null);
    if (!insertion.placeGreedily(daily, census.onlyOn(day))) {
      return false;
    }
    for (int driver = 0; driver < daily.drivers(); driver++) {
      TemplateRoute route = daily.route(driver);
      if (route.size() != week(driver).day(day).size()) {
        week(driver).day(day).assign(route.order(), 0, route.size(), true);
        week(driver).measure();
      }
    }
    return true;
  }

  private Outcome improve() {
    double cost = 0;
    double overload = 0;
    double overtime = 0;
    double excess = 0;
    double spread = 0;
    boolean fit = weeks.stream().allMatch(week -> week.overload() + week.overtime() == 0);
    for (DriverWeek week : weeks) {
      if (fit) {
        departures.repair(week);
        double before = week.cost();
        twoOpt.improve(week);
        if (week.cost() < before) {
          departures.repair(week);
        }
      }
      cost += week.cost();
      overload += week.overload();
      overtime += week.overtime();
      excess += week.excessSpread();
      spread = Math.max(spread, week.spread());
    }
    return new Outcome(cost, overload, overtime, excess, driving.excessSpread(spread));
  }

  private DriverWeek week(int driver) {
    while (weeks.size() <= driver) {
      DriverWeek idle = new DriverWeek(driving);
      idle.resolve(nodes, 0);
      weeks.add(idle);
    }
    return weeks.get(driver);
  }
}
