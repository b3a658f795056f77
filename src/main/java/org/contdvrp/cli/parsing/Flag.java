package org.contdvrp.cli.parsing;

import java.util.Arrays;
import java.util.List;
import org.contdvrp.io.text.Words;
import org.contdvrp.model.InputException;

/**
 * An option of a command.
 *
 * @param name its name, without dashes
 * @param argument what the help calls its value; empty where it takes none
 * @param help what it does
 * @param repeats whether it may be given more than once
 */
public record Flag(String name, String argument, String help, boolean repeats) {
  public static final Flag JSON =
      new Flag("json", "", "Print one JSON document instead of the summary.");
  public static final Flag QUIET = new Flag("quiet", "", "Show no progress and no notices.");

  public Flag(String name, String argument, String help) {
    this(name, argument, help, false);
  }

  /** Options under a heading of the help. */
  public record Group(String title, List<Flag> flags) {
    public Group(String title, Flag... flags) {
      this(title, List.of(flags));
    }
  }

  /** Returns an option whose value is one of an enum's constants. */
  public static Flag choice(String name, Class<? extends Enum<?>> type, String help) {
    return new Flag(name, String.join("|", words(type)), help);
  }

  /** Returns an enum's constants as users type them. */
  public static List<String> words(Class<? extends Enum<?>> type) {
    return Arrays.stream(type.getEnumConstants()).map(Words::of).toList();
  }

  boolean takesValue() {
    return !argument.isEmpty();
  }

  /** Says what the value must be, and what it is instead. */
  public InputException refusal(String wanted, String given) {
    return refusal(wanted, given, List.of());
  }

  /** The same, with the word that may have been meant. */
  public InputException refusal(String wanted, String given, List<String> words) {
    return new InputException(
        spelling()
            + " must be "
            + wanted
            + ", not '"
            + given
            + "'."
            + Spelling.suggestion(given, words));
  }

  /** Returns the name with its dashes. */
  public String spelling() {
    return "--" + name;
  }

  /** Returns the option with its value, such as "--seed N". */
  public String synopsis() {
    return (spelling() + " " + argument).strip();
  }
}
