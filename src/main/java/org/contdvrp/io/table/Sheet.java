package org.contdvrp.io.table;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.contdvrp.io.text.Faults;
import org.contdvrp.io.text.TextFile;
import org.contdvrp.model.InputException;

/** Rows of cells, from a CSV file or from one tab of an xlsx workbook. Words its faults too. */
public final class Sheet {
  private final Path path;
  private final String tab;
  private final List<Row> rows;
  private final DecimalMarks marks;
  private final String hidden;

  /**
   * A row that is not empty. Cells have no padding. A workbook's numbers come with a decimal point,
   * its dates as {@code 2027-01-04}, its times as {@code 07:30} or {@code 07:30:15}, and both as
   * {@code 2027-01-04 07:30}.
   *
   * @param line where an editor or a spreadsheet shows it, counted from 1
   * @param cells its cells as they are shown, for looking through; rows may differ in length
   * @param faults by column, why a cell has no value: an error, or a formula that was not saved
   */
  public record Row(int line, List<String> cells, Map<Integer, String> faults) {

    /**
     * Returns a cell for use, counted from 0; it is empty where the row has no such column.
     *
     * @throws InputException with its place, if the cell has no value
     */
    public String cell(int column) {
      String fault = faults.isEmpty() ? null : faults.get(column);
      if (fault != null) {
        throw new InputException(fault);
      }
      return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }

    /** Returns the number of cells up to the last that is not empty. */
    public int width() {
      int width = cells.size();
      while (width > 0 && cells.get(width - 1).isEmpty()) {
        width--;
      }
      return width;
    }
  }

  Sheet(Path path, String tab, List<Row> rows, DecimalMarks marks, String hidden) {
    this.path = path;
    this.tab = tab;
    this.rows = rows;
    this.marks = marks;
    this.hidden = hidden;
  }

  /** Hands a parser a CSV file, or a workbook's first visible tab that is not empty. */
  public static <T> T parseFirst(Path path, Consumer<String> notices, Function<Sheet, T> parser) {
    return parse(
        path,
        tabs -> parser.apply(pick(tabs, any -> true, notices)),
        file -> parser.apply(of(file)));
  }

  /** Hands one parser a workbook's visible tabs that are not empty, or the other a text file. */
  public static <T> T parse(
      Path path, Function<List<Sheet>, T> ofTabs, Function<TextFile, T> ofText) {
    return Xlsx.isWorkbook(path)
        ? TextFile.withinMemory(path, () -> ofTabs.apply(Xlsx.tabs(path)))
        : TextFile.parse(path, ofText);
  }

  /** Returns the first tab that fits, or else the first, and tells of values hidden in it. */
  public static Sheet pick(List<Sheet> tabs, Predicate<Sheet> fits, Consumer<String> notices) {
    Sheet sheet =
        tabs.stream()
            .filter(tab -> tabs.size() == 1 || fits.test(tab))
            .findFirst()
            .orElse(tabs.get(0));
    if (!sheet.hidden.isEmpty()) {
      notices.accept(
          sheet.place()
              + ": what is hidden is read too ("
              + sheet.hidden
              + "); delete it to leave it out");
    }
    return sheet;
  }

  /** Splits text at commas, semicolons, tabs or bars, whichever it uses. */
  public static Sheet of(TextFile file) {
    return Csv.sheet(file);
  }

  /** Returns a column's letters in a spreadsheet: A for 0. */
  public static String letters(int column) {
    return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
  }

  public Path path() {
    return path;
  }

  /** Returns the name of the workbook's tab, or an empty string for a CSV file. */
  public String tab() {
    return tab;
  }

  /** Returns the rows that are not empty; there is at least one. */
  public List<Row> rows() {
    return rows;
  }

  /**
   * Returns the rows below a header, without its repeats, which come from pasting lists together.
   */
  public List<Row> below(Row header) {
    return rows.stream()
        .filter(row -> row.line() > header.line() && !row.cells().equals(header.cells()))
        .toList();
  }

  /**
   * Returns a cell as {@link Numbers} reads it: with a decimal point and no grouping. Text that is
   * no number comes back as it is.
   *
   * @throws InputException without a place, if the sheet leaves open what {@code 1,234} means
   */
  public String number(String cell) {
    return marks.plain(cell);
  }

  /** Returns a fault of the sheet as a whole. */
  public InputException fault(String message) {
    return new InputException(place() + ": " + message);
  }

  /** Returns a fault in a row. */
  public InputException fault(Row row, String message) {
    return new InputException(about(row, message));
  }

  /** Puts the file and the row before a message. */
  public String about(Row row, String message) {
    return place() + ", " + name(row) + ": " + message;
  }

  /** Returns "line 3" or "row 3". */
  public String name(Row row) {
    return (tab.isEmpty() ? "line " : "row ") + row.line();
  }

  /** Runs a step that knows nothing of files, and gives its faults a row. */
  public <T> T at(Row row, Supplier<T> step) {
    try {
      return step.get();
    } catch (InputException fault) {
      String message = String.valueOf(fault.getMessage());
      throw message.startsWith(place() + BrokenCells.CELL) ? fault : fault(row, message);
    }
  }

  private String place() {
    return place(path, tab);
  }

  static String place(Path path, String tab) {
    return tab.isEmpty() ? path.toString() : path + ", tab " + Faults.quote(tab);
  }
}
