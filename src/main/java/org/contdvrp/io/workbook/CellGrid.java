package org.contdvrp.io.workbook;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/** A tab's values while it is read. It has no empty row, and no row ends in an empty cell. */
final class CellGrid {
  private final NavigableMap<Integer, List<CellValue>> rows = new TreeMap<>();
  private final Allowance allowance;
  private int width;

  CellGrid(Allowance allowance) {
    this.allowance = allowance;
  }

  NavigableMap<Integer, List<CellValue>> rows() {
    return rows;
  }

  /** Returns the rows of a range that have values. */
  List<Integer> rows(CellRange range) {
    List<Integer> found =
        List.copyOf(rows.subMap(range.top(), true, range.bottom(), true).keySet());
    // Counted as cells, so that ranges which overlap cannot take forever.
    found.forEach(row -> allowance.grown(row, 0, Math.max(1, right(range) - range.left())));
    return found;
  }

  /** Returns the last column of a range that lies within the tab's values. */
  int right(CellRange range) {
    return Math.min(range.right(), width - 1);
  }

  List<CellValue> row(int row) {
    return rows.getOrDefault(row, List.of());
  }

  CellValue get(int row, int column) {
    List<CellValue> cells = row(row);
    return column < cells.size() ? cells.get(column) : CellValue.EMPTY;
  }

  void set(int row, int column, CellValue value) {
    if (value.isEmpty() && get(row, column).isEmpty()) {
      return;
    }
    List<CellValue> cells = rows.computeIfAbsent(row, unused -> new ArrayList<>());
    int missing = column + 1 - cells.size();
    if (missing > 0) {
      allowance.grown(row, column + 1, missing);
      cells.addAll(Collections.nCopies(missing, CellValue.EMPTY));
      width = Math.max(width, column + 1);
    }
    cells.set(column, value);
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    if (cells.isEmpty()) {
      rows.remove(row);
    }
  }

  /** Sets a range, as far as it lies in the rows and the width that have values. */
  void fill(CellRange range, CellValue value) {
    for (int row : rows(range)) {
      for (int column = range.left(); column <= right(range); column++) {
        set(row, column, value);
      }
    }
  }
}
