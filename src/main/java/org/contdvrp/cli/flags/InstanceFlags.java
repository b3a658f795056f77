package org.contdvrp.cli.flags;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.contdvrp.cli.parsing.Arguments;
import org.contdvrp.cli.parsing.Flag;
import org.contdvrp.io.option.InstanceOptions;

/** The options that shape an instance, which are the same for every command. */
public final class InstanceFlags {
  public static final Flag.Group GROUP =
      new Flag.Group(
          "Instance options",
          InstanceOptions.described().stream()
              .map(option -> new Flag(option.name(), option.argument(), sentence(option.help())))
              .toList());

  private InstanceFlags() {}

  public static InstanceOptions read(Arguments arguments) {
    Map<String, String> given = new LinkedHashMap<>();
    for (Flag flag : GROUP.flags()) {
      arguments.text(flag).ifPresent(value -> given.put(flag.name(), value));
    }
    return InstanceOptions.of(given);
  }

  /** Returns the matrices of a list, whose names are not an option's whole value. */
  public static List<Path> files(Arguments arguments) {
    return arguments.values().getOrDefault("road-times", List.of()).stream()
        .flatMap(list -> InstanceOptions.of(Map.of("road-times", list)).files().stream())
        .toList();
  }

  private static String sentence(String phrase) {
    return Character.toUpperCase(phrase.charAt(0)) + phrase.substring(1) + ".";
  }
}
