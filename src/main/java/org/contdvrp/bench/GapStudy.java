package org.contdvrp.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.contdvrp.bench.cases.Case;
import org.contdvrp.bench.table.Figures;
import org.contdvrp.bench.table.ResultColumn;
import org.contdvrp.bench.table.ResultTable;
import org.contdvrp.check.Wording;
import org.contdvrp.io.text.Words;
import org.contdvrp.model.InputException;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Objective;
import org.contdvrp.model.Result;
import org.contdvrp.model.Schedule;
import org.contdvrp.model.Settings;
import org.contdvrp.report.PlainText;

/**
 * Measures how far a heuristic is from the optimum, as Tables 7 and 8 of Nikdel and others do.
 *
 * @param heuristic the settings of each heuristic run, but for the seed
 * @param seeds a heuristic run is made with each
 * @param exact the settings of the exact run
 * @param startFromBest whether the exact run starts from the heuristic's best plan
 */
public record GapStudy(
    Settings heuristic, List<Long> seeds, Settings exact, boolean startFromBest) {
  private static final List<ResultColumn<GapRow>> COLUMNS =
      List.of(
          ResultColumn.text("instance", "Instance", row -> row.item().name()),
          ResultColumn.text("profile", "Profile", row -> row.item().profile()),
          ResultColumn.number("heuristicBest", "Best", GapRow::bestValue),
          ResultColumn.number("heuristicMean", "Mean", GapRow::meanValue),
          ResultColumn.number(
              "heuristicSeconds", "Time s", row -> Figures.mean(row.heuristic(), Result::seconds)),
          ResultColumn.number("exactValue", "Exact", GapRow::exactValue),
          ResultColumn.number("lowerBound", "Bound", GapRow::bound),
          ResultColumn.text("status", "Status", GapRow::status),
          ResultColumn.number(
              "exactSeconds",
              "Exact s",
              row -> Optional.ofNullable(row.exact()).map(Result::seconds).orElse(null)),
          ResultColumn.number("gapPercent", "Gap %", row -> row.gap(row.bestValue())),
          ResultColumn.number("meanGapPercent", "Mean gap %", row -> row.gap(row.meanValue())),
          ResultColumn.text("gapAgainst", "Against", GapRow::against),
          ResultColumn.text(
              "objective",
              "Objective",
              row -> Optional.ofNullable(row.objective()).map(Words::of).orElse(null)),
          ResultColumn.text("note", "Note", GapRow::note));

  /** Returns a row for each case, or for those finished when the observer cancelled. */
  public ResultTable<?> run(List<Case> cases, Observer observer) {
    List<GapRow> rows = new ArrayList<>();
    for (Case item : cases) {
      String label = (rows.size() + 1) + "/" + cases.size() + " " + item.label();
      GapRow row = measure(item, label, rows.isEmpty(), observer);
      if (observer.cancelled()) {
        break;
      }
      rows.add(row);
    }
    // Only an open row leaves the question whether to wait, and many charts would bury the table.
    List<String> charts =
        rows.stream()
            .filter(row -> cases.size() == 1 || !row.closed())
            .map(GapRow::chart)
            .filter(chart -> !chart.isEmpty())
            .toList();
    return new ResultTable<>(COLUMNS, rows, List.of(), footnotes(rows, cases.size()), charts);
  }

  private GapRow measure(Case item, String label, boolean first, Observer observer) {
    List<Result> runs = new ArrayList<>();
    Objective objective = null;
    try {
      Instance instance = item.read(observer::notice);
      objective = instance.rules().objective();
      if (first) {
        Method.SOLVE.warmUp(instance, heuristic, observer);
        Method.EXACT.warmUp(instance, exact, observer);
      }
      for (int s = 0; s < seeds.size() && !observer.cancelled(); s++) {
        Settings seeded = heuristic.toBuilder().seed(seeds.get(s)).build();
        runs.add(Method.SOLVE.run(instance, seeded, label + " seed " + seeded.seed(), observer));
      }
      GapRow unproved = new GapRow(item, objective, runs, null, null);
      if (observer.cancelled()) {
        return unproved;
      }
      Result proof = prove(instance, unproved.best(), label, observer);
      proof.notes().forEach(note -> observer.notice(item.label() + ": " + note));
      return new GapRow(item, objective, runs, proof, null);
    } catch (RuntimeException | OutOfMemoryError failure) {
      return new GapRow(item, objective, runs, null, observer.failed(item.label(), failure));
    }
  }

  /** Without the native libraries there is no proof, and the time goes to the bound. */
  private Result prove(
      Instance instance, Optional<Schedule> best, String label, Observer observer) {
    Settings fromBest =
        exact.toBuilder().initialPlan(best.map(Schedule::plan).orElse(null)).build();
    try {
      Settings settings = startFromBest && best.isPresent() ? fromBest : exact;
      return Method.EXACT.run(instance, settings, label + " exact", observer);
    } catch (InputException declined) {
      if (exact.formulation() != null) {
        throw declined;
      }
      observer.notice(label + ": the gap is against the bound, because " + declined.getMessage());
      return Method.BOUND.run(instance, fromBest, label + " bound", observer);
    }
  }

  private List<String> footnotes(List<GapRow> rows, int wanted) {
    List<String> notes = new ArrayList<>();
    notes.add(
        "Best, Mean and Time are the heuristic's, over "
            + PlainText.count(seeds.size(), "seed")
            + ".");
    List<GapRow> closed = rows.stream().filter(GapRow::closed).toList();
    Double mean = Figures.mean(closed, row -> row.gap(row.bestValue()));
    if (mean != null) {
      notes.add(
          "Proved optimal: %s of %s. There the best plan is on average %s%% above the optimum."
              .formatted(closed.size(), rows.size(), Wording.number(mean)));
    }
    if (rows.stream().anyMatch(row -> "bound".equals(row.against()))) {
      notes.add("A gap against the bound is an upper limit: the true gap may be smaller.");
    }
    if (rows.size() < wanted) {
      notes.add("Interrupted after " + rows.size() + " of " + PlainText.count(wanted, "row") + ".");
    }
    return notes;
  }
}
