package org.contdvrp.io.rota;

import java.util.regex.Pattern;

/** Users' text on its way into a cell and back. */
final class CellText {
  /** Spreadsheets run a CSV cell that starts like a formula, also after blanks. */
  private static final Pattern NEEDS_GUARD =
      Pattern.compile("[\\s\\h]*+[=+\\-@'\\x{ff1d}\\x{ff0b}\\x{ff0d}\\x{ff20}]");

  private static final Pattern BLANKS =
      Pattern.compile("[\\h\\v\\p{Cc}\\x{200b}\\x{fffe}\\x{ffff}]+");

  private CellText() {}

  /** Returns the text on one line and without padding, which is all of it that a sheet keeps. */
  static String tidy(String text) {
    return BLANKS.matcher(text).replaceAll(" ").strip();
  }

  static String guarded(String text) {
    return NEEDS_GUARD.matcher(text).lookingAt() ? "'" + text : text;
  }

  static String unguarded(String cell) {
    return cell.startsWith("'") && NEEDS_GUARD.matcher(cell.substring(1)).lookingAt()
        ? cell.substring(1)
        : cell;
  }
}
