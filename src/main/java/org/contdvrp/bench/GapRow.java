package org.contdvrp.bench;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.contdvrp.bench.cases.Case;
import org.contdvrp.bench.table.Figures;
import org.contdvrp.io.text.Words;
import org.contdvrp.model.Objective;
import org.contdvrp.model.Result;
import org.contdvrp.model.Result.Status;
import org.contdvrp.model.Schedule;
import org.contdvrp.report.PlainText;
import org.contdvrp.report.ProgressChart;
import org.jspecify.annotations.Nullable;

/**
 * The heuristic against the exact method on one case.
 *
 * @param item the case
 * @param objective what both sides keep low; null where the file could not be read
 * @param heuristic a result for each seed
 * @param exact the exact run; null where it failed
 * @param fault why a part is missing, if one is
 */
record GapRow(
    Case item,
    @Nullable Objective objective,
    List<Result> heuristic,
    @Nullable Result exact,
    @Nullable String fault) {
  /** Returns the heuristic's best plan. */
  Optional<Schedule> best() {
    return plans().stream()
        .min(
            Comparator.comparingInt(this::rankedVehicles).thenComparingDouble(Schedule::objective));
  }

  List<Schedule> plans() {
    return heuristic.stream().map(Result::schedule).filter(Objects::nonNull).toList();
  }

  @Nullable Double bestValue() {
    return best().map(Schedule::objective).orElse(null);
  }

  @Nullable Double meanValue() {
    return Figures.mean(plans(), Schedule::objective);
  }

  @Nullable Double exactValue() {
    return exactPlan().map(Schedule::objective).orElse(null);
  }

  @Nullable Double bound() {
    return exact == null ? null : exact.lowerBound();
  }

  boolean closed() {
    return exact != null && exact.status() == Status.OPTIMAL;
  }

  /** Returns the percentage by which a value exceeds the optimum, or else the bound. */
  @Nullable Double gap(@Nullable Double value) {
    return fleetsDiffer() ? null : Figures.percentAbove(value, closed() ? exactValue() : bound());
  }

  @Nullable String against() {
    if (gap(bestValue()) == null) {
      return null;
    }
    return closed() ? "optimum" : "bound";
  }

  String status() {
    return exact == null ? "failed" : Words.of(exact.status());
  }

  @Nullable String note() {
    if (fault != null) {
      return fault;
    }
    if (fleetsDiffer()) {
      return "the heuristic needs more vehicles, so distances do not compare";
    }
    int without = heuristic.size() - plans().size();
    return without > 0 && exactValue() != null
        ? "no plan from " + without + " of " + PlainText.count(heuristic.size(), "seed")
        : null;
  }

  /** Draws the heuristic's best run and then the exact one; empty where there is no gap to draw. */
  String chart() {
    if (exact == null || exact.schedule() == null) {
      return "";
    }
    Schedule best = best().orElse(null);
    Stream<Result> search =
        heuristic.stream().filter(run -> best != null && best.equals(run.schedule())).limit(1);
    return PlainText.of(item.label())
        + (best == null
            ? ": the exact run\n"
            : ": the heuristic's best run, and from + the exact run\n")
        + ProgressChart.of(Stream.concat(search, Stream.of(exact)).toList());
  }

  private Optional<Schedule> exactPlan() {
    return Optional.ofNullable(exact).map(Result::schedule);
  }

  private boolean fleetsDiffer() {
    int fewest = exactPlan().map(this::rankedVehicles).orElse(Integer.MAX_VALUE);
    return plans().stream().anyMatch(plan -> rankedVehicles(plan) > fewest);
  }

  private int rankedVehicles(Schedule plan) {
    return objective == Objective.VEHICLES_DISTANCE ? plan.vehicles() : 0;
  }
}
