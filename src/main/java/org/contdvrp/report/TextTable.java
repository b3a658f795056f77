package org.contdvrp.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;

/** Rows of text in aligned columns. Cells may hold users' text. */
public final class TextTable {
  private static final String GAP = "  ";

  private final IntPredicate flushLeft;
  private final List<List<String>> rows = new ArrayList<>();

  /** Starts a table whose first columns are flush left, and whose others are flush right. */
  TextTable(int textColumns) {
    this(column -> column < textColumns);
  }

  /** Starts a table whose columns, counted from 0, are flush left where they pass the test. */
  public TextTable(IntPredicate flushLeft) {
    this.flushLeft = flushLeft;
  }

  /** Adds a row, which may be shorter than the others. */
  void add(String... cells) {
    add(List.of(cells));
  }

  /** Adds a row, which may be shorter than the others. */
  public void add(List<String> cells) {
    rows.add(cells.stream().map(PlainText::of).toList());
  }

  /** Returns a line per row, each ending in a line break. */
  public String text() {
    int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
    for (List<String> row : rows) {
      for (int column = 0; column < row.size(); column++) {
        widths[column] = Math.max(widths[column], width(row.get(column)));
      }
    }
    return rows.stream().map(row -> line(row, widths)).collect(Collectors.joining());
  }

  private String line(List<String> row, int[] widths) {
    StringBuilder line = new StringBuilder();
    for (int column = 0; column < row.size(); column++) {
      String cell = row.get(column);
      String padding = " ".repeat(widths[column] - width(cell));
      line.append(flushLeft.test(column) ? cell + padding : padding + cell).append(GAP);
    }
    return line.toString().stripTrailing() + "\n";
  }

  private static int width(String cell) {
    return cell.codePointCount(0, cell.length());
  }
}
