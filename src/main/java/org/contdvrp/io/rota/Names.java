package org.contdvrp.io.rota;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.contdvrp.io.language.Term;
import org.contdvrp.io.table.FormulaGuard;
import org.contdvrp.model.Labels;

/** What a rota calls the days, or the drivers. Each has one name, and no two share it. */
final class Names {
  /** What stands for a driver in the rows of an outsourced customer. */
  static final String CARRIER = "Carrier";

  /** The name in the rows that start and end a trip. */
  static final String DEPOT = "Depot";

  private static final Pattern DATE =
      Pattern.compile(
          "(?:\\p{L}+[.,]* )?(\\d{1,4})[-/.] ?(\\d{1,2})[-/.] ?(\\d{1,4})(?:[ T]0?0:00(?::00)?)?");
  private static final int SHORTEST_ABBREVIATION = 3;

  private final String noun;
  private final Pattern numbered;
  private final List<String> names = new ArrayList<>();

  private Names(String noun, List<String> labels) {
    this.noun = noun;
    numbered = Pattern.compile("(?i)(?:" + noun + " ?|.* #)?(\\d{1,9})(?:[.,]0+)?");
    List<String> tidy = labels.stream().map(CellText::tidy).toList();
    for (String label : tidy) {
      boolean clashes =
          label.equalsIgnoreCase(CARRIER)
              || label.matches("(?i)(?:" + noun + " |.* #)\\d+|")
              || tidy.stream().filter(label::equalsIgnoreCase).count() > 1;
      String byNumber = noun + " " + (names.size() + 1);
      names.add(
          label.isEmpty() || label.equalsIgnoreCase(byNumber)
              ? byNumber
              : clashes ? label + " #" + (names.size() + 1) : label);
    }
  }

  static Names days(Labels labels) {
    return new Names("day", labels.days());
  }

  static Names drivers(Labels labels) {
    return new Names("driver", labels.drivers());
  }

  List<String> all() {
    return names;
  }

  /** Returns the name for a number counted from 1, or the number where nobody has a name. */
  Object cell(int number) {
    if (names.isEmpty()) {
      return number;
    }
    return number >= 1 && number <= names.size() ? names.get(number - 1) : noun + " " + number;
  }

  /** Reads a name, a number, or a name as a person or a spreadsheet has respelled it. */
  Optional<Integer> find(String cell) {
    Matcher number = numbered.matcher(cell);
    return only(cell::equalsIgnoreCase)
        .or(() -> only(FormulaGuard.remove(cell)::equalsIgnoreCase))
        .or(() -> only(name -> name.matches("0+\\d+") && name.replaceFirst("0+", "").equals(cell)))
        .or(
            () ->
                number.matches()
                    ? Optional.of(Integer.parseInt(number.group(1)))
                    : Optional.empty())
        .or(
            () ->
                noun.equals("day")
                    ? only(
                        name -> sameDate(name, cell) || sameWeekday(name.split(" ", -1)[0], cell))
                    : Optional.empty());
  }

  private Optional<Integer> only(Predicate<String> test) {
    int[] found =
        IntStream.range(0, names.size()).filter(index -> test.test(names.get(index))).toArray();
    return found.length == 1 ? Optional.of(found[0] + 1) : Optional.empty();
  }

  private static boolean sameWeekday(String name, String cell) {
    int common = Math.min(name.length(), cell.length());
    List<Term> weekdays = Term.WEEK.stream().filter(day -> day.is(cell)).toList();
    return (cell.length() > 1 && weekdays.size() == 1 && weekdays.get(0).is(name))
        || (common >= SHORTEST_ABBREVIATION
            && (name + cell).chars().allMatch(Character::isLetter)
            && name.regionMatches(true, 0, cell, 0, common));
  }

  /** A spreadsheet saves 2027-01-04 as 04.01.2027 or as 1/4/27, by its locale. */
  private static boolean sameDate(String name, String cell) {
    Matcher date = DATE.matcher(cell);
    Matcher named = DATE.matcher(name);
    return date.matches()
        && named.matches()
        && !Collections.disjoint(readings(date), readings(named));
  }

  /** Returns year within the century, month and day, in each order that the text allows. */
  private static List<List<Integer>> readings(Matcher date) {
    int first = Integer.parseInt(date.group(1));
    int second = Integer.parseInt(date.group(2));
    int third = Integer.parseInt(date.group(3));
    return date.group(1).length() > 2
        ? List.of(List.of(first % 100, second, third))
        : List.of(List.of(third % 100, second, first), List.of(third % 100, first, second));
  }
}
