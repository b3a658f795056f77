package org.contdvrp.search.thlns;

import java.util.ArrayList;
import java.util.List;
import org.contdvrp.model.Rules;
import org.contdvrp.run.Budget;
import org.contdvrp.run.Run;
import org.contdvrp.search.template.DepartureRepair;
import org.contdvrp.search.template.ResolvedWeek;
import org.contdvrp.search.template.Template;
import org.contdvrp.search.template.TemplateData;
import org.contdvrp.search.template.TemplateRoute;

/** Turns templates into plans (algorithm 2), and offers the run each plan that is its best yet. */
final class FirstStage {
  /**
   * How good a template's plan is.
   *
   * @param violation the sum of its excesses; 0 where it is feasible
   * @param cost its objective, without service
   */
  record StageResult(double violation, double cost) {
    static final StageResult UNFINISHED =
        new StageResult(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

    boolean feasible() {
      return violation == 0;
    }

    boolean betterThan(StageResult other) {
      return violation != other.violation ? violation < other.violation : cost < other.cost;
    }
  }

  private final Run run;
  private final Budget.Meter meter;
  private final TemplateData data;
  private final ShiftRepair shiftRepair;
  private final GeneralImprovement improvement;
  private final Splitter splitter;
  private final DepartureRepair departures;

  /** The improved week of each driver of {@link #source}, kept while its route stays the same. */
  private final List<ResolvedWeek> weeks = new ArrayList<>();

  private final Template source;
  private double bestCost = Double.POSITIVE_INFINITY;

  FirstStage(Run run, Budget.Meter meter, TemplateData data) {
    this.run = run;
    this.meter = meter;
    this.data = data;
    shiftRepair = new ShiftRepair(data, meter::outOfTime);
    improvement = new GeneralImprovement(data, meter::outOfTime);
    splitter = new Splitter(data, meter::outOfTime);
    departures = new DepartureRepair(data);
    source = new Template(data);
  }

  /** Returns whether any template has led to a feasible plan. */
  boolean hasPlan() {
    return bestCost < Double.POSITIVE_INFINITY;
  }

  /** Repairs a template in place, and improves its daily routes. */
  StageResult apply(Template template) {
    shiftRepair.repair(template);
    StageResult outcome = improve(template);
    if (!outcome.feasible()) {
      for (int driver = 0; driver < template.drivers() && !meter.outOfTime(); driver++) {
        if (weeks.get(driver).violation() > 0) {
          splitter.split(template, driver);
        }
      }
      outcome = splitter.reinsert(template) ? improve(template) : StageResult.UNFINISHED;
    }
    if (outcome.feasible() && outcome.cost() < bestCost - Rules.TOLERANCE) {
      bestCost = outcome.cost();
      meter.improved();
      run.offer(ResolvedWeek.toPlan(weeks.subList(0, template.drivers())));
    }
    return outcome;
  }

  private StageResult improve(Template template) {
    double violation = 0;
    double cost = 0;
    for (int driver = 0; driver < template.drivers(); driver++) {
      if (driver == weeks.size()) {
        weeks.add(new ResolvedWeek(data));
      }
      TemplateRoute route = template.route(driver);
      ResolvedWeek week = weeks.get(driver);
      if (driver >= source.drivers() || !route.sameAs(source.route(driver)) || route.isEmpty()) {
        improve(route, week);
      }
      violation += week.violation();
      cost += week.cost();
    }
    source.copyFrom(template);
    return new StageResult(violation, cost);
  }

  private void improve(TemplateRoute route, ResolvedWeek week) {
    week.resolve(route.order(), route.size());
    // Shifting comes first, so that no visit is reordered for a spread that a shift would cure.
    departures.repair(week);
    boolean wasFeasible = week.violation() == 0;
    improvement.improve(week);
    departures.repair(week);
    // The penalty is finite, so a saving can outweigh a slight excess.
    if (wasFeasible && week.violation() > 0) {
      week.resolve(route.order(), route.size());
      departures.repair(week);
    }
  }
}
