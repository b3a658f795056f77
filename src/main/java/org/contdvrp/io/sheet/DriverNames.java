package org.contdvrp.io.sheet;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.contdvrp.io.language.Term;
import org.contdvrp.io.language.Vocabulary;
import org.contdvrp.io.text.Faults;

/** Numbers the drivers that a sheet names, in alphabetical order. */
final class DriverNames {
  /** Larger numbers are staff numbers, which are names. */
  private static final Pattern NUMBER = Pattern.compile("(?i)(?:driver ?)?([1-9]\\d?)");

  private static final Pattern SEVERAL =
      Pattern.compile(".+(?:[/;&+|]| " + Vocabulary.pattern(Term.OR, Term.AND) + " ).+");

  private final List<String> names;

  DriverNames(Stream<String> cells) {
    Set<String> distinct = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    cells.forEach(distinct::add);
    boolean numbered = distinct.stream().allMatch(name -> NUMBER.matcher(name).matches());
    names = numbered ? List.of() : List.copyOf(distinct);
  }

  /** Returns the names, or none if the sheet gives plain numbers. */
  List<String> names() {
    return names;
  }

  /** Tells of names that may not be what they are read as: one person each. */
  void remark(Consumer<String> notices) {
    Map<String, String> spellings = new HashMap<>();
    for (String name : names) {
      String alike = spellings.putIfAbsent(Vocabulary.key(name), name);
      if (alike != null) {
        notices.accept(
            Faults.quote(alike)
                + " and "
                + Faults.quote(name)
                + " count as two drivers; spell them alike if they are one");
      }
      if (SEVERAL.matcher(Vocabulary.fold(name)).matches()) {
        notices.accept(
            Faults.quote(name) + " counts as one driver's name; a customer has one driver");
      }
    }
  }

  int number(String cell) {
    return names.isEmpty()
        ? Integer.parseInt(NUMBER.matcher(cell).replaceFirst("$1"))
        : Collections.binarySearch(names, cell, String.CASE_INSENSITIVE_ORDER) + 1;
  }
}
