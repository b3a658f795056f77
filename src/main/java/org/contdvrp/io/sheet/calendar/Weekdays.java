package org.contdvrp.io.sheet.calendar;

import static org.contdvrp.io.language.Vocabulary.pattern;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.contdvrp.io.language.Term;
import org.contdvrp.io.language.Vocabulary;
import org.contdvrp.io.language.Vocabulary.Word;
import org.contdvrp.io.text.Faults;
import org.contdvrp.model.InputException;

/** Reads weekdays. "Di" is Tuesday or Sunday, by the language of the sheet's other words. */
final class Weekdays {
  private static final int WEEK = 7;

  /** Another weekday says more of the language of weekdays than any number of headings. */
  private static final int WEEKDAY_VOTES = 1000;

  private static final Pattern NO_LETTERS = Pattern.compile("[^a-z]+");
  private static final Map<Pattern, String> SPANS =
      Map.of(
          Pattern.compile(pattern(Term.WORKDAYS)), "mon-fri",
          Pattern.compile(pattern(Term.WEEKEND)), "sat-sun",
          Pattern.compile(pattern(Term.DAILY)), "mon-sun");
  private static final Pattern IDLE =
      Pattern.compile("(?:^" + pattern(Term.FROM) + "|" + pattern(Term.FILLER, Term.AND) + ") ");
  private static final Pattern RANGE = Pattern.compile(" ?(?:\\p{Pd}|" + pattern(Term.TO) + ") ?");

  private final Map<Integer, Integer> votes = new HashMap<>();

  /** Takes the sheet's folded texts as evidence. */
  Weekdays(Collection<String> texts) {
    texts.stream()
        .flatMap(NO_LETTERS::splitAsStream)
        .filter(word -> word.length() > 1)
        .distinct()
        .flatMap(word -> Vocabulary.withKey(word).stream())
        .forEach(
            word ->
                votes.merge(word.language(), number(word) > 0 ? WEEKDAY_VOTES : 1, Integer::sum));
  }

  /**
   * Returns the days that folded text names, as "mon-wed, fri" names four; none if it is no list.
   */
  List<CalendarDay> list(String text) {
    String list = text;
    for (Map.Entry<Pattern, String> span : SPANS.entrySet()) {
      list = span.getKey().matcher(list).replaceAll(span.getValue());
    }
    list = RANGE.matcher(IDLE.matcher(list).replaceAll("")).replaceAll("-");
    List<CalendarDay> days = new ArrayList<>();
    for (String part : list.split("[ ,;/+&|]+", -1)) {
      List<Integer> ends = Pattern.compile("-").splitAsStream(part).map(this::number).toList();
      if (ends.isEmpty() || ends.contains(0) || part.endsWith("-")) {
        return List.of();
      }
      // Three or more, as in Mon-Wed-Fri, are a list and no range.
      int steps = ends.size() == 2 ? Math.floorMod(ends.get(1) - ends.get(0), WEEK) : 0;
      for (int step = 0; step <= steps; step++) {
        days.add(new CalendarDay(CalendarDay.Naming.WEEKDAY, ends.get(0)).plus(step));
      }
      ends.forEach(end -> days.add(new CalendarDay(CalendarDay.Naming.WEEKDAY, end)));
    }
    return days.stream().distinct().toList();
  }

  /** Returns the weekday of a folded word, from 1 for Monday, or else 0. */
  int number(String text) {
    List<Word> words = words(text);
    int most = words.stream().mapToInt(this::votes).max().orElse(0);
    List<Integer> numbers =
        words.stream()
            .filter(word -> votes(word) == most)
            .map(Weekdays::number)
            .distinct()
            .toList();
    if (numbers.size() > 1) {
      throw new InputException(
          Faults.quote(text)
              + " is short for different weekdays in two languages; write it in full");
    }
    return numbers.isEmpty() ? 0 : numbers.get(0);
  }

  /** Returns whether a folded word may be a weekday's name, given as its number. */
  static boolean mayName(String text, int weekday) {
    return words(text).stream().anyMatch(word -> number(word) == weekday);
  }

  static List<Word> words(String text) {
    String key = text.endsWith(".") ? text.substring(0, text.length() - 1) : text;
    List<Word> words = Vocabulary.withKey(key).stream().filter(word -> number(word) > 0).toList();
    boolean plural = words.isEmpty() && key.length() > 3 && key.endsWith("s");
    return plural
        ? words(key.substring(0, key.length() - 1))
        : key.length() > 1 ? words : List.of();
  }

  private int votes(Word word) {
    return votes.getOrDefault(word.language(), 0);
  }

  private static int number(Word word) {
    return Term.WEEK.indexOf(word.term()) + 1;
  }
}
