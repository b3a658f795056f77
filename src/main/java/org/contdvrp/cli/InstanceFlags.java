package org.contdvrp.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import org.contdvrp.io.InstanceOptions;

/** The options that shape an instance, which are the same for every command. */
final class InstanceFlags {
  static final Usage.Section SECTION =
      new Usage.Section(
          "Instance options",
          InstanceOptions.described().stream()
              .map(option -> new Flag(option.name(), option.argument(), sentence(option.help())))
              .toList());

  private InstanceFlags() {}

  static InstanceOptions read(Arguments arguments) {
    Map<String, String> given = new LinkedHashMap<>();
    for (Flag flag : SECTION.flags()) {
      arguments.text(flag).ifPresent(value -> given.put(flag.name(), value));
    }
    return InstanceOptions.of(given);
  }

  private static String sentence(String phrase) {
    return Character.toUpperCase(phrase.charAt(0)) + phrase.substring(1) + ".";
  }
}
