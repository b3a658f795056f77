package org.contdvrp.io.workbook;

import org.jspecify.annotations.Nullable;

/**
 * What a cell holds.
 *
 * @param text what it shows
 * @param fault why it has no value and what to do about it, or null if it has one
 */
public record CellValue(String text, @Nullable String fault) {
  static final CellValue EMPTY = of("");
  static final CellValue UNSAVED =
      new CellValue(
          "=?",
          "the formula has no saved value; open the workbook in a spreadsheet, recalculate and save it");

  /** Returns a cell that has a value. */
  public static CellValue of(String text) {
    return new CellValue(text, null);
  }

  /** Returns a cell that shows an error such as {@code #N/A}. */
  public static CellValue error(String code) {
    String shown = code.matches("\\P{Cc}{1,20}") ? code : "#ERROR!";
    return new CellValue(
        shown, "holds the error " + shown + "; correct the formula, or type the value in");
  }

  boolean isEmpty() {
    return text.isEmpty();
  }
}
