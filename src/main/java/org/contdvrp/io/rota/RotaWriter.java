package org.contdvrp.io.rota;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.contdvrp.io.table.FormulaGuard;
import org.contdvrp.io.text.Numbers;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Schedule;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes a rota as CSV or as a workbook. No cell of either is a formula. */
public final class RotaWriter {
  private static final char BYTE_ORDER_MARK = 0xFEFF;
  private static final String HEADER_FILL = "E4EEF9";
  private static final String DEPOT_FILL = "F4F6F8";
  private static final String MEMO_INK = "8A939E";
  private static final String TEXT_FORMAT = "@";

  private final List<RotaColumn> columns;
  private final List<Map<RotaColumn, Object>> rows;

  /** Lays out a plan, with the instance options that it was made with. */
  public RotaWriter(Schedule schedule, Instance instance, Map<String, String> options) {
    Rota rota = new Rota(schedule, instance, options);
    columns = rota.columns();
    rows = rota.rows();
  }

  /** Returns UTF-8, marked as such where Excel would otherwise garble a letter. */
  public byte[] csv() {
    StringBuilder text = new StringBuilder();
    try (CSVPrinter printer = new CSVPrinter(text, CSVFormat.RFC4180)) {
      printer.printRecord(columns.stream().map(RotaColumn::heading));
      for (Map<RotaColumn, Object> row : rows) {
        printer.printRecord(columns.stream().map(column -> csvCell(row.getOrDefault(column, ""))));
      }
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
    if (text.chars().anyMatch(c -> c > '~')) {
      text.insert(0, BYTE_ORDER_MARK);
    }
    return text.toString().getBytes(StandardCharsets.UTF_8);
  }

  private static String csvCell(Object value) {
    return value instanceof Number number
        ? Numbers.plain(number.doubleValue())
        : FormulaGuard.add(value.toString());
  }

  /** Returns a workbook of one tab, whose headings stay in view and filter. */
  public byte[] xlsx() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook workbook = new Workbook(bytes, "contdvrp", null)) {
      Worksheet tab = workbook.newWorksheet("Rota");
      for (int c = 0; c < columns.size(); c++) {
        tab.width(c, columns.get(c).width() + 2);
        tab.value(0, c, columns.get(c).heading());
        tab.style(0, c).bold().fillColor(HEADER_FILL).set();
        for (int r = 0; r < rows.size(); r++) {
          xlsxCell(tab, r + 1, c, rows.get(r));
        }
      }
      tab.freezePane(0, 1);
      tab.setAutoFilter(0, 0, columns.size() - 1);
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
    return bytes.toByteArray();
  }

  private void xlsxCell(Worksheet tab, int r, int c, Map<RotaColumn, Object> row) {
    RotaColumn column = columns.get(c);
    Object value = row.get(column);
    StyleSetter style = tab.style(r, c).horizontalAlignment("left");
    if (value instanceof Number number) {
      tab.value(r, c, number);
    } else if (value != null) {
      tab.value(r, c, value.toString());
      // As text, 007 or =A1 stay what they are also when the planner edits the cell.
      style.format(TEXT_FORMAT);
    }
    if (column == RotaColumn.MEMO) {
      style.fontColor(MEMO_INK);
    }
    if (!row.containsKey(RotaColumn.CUSTOMER)) {
      style.fillColor(DEPOT_FILL);
    }
    style.set();
  }
}
