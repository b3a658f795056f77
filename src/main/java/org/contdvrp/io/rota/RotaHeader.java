package org.contdvrp.io.rota;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.contdvrp.io.table.FormulaGuard;
import org.contdvrp.io.table.Sheet;

/** A rota's sheet, with its columns found by their headings. */
final class RotaHeader {
  private final Sheet sheet;
  private final int index;
  private final Map<RotaColumn, Integer> positions = new EnumMap<>(RotaColumn.class);

  private RotaHeader(Sheet sheet, int index) {
    this.sheet = sheet;
    this.index = index;
    for (RotaColumn column : RotaColumn.values()) {
      positions.put(column, column.in(sheet.rows().get(index).cells()));
    }
  }

  /** Finds the first row of any tab that has the headings which a rota cannot do without. */
  static RotaHeader find(List<Sheet> tabs) {
    for (Sheet tab : tabs) {
      for (int index = 0; index < tab.rows().size(); index++) {
        if (isHeader(tab.rows().get(index))) {
          return new RotaHeader(tab, index);
        }
      }
    }
    throw tabs.get(0)
        .fault(
            "is neither a JSON plan nor a rota with the headings Day, Driver and Customer;"
                + " if it is an instance, name it before the plan");
  }

  private static boolean isHeader(Sheet.Row row) {
    return Stream.of(RotaColumn.DAY, RotaColumn.DRIVER, RotaColumn.CUSTOMER)
        .allMatch(column -> column.in(row.cells()) >= 0);
  }

  Sheet sheet() {
    return sheet;
  }

  /** Returns the rows below the headings, without any repeat of them. */
  List<Sheet.Row> body() {
    Sheet.Row headings = sheet.rows().get(index);
    return sheet.rows().stream()
        .skip(index + 1L)
        .filter(row -> !row.cells().equals(headings.cells()))
        .toList();
  }

  /** Returns a cell as it stands; it is empty where there is no such column. */
  String raw(Sheet.Row row, RotaColumn column) {
    return row.cell(positions.getOrDefault(column, -1));
  }

  /** Returns a cell without the guard that CSV puts before a formula. */
  String cell(Sheet.Row row, RotaColumn column) {
    String text = CellText.tidy(raw(row, column));
    return sheet.tab().isEmpty() ? FormulaGuard.remove(text) : text;
  }

  Memo memo(Sheet.Row row) {
    return Memo.parse(raw(row, RotaColumn.MEMO));
  }
}
