package org.contdvrp.io.vrplib;

import java.util.Arrays;
import org.contdvrp.io.text.Infinities;
import org.contdvrp.io.text.Numbers;
import org.contdvrp.model.Matrix;

/** The ways in which TSPLIB lists a matrix. A triangle by columns is the other one by rows. */
enum MatrixLayout {
  FULL_MATRIX(true, true, true),
  LOWER_ROW(true, false, false),
  LOWER_DIAG_ROW(true, true, false),
  UPPER_ROW(false, false, true),
  UPPER_DIAG_ROW(false, true, true),
  LOWER_COL(false, false, true),
  LOWER_DIAG_COL(false, true, true),
  UPPER_COL(true, false, false),
  UPPER_DIAG_COL(true, true, false);

  private final boolean below;
  private final boolean diagonal;
  private final boolean above;

  MatrixLayout(boolean below, boolean diagonal, boolean above) {
    this.below = below;
    this.diagonal = diagonal;
    this.above = above;
  }

  static MatrixLayout of(Outline outline) {
    String key = "EDGE_WEIGHT_FORMAT";
    return Arrays.stream(values())
        .filter(layout -> layout.name().equals(outline.word(key)))
        .findFirst()
        .orElseThrow(
            () ->
                outline.fault(
                    key, "a matrix needs an " + key + " from " + Arrays.toString(values())));
  }

  /** Reads the matrix, wrapped in any way; {@code sites} gives the site of each of its rows. */
  Matrix read(DataSection section, int[] sites, Infinities infinities) {
    requireEntries(section, sites.length);
    double[][] rows = new double[sites.length][sites.length];
    DataSection.WordCursor words = section.words();
    for (int row = 0; row < sites.length; row++) {
      for (int column = 0; column < sites.length; column++) {
        if (lists(row, column) && words.hasNext()) {
          rows[sites[row]][sites[column]] = entry(section, words, row == column, infinities);
          if (this != FULL_MATRIX) {
            rows[sites[column]][sites[row]] = rows[sites[row]][sites[column]];
          }
        }
      }
    }
    return Matrix.of(rows);
  }

  /** Files put all sorts of numbers on the diagonal, to forbid loops. */
  private static double entry(
      DataSection section, DataSection.WordCursor words, boolean loop, Infinities infinities) {
    int line = words.line();
    String text = words.next();
    if (loop && (Numbers.isNumber(text) || Infinities.includes(text))) {
      return 0;
    }
    return infinities.noRoad(text, () -> "a distance on line " + line)
        ? Double.POSITIVE_INFINITY
        : section.file().at(line, () -> Numbers.amount(text, "a distance"));
  }

  private boolean lists(int row, int column) {
    return row == column ? diagonal : column < row ? below : above;
  }

  /** Counts first, so that memory is taken only for entries that are really there. */
  private void requireEntries(DataSection section, long size) {
    long triangle = size * (size - 1) / 2;
    long expected = (below ? triangle : 0) + (diagonal ? size : 0) + (above ? triangle : 0);
    long found = 0;
    for (DataSection.WordCursor words = section.words(); words.hasNext(); words.next()) {
      found++;
    }
    if (found != expected) {
      throw section.fault(
          "has "
              + found
              + " values, but "
              + this
              + " for "
              + size
              + " nodes calls for "
              + expected
              + "; correct EDGE_WEIGHT_FORMAT, or check whether the file was cut short");
    }
  }
}
