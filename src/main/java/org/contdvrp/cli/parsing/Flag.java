package org.contdvrp.cli.parsing;

import java.util.Arrays;
import java.util.List;
import org.contdvrp.io.text.Words;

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

  /** Returns the name with its dashes. */
  public String spelling() {
    return "--" + name;
  }

  /** Returns the option with its value, such as "--seed N". */
  public String synopsis() {
    return (spelling() + " " + argument).strip();
  }
}
