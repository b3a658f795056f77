package org.contdvrp.io.language;

import java.util.List;

/** A meaning, whose words are the rows of {@code words.txt} under its name. */
public enum Term {
  ID,
  NAME,
  /** A name on its own, and the id beside a name. */
  CUSTOMER,
  TYPE,
  DEPOT,
  X,
  Y,
  LATITUDE,
  LONGITUDE,
  COORDINATES,
  SERVICE,
  DEMAND,
  DAY,
  DATE,
  DRIVER,
  OPENS,
  CLOSES,
  HOURS,
  CARRIER_PRICE,
  FACTOR,
  /** Other words for whom a row is about, as in "Store ID". */
  PARTY,
  /** Leaves the meaning of a heading as it is, as in "GPS Lat". */
  QUALIFIER,
  /** Qualifies a time only, as in "Earliest arrival". */
  MOMENT,
  DOUBTFUL_WINDOW,
  DOUBTFUL_DAY,
  DOUBTFUL_DRIVER,
  /** Shows that a column has no bearing on the plan, as in "Driver phone". */
  HARMLESS,
  YES,
  NO,
  /** In place of a driver. */
  ANYONE,
  TOTAL,
  HOUR,
  MINUTE,
  SECOND,
  O_CLOCK,
  AM,
  PM,
  NOON,
  MIDNIGHT,
  /** Too vague to be read as opening hours. */
  PART_OF_DAY,
  ANY_TIME,
  /** Starts a range. */
  FROM,
  /** Stands between the ends of a range. */
  TO,
  BEFORE,
  AND,
  OR,
  /** May stand before a time or a day. */
  FILLER,
  MONDAY,
  TUESDAY,
  WEDNESDAY,
  THURSDAY,
  FRIDAY,
  SATURDAY,
  SUNDAY,
  WORKDAYS,
  WEEKEND,
  DAILY,
  JANUARY,
  FEBRUARY,
  MARCH,
  APRIL,
  MAY,
  JUNE,
  JULY,
  AUGUST,
  SEPTEMBER,
  OCTOBER,
  NOVEMBER,
  DECEMBER;

  /** Monday to Sunday. */
  public static final List<Term> WEEK = range(MONDAY, SUNDAY);

  /** January to December. */
  public static final List<Term> YEAR = range(JANUARY, DECEMBER);

  /** Returns whether the text is one of this term's words. */
  public boolean is(String text) {
    return has(text, false);
  }

  /** Returns whether the text is one of this term's words, and means nothing else. */
  public boolean isSurely(String text) {
    return has(text, true);
  }

  private boolean has(String text, boolean surely) {
    for (Vocabulary.Word word : Vocabulary.lookUp(text)) {
      if (word.term() == this && (word.sure() || !surely)) {
        return true;
      }
    }
    return false;
  }

  private static List<Term> range(Term first, Term last) {
    return List.of(values()).subList(first.ordinal(), last.ordinal() + 1);
  }
}
