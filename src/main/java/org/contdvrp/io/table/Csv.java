package org.contdvrp.io.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.contdvrp.io.text.InputLimits;
import org.contdvrp.io.text.TextFile;

/** Splits text into cells, at the separator that it uses. */
final class Csv {
  private static final int SAMPLE_LINES = 50;
  private static final int SAMPLE_WIDTH = 2000;
  private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=(.)\"?\n");
  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
  private static final Pattern PADDED = Pattern.compile("\\h*+([,;])\\h*+");
  private static final Pattern DECIMAL_COMMA = Pattern.compile("(?<=\\d),(?=\\d)");

  private final TextFile file;
  private final List<Sheet.Row> rows = new ArrayList<>();
  private long cells;

  private Csv(TextFile file) {
    this.file = file;
  }

  static Sheet sheet(TextFile file) {
    Matcher declared = DECLARED.matcher(file.text());
    boolean declares = declared.lookingAt() && !declared.group(1).equals("\"");
    char separator = declares ? declared.group(1).charAt(0) : separator(file.text());
    String text = declares ? file.text().substring(declared.end() - 1) : file.text();
    Csv csv = new Csv(file);
    if (text.indexOf('"') < 0) {
      csv.split(text, separator);
    } else {
      csv.parse(text, separator);
    }
    List<Sheet.Row> rows = Collections.unmodifiableList(csv.rows);
    if (rows.isEmpty()) {
      throw file.fault("all cells are empty; check that the right sheet was saved");
    }
    DecimalMarks.Hint hint =
        separator == ';' ? DecimalMarks.Hint.SEMICOLONS : DecimalMarks.Hint.NONE;
    return new Sheet(file.path(), "", rows, new DecimalMarks(rows, hint), "");
  }

  /** Without quotes a row is a line, and splitting it is several times faster than parsing it. */
  private void split(String text, char separator) {
    String mark =
        Character.isLetterOrDigit(separator) ? String.valueOf(separator) : "\\" + separator;
    Iterator<String> lines = text.lines().iterator();
    for (int line = 1; lines.hasNext(); line++) {
      add(line, lines.next().split(mark, InputLimits.COLUMNS + 1));
    }
  }

  private void parse(String text, char separator) {
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(separator)
            .setIgnoreEmptyLines(false)
            .setIgnoreSurroundingSpaces(true)
            .get();
    int line = 1;
    try (CSVParser parser = CSVParser.parse(text, format)) {
      for (CSVRecord record : parser) {
        add(line, record.values());
        line = (int) parser.getCurrentLineNumber() + 1;
      }
    } catch (IOException | UncheckedIOException fault) {
      throw file.fault(
          line,
          "a quoted cell is not closed, or text follows its closing quote; double any quote"
              + " within a cell, and check whether the file was cut short");
    }
  }

  private void add(int line, String[] parts) {
    cells += parts.length;
    String excess = InputLimits.excess(line, parts.length, cells);
    if (excess != null) {
      throw file.fault(line, excess);
    }
    Arrays.setAll(parts, column -> cell(parts[column]));
    Sheet.Row row = new Sheet.Row(line, List.of(parts), Map.of());
    if (row.width() > 0) {
      BrokenCells.add(rows, file.path().toString(), row);
    }
  }

  /** Exports write {@code ="007"} to keep a spreadsheet from dropping the zeros. */
  private static String cell(String raw) {
    String cell = TextFile.trim(raw);
    boolean guarded = cell.startsWith("=\"") && cell.indexOf('"', 2) == cell.length() - 1;
    return guarded ? cell.substring(2, cell.length() - 1) : cell;
  }

  /** Takes the mark that most lines hold. A comma between digits is no evidence. */
  private static char separator(String text) {
    List<String> lines =
        QUOTED
            .matcher(text.substring(0, Math.min(text.length(), SAMPLE_LINES * SAMPLE_WIDTH)))
            .replaceAll("q")
            .lines()
            .filter(line -> !line.isBlank())
            .limit(SAMPLE_LINES)
            .map(line -> line.substring(0, Math.min(line.length(), SAMPLE_WIDTH)))
            .map(line -> PADDED.matcher(line.stripTrailing()).replaceAll("$1"))
            .map(line -> DECIMAL_COMMA.matcher(line).replaceAll(""))
            .toList();
    char best = ',';
    long most = Math.max(holding(lines, ','), (lines.size() + 2) / 3);
    for (char mark : new char[] {'|', '\t', ';'}) {
      long count = holding(lines, mark);
      if (count >= most) {
        best = mark;
        most = count;
      }
    }
    return best;
  }

  private static long holding(List<String> lines, char mark) {
    return lines.stream().filter(line -> line.indexOf(mark) >= 0).count();
  }
}
