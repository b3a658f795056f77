package org.contdvrp.io.sheet.heading;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.contdvrp.io.language.Term;
import org.contdvrp.io.language.Vocabulary;
import org.contdvrp.io.sheet.calendar.CalendarDay;
import org.contdvrp.io.sheet.calendar.DayNames;

/**
 * A column that belongs to a day.
 *
 * @param index its place, from 0
 * @param day the day
 * @param measure what a number in it stands for
 */
public record DayColumn(int index, CalendarDay day, Quantity measure) {
  private static final int WORKING_WEEK = 5;

  /** What a number under a day's heading stands for. */
  public enum Quantity {
    MINUTES,
    DEMAND,
    UNSTATED
  }

  /**
   * Reads a heading such as "Mon", "Mon-Wed", "Visit Mon" or "Mon demand"; none if it is no day.
   */
  static List<DayColumn> of(List<String> headings, int index, DayNames names) {
    String heading = headings.get(index);
    // After "Feb", "Mar" is no Tuesday.
    if (DayNames.isMonth(heading)
        && IntStream.of(index - 1, index + 1)
            .anyMatch(
                at -> at >= 0 && at < headings.size() && DayNames.isMonth(headings.get(at)))) {
      return List.of();
    }
    List<CalendarDay> days = names.find(heading.replaceFirst("\\h?[?:]$", ""));
    Quantity measure = Quantity.UNSTATED;
    List<String> words = new ArrayList<>(List.of(heading.split("[\\h\\v_()\\[\\]?]+")));
    while (days.isEmpty() && words.size() > 1) {
      boolean trailing = measure(words.get(words.size() - 1)).isPresent();
      Quantity stated = measure(words.remove(trailing ? words.size() - 1 : 0)).orElse(null);
      String rest = String.join(" ", words);
      // "Load 2" and "Visit 2" name no day.
      if (stated == null || (!trailing && rest.matches("\\d+"))) {
        return List.of();
      }
      measure = stated == Quantity.UNSTATED ? measure : stated;
      days = names.find(rest);
    }
    Quantity found = measure;
    return days.stream().map(day -> new DayColumn(index, day, found)).toList();
  }

  /** Finds a week of initials, such as M T W T F or L M X J V, which only their order explains. */
  static List<DayColumn> initials(List<String> headings) {
    for (int from = 0; from < headings.size(); from++) {
      for (int weekday : new int[] {Term.WEEK.size(), 1}) {
        List<DayColumn> run = new ArrayList<>();
        CalendarDay day = new CalendarDay(CalendarDay.Naming.WEEKDAY, weekday);
        for (int at = from;
            at < headings.size()
                && run.size() < Term.WEEK.size()
                && abbreviates(headings.get(at), day);
            at++) {
          run.add(new DayColumn(at, day, Quantity.UNSTATED));
          day = day.plus(1);
        }
        if (run.size() >= WORKING_WEEK) {
          return run;
        }
      }
    }
    return List.of();
  }

  private static boolean abbreviates(String heading, CalendarDay day) {
    String key = Vocabulary.key(heading);
    return (key.length() == 1 || key.length() == 2)
        && Vocabulary.words(List.of(Term.WEEK.get(day.value() - 1)))
            .anyMatch(word -> word.text().startsWith(key));
  }

  private static Optional<Quantity> measure(String word) {
    if (Term.SERVICE.isSurely(word) || Term.MINUTE.is(word)) {
      return Optional.of(Quantity.MINUTES);
    }
    if (Term.DEMAND.is(word)) {
      return Optional.of(Quantity.DEMAND);
    }
    return Optional.of(Quantity.UNSTATED)
        .filter(any -> Term.QUALIFIER.is(word) && !word.matches("\\d+"));
  }
}
