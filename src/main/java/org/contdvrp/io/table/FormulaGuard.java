package org.contdvrp.io.table;

import java.util.regex.Pattern;

/** The apostrophe that keeps a spreadsheet from running a CSV cell as a formula. */
public final class FormulaGuard {
  /** Spreadsheets run a cell that starts like a formula, also after blanks. */
  private static final Pattern NEEDED =
      Pattern.compile("[\\s\\h]*+[=+\\-@'\\x{ff1d}\\x{ff0b}\\x{ff0d}\\x{ff20}]");

  private FormulaGuard() {}

  /** Returns a user's text as a cell. */
  public static String add(String text) {
    return NEEDED.matcher(text).lookingAt() ? "'" + text : text;
  }

  /** Returns the text that {@link #add} was given. */
  public static String remove(String cell) {
    return cell.startsWith("'") && NEEDED.matcher(cell.substring(1)).lookingAt()
        ? cell.substring(1)
        : cell;
  }
}
