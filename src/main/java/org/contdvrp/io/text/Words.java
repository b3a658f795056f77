package org.contdvrp.io.text;

import java.util.Arrays;
import java.util.Locale;
import org.contdvrp.model.InputException;

/** Enum values as files and flags spell them: in lower case, with dashes. */
public final class Words {
  private Words() {}

  public static String of(Enum<?> value) {
    return value.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Finds a value in any letter case; a comma may stand for a dash. */
  public static <E extends Enum<E>> E parse(
      Class<E> type, String text, String flag, String choices) {
    String word = text.replace(" ", "").replace(',', '-');
    return Arrays.stream(type.getEnumConstants())
        .filter(value -> of(value).equalsIgnoreCase(word))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "%s must be one of %s, not %s"
                        .formatted(flag, choices.replace("|", ", "), Faults.quote(text))));
  }
}
