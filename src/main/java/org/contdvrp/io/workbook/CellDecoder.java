package org.contdvrp.io.workbook;

import java.time.Duration;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.contdvrp.io.text.Numbers;
import org.contdvrp.io.text.TextFile;

/** Turns what is saved for a cell into its value, by its type and its style. */
final class CellDecoder {
  private static final Pattern ISO_8601 =
      Pattern.compile(
          "(\\d{4}-\\d\\d-\\d\\d)?(?:[T ]?(\\d\\d):(\\d\\d)(?::(\\d\\d(?:\\.\\d+)?))?)?(?:Z|[+-]\\d\\d:\\d\\d)?");

  private final List<CellValue> strings;
  private final List<CellFormat> formats;
  private final LocalDate dayZero;

  CellDecoder(List<CellValue> strings, List<CellFormat> formats, boolean from1904) {
    this.strings = strings;
    this.formats = formats;
    this.dayZero = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
  }

  CellValue value(String type, int style, String saved) {
    if (saved.isBlank()) {
      return CellValue.EMPTY;
    }
    CellFormat format = style < formats.size() ? formats.get(style) : CellFormat.GENERAL;
    return switch (type) {
      case "s" -> strings.get(Integer.parseInt(saved.strip()));
      case "b" -> CellValue.of(String.valueOf(XmlCursor.isTrue(saved.strip())));
      case "e" -> CellValue.error(saved.strip());
      case "d" -> iso(saved.strip(), format.isTemporal() ? format : CellFormat.DATE_AND_TIME);
      case "", "n" -> number(saved, format);
      default -> CellValue.of(TextFile.trim(saved));
    };
  }

  private CellValue number(String saved, CellFormat format) {
    try {
      double value = Double.parseDouble(saved);
      if (Double.isFinite(value)) {
        return CellValue.of(format.text(value, dayZero));
      }
      return CellValue.of(saved.strip());
    } catch (NumberFormatException untypedText) {
      return CellValue.of(TextFile.trim(saved));
    }
  }

  /** Spreadsheets know no time zones, so the clock counts as it is written. */
  private CellValue iso(String saved, CellFormat format) {
    Matcher iso = ISO_8601.matcher(saved);
    double seconds;
    long days = 0;
    if (saved.startsWith("P")) {
      seconds = Duration.parse(saved).toMillis() / 1000.0;
    } else if (iso.matches()) {
      seconds = 3600 * Numbers.group(iso, 2) + 60 * Numbers.group(iso, 3) + Numbers.group(iso, 4);
      if (iso.group(1) != null) {
        days = Math.max(0, ChronoUnit.DAYS.between(dayZero, LocalDate.parse(iso.group(1))));
      }
    } else {
      return CellValue.of(TextFile.trim(saved));
    }
    return CellValue.of(format.text(days + seconds / CellFormat.SECONDS_PER_DAY, dayZero));
  }
}
