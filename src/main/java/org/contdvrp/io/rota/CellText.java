package org.contdvrp.io.rota;

import java.util.regex.Pattern;

/** Users' text on its way into a cell and back. */
final class CellText {
  private static final Pattern BLANKS =
      Pattern.compile("[\\h\\v\\p{Cc}\\x{200b}\\x{fffe}\\x{ffff}]+");

  private CellText() {}

  /** Returns the text on one line and without padding, which is all of it that a sheet keeps. */
  static String tidy(String text) {
    return BLANKS.matcher(text).replaceAll(" ").strip();
  }
}
