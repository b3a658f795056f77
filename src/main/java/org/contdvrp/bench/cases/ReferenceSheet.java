package org.contdvrp.bench.cases;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.contdvrp.io.text.Faults;
import org.contdvrp.io.text.TextFile;

/**
 * A CSV file with a header. Column names ignore letter case, and an underscore is a dash.
 *
 * @param file where it came from
 * @param headings the column names as written
 * @param rows the lines below them
 */
record ReferenceSheet(TextFile file, List<String> headings, List<ReferenceRow> rows) {
  /** A line's number and its cells by column. */
  record ReferenceRow(int line, Map<String, String> cells) {
    String get(String column) {
      return cells.getOrDefault(canonical(column), "");
    }
  }

  static ReferenceSheet read(Path path) {
    return TextFile.parse(path, ReferenceSheet::parse);
  }

  static String canonical(String column) {
    return column.strip().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  boolean has(String column) {
    return headings.stream().anyMatch(heading -> canonical(heading).equals(canonical(column)));
  }

  void require(String column) {
    if (!has(column)) {
      throw file.fault(
          "has no column " + Faults.quote(column) + "; use one of " + String.join(", ", headings));
    }
  }

  private static ReferenceSheet parse(TextFile file) {
    List<String> headings = List.of();
    List<ReferenceRow> rows = new ArrayList<>();
    try (CSVParser parser = CSVParser.parse(file.text(), CSVFormat.DEFAULT)) {
      for (CSVRecord record : parser) {
        List<String> cells = record.stream().map(String::strip).toList();
        int line = (int) parser.getCurrentLineNumber();
        if (headings.isEmpty()) {
          headings = cells;
        } else if (!cells.stream().allMatch(String::isEmpty)) {
          rows.add(row(file, line, headings, cells));
        }
      }
    } catch (IOException | UncheckedIOException broken) {
      throw file.fault("not valid CSV after row " + rows.size() + "; check its quotation marks");
    }
    return new ReferenceSheet(file, headings, rows);
  }

  private static ReferenceRow row(
      TextFile file, int line, List<String> headings, List<String> cells) {
    if (cells.size() > headings.size()) {
      throw file.fault(line, "has more cells than the header; quote any that holds a comma");
    }
    Map<String, String> byColumn = new HashMap<>();
    for (int column = 0; column < cells.size(); column++) {
      String heading = headings.get(column);
      if (byColumn.put(canonical(heading), cells.get(column)) != null && !heading.isEmpty()) {
        throw file.fault("has two columns called " + Faults.quote(heading) + "; rename one");
      }
    }
    return new ReferenceRow(line, byColumn);
  }
}
