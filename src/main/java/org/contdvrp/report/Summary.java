package org.contdvrp.report;

import java.util.stream.Collectors;
import org.contdvrp.check.Wording;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Result;
import org.contdvrp.model.Rules;
import org.contdvrp.model.Schedule;
import org.jspecify.annotations.Nullable;

/** A result or a checked plan as readable text: the figures first, then every route. */
public final class Summary {
  /** Routes of more lines push the figures off the screen, so the verdict is repeated below. */
  private static final int SCREEN_LINES = 30;

  private final Instance instance;

  private final TextTable figures = new TextTable(2);

  private Summary(Instance instance, String status) {
    this.instance = instance;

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
    String status = Totals.status(result).phrase();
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
        + (schedule == null
            ? summary.brokenPlan(result.brokenPlan())
            : notes(result) + summary.routes(schedule, status));
  }

  private String brokenPlan(@Nullable Schedule broken) {
    if (broken == null) {
      return "";
    }
    String status = Totals.status(broken).phrase();
    return "\nThe least broken plan, to be mended before use: "
        + status
        + "\n"
        + brokenRules(broken)
        + routes(broken, status);
  }

  /** Describes a checked plan, with every rule that it breaks. */
  public static String of(Schedule schedule, Instance instance) {
    String status = Totals.status(schedule).phrase();
    Summary summary = new Summary(instance, status);
    summary.addTotals(schedule);
    return summary.figures.text() + brokenRules(schedule) + summary.routes(schedule, status);
  }

  private static String notes(Result result) {
    return result.notes().stream()
        .map(note -> "\nNote: " + PlainText.of(note) + ".\n")
        .collect(Collectors.joining());
  }

  private void addTotals(Schedule schedule) {
    Totals totals = new Totals(schedule, instance);
    figures.add("Objective", totals.objective().phrase());
    totals.figures().forEach(figure -> figures.add(figure.label(), figure.phrase()));
  }

  private void addProof(Result result) {
    Result.WarmStart start = result.warmStart();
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
    return schedule.feasible()
        ? ""
        : schedule.violations().stream()
            .map(violation -> "  " + PlainText.of(violation.message()) + "\n")
            .collect(Collectors.joining("", "\nBroken rules\n", ""));
  }

  private String routes(Schedule schedule, String status) {
    String text = new Itinerary(schedule, instance).text();
    return text.lines().count() > SCREEN_LINES
        ? text
            + "\nObjective "
            + new Totals(schedule, instance).objective().phrase()
            + ", "
            + status
            + "\n"
        : text;
  }
}
