package org.contdvrp.bench;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.contdvrp.bench.cases.Case;
import org.contdvrp.bench.table.Figures;
import org.contdvrp.bench.table.ResultColumn;
import org.contdvrp.bench.table.ResultTable;
import org.jspecify.annotations.Nullable;

/** The columns of a benchmark. A line is one row, or the mean of several. */
final class BenchTable {
  private static final String OVERALL = "overall";
  private static final String ALL_PROFILES = "all";

  private static final List<ResultColumn<BenchLine>> COLUMNS =
      List.of(
          ResultColumn.text("instance", "Instance", BenchLine::instance),
          ResultColumn.text("profile", "Profile", BenchLine::profile),
          ResultColumn.text("algorithm", "Algorithm", line -> line.rows().get(0).method()),
          ResultColumn.number("runs", "Runs", line -> line.runs().size()),
          ResultColumn.number("missing", "Missing", BenchLine::missing),
          ResultColumn.text("status", "Status", BenchLine::status),
          ResultColumn.number("reference", "Reference", BenchLine::reference),
          ResultColumn.number("best", "Best", line -> line.mean(BenchRow::best)),
          ResultColumn.number("mean", "Mean", line -> line.mean(BenchRow::mean)),
          ResultColumn.number("gapPercent", "Gap %", line -> line.mean(row -> row.gap(row.best()))),
          ResultColumn.number(
              "meanGapPercent", "Mean gap %", line -> line.mean(row -> row.gap(row.mean()))),
          ResultColumn.number(
              "worstGapPercent",
              "Worst gap %",
              line -> Figures.max(line.rows(), row -> row.gap(row.worst()))),
          ResultColumn.number("vehicles", "Vehicles", BenchLine::vehicles),
          ResultColumn.number("total", "Total", BenchLine::total),
          ResultColumn.number("lowerBound", "Bound", line -> line.meanOfAll(BenchRow::bound)),
          ResultColumn.number(
              "boundGapPercent", "Bound gap %", line -> line.meanOfAll(BenchRow::boundGap)),
          ResultColumn.number(
              "proofGapPercent", "Open %", line -> Figures.mean(line.runs(), SavedRun::proofGap)),
          ResultColumn.number(
              "secondsToBest",
              "To best s",
              line -> Figures.mean(line.runs(), SavedRun::secondsToBest)),
          ResultColumn.number(
              "seconds", "Time s", line -> Figures.mean(line.runs(), SavedRun::seconds)),
          ResultColumn.text("note", "Note", BenchLine::note));

  private BenchTable() {}

  /** Follows the rows with each method's means: by an option's values, and in all. */
  static ResultTable<?> of(List<BenchRow> rows, String option, List<String> footnotes) {
    List<BenchLine> lines =
        rows.stream()
            .map(row -> new BenchLine(row.item().name(), row.item().profile(), List.of(row), false))
            .toList();
    List<BenchLine> overall = new ArrayList<>();
    for (List<BenchRow> ofMethod : grouped(rows, BenchRow::method).values()) {
      Map<String, List<BenchRow>> groups = grouped(ofMethod, row -> row.item().option(option));
      if (groups.size() > 1) {
        groups.forEach(
            (value, part) ->
                overall.add(
                    means(
                        option.equals(Case.PROFILE)
                            ? OVERALL
                            : OVERALL + " " + option + "=" + value,
                        part)));
      }
      overall.add(means(OVERALL, ofMethod));
    }
    return new ResultTable<>(COLUMNS, lines, overall, footnotes, List.of());
  }

  private static BenchLine means(String name, List<BenchRow> rows) {
    List<String> profiles = rows.stream().map(row -> row.item().profile()).distinct().toList();
    return new BenchLine(name, profiles.size() == 1 ? profiles.get(0) : ALL_PROFILES, rows, true);
  }

  private static Map<String, List<BenchRow>> grouped(
      List<BenchRow> rows, Function<BenchRow, String> key) {
    return rows.stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
  }

  private record BenchLine(String instance, String profile, List<BenchRow> rows, boolean overall) {
    List<SavedRun> runs() {
      return rows.stream().flatMap(row -> row.runs().stream()).toList();
    }

    @Nullable Double mean(Function<BenchRow, @Nullable Double> figure) {
      return Figures.mean(rows, figure);
    }

    /** A mean of only some rows' bounds could lie above the mean of the plans beside it. */
    @Nullable Double meanOfAll(Function<BenchRow, @Nullable Double> figure) {
      boolean complete =
          rows.stream().allMatch(row -> row.runs().isEmpty() || figure.apply(row) != null);
      return complete ? mean(figure) : null;
    }

    @Nullable Integer missing() {
      int missing = rows.stream().mapToInt(BenchRow::wanted).sum() - runs().size();
      return missing == 0 ? null : missing;
    }

    /** A mean of references is given only over the rows that the means beside it cover. */
    @Nullable Double reference() {
      List<BenchRow> planned = rows.stream().filter(row -> row.best() != null).toList();
      List<BenchRow> covered = planned.isEmpty() ? rows : planned;
      return covered.stream().allMatch(row -> row.item().reference() != null)
          ? Figures.mean(covered, row -> row.item().reference())
          : null;
    }

    @Nullable Integer vehicles() {
      return rows.stream()
          .map(BenchRow::vehicles)
          .filter(Objects::nonNull)
          .reduce(Integer::sum)
          .orElse(null);
    }

    /** Where vehicles come first, papers compare the sums over a set of instances. */
    @Nullable Double total() {
      return overall && runs().stream().anyMatch(run -> run.rankedVehicles() > 0)
          ? rows.stream().map(BenchRow::best).filter(Objects::nonNull).reduce(0.0, Double::sum)
          : null;
    }

    /** Returns the runs' status, with counts where they differ. */
    @Nullable String status() {
      Map<String, Long> counts =
          runs().stream()
              .collect(
                  Collectors.groupingBy(SavedRun::status, TreeMap::new, Collectors.counting()));
      return counts.entrySet().stream()
          .map(entry -> (counts.size() > 1 ? entry.getValue() + " " : "") + entry.getKey())
          .reduce((first, second) -> first + ", " + second)
          .orElse(null);
    }

    @Nullable String note() {
      if (!overall) {
        return rows.get(0).fault();
      }
      long planned = rows.stream().filter(row -> row.best() != null).count();
      return planned == 0 || planned == rows.size()
          ? null
          : "over the " + planned + " of " + rows.size() + " rows that have a plan";
    }
  }
}
