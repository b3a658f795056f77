package org.contdvrp.io.table;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.contdvrp.io.text.Faults;
import org.contdvrp.model.InputException;
import org.jspecify.annotations.Nullable;

/** Tells a decimal comma from a thousands separator by the other numbers of the same sheet. */
final class DecimalMarks {
  private static final int LONGEST = 40;
  private static final char MINUS_SIGN = 0x2212;
  private static final Pattern EITHER = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern POINT = Pattern.compile("[+-]?[\\d,]*\\.\\d+");
  private static final Pattern COMMA = Pattern.compile("[+-]?\\d*,\\d+(?:[eE][+-]?\\d+)?");
  private static final Pattern GROUPED =
      Pattern.compile("([+-]?[1-9]\\d{0,2}([.,'\\h])\\d{3}(?:\\2\\d{3})*)(?:(?!\\2)[.,](\\d+))?");

  /** What the kind of file says of its numbers. */
  enum Hint {
    NONE,
    /** Spreadsheets write semicolons where the comma is the decimal mark. */
    SEMICOLONS,
    /** A workbook's numbers always have a decimal point. */
    WORKBOOK
  }

  private final List<Sheet.Row> rows;
  private final Hint hint;
  private @Nullable Boolean points;
  private @Nullable Boolean commas;

  DecimalMarks(List<Sheet.Row> rows, Hint hint) {
    this.rows = rows;
    this.hint = hint;
  }

  String plain(String cell) {
    String text = cell.replace(MINUS_SIGN, '-');
    if (text.length() > LONGEST || isClear(text)) {
      return text;
    }
    if (EITHER.matcher(text).matches()) {
      return decided(text);
    }
    if (COMMA.matcher(text).matches()) {
      return text.replace(',', '.');
    }
    Matcher grouped = GROUPED.matcher(text);
    if (!grouped.matches()) {
      return text;
    }
    String whole = grouped.group(1).replace(grouped.group(2), "");
    return grouped.group(3) == null ? whole : whole + "." + grouped.group(3);
  }

  /** The quick way for a matrix's million cells: digits, and no point before the last three. */
  private static boolean isClear(String text) {
    int point = text.indexOf('.');
    for (int at = 0; at < text.length(); at++) {
      if (at != point && (text.charAt(at) < '0' || text.charAt(at) > '9')) {
        return false;
      }
    }
    return point < 0 || point != text.length() - 4;
  }

  private String decided(String text) {
    if (points == null) {
      points = hint == Hint.WORKBOOK || shows('.', POINT);
    }
    if (commas == null) {
      commas = shows(',', COMMA);
    }
    boolean decimal =
        text.contains(".") ? points || !commas : !points && (commas || hint == Hint.SEMICOLONS);
    if (!decimal) {
      throw new InputException(
          "%s may have decimals or a thousands separator; write %s or %s0"
              .formatted(Faults.quote(text), text.replaceAll("[.,]", ""), text));
    }
    return text.replace(',', '.');
  }

  private boolean shows(char mark, Pattern decimal) {
    return rows.stream()
        .flatMap(row -> row.cells().stream())
        .filter(cell -> cell.length() <= LONGEST && cell.indexOf(mark) >= 0)
        .anyMatch(cell -> decimal.matcher(cell).matches() && !EITHER.matcher(cell).matches());
  }
}
