package org.contdvrp.io.rota;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.contdvrp.io.language.Term;
import org.contdvrp.io.language.Vocabulary;

/** The columns of a rota, in the order in which they are written. */
enum RotaColumn {
  DAY(13, "date", "weekday"),
  DRIVER(14, "carer", "vehicle"),
  TRIP(6),
  CUSTOMER(12, "id", "client"),
  NAME(28),
  /** The calendar's day, where a shift passes midnight. It is never read. */
  VISIT_DATE(13),
  ARRIVE(9, "arrival"),
  START(9),
  LEAVE(9, "departure"),
  WAIT(7),
  LOADING(9),
  WINDOW(16),
  LOAD(8),
  PRICE(8),
  MEMO(12);

  private final int width;
  private final String otherNames;

  RotaColumn(int width, String... otherNames) {
    this.width = width;
    this.otherNames = String.join(" ", otherNames);
  }

  /** Returns how many characters wide a workbook shows it. */
  int width() {
    return width;
  }

  String heading() {
    return name().charAt(0) + name().substring(1).toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  /** Returns where a row has this heading, or -1. */
  int in(List<String> headings) {
    List<String> keys = headings.stream().map(Vocabulary::key).toList();
    return Arrays.stream((Vocabulary.key(name()) + " " + otherNames).split(" "))
        .mapToInt(keys::indexOf)
        .filter(index -> index >= 0)
        .findFirst()
        .orElseGet(
            () ->
                IntStream.range(0, headings.size())
                    .filter(index -> isTranslation(headings.get(index)))
                    .findFirst()
                    .orElse(-1));
  }

  private boolean isTranslation(String heading) {
    return switch (this) {
      case DAY -> Term.DAY.is(heading) || Term.DATE.is(heading);
      case DRIVER -> Term.DRIVER.is(heading);
      case CUSTOMER -> Term.CUSTOMER.is(heading);
      case NAME -> Term.NAME.is(heading);
      default -> false;
    };
  }
}
