package org.contdvrp.bench.cases;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.contdvrp.io.InstanceFiles;
import org.contdvrp.io.option.InstanceOptions;
import org.contdvrp.model.Instance;
import org.jspecify.annotations.Nullable;

/**
 * An instance with its options: one row of a table.
 *
 * @param name what the table calls it
 * @param file the instance file
 * @param options what it is read with
 * @param reference the known value to compare with, if any
 */
public record Case(String name, Path file, InstanceOptions options, @Nullable Double reference) {
  public static final String PROFILE = "profile";

  /** Returns the profile option, or {@code default} where the file's own traffic holds. */
  public String profile() {
    return option(PROFILE);
  }

  public String option(String option) {
    return options.asMap().getOrDefault(option, "default");
  }

  /** Returns the name, with the profile if one is set. */
  public String label() {
    return options.asMap().containsKey(PROFILE) ? name + " " + profile() : name;
  }

  /** Returns this case under each profile, or just itself where there are none. */
  List<Case> under(List<String> profiles) {
    if (profiles.isEmpty()) {
      return List.of(this);
    }
    return profiles.stream()
        .map(profile -> InstanceOptions.of(Map.of(PROFILE, profile)).orElse(options))
        .map(changed -> new Case(name, file, changed, reference))
        .toList();
  }

  public Instance read(Consumer<String> notices) {
    return InstanceFiles.read(file, options, notices);
  }
}
