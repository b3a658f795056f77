package org.contdvrp.io.table;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.contdvrp.io.text.TextFile;
import org.contdvrp.io.workbook.CellValue;
import org.contdvrp.io.workbook.WorkbookReader;
import org.contdvrp.io.workbook.WorkbookTab;
import org.contdvrp.model.InputException;

/** Makes sheets of a workbook's tabs. */
final class Xlsx {
  private static final int MOST_LISTED = 5;

  private Xlsx() {}

  /** Leaves pipes unread, and leaves a file that cannot be opened to the text reader's message. */
  static boolean isWorkbook(Path path) {
    if (!Files.isRegularFile(path)) {
      return false;
    }
    try (InputStream file = Files.newInputStream(path);
        InputStream stream = TextFile.unpacked(new BufferedInputStream(file))) {
      return WorkbookReader.recognises(stream.readNBytes(WorkbookReader.SIGNATURE_BYTES));
    } catch (IOException unreadable) {
      return false;
    }
  }

  static List<Sheet> tabs(Path path) {
    byte[] bytes = TextFile.bytes(path);
    List<WorkbookTab> tabs;
    try {
      tabs = WorkbookReader.read(bytes);
    } catch (InputException fault) {
      throw new InputException(path + ": " + fault.getMessage(), fault);
    }
    if (tabs.isEmpty()) {
      throw new InputException(
          path
              + ": all visible tabs are empty; check that it was saved, and unhide the tab to read");
    }
    return tabs.stream().map(tab -> sheet(path, tab)).toList();
  }

  private static Sheet sheet(Path path, WorkbookTab tab) {
    String place = Sheet.place(path, tab.name());
    List<Sheet.Row> rows = new ArrayList<>();
    tab.rows().forEach((line, values) -> BrokenCells.add(rows, place, line, values));
    DecimalMarks marks = new DecimalMarks(rows, DecimalMarks.Hint.WORKBOOK);
    return new Sheet(path, tab.name(), List.copyOf(rows), marks, hidden(tab));
  }

  private static String hidden(WorkbookTab tab) {
    BitSet columns = new BitSet();
    for (List<CellValue> row : tab.rows().values()) {
      tab.hiddenColumns().stream()
          .takeWhile(column -> column < row.size())
          .filter(column -> !row.get(column).text().isEmpty())
          .forEach(columns::set);
    }
    return Stream.of(
            listed("row", tab.hiddenRows(), String::valueOf),
            listed("column", columns, Sheet::letters))
        .filter(list -> !list.isEmpty())
        .collect(Collectors.joining(" and "));
  }

  private static String listed(String noun, BitSet places, IntFunction<String> name) {
    int count = places.cardinality();
    if (count == 0) {
      return "";
    }
    return noun
        + (count == 1 ? " " : "s ")
        + places.stream().limit(MOST_LISTED).mapToObj(name).collect(Collectors.joining(", "))
        + (count > MOST_LISTED ? ", ..." : "");
  }
}
