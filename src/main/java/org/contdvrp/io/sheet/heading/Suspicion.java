package org.contdvrp.io.sheet.heading;

import java.util.Optional;
import java.util.Set;
import org.contdvrp.io.language.Term;
import org.contdvrp.io.sheet.calendar.DayNames;
import org.contdvrp.io.sheet.heading.Contents.Look;

/** What a column that is not read may hold, though the plan would be wrong without it. */
enum Suspicion {
  WINDOW("times of day", "head a visit's one window 'opening hours', or 'opens' and 'closes'"),
  DAY("days", "head a column of days 'day', or a day's own column as in 'Mon' or '2027-01-04'"),
  DRIVER("drivers", "head the one driver who must come 'driver'"),
  SERVICE("service times", "head it 'service minutes'"),
  LOAD("loads", "head it 'demand'");

  /** Dates that lie further apart are those of birth or of contracts, not of visits. */
  private static final int MONTH = 31;

  private static final int QUARTER = 92;

  private final String what;
  private final String remedy;

  Suspicion(String what, String remedy) {
    this.what = what;
    this.remedy = remedy;
  }

  /** Judges a column by its heading and cells, and by the columns that are read. */
  static Optional<Suspicion> of(String text, Contents cells, Set<ListColumn> read) {
    Heading heading = Heading.of(text);
    boolean times = cells.mostly(Look.CLOCK, Look.RANGE);
    if (cells.isEmpty()
        || heading.surelyMentions(Term.HARMLESS)
        || (heading.mentions(Term.HARMLESS) && !times)) {
      return Optional.empty();
    }
    if (!read.contains(ListColumn.SERVICE) && isService(heading, cells)) {
      return Optional.of(SERVICE);
    }
    if (isWindow(heading, cells, read.stream().anyMatch(ListColumn::isWindow))) {
      return Optional.of(WINDOW);
    }
    if (isDay(text, heading, cells, read.contains(ListColumn.DAY))) {
      return Optional.of(DAY);
    }
    if (!cells.mostly(Look.MARK)
        && (heading.surelyMentions(Term.DRIVER)
            || (heading.means(Term.DOUBTFUL_DRIVER) && !read.contains(ListColumn.DRIVER)))) {
      return Optional.of(DRIVER);
    }
    boolean load = heading.mentions(Term.DEMAND) && cells.mostly(Look.NUMBER);
    return load && !read.contains(ListColumn.DEMAND) ? Optional.of(LOAD) : Optional.empty();
  }

  /** Returns the complaint about a column, up to the way to leave it out. */
  String about(String column) {
    return column + " seems to hold " + what + ", but cannot be read; " + remedy;
  }

  private static boolean isService(Heading heading, Contents cells) {
    boolean named =
        heading.mentions(Term.SERVICE)
            && !heading.mentions(Term.ID, Term.TYPE, Term.OPENS, Term.CLOSES);
    return (named && cells.mostly(Look.NUMBER))
        || (cells.mostly(Look.LENGTH) && !cells.mostly(Look.CLOCK));
  }

  private static boolean isWindow(Heading heading, Contents cells, boolean hasWindow) {
    boolean named = heading.mentions(Term.OPENS, Term.CLOSES, Term.HOURS, Term.DOUBTFUL_WINDOW);
    if (named && cells.any(Look.CLOCK, Look.RANGE, Look.PART_OF_DAY, Look.DATE_WITH_TIME)) {
      return !cells.mostly(Look.LENGTH) || cells.mostly(Look.CLOCK);
    }
    // 10-12 alone may be a house number, and a number under "Hours" a week's total.
    boolean plainRanges = cells.cells().stream().allMatch(cell -> cell.matches("[\\d\\p{Pd} ]*"));
    return cells.mostly(Look.CLOCK, Look.PART_OF_DAY)
        || (cells.mostly(Look.RANGE) && !(plainRanges && hasWindow))
        || (cells.mostly(Look.DATE_WITH_TIME) && !hasWindow && cells.daysSpanned() <= MONTH)
        || (cells.mostly(Look.NUMBER)
            && heading.surelyMentions(Term.OPENS, Term.CLOSES, Term.HOURS));
  }

  private static boolean isDay(String text, Heading heading, Contents cells, boolean hasDays) {
    boolean named = heading.mentions(Term.DAY, Term.DATE, Term.DOUBTFUL_DAY, Term.DOUBTFUL_WINDOW);
    if (cells.mostly(Look.DATE, Look.DATE_WITH_TIME)) {
      return named ? cells.daysSpanned() <= QUARTER : !hasDays && cells.daysSpanned() <= MONTH;
    }
    boolean marked = cells.any(Look.MARK, Look.NUMBER, Look.LENGTH);
    return cells.mostly(Look.WEEKDAY)
        || (named && cells.any(Look.WEEKDAY))
        || (marked
            && (heading.resemblesWeekday() || DayNames.lacksYear(text))
            && !DayNames.isMonth(text))
        || (!hasDays
            && (heading.mentions(Term.DOUBTFUL_DAY)
                || (marked && heading.surelyMentions(Term.DAY))));
  }
}
