package org.contdvrp.io.sheet;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Numbers the drivers that a sheet names, in alphabetical order. */
final class DriverNames {
  /** Larger numbers are staff numbers, which are names. */
  private static final Pattern NUMBER = Pattern.compile("(?i)(?:driver ?)?([1-9]\\d?)");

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

  int number(String cell) {
    return names.isEmpty()
        ? Integer.parseInt(NUMBER.matcher(cell).replaceFirst("$1"))
        : Collections.binarySearch(names, cell, String.CASE_INSENSITIVE_ORDER) + 1;
  }
}
