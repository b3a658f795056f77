package org.contdvrp.io.sheet.calendar;

import static org.contdvrp.io.language.Vocabulary.pattern;

import java.time.LocalDate;
import java.util.Collection;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.contdvrp.io.language.Term;
import org.contdvrp.io.language.Vocabulary;
import org.contdvrp.io.sheet.calendar.Hours.Stamp;
import org.contdvrp.io.text.Faults;
import org.contdvrp.io.text.Times;
import org.contdvrp.io.text.Times.Dial;
import org.contdvrp.model.InputException;
import org.jspecify.annotations.Nullable;

/** Reads times, dates with times and ranges of them. What they mean is for {@link ShiftClock}. */
public final class HoursReader {
  private static final int LONGEST = 100;

  /** Programs put a bare time on their calendar's first day: in 1899, 1900, 1904 or 1970. */
  private static final int LAST_PLACEHOLDER = CalendarDay.of(LocalDate.of(1970, 1, 1)).value();

  private static final Pattern FILLER = Pattern.compile("^" + pattern(Term.FILLER) + " ?");
  private static final Pattern FROM = Pattern.compile("^(?:" + pattern(Term.FROM) + "|>=?) ?");
  private static final Pattern UNTIL =
      Pattern.compile("^(?:" + pattern(Term.TO, Term.BEFORE) + "|<=?) ?");
  private static final Pattern BETWEEN =
      Pattern.compile("[\\p{Pd}−~→]+|\\.{2,}|/|" + pattern(Term.TO, Term.AND));
  private static final Pattern SEVERAL =
      Pattern.compile("[,;/&+]|^[^\\d]+ (?=\\d+[^ ]*-)| " + pattern(Term.AND) + " ");
  private static final Pattern AFTER_DATE = Pattern.compile("(?<=\\d)(?:t|,? )");
  private static final Pattern ZONE =
      Pattern.compile(
          "(?<=[\\dm]) ?(z|(?:utc|gmt)?[+-]\\d\\d(?::?\\d\\d)?|utc|gmt|bst|[cewm]es?[tz]|[ecmp][sd]t)(?:\\[.+\\])?$");
  private static final Pattern UNIVERSAL = Pattern.compile("utc|gmt|[+-]00:?(?:00)?");
  private static final Pattern FOUR_DIGITS = Pattern.compile("^(\\d\\d?)(\\d\\d)(?= ?h?(?:rs)?$)");
  private static final Pattern PADDED = Pattern.compile("(?<![\\d.,:+/])0[1-9]\\d\\d(?![\\d.,:/])");
  private static final Pattern AFTERNOON = Pattern.compile("(?<![\\d:])(?:1[3-9]|2[0-3]):\\d\\d");

  private static final Pattern EARLY = Pattern.compile("[4-9]:");

  /** Timetables and spreadsheets count on into the next morning, as in 26:00. */
  private static final Pattern PAST_MIDNIGHT =
      Pattern.compile("(?:2[4-9]|3[0-2]):[0-5]\\d(?::00)?");

  private final DayNames names;
  private final boolean fourDigits;
  private final boolean afternoons;

  /** The sheet's times show whether 1000 is 10:00, as beside 0900, and whether 5:00 is early. */
  public HoursReader(DayNames names, Collection<String> times) {
    this.names = names;
    fourDigits = times.stream().anyMatch(text -> PADDED.matcher(text).find());
    afternoons = times.stream().anyMatch(text -> AFTERNOON.matcher(text).find());
  }

  /** Reads a cell such as 9-11am, "von 9 bis 11" or "after 14:00". */
  public Hours range(String text) {
    return findRange(text)
        .orElseThrow(
            () ->
                new InputException(
                    "the opening hours must be one range such as 08:00-12:00, not "
                        + Faults.quote(text)
                        + (holdsRange(text)
                            ? "; keep the range in which the visit is to start"
                            : "")));
  }

  /** As {@link #range}, for text that may be something else. */
  public Optional<Hours> findRange(String written) {
    if (written.isEmpty() || Term.ANY_TIME.is(written)) {
      return Optional.of(Hours.ANY);
    }
    String whole = tidy(written).replaceFirst("^[(\\[](.*)[)\\]]$", "$1");
    String text = FROM.matcher(whole).replaceFirst("");
    Matcher between = BETWEEN.matcher(text);
    while (between.find()) {
      Optional<Stamp> closes = stamp(text.substring(between.end()).strip());
      Optional<Stamp> opens =
          closes.isEmpty() ? closes : stamp(text.substring(0, between.start()).strip());
      if (opens.isPresent() && (opens.get().date() != null || !between.group().equals("/"))) {
        return Optional.of(new Hours(opens.get(), closes.orElseThrow(), written, true));
      }
    }
    if (!text.equals(whole)) {
      return stamp(text).map(opens -> new Hours(opens, null, written, true));
    }
    Matcher until = UNTIL.matcher(text);
    return until.find()
        ? stamp(text.substring(until.end())).map(closes -> new Hours(null, closes, written, true))
        : Optional.empty();
  }

