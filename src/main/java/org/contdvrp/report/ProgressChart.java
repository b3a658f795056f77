package org.contdvrp.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import org.contdvrp.check.Wording;
import org.contdvrp.model.Progress;
import org.contdvrp.model.Result;
import org.jspecify.annotations.Nullable;

/** Draws plan and bound over time as text. Runs that follow each other share one time axis. */
public final class ProgressChart {
  private static final int COLUMNS = 60;
  private static final int ROWS = 8;

  /** The first values are far off, so this share of a line's time does not set the scale. */
  private static final double OPENING = 0.1;

  private final List<Progress> steps = new ArrayList<>();
  private final List<Double> handovers = new ArrayList<>();
  private final char[][] cells = new char[ROWS][COLUMNS];
  private final String[] legends = new String[ROWS];
  private final DoubleSummaryStatistics scale = new DoubleSummaryStatistics();
  private double end;

  private ProgressChart(List<Result> runs) {
    Double plan = null;
    for (Result run : runs) {
      if (!steps.isEmpty()) {
        handovers.add(end);
      }
      for (Progress step : run.history()) {
        plan = step.objective() == null ? plan : step.objective();
        steps.add(new Progress(end + step.seconds(), step.phase(), plan, step.lowerBound()));
      }
      end += run.seconds();
    }
    Arrays.stream(cells).forEach(row -> Arrays.fill(row, ' '));
    Arrays.fill(legends, "");
  }

  /** Returns lines that each end in a line break; none where the runs have no plan or bound. */
  public static String of(List<Result> runs) {
    ProgressChart chart = new ProgressChart(runs);
    chart.measure(Progress::objective);
    chart.measure(Progress::lowerBound);
    if (chart.scale.getCount() == 0) {
      return "";
    }
    chart.draw(Progress::lowerBound, 'o', "bound");
    chart.draw(Progress::objective, '*', "plan");
    return chart.text() + chart.trend();
  }

  private void measure(Function<Progress, @Nullable Double> line) {
    List<Progress> known = steps.stream().filter(step -> line.apply(step) != null).toList();
    if (known.isEmpty()) {
      return;
    }
    double first = known.get(0).seconds();
    for (int column = 0; column < COLUMNS; column++) {
      Double value = line.apply(at(timeOf(column)));
      if (value != null && timeOf(column) >= first + OPENING * (end - first)) {
        scale.accept(value);
      }
    }
  }

  private void draw(Function<Progress, @Nullable Double> line, char mark, String name) {
    double range = scale.getMax() - scale.getMin();
    for (int column = 0; column < COLUMNS; column++) {
      Double value = line.apply(at(timeOf(column)));
      if (value != null) {
        double depth = range > 0 ? (scale.getMax() - value) / range : 0;
        int row = (int) Math.round(Math.max(0, Math.min(1, depth)) * (ROWS - 1));
        cells[row][column] = depth < 0 ? '^' : depth > 1 ? 'v' : mark;
        if (column == COLUMNS - 1) {
          legends[row] = "  " + name + " " + Wording.number(value) + legends[row];
        }
      }
    }
  }

  private String text() {
    String high = Wording.number(scale.getMax());
    String low = Wording.number(scale.getMin());
    int margin = Math.max(high.length(), low.length());
    StringBuilder text = new StringBuilder();
    for (int row = 0; row < (high.equals(low) && legends[ROWS - 1].isEmpty() ? 1 : ROWS); row++) {
      String level = row == 0 ? high : row == ROWS - 1 ? low : "";
      String line = level + " |" + new String(cells[row]) + legends[row];
      text.append(" ".repeat(margin - level.length())).append(line.stripTrailing()).append('\n');
    }
    StringBuilder axis = new StringBuilder("-".repeat(COLUMNS));
    handovers.forEach(
        time -> axis.setCharAt(Math.min(COLUMNS - 1, (int) (time / end * COLUMNS)), '+'));
    String last = Wording.number(end) + " s";
    String indent = " ".repeat(margin + 1);
    return text
        + indent
        + "|"
        + axis
        + "\n"
        + indent
        + "0"
        + " ".repeat(COLUMNS - last.length())
        + last
        + "\n";
  }

  /** What the second half of the time has brought is the best guide to what more would. */
  private String trend() {
    Double before = at(end / 2).gap();
    Double after = at(end).gap();
    if (before == null || after == null) {
      return "";
    }
    String from = PlainText.percent(before);
    String to = PlainText.percent(after);
    return "In the second half of the time, (plan - bound) / plan "
        + (from.equals(to) ? "stayed at " : "went from " + from + " to ")
        + to
        + ".\n";
  }

  private double timeOf(int column) {
    return end * ((column + 1.0) / COLUMNS);
  }

  private Progress at(double seconds) {
    return steps.stream()
        .filter(step -> step.seconds() <= seconds)
        .reduce(new Progress(0, "", null, null), (earlier, later) -> later);
  }
}
