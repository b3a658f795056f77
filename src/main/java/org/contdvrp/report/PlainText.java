package org.contdvrp.report;

import java.util.Locale;
import java.util.regex.Pattern;
import org.contdvrp.check.Wording;

/** Pieces of text for a terminal. */
public final class PlainText {
  /** Control characters, line separators and the marks that reverse the direction of writing. */
  private static final Pattern UNPRINTABLE =
      Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\x{202a}-\\x{202e}\\x{2066}-\\x{2069}]");

  private PlainText() {}

  /** Returns one line in which whatever could steer a terminal is spelled out as an escape. */
  public static String of(String text) {
    return UNPRINTABLE
        .matcher(text)
        .replaceAll(
            match -> String.format(Locale.ROOT, "\\\\u%04x", (int) match.group().charAt(0)));
  }

  /** Returns a share as a percentage. */
  public static String percent(double share) {
    return Wording.number(100 * share) + "%";
  }

  /** Returns a number with a noun that takes an s in the plural. */
  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
