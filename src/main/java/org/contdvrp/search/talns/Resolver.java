package org.contdvrp.search.talns;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.contdvrp.model.Plan;
import org.contdvrp.problem.Problem;
import org.contdvrp.search.template.DailyRoute;
import org.contdvrp.search.template.DepartureRepair;
import org.contdvrp.search.template.ResolvedWeek;
import org.contdvrp.search.template.Template;
import org.contdvrp.search.template.TemplateData;
import org.contdvrp.search.template.TemplateRoute;
import org.contdvrp.timing.StartRanges;

/**
 * Turns a template into daily routes: it drops who is not due, inserts the one-day customers,
 * shifts departures where it may and must, and applies the 2-opt.
 */
final class Resolver {
  /** The share of resolutions in which one-day customers respect the spread. */
  private static final double GUARDED_SHARE = 0.5;

  private final TemplateData data;
  private final Problem problem;
  private final InstanceStatistics statistics;
  private final SplittableRandom random;
  private final RouteLimits realLimits;
  private final Insertion insertion;
  private final TruncatedTwoOpt twoOpt;
  private final DepartureRepair departures;
  private final List<ResolvedWeek> weeks = new ArrayList<>();

  /** One day's routes, in the form that the insertion works on. */
  private final Template daily;

  private final int[] nodes;
  private final double[] deadlines;
  private final StartRanges others;

  Resolver(
      TemplateData data,
      InstanceStatistics statistics,
      SplittableRandom random,
      BooleanSupplier stop) {
    this.data = data;
    this.statistics = statistics;
    this.random = random;
    problem = data.problem;
    realLimits = new RouteLimits(problem.rules().capacity(), problem.rules().shiftEnd());
    insertion = new Insertion(data, statistics.real[0], random, stop);
    twoOpt = new TruncatedTwoOpt(data, stop);
    departures = new DepartureRepair(data);
    daily = new Template(data);
    nodes = new int[problem.customers()];
    deadlines = new double[problem.customers() + 1];
    others = new StartRanges(data);
  }

  /**
   * Resolves a template.
   *
   * @param strict whether to give up as soon as a route is too full or too long
   */
  Resolution resolve(Template template, boolean strict) {
    if (strict && overloaded(template)) {
      return Resolution.ABANDONED;
    }
    for (int driver = 0; driver < Math.max(weeks.size(), template.drivers()); driver++) {
      if (driver < template.drivers()) {
        week(driver).resolve(template.route(driver).order(), template.route(driver).size());
      } else {
        week(driver).resolve(nodes, 0);
      }
      if (strict && week(driver).overtime() > 0) {
        return Resolution.ABANDONED;
      }
    }
    double noise = random.nextBoolean() ? statistics.noise : 0;
    boolean guarded = random.nextDouble() < GUARDED_SHARE;
    for (int day = 0; day < problem.days(); day++) {
      if (statistics.onlyOn[day].length > 0 && !complete(template, day, noise, guarded)) {
        return Resolution.ABANDONED;
      }
    }
    return improve();
  }

  /** Returns the plan of the last resolution. */
  Plan plan() {
    return ResolvedWeek.toPlan(weeks);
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
        if (data.overload(load) > 0) {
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
        week(driver).startTimes(day, others);
      }
      for (int stop = 1; stop <= route.size(); stop++) {
        int customer = route.node(stop);
        nodes[stop - 1] = customer;
        deadlines[customer] = others.earliest(customer) + problem.maxSpread(customer);
      }
      daily.assign(driver, nodes, route.size());
    }
    for (int customer : statistics.onlyOn[day]) {
      deadlines[customer] = Double.POSITIVE_INFINITY;
    }
    insertion.prepare(statistics.real[day], realLimits, noise, guarded ? deadlines : null);
    if (!insertion.placeGreedily(daily, statistics.onlyOn[day])) {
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

  private Resolution improve() {
    double cost = 0;
    double overload = 0;
    double overtime = 0;
    double excess = 0;
    double spread = 0;
    boolean fit = weeks.stream().allMatch(week -> week.overload() + week.overtime() == 0);
    for (ResolvedWeek week : weeks) {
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
    return new Resolution(cost, overload, overtime, excess, data.excessSpread(spread));
  }

  private ResolvedWeek week(int driver) {
    while (weeks.size() <= driver) {
      weeks.add(new ResolvedWeek(data));
    }
    return weeks.get(driver);
  }
}
