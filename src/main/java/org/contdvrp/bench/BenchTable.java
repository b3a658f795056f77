package org.contdvrp.bench;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The columns of a benchmark. A line is one row, or the mean of several. */
final class BenchTable {
  private static final String OVERALL = "overall";
  private static final String ALL_PROFILES = "all";

  private static final List<Column<Line>> COLUMNS =
      List.of(
          Column.text("instance", "Instance", Line::instance),
          Column.text("profile", "Profile", Line::profile),
          Column.text("algorithm", "Algorithm", line -> line.rows().get(0).method()),
          Column.number("runs", "Runs", line -> line.runs().size()),
          Column.number("missing", "Missing", Line::missing),
          Column.text("status", "Status", Line::status),
          Column.number("reference", "Reference", Line::reference),
          Column.number("best", "Best", line -> line.mean(BenchRow::best)),
          Column.number("mean", "Mean", line -> line.mean(BenchRow::mean)),
          Column.number("gapPercent", "Gap %", line -> line.mean(row -> row.gap(row.best()))),
          Column.number(
              "meanGapPercent", "Mean gap %", line -> line.mean(row -> row.gap(row.mean()))),
          Column.number(
              "worstGapPercent",
              "Worst gap %",
              line -> Figures.max(line.rows(), row -> row.gap(row.worst()))),
          Column.number("vehicles", "Vehicles", Line::vehicles),
          Column.number("total", "Total", Line::total),
          Column.number("lowerBound", "Bound", line -> line.meanOfAll(BenchRow::bound)),
          Column.number(
              "boundGapPercent", "Bound gap %", line -> line.meanOfAll(BenchRow::boundGap)),
          Column.number(
              "proofGapPercent", "Open %", line -> Figures.mean(line.runs(), Outcome::proofGap)),
          Column.number(
              "secondsToBest",
              "To best s",
              line -> Figures.mean(line.runs(), Outcome::secondsToBest)),
          Column.number("seconds", "Time s", line -> Figures.mean(line.runs(), Outcome::seconds)),
          Column.text("note", "Note", Line::note));

  private BenchTable() {}

  /** Follows the rows with each method's means: by an option's values, and in all. */
  static Table<?> of(List<BenchRow> rows, String option, List<String> footnotes) {
    List<Line> lines =
        rows.stream()
            .map(row -> new Line(row.item().name(), row.item().profile(), List.of(row), false))
            .toList();
    List<Line> overall = new ArrayList<>();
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
    return new Table<>(COLUMNS, lines, overall, footnotes);
  }

  private static Line means(String name, List<BenchRow> rows) {
    List<String> profiles = rows.stream().map(row -> row.item().profile()).distinct().toList();
    return new Line(name, profiles.size() == 1 ? profiles.get(0) : ALL_PROFILES, rows, true);
  }

  private static Map<String, List<BenchRow>> grouped(
      List<BenchRow> rows, Function<BenchRow, String> key) {
    return rows.stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
  }

  private record Line(String instance, String profile, List<BenchRow> rows, boolean overall) {
    List<Outcome> runs() {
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
              .collect(Collectors.groupingBy(Outcome::status, TreeMap::new, Collectors.counting()));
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
