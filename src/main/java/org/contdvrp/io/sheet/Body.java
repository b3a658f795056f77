package org.contdvrp.io.sheet;

import java.util.List;
import org.contdvrp.io.table.Sheet;

/** The rows below a header, checked against its width. */
final class Body {
  private Body() {}

  static List<Sheet.Row> below(Sheet.Row header, Sheet sheet) {
    List<Sheet.Row> rows = sheet.below(header);
    if (rows.isEmpty()) {
      throw sheet.fault(header, "no rows follow the header; check whether the file was cut short");
    }
    if (sheet.tab().isEmpty()) {
      checkWidths(header, rows, sheet);
    }
    return rows;
  }

  /** In a CSV file, a stray or missing separator moves values into the wrong columns. */
  private static void checkWidths(Sheet.Row header, List<Sheet.Row> rows, Sheet sheet) {
    int width = header.cells().size();
    List<Sheet.Row> odd = rows.stream().filter(row -> row.cells().size() != width).toList();
    // Typed files often leave out empty cells at the end; saved ones never do.
    boolean saved = odd.size() == 1 && rows.size() > 2;
    for (Sheet.Row row : odd) {
      int size = row.cells().size();
      String counts = "the row has " + size + " cells, but the header has " + width;
      if (row.width() > width || (saved && size > width)) {
        throw sheet.fault(row, counts + "; put quotes around a cell that holds the separator");
      }
      if (saved && size < header.width() && !row.equals(rows.get(0))) {
        throw sheet.fault(
            row, counts + "; complete or remove it, and check whether the file was cut short");
      }
    }
  }
}
