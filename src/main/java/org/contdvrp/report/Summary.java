package org.contdvrp.report;

import java.util.List;
import java.util.stream.Collectors;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Result;
import org.contdvrp.model.Rules;
import org.contdvrp.model.Schedule;
import org.contdvrp.model.Violation;
import org.contdvrp.schedule.Wording;

/** A result or a checked plan as readable text: the figures first, then every route. */
public final class Summary {
  /** Routes of more lines push the figures off the screen, so the verdict is repeated below. */
  private static final int SCREEN_LINES = 30;

  private final Instance instance;
  private final Rules rules;
  private final Wording wording;
  private final TextTable figures = new TextTable(2);

  private Summary(Instance instance, String status) {
    this.instance = instance;
    rules = instance.rules();
    wording = new Wording(instance.labels());
    figures.add(
        "Instance",
        instance.name()
            + ", "
            + PlainText.count(instance.customers().size(), "customer")
            + ", "
            + PlainText.count(instance.days(), "day"));
    figures.add("Status", status);
  }

  /** Describes how a run ended. */
  public static String of(Result result, Instance instance) {
    String status = status(result);
    Summary summary = new Summary(instance, status);
    Schedule schedule = result.schedule();
    if (schedule != null) {
      summary.addTotals(schedule);
    }
    summary.addProof(result);
    summary.figures.add(
        "Run time",
        Wording.number(result.seconds())
            + " s"
            + (result.iterations() == 0
                ? ""
                : ", " + PlainText.count(result.iterations(), "iteration")));
    return summary.figures.text()
        + (schedule == null ? "" : notes(result) + summary.routes(schedule, status));
  }

  /** Describes a checked plan, with every rule that it breaks. */
  public static String of(Schedule schedule, Instance instance) {
    String status =
        schedule.feasible()
            ? "feasible (every rule holds)"
            : "not feasible (" + PlainText.count(schedule.violations().size(), "broken rule") + ")";
    Summary summary = new Summary(instance, status);
    summary.addTotals(schedule);
    return summary.figures.text() + brokenRules(schedule) + summary.routes(schedule, status);
  }

  private static String notes(Result result) {
    return result.notes().stream()
        .map(note -> "\nNote: " + PlainText.of(note) + ".\n")
        .collect(Collectors.joining());
  }

  private static String status(Result result) {
    String ending =
        switch (result.stoppedBy()) {
          case COMPLETED -> "the search ended";
          case TIME_LIMIT -> "stopped at the time limit";
          case ITERATION_LIMIT -> "stopped at the iteration limit";
          case MEMORY_LIMIT -> "stopped at the memory limit";
          case INTERRUPTED -> "interrupted";
        };
    return switch (result.status()) {
      case OPTIMAL -> "optimal (proved)";
      case FEASIBLE -> "feasible (" + ending + ")";
      case INFEASIBLE -> "infeasible (proved: no plan obeys every rule)";
      case UNKNOWN -> "unknown (" + ending + "; no plan found, and none ruled out)";
    };
  }

  private void addTotals(Schedule schedule) {
    figures.add("Objective", objective(schedule));
    figures.add("Travel time", wording.duration(schedule.travelTime()));
    figures.add(
        "Total time", wording.duration(schedule.totalTime()) + " (with service and waiting)");
    figures.add("Distance", Wording.number(schedule.distance()));
    figures.add(
        "Drivers",
        schedule.vehicles()
            + (rules.vehicles() == Rules.UNLIMITED ? "" : " of " + rules.vehicles()));
    figures.add(
        "Widest spread",
        wording.duration(schedule.maxSpread())
            + (Double.isFinite(rules.maxSpread())
                ? " (limit " + wording.duration(rules.maxSpread()) + ")"
                : " (no limit)"));
  }

  private String objective(Schedule schedule) {
    String meaning =
        switch (rules.objective()) {
          case TRAVEL -> "travel time";
          case DURATION -> "total time";
          case DISTANCE -> "distance";
          case COST -> "cost";
          case VEHICLES_DISTANCE ->
              "distance, with " + PlainText.count(schedule.vehicles(), "vehicle");
        };
    return Wording.number(schedule.objective()) + " (" + meaning + ")";
  }

  private void addProof(Result result) {
    Result.Start start = result.start();
    if (start != null) {
      figures.add(
          "Warm start",
          Wording.number(start.objective())
              + " ("
              + start.source()
              + ", "
              + Wording.number(start.seconds())
              + " s), "
              + (start.accepted() ? "taken" : "not taken")
              + " by the solver");
    }
    Double bound = result.lowerBound();
    if (bound == null) {
      return;
    }
    Schedule schedule = result.schedule();
    boolean optimal = result.status() == Result.Status.OPTIMAL;
    double reference = optimal && schedule != null ? schedule.objective() : bound;
    figures.add(optimal ? "Optimum" : "Lower bound", Wording.number(reference));
    if (schedule != null && !optimal) {
      figures.add("Gap", gap(schedule.objective(), bound) + " between this plan and the bound");
    }
    if (start != null) {
      figures.add(
          "Heuristic gap",
          gap(start.objective(), reference)
              + " between the warm start and the "
              + (optimal ? "optimum" : "bound"));
    }
  }

  /** As a share of the larger value, like the gap of a result. */
  private static String gap(double value, double reference) {
    return PlainText.percent(value - reference > Rules.TOLERANCE ? (value - reference) / value : 0);
  }

  private static String brokenRules(Schedule schedule) {
    return list("Broken rules", schedule.violations().stream().map(Violation::message).toList());
  }

  private String routes(Schedule schedule, String status) {
    String text =
        new Itinerary(schedule, instance).text()
            + list("Given to a carrier", schedule.outsourced());
    return text.lines().count() > SCREEN_LINES
        ? text + "\nObjective " + objective(schedule) + ", " + status + "\n"
        : text;
  }

  private static String list(String heading, List<String> items) {
    return items.isEmpty()
        ? ""
        : items.stream()
            .map(item -> "  " + PlainText.of(item) + "\n")
            .collect(Collectors.joining("", "\n" + heading + "\n", ""));
  }
}