  /** Returns whether any part of a text such as "Mon-Fri 9-12, 14-17" is a range. */
  public boolean holdsRange(String text) {
    return Stream.concat(Stream.of(text), SEVERAL.splitAsStream(tidy(text)))
        .flatMap(part -> findRange(part).stream())
        .anyMatch(hours -> !hours.equals(Hours.ANY));
  }

  /** Reads the two ends from cells of their own; either may be empty. */
  public Hours ends(String opens, String closes) {
    if (Term.ANY_TIME.is(opens) && (closes.isEmpty() || Term.ANY_TIME.is(closes))) {
      return Hours.ANY;
    }
    Stamp first = end(opens, FROM, "the opening time");
    Stamp last = end(closes, UNTIL, "the closing time");
    // A date alone closes when it starts, if the hours opened before it, and else when it ends.
    if (last != null
        && last.date() != null
        && last.minutes() == 0
        && (first == null || Objects.equals(first.date(), last.date()))
        && !closes.contains(":")) {
      last = new Stamp(Times.DAY, last.dial(), last.date(), last.zone());
    }
    String text = opens.isEmpty() || closes.isEmpty() ? opens + closes : opens + " to " + closes;
    return new Hours(first, last, text, false);
  }

  /** Reads a time of day, which may follow a date and have a zone. */
  public Optional<Stamp> findStamp(String text) {
    return stamp(tidy(text));
  }

  private @Nullable Stamp end(String text, Pattern lead, String what) {
    Optional<Stamp> stamp =
        stamp(lead.matcher(tidy(text)).replaceFirst(""))
            .or(() -> names.date(text).map(day -> new Stamp(0, Dial.TWENTY_FOUR_HOURS, day, "")));
    if (stamp.isEmpty() && !text.isEmpty() && !Term.ANY_TIME.is(text)) {
      throw Times.noClock(text, what);
    }
    return stamp.orElse(null);
  }

  private static String tidy(String text) {
    return text.length() > LONGEST ? "?" : Vocabulary.fold(text);
  }

  private Optional<Stamp> stamp(String text) {
    Optional<Stamp> alone = time(text, false);
    Matcher gap = AFTER_DATE.matcher(text);
    while (alone.isEmpty() && gap.find()) {
      Stamp time = time(text.substring(gap.end()), true).orElse(null);
      CalendarDay date =
          time == null ? null : names.date(text.substring(0, gap.start())).orElse(null);
      if (time != null && date != null) {
        return Optional.of(
            new Stamp(
                time.minutes(),
                time.dial(),
                date.value() > LAST_PLACEHOLDER ? date : null,
                time.zone()));
      }
    }
    return alone;
  }

  /** Without a date before it, 09:00-11:00 is a range and no time in a zone. */
  private Optional<Stamp> time(String written, boolean dated) {
    String text = FILLER.matcher(written).replaceFirst("");
    Matcher zoned = ZONE.matcher(text);
    boolean hasZone = zoned.find() && (dated || !zoned.group(1).startsWith("-"));
    String zone =
        !hasZone ? "" : UNIVERSAL.matcher(zoned.group(1)).matches() ? "z" : zoned.group(1);
    String bare = hasZone ? text.substring(0, zoned.start()) : text;
    String clock = fourDigits ? FOUR_DIGITS.matcher(bare).replaceFirst("$1h$2") : bare;
    if (PAST_MIDNIGHT.matcher(clock).matches()) {
      return Optional.of(
          new Stamp(Times.lengthInCell(clock, "a time"), Dial.TWENTY_FOUR_HOURS, null, zone));
    }
    // Among times such as 14:00, 5:00 may well be the morning's, though 1:00 hardly is.
    boolean literal = afternoons && EARLY.matcher(clock).lookingAt();
    return Times.findClock(clock)
        .map(
            time ->
                new Stamp(
                    time.minutes(),
                    literal && time.dial() == Dial.EITHER ? Dial.TWENTY_FOUR_HOURS : time.dial(),
                    null,
                    zone));
  }
}
