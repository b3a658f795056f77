package org.contdvrp.io.option;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.contdvrp.io.sheet.SheetOptions;
import org.contdvrp.io.text.Faults;
import org.contdvrp.model.InputException;

/**
 * The options that change an instance. Make them with {@link #of}.
 *
 * @param asMap the checked text of those that are set, under their flags' names and in the order of
 *     {@link #described}
 */
public record InstanceOptions(Map<String, String> asMap) {
  /** No options: the instance as its file gives it. */
  public static final InstanceOptions NONE = new InstanceOptions(Map.of());

  /**
   * An option, for help texts.
   *
   * @param name the flag without its dashes
   * @param argument what its value looks like
   * @param help a line for people
   */
  public record Description(String name, String argument, String help) {}

  /**
   * Checks names and values. A profile file is opened only when an instance is read.
   *
   * @throws InputException naming the flag at fault
   */
  public static InstanceOptions of(Map<String, String> given) {
    for (String name : given.keySet()) {
      if (!Option.NAMES.contains(name)) {
        throw new InputException(
            "no instance option is called "
                + Faults.quote(name)
                + "; use "
                + String.join(", ", Option.NAMES));
      }
    }
    Map<String, String> values = new LinkedHashMap<>();
    for (Option<?> option : Option.ALL) {
      String text = given.get(option.name());
      if (text != null) {
        option.parse(text.strip());
        values.put(option.name(), text.strip());
      }
    }
    return new InstanceOptions(Collections.unmodifiableMap(values));
  }

  /** Lists all options. */
  public static List<Description> described() {
    return Option.ALL.stream()
        .map(option -> new Description(option.name(), option.argument(), option.help()))
        .toList();
  }

  /** Returns these options, with the fallback's for those that are not set. */
  public InstanceOptions orElse(InstanceOptions fallback) {
    Map<String, String> merged = new HashMap<>(fallback.asMap);
    merged.putAll(asMap);
    return of(merged);
  }

  <T> Optional<T> get(Option<T> option) {
    return Optional.ofNullable(asMap.get(option.name())).map(option::parse);
  }

  public SheetOptions forSheet() {
    return new SheetOptions(
        get(Option.DAY_START).orElse(null),
        get(Option.SHIFT).orElse(null),
        get(Option.DATE_ORDER).orElse(null),
        get(Option.DEPOT).orElse(null),
        get(Option.IGNORE_COLUMNS).orElse(List.of()));
  }

  /** Returns the files that the options name. */
  public List<Path> files() {
    List<Path> files = new ArrayList<>();
    withPaths(
        file -> {
          files.add(file);
          return file;
        });
    return files;
  }

  /** Changes the path of every file that the options name. */
  public InstanceOptions withPaths(UnaryOperator<Path> change) {
    Map<String, String> changed = new HashMap<>(asMap);
    if (get(Option.PROFILE).orElse(null) instanceof ProfileChoice.InFile profile) {
      changed.put(Option.PROFILE.name(), change.apply(profile.path()).toString());
    }
    get(Option.ROAD_TIMES)
        .ifPresent(files -> changed.put(Option.ROAD_TIMES.name(), files.text(change)));
    for (Option<Path> option : List.of(Option.ROADS, Option.ROAD_SPEEDS)) {
      get(option).ifPresent(file -> changed.put(option.name(), change.apply(file).toString()));
    }
    return of(changed);
  }
}
