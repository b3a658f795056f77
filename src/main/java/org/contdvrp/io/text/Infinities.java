package org.contdvrp.io.text;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.contdvrp.model.Rules;

/** Knows what other tools write for no road and no limit, and tallies them in one file. */
public final class Infinities {
  private static final double LARGEST_UNSIGNED = 0xFFFF_FFFFL;
  private static final int SHORTEST_PLAIN = 10;
  private static final Pattern WORD = Pattern.compile("(?i)\\+?(?:inf|infinity|∞)");

  private final Map<String, Tally> byMeaning = new LinkedHashMap<>();

  private static final class Tally {
    private final String first;
    private long more = -1;

    Tally(String first) {
      this.first = first;
    }
  }

  /** Returns whether a number is the largest of 32 bits, or beyond all that an instance holds. */
  private static boolean includes(double value) {
    return value > Numbers.LARGEST || value == Integer.MAX_VALUE || value == LARGEST_UNSIGNED;
  }

  /** Returns whether the text is such a number, or a word for infinity. */
  public static boolean includes(String text) {
    return !isShortAndPlain(text)
        && (WORD.matcher(text).matches()
            || (Numbers.isNumber(text) && includes(Double.parseDouble(text))));
  }

  /** Returns whether an entry of a matrix means no road, and counts it if so. */
  public boolean noRoad(String text, Supplier<String> place) {
    return counts(text, place, "no road");
  }

  /** Returns whether a limit is none, and counts it if so. */
  public boolean noLimit(String text, String what) {
    return counts(text, () -> what, "no limit");
  }

  /** Extends a parser of a limit's text and name to these spellings. */
  public BiFunction<String, String, Double> or(BiFunction<String, String, Double> parser) {
    return (text, what) ->
        noLimit(text, what) ? Double.POSITIVE_INFINITY : parser.apply(text, what);
  }

  /** Reads the size of a fleet. */
  public int fleet(String text, String what) {
    return noLimit(text, what) ? Rules.UNLIMITED : Numbers.count(text, what, Rules.UNLIMITED);
  }

  /** Gives one notice for the roads and one for the limits, where there were any. */
  public void tell(Object file, Consumer<String> notices) {
    byMeaning.forEach(
        (meaning, tally) ->
            notices.accept(
                file
                    + ": "
                    + tally.first
                    + ", which is read as "
                    + meaning
                    + (tally.more > 0 ? ", here and in " + tally.more + " more" : "")));
  }

  private boolean counts(String text, Supplier<String> place, String meaning) {
    boolean infinite = includes(text);
    if (infinite) {
      byMeaning.computeIfAbsent(
              meaning, unseen -> new Tally(place.get() + " is " + Faults.quote(text)))
          .more++;
    }
    return infinite;
  }

  /** The quick way for a matrix's million cells. */
  private static boolean isShortAndPlain(String text) {
    for (int at = 0; at < text.length(); at++) {
      if (text.charAt(at) > '9') {
        return false;
      }
    }
    return text.length() < SHORTEST_PLAIN;
  }
}
