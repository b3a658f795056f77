package org.contdvrp.exact.weeks.trips;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.contdvrp.check.Checker;
import org.contdvrp.exact.weeks.day.TimedOrder;
import org.contdvrp.exact.weeks.day.TourCosts;
import org.contdvrp.exact.weeks.day.WorkGuard;
import org.contdvrp.milp.Model;
import org.contdvrp.milp.Values;
import org.contdvrp.milp.solver.lp.LinearPrograms;
import org.contdvrp.model.Plan;
import org.contdvrp.model.Route;
import org.contdvrp.model.Rules;
import org.contdvrp.model.Schedule;
import org.contdvrp.model.Violation;
import org.contdvrp.problem.Problem;
import org.contdvrp.run.Run;
import org.contdvrp.timing.TimeLimits;
import org.jspecify.annotations.Nullable;

/**
 * The cheapest departures for given orders that keep all rules together. Branch and bound splits
 * each trip's span of departures until times and cost are linear in it. What is left is a linear
 * program with one variable per trip.
 */
public final class DepartureSearch {
  /** Room for floating-point error, as a share of the cost. */
  public static final double ROUNDING = 1e-8;

  private final Problem problem;
  private final WorkGuard guard;
  private final DepartureIntervals whole;
  private double besides;
  private double best;
  private @Nullable DepartureIntervals bestSpans;

  /** Takes the orders of some of one driver's days. */
  public DepartureSearch(TourCosts rates, List<TimedOrder> orders, WorkGuard guard) {
    this.guard = guard;
    problem = rates.timing.problem;
    List<TourCurve> trips = new ArrayList<>();
    for (TimedOrder order : orders) {
      int[] stops = order.stops();
      double service = 0;
      for (int from = 0, place = 1; place < stops.length; place++) {
        service += problem.service(order.day(), stops[place]);
        if (stops[place] == Problem.DEPOT) {
          int[] trip = Arrays.copyOfRange(stops, from + 1, place);
          double first = order.first()[from];
          double last = Math.max(first, order.last()[from]);
          if (!problem.flexible()) {
            // The order's own times are interpolated, and these must be the checker's.
            double free = from == 0 ? 0 : trips.get(trips.size() - 1).start(0, first);
            first = free + TimeLimits.loading(problem, order.day(), trip);
            last = first;
          }
          trips.add(new TourCurve(rates.timing, order.day(), trip, first, last));
          from = place;
        }
      }
      besides += rates.besides(service);
    }
    whole = new DepartureIntervals(problem, trips);
  }

  /** Returns the least cost, or the limit where that is lower. */
  public double below(double limit) {
    best = limit;
    if (whole.narrow()) {
      split(whole);
    }
    return best;
  }

  /**
   * Returns the cheapest routes that were found, as driver 1. They are empty in the rare case that
   * rounding lets no departures pass the checker.
   */
  public List<Route> routes() {
    if (bestSpans == null) {
      return List.of();
    }
    Model program = bestSpans.program();
    Values earliest = new Values(program);
    List<Route> cheapest = List.of();
    double cost = Double.POSITIVE_INFINITY;
    for (int step = -1; step < LinearPrograms.ROOMS.size(); step++) {
      Values leans =
          step < 0
              ? earliest
              : LinearPrograms.polish(
                  program, earliest, LinearPrograms.ROOMS.get(step), guard::stopped);
      List<Route> routes = leans == null ? List.of() : bestSpans.routes(program, leans);
      Schedule week = Checker.check(problem, new Plan(routes));
      if (leans != null
          && week.objective() < cost
          && week.violations().stream().allMatch(DepartureSearch::concernsOthers)) {
        cheapest = routes;
        cost = week.objective();
      }
      if (cost <= best * (1 + Run.OPTIMALITY_GAP / 10)) {
        break;
      }
    }
    return cheapest;
  }

  private static boolean concernsOthers(Violation violation) {
    return violation.rule() == Violation.Rule.MISSING_VISIT
        || violation.rule() == Violation.Rule.FIXED_DRIVER;
  }

  private void split(DepartureIntervals spans) {
    guard.step();
    if (besides + spans.leastCost() >= best * (1 - ROUNDING)) {
      return;
    }
    List<DepartureIntervals> halves = spans.halves();
    if (halves.isEmpty()) {
      solveLinear(spans);
    }
    halves.stream()
        .filter(DepartureIntervals::narrow)
        .sorted(Comparator.comparingDouble(DepartureIntervals::leastCost))
        .forEachOrdered(this::split);
  }

  private void solveLinear(DepartureIntervals spans) {
    Model program = spans.program();
    Values earliest = new Values(program);
    double least = spans.leastCost();
    // Where the first departures keep the rules at the least cost, no solver is needed.
    if (program.objective().value(earliest) > least * (1 + ROUNDING)
        || !program.brokenBy(earliest, Rules.TOLERANCE / 1000).isEmpty()) {
      least = Math.max(least, LinearPrograms.lowerBound(program, earliest, guard::stopped));
      guard.poll();
    }
    if (besides + least < best) {
      best = besides + least;
      bestSpans = spans;
    }
  }
}
