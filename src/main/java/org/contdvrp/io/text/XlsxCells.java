package org.contdvrp.io.text;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.jspecify.annotations.Nullable;

/** Turns a workbook's cells into text. Only its format tells a date or a time from a number. */
final class XlsxCells {
  private static final int SECONDS_PER_DAY = 86_400;

  /** The serial number of the last day of the year 9999. */
  private static final int LAST_DAY = 2_958_465;

  private static final Pattern LITERALS =
      Pattern.compile("\"[^\"]*+\"|[\\\\_*].|\\[(?![hms]++\\])[^\\]]*+\\]|general");

  private enum Kind {
    NUMBER,
    PADDED,
    DATE,
    TIME
  }

  private final LocalDate dayZero;
  private final Map<String, Kind> kinds = new HashMap<>();

  XlsxCells(boolean from1904) {
    dayZero = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
  }

  String text(@Nullable Cell cell) {
    if (cell == null) {
      return "";
    }
    if (cell.getValue() instanceof BigDecimal number) {
      return number(number.doubleValue(), cell);
    }
    if (cell.getType() == CellType.FORMULA && cell.getRawValue() == null) {
      // Never calculated. Shown as a formula, it is refused where a value is needed.
      return "=" + Objects.toString(cell.getFormula(), "");
    }
    Object value = cell.getValue() == null ? cell.getRawValue() : cell.getValue();
    return Sheet.trim(Objects.toString(value, ""));
  }

  private String number(double value, Cell cell) {
    if (!Double.isFinite(value)) {
      return cell.getRawValue();
    }
    String plain = Numbers.plain(value);
    Integer id = cell.getDataFormatId();
    if (id == null || value < 0) {
      return plain;
    }
    String format = Objects.toString(cell.getDataFormatString(), "");
    Kind kind = format.isEmpty() ? builtIn(id) : kinds.computeIfAbsent(format, XlsxCells::custom);
    long seconds = Math.round(value * SECONDS_PER_DAY);
    return switch (kind) {
      case NUMBER -> plain;
      case PADDED -> "0".repeat(Math.max(0, format.length() - plain.length())) + plain;
      case TIME -> value > LAST_DAY ? plain : time(seconds);
      case DATE -> value > LAST_DAY ? plain : date(seconds);
    };
  }

  private String date(long seconds) {
    if (seconds < SECONDS_PER_DAY) {
      return time(seconds);
    }
    long rest = seconds % SECONDS_PER_DAY;
    return dayZero.plusDays(seconds / SECONDS_PER_DAY) + (rest == 0 ? "" : " " + time(rest));
  }

  private static String time(long seconds) {
    return String.format(Locale.ROOT, "%02d:%02d", seconds / 3600, seconds / 60 % 60)
        + (seconds % 60 == 0 ? "" : String.format(Locale.ROOT, ":%02d", seconds % 60));
  }

  /** The formats that a workbook refers to by number alone. */
  private static Kind builtIn(int id) {
    return switch (id) {
      case 14, 15, 16, 17, 22 -> Kind.DATE;
      case 18, 19, 20, 21, 45, 46, 47 -> Kind.TIME;
      default -> Kind.NUMBER;
    };
  }

  private static Kind custom(String format) {
    if (format.matches("0{2,20}")) {
      return Kind.PADDED;
    }
    String codes = LITERALS.matcher(format.toLowerCase(Locale.ROOT)).replaceAll("");
    if (codes.contains("d") || codes.contains("y")) {
      return Kind.DATE;
    }
    return codes.contains("h") || codes.contains("s") || codes.contains("[m")
        ? Kind.TIME
        : Kind.NUMBER;
  }
}
