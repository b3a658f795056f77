package org.contdvrp.io.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.contdvrp.io.workbook.CellValue;

/** Gives rows the faults of their cells that have no value, for when a reader asks for one. */
final class BrokenCells {
  /** What follows the sheet's place in such a fault. */
  static final String CELL = ", cell ";

  /** How spreadsheets save errors in CSV, in English, German, French and Spanish. */
  private static final Set<String> ERRORS =
      Set.of(
          ("#N/A #REF! #VALUE! #NAME? #DIV/0! #NUM! #NULL! #SPILL! #CALC! #ERROR! #NV #BEZUG!"
                  + " #WERT! #ZAHL! #VALEUR! #NOM? #NOMBRE! #N/D #¡REF! #¡VALOR! #¿NOMBRE?"
                  + " #¡DIV/0! #¡NUM!")
              .split(" "));

  private BrokenCells() {}

  /** Adds a row of a CSV file, in which a spreadsheet may have saved errors. */
  static void add(List<Sheet.Row> rows, String place, Sheet.Row row) {
    if (row.cells().stream().anyMatch(BrokenCells::isError)) {
      add(
          rows,
          place,
          row.line(),
          row.cells().stream()
              .map(cell -> isError(cell) ? CellValue.error(cell) : CellValue.of(cell))
              .toList());
    } else {
      rows.add(row);
    }
  }

  private static boolean isError(String cell) {
    return cell.startsWith("#") && ERRORS.contains(cell);
  }

  /**
   * Adds a row. One of nothing but broken cells, as where a formula is filled down past the end of
   * a list, only leaves its faults to the row above: they count if their columns are used.
   */
  static void add(List<Sheet.Row> rows, String place, int line, List<CellValue> values) {
    Map<Integer, String> faults = new HashMap<>();
    boolean sound = false;
    for (int column = 0; column < values.size(); column++) {
      CellValue value = values.get(column);
      if (value.fault() != null) {
        faults.put(column, place + CELL + Sheet.letters(column) + line + ": " + value.fault());
      } else {
        sound |= !value.text().isEmpty();
      }
    }
    if (sound || rows.isEmpty()) {
      List<String> cells = values.stream().map(CellValue::text).toList();
      rows.add(new Sheet.Row(line, cells, Map.copyOf(faults)));
    } else {
      Sheet.Row above = rows.get(rows.size() - 1);
      faults.putAll(above.faults());
      rows.set(rows.size() - 1, new Sheet.Row(above.line(), above.cells(), Map.copyOf(faults)));
    }
  }
}
