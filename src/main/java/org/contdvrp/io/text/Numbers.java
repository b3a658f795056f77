package org.contdvrp.io.text;

import java.math.BigDecimal;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.contdvrp.model.InputException;

/** Plain decimal numbers, without Java's extras such as NaN, hexadecimal and type suffixes. */
public final class Numbers {
  static final double LARGEST = 1e12;
  private static final int LONGEST = 400;
  private static final int SHORT = 12;
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][+-]?\\d++)?");

  private Numbers() {}

  /** Returns whether the text is written as a number, of any size. */
  public static boolean isNumber(String text) {
    boolean endsWell = !text.isEmpty() && text.charAt(text.length() - 1) <= '9';
    return endsWell
        && (shortDecimal(text) >= 0
            || (text.length() <= LONGEST && DECIMAL.matcher(text).matches()));
  }

  /** Reads a number of either sign; {@code what} names it in the message of a fault. */
  public static double any(String text, String what) {
    double quick = shortDecimal(text);
    if (quick >= 0) {
      return quick;
    }
    if (!isNumber(text)) {
      boolean comma = isNumber(text.replace(',', '.'));
      throw refusal(what, comma ? "a number with a decimal point" : "a number", text);
    }
    double value = Double.parseDouble(text);
    if (Math.abs(value) > LARGEST) {
      throw refusal(what, "no larger than 1e12", text);
    }
    return value;
  }

  /** Reads a number that is 0 or more. */
  public static double amount(String text, String what) {
    double value = any(text, what);
    if (value < 0) {
      throw refusal(what, "0 or more", text);
    }
    return value;
  }

  /** Reads a number above 0. */
  public static double positive(String text, String what) {
    double value = any(text, what);
    if (value < 1 / LARGEST) {
      throw refusal(what, value > 0 ? "at least 1e-12" : "above 0", text);
    }
    return value;
  }

  /** Reads a whole number from 1 to {@code most}. */
  public static int count(String text, String what, int most) {
    double value = isNumber(text) ? Double.parseDouble(text) : 0;
    if (value < 1 || value > most || value != Math.rint(value)) {
      boolean open = most == Integer.MAX_VALUE && value <= most;
      throw refusal(what, "a whole number from 1" + (open ? " up" : " to " + most), text);
    }
    return (int) value;
  }

  /** Returns whether the text lifts a limit. */
  public static boolean isNone(String text) {
    return text.equalsIgnoreCase("none");
  }

  /** Reads a limit that is 0 or more; {@code none} gives infinity. */
  public static double limit(String text, String what) {
    return isNone(text) ? Double.POSITIVE_INFINITY : amount(text, what);
  }

  /** Writes a finite number with no exponent, so that it reads back as the same value. */
  public static String plain(double value) {
    return value == (int) value
        ? Integer.toString((int) value)
        : BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  /** Returns the number in a group of a match, with either decimal mark, or 0 if it is absent. */
  public static double group(MatchResult match, int group) {
    String digits = match.group(group);
    return digits == null ? 0 : Double.parseDouble(digits.replace(',', '.'));
  }

  /**
   * The quick way for a matrix's million cells, or -1. One division of exact values rounds as the
   * parser does.
   */
  private static double shortDecimal(String text) {
    if (text.isEmpty() || text.length() > SHORT) {
      return -1;
    }
    long digits = 0;
    long scale = 0;
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c >= '0' && c <= '9') {
        digits = 10 * digits + (c - '0');
        scale *= 10;
      } else if (c == '.' && scale == 0 && at > 0) {
        scale = 1;
      } else {
        return -1;
      }
    }
    return (double) digits / Math.max(1, scale);
  }

  private static InputException refusal(String what, String wanted, String text) {
    return new InputException(what + " must be " + wanted + ", not " + Faults.quote(text));
  }
}
