package org.contdvrp.io.workbook;

import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Gives a merged value to each of its cells, except where the merge is mere layout: a title, a row
 * that is only made taller, or a column that is only made wider.
 */
final class Merges {
  /** A row with fewer values is taken for a title. */
  private static final int FEWEST_HEADINGS = 3;

  private static final int MOST_HEADING_ROWS = 3;

  private final CellGrid grid;
  private final Map<CellRange, CellValue> values = new LinkedHashMap<>();

  /** The rows with more than one value; a title has one. */
  private final BitSet tabular = new BitSet();

  /** The columns with a value of their own. */
  private final BitSet columns = new BitSet();

  private Merges(CellGrid grid) {
    this.grid = grid;
  }

  static void apply(List<CellRange> ranges, CellGrid grid) {
    if (!ranges.isEmpty()) {
      Merges merges = new Merges(grid);
      ranges.forEach(merges::uncover);
      int top = merges.topOfTable();
      merges.spread();
      merges.joinHeadings(top);
    }
  }

  /** LibreOffice keeps the values that a merge covers, though nobody sees them. */
  private void uncover(CellRange range) {
    CellValue value = grid.get(range.top(), range.left());
    grid.fill(range, CellValue.EMPTY);
    if (!value.isEmpty()) {
      grid.set(range.top(), range.left(), value);
      values.put(range, value);
    }
  }

  /** Returns the first row that is no title, or 0 if that holds figures and so no headings. */
  private int topOfTable() {
    return grid.rows().entrySet().stream()
        .filter(row -> count(row.getValue()) >= FEWEST_HEADINGS)
        .findFirst()
        .filter(row -> !hasFigures(row.getValue()))
        .map(Map.Entry::getKey)
        .orElse(0);
  }

  private void spread() {
    values.forEach(
        (range, value) ->
            grid.fill(
                new CellRange(range.top(), range.left(), range.bottom(), range.left()), value));
    grid.rows()
        .forEach(
            (row, cells) -> {
              tabular.set(row, count(cells) > 1);
              for (int column = 0; column < cells.size(); column++) {
                columns.set(column, columns.get(column) || !cells.get(column).isEmpty());
              }
            });
    values.forEach(this::spreadAcross);
  }

  private void spreadAcross(CellRange range, CellValue value) {
    for (int row : grid.rows(range)) {
      for (int column = range.left() + 1; column <= grid.right(range); column++) {
        if (tabular.get(row) && columns.get(column)) {
          grid.set(row, column, value);
        }
      }
    }
  }

  /**
   * Makes one row of headings that take two, as when "id" is merged down beside a caption over
   * "Mon" and "Tue". A heading that repeats takes its caption: "Mon demand", "Tue demand".
   */
  private void joinHeadings(int upper) {
    List<Integer> bottoms =
        values.keySet().stream()
            .filter(range -> range.top() == upper)
            .map(CellRange::bottom)
            .filter(bottom -> bottom > upper && bottom < upper + MOST_HEADING_ROWS)
            .toList();
    int lower = bottoms.stream().min(Integer::compare).orElse(0);
    // A single merge may be a note that runs down beside the table.
    if (grid.row(lower).isEmpty() || (bottoms.size() == 1 && hasFigures(grid.row(lower)))) {
      return;
    }
    Set<CellValue> seen = new HashSet<>();
    Set<CellValue> repeated =
        grid.row(lower).stream().filter(cell -> !seen.add(cell)).collect(Collectors.toSet());
    for (int column = 0; column < grid.row(upper).size(); column++) {
      CellValue caption = grid.get(upper, column);
      CellValue heading = grid.get(lower, column);
      if (heading.isEmpty()) {
        grid.set(lower, column, caption);
      } else if (repeated.contains(heading) && !caption.isEmpty() && !caption.equals(heading)) {
        String fault = heading.fault() == null ? caption.fault() : heading.fault();
        grid.set(lower, column, new CellValue(caption.text() + " " + heading.text(), fault));
      }
    }
    grid.rows().subMap(upper, lower).clear();
  }

  private static boolean hasFigures(List<CellValue> cells) {
    return cells.stream().anyMatch(cell -> cell.text().matches("-?[\\d.]+"));
  }

  private static long count(List<CellValue> cells) {
    return cells.stream().filter(cell -> !cell.isEmpty()).count();
  }
}
