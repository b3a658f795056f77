package org.contdvrp.io.workbook;

/** A rectangle of cells with its edges. Rows count from 1, and columns from 0. */
record CellRange(int top, int left, int bottom, int right) {
  private static final int LETTERS = 26;

  static CellRange of(int row, int column) {
    return new CellRange(row, column, row, column);
  }

  /** Reads {@code E3} or {@code E3:F4}. */
  static CellRange of(String reference) {
    int colon = reference.indexOf(':');
    if (colon < 0) {
      return cell(reference);
    }
    CellRange one = cell(reference.substring(0, colon));
    CellRange other = cell(reference.substring(colon + 1));
    return new CellRange(
        Math.min(one.top, other.top),
        Math.min(one.left, other.left),
        Math.max(one.top, other.top),
        Math.max(one.left, other.left));
  }

  private static CellRange cell(String reference) {
    String name = reference.replace("$", "");
    int column = 0;
    int at = 0;
    for (; Character.isLetter(name.charAt(at)); at++) {
      int letter = Character.toUpperCase(name.charAt(at)) - 'A' + 1;
      column = Math.addExact(Math.multiplyExact(column, LETTERS), letter);
    }
    return of(Integer.parseInt(name, at, name.length(), 10), column - 1);
  }
}
