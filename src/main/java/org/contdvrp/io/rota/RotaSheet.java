package org.contdvrp.io.rota;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.contdvrp.io.table.FormulaGuard;
import org.contdvrp.io.table.Sheet;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Plan;

/** A rota's sheet, which a planner may have edited and a spreadsheet saved anew. */
public final class RotaSheet {
  private final Sheet sheet;
  private final Sheet.Row headings;
  private final Map<RotaColumn, Integer> positions = new EnumMap<>(RotaColumn.class);

  /** Finds the first row of any tab that has the headings which a rota cannot do without. */
  public RotaSheet(List<Sheet> tabs, Consumer<String> notices) {
    sheet = Sheet.pick(tabs, tab -> tab.rows().stream().anyMatch(RotaSheet::isHeader), notices);
    headings =
        sheet.rows().stream()
            .filter(RotaSheet::isHeader)
            .findFirst()
            .orElseThrow(
                () ->
                    sheet.fault(
                        "is neither a JSON plan nor a rota with the headings Day, Driver and Customer;"
                            + " if it is an instance, name it before the plan"));
    for (RotaColumn column : RotaColumn.values()) {
      positions.put(column, column.in(headings.cells()));
    }
  }

  /** Returns the instance options that the rows record. */
  public Map<String, String> options() {
    return body().stream()
        .map(row -> sheet.at(row, () -> memo(row).options()))
        .filter(options -> !options.isEmpty())
        .findFirst()
        .orElse(Map.of());
  }

  /** Reads the rows by an instance's names; with {@code anyPeriod}, days may have other names. */
  public Plan plan(Instance instance, boolean anyPeriod, Consumer<String> notices) {
    return new Reading(this, instance, anyPeriod, notices).plan();
  }

  private static boolean isHeader(Sheet.Row row) {
    return Stream.of(RotaColumn.DAY, RotaColumn.DRIVER, RotaColumn.CUSTOMER)
        .allMatch(column -> column.in(row.cells()) >= 0);
  }

  Sheet sheet() {
    return sheet;
  }

  List<Sheet.Row> body() {
    return sheet.below(headings);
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
