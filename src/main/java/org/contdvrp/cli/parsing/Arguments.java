package org.contdvrp.cli.parsing;

import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.contdvrp.model.InputException;

/**
 * A parsed command line. Each getter checks its value, and is empty where the option is absent.
 *
 * @param values the options by name; one that takes no value has the empty string
 * @param operands the positional arguments
 */
public record Arguments(Map<String, List<String>> values, List<String> operands) {
  public boolean has(Flag flag) {
    return values.containsKey(flag.name());
  }

  public Optional<String> text(Flag flag) {
    return texts(flag).stream().findFirst();
  }

  /** Returns every value of an option that may be repeated. */
  public List<String> texts(Flag flag) {
    return values.getOrDefault(flag.name(), List.of());
  }

  /** Returns all operands as files. */
  public List<Path> files() {
    return operands.stream().map(Arguments::toPath).toList();
  }

  /** Returns an operand, counted from 0, as a file. */
  public Path file(int operand) {
    return toPath(operands.get(operand));
  }

  public Optional<Path> path(Flag flag) {
    return text(flag).map(Arguments::toPath);
  }

  /** Returns every value of an option that may be repeated, as files. */
  public List<Path> paths(Flag flag) {
    return texts(flag).stream().map(Arguments::toPath).toList();
  }

  /** Returns a finite number that is 0 or more. */
  public Optional<Double> amount(Flag flag) {
    return text(flag).map(text -> toAmount(flag, text));
  }

  /** Returns a whole number within the bounds, which are inclusive. */
  public Optional<Long> whole(Flag flag, long least, long most) {
    return text(flag).map(text -> toWhole(flag, text, least, most));
  }

  /** Returns a whole number from 1 up. */
  public Optional<Integer> count(Flag flag) {
    return whole(flag, 1, Integer.MAX_VALUE).map(Long::intValue);
  }

  public <E extends Enum<E>> Optional<E> choice(Flag flag, Class<E> type) {
    return text(flag).map(text -> type.getEnumConstants()[indexIn(Flag.words(type), flag, text)]);
  }

  private static double toAmount(Flag flag, String text) {
    try {
      double value = new BigDecimal(text.strip()).doubleValue();
      if (value < 0 || Double.isInfinite(value)) {
        throw flag.refusal("a finite number, 0 or more", text);
      }
      return value;
    } catch (NumberFormatException e) {
      throw flag.refusal("a number such as 10 or 2.5", text);
    }
  }

  private static long toWhole(Flag flag, String text, long least, long most) {
    try {
      long value = Long.parseLong(text.strip());
      if (value < least || value > most) {
        throw flag.refusal(value < least ? "at least " + least : "at most " + most, text);
      }
      return value;
    } catch (NumberFormatException e) {
      throw flag.refusal("a whole number of up to 18 digits", text);
    }
  }

  private static int indexIn(List<String> words, Flag flag, String text) {
    int index = words.indexOf(text.toLowerCase(Locale.ROOT));
    if (index < 0) {
      throw flag.refusal(String.join(" or ", words), text, words);
    }
    return index;
  }

  private static Path toPath(String name) {
    if (name.isEmpty()) {
      throw new InputException("a file name is empty.");
    }
    try {
      return Path.of(name);
    } catch (InvalidPathException e) {
      throw new InputException(
          "'%s' cannot be a file name here: %s. Rename it, or use a UTF-8 locale."
              .formatted(name, e.getReason()),
          e);
    }
  }
}
