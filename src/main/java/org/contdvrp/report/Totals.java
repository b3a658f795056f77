package org.contdvrp.report;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleFunction;
import org.contdvrp.check.Wording;
import org.contdvrp.model.Distances;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Objective;
import org.contdvrp.model.Result;
import org.contdvrp.model.Rules;
import org.contdvrp.model.Schedule;
import org.contdvrp.model.TimedRoute;

/** The status and totals of a plan, in the words that the summary and the page share. */
final class Totals {
  private final Instance instance;
  private final Rules rules;
  private final DoubleFunction<String> duration;
  private final Schedule schedule;

  Totals(Schedule schedule, Instance instance) {
    this(schedule, instance, new Wording(instance.labels())::duration);
  }

  /** Words lengths of time in another way. */
  Totals(Schedule schedule, Instance instance, DoubleFunction<String> duration) {
    this.instance = instance;
    this.schedule = schedule;
    rules = instance.rules();
    this.duration = duration;
  }

  static Figure status(Result result) {
    String ending =
        switch (result.stoppedBy()) {
          case COMPLETED -> "the search ended";
          case TIME_LIMIT -> "stopped at the time limit";
          case ITERATION_LIMIT -> "stopped at the iteration limit";
          case MEMORY_LIMIT -> "stopped at the memory limit";
          case INTERRUPTED -> "interrupted";
        };
    return switch (result.status()) {
      case OPTIMAL -> status("optimal", "proved");
      case FEASIBLE -> status("feasible", ending);
      case INFEASIBLE -> status("infeasible", "proved: no plan obeys every rule");
      case UNKNOWN ->
          status(
              "unknown",
              ending
                  + (result.lowerBound() == null
                      ? "; no plan found, and none ruled out"
                      : "; a bound, but no plan"));
    };
  }

  static Figure status(Schedule schedule) {
    return schedule.feasible()
        ? status("feasible", "every rule holds")
        : status("not feasible", PlainText.count(schedule.violations().size(), "broken rule"));
  }

  private static Figure status(String verdict, String reason) {
    return new Figure("Status", verdict, reason);
  }

  Figure objective() {
    String meaning =
        switch (rules.objective()) {
          case TRAVEL -> "travel time";
          case DURATION -> "total time";
          case DISTANCE -> "distance";
          case COST -> "cost";
          case VEHICLES_DISTANCE ->
              "distance, with " + PlainText.count(schedule.vehicles(), "vehicle");
        };
    return new Figure("Objective", Wording.number(schedule.objective()), meaning);
  }

  /** Returns the totals of every plan, then those of the further rules that this one meets. */
  List<Figure> figures() {
    List<Figure> figures = new ArrayList<>();
    double loading = schedule.routes().stream().mapToDouble(TimedRoute::loadingTime).sum();
    String parts = loading > 0 ? "with service, waiting and loading" : "with service and waiting";
    String unit = instance.distances() instanceof Distances.GreatCircle ? " km" : "";
    String fleet = rules.vehicles() == Rules.UNLIMITED ? "" : " of " + rules.vehicles();
    double spread = rules.maxSpread();
    String limit = Double.isFinite(spread) ? "limit " + duration.apply(spread) : "no limit";
    figures.add(new Figure("Travel time", duration.apply(schedule.travelTime()), ""));
    figures.add(new Figure("Total time", duration.apply(schedule.totalTime()), parts));
    figures.add(new Figure("Distance", Wording.number(schedule.distance()) + unit, ""));
    figures.add(new Figure("Drivers", schedule.vehicles() + fleet, ""));
    figures.add(new Figure("Widest spread", duration.apply(schedule.maxSpread()), limit));
    addWaiting(figures);
    if (loading > 0) {
      figures.add(new Figure("Loading", duration.apply(loading), ""));
    }
    if (rules.maxTrips() > 1) {
      String days = PlainText.count(workingDays(), "working day");
      figures.add(new Figure("Trips", Integer.toString(schedule.routes().size()), "in " + days));
    }
    if (rules.objective() == Objective.COST) {
      figures.add(cost());
      figures.add(
          new Figure("Outsourced", PlainText.count(schedule.outsourced().size(), "customer"), ""));
    }
    return figures;
  }

  private void addWaiting(List<Figure> figures) {
    DoubleSummaryStatistics waits =
        schedule.routes().stream()
            .flatMap(route -> route.stops().stream())
            .mapToDouble(stop -> stop.start() - stop.arrival())
            .filter(wait -> wait > Rules.TOLERANCE)
            .summaryStatistics();
    if (waits.getCount() > 0) {
      String stops = PlainText.count(waits.getCount(), "stop");
      figures.add(new Figure("Waiting", duration.apply(waits.getSum()), "at " + stops));
    }
  }

  private Figure cost() {
    double vehicles = rules.vehicleCost() * workingDays();
    double distance = rules.distanceCost() * schedule.distance();
    return new Figure(
        "Cost",
        Wording.number(schedule.cost()),
        "vehicles "
            + Wording.number(vehicles)
            + ", distance "
            + Wording.number(distance)
            + ", carrier "
            + Wording.number(schedule.cost() - vehicles - distance));
  }

  private long workingDays() {
    return schedule.routes().stream()
        .map(route -> List.of(route.day(), route.driver()))
        .distinct()
        .count();
  }
}
