package org.contdvrp.bench.cases;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.contdvrp.io.option.InstanceOptions;
import org.contdvrp.io.text.Faults;
import org.contdvrp.model.InputException;

/** Turns the files and folders that a user names into cases. */
public final class Cases {
  private static final Pattern INSTANCE =
      Pattern.compile("(?i)(?!\\.|licen[cs]e|readme).*\\.(vrp|a?tsp|txt|json)(\\.gz)?");
  private static final Pattern EXTENSION = Pattern.compile("(?i)(?<=.)\\.[a-z]+(\\.gz)?$");
  private static final Pattern DIGITS = Pattern.compile("\\d+");
  private static final int PADDED_DIGITS = 20;

  private Cases() {}

  /** Returns a case for each file and profile. With no profiles, the options stand as they are. */
  public static List<Case> of(List<Path> places, InstanceOptions options, List<String> profiles) {
    List<Path> files = files(places);
    Map<String, Long> uses =
        files.stream().collect(Collectors.groupingBy(Cases::stem, Collectors.counting()));
    List<Case> cases = new ArrayList<>();
    for (Path file : files) {
      String name = uses.getOrDefault(stem(file), 0L) > 1 ? file.toString() : stem(file);
      cases.addAll(new Case(name, file, options, null).under(profiles));
    }
    return cases;
  }

  /** Returns the files in the order given, each once, with a folder's instances in its place. */
  static List<Path> files(List<Path> places) {
    Map<Path, Path> files = new LinkedHashMap<>();
    for (Path place : places) {
      for (Path file : Files.isDirectory(place) ? instancesIn(place) : List.of(place)) {
        files.putIfAbsent(file.toAbsolutePath().normalize(), file);
      }
    }
    return List.copyOf(files.values());
  }

  /** Returns a file's name without its extensions. */
  public static String stem(Path file) {
    return EXTENSION.matcher(String.valueOf(file.getFileName())).replaceFirst("");
  }

  private static List<Path> instancesIn(Path folder) {
    List<Path> files;
    try (Stream<Path> entries = Files.list(folder)) {
      files =
          entries
              .filter(file -> INSTANCE.matcher(String.valueOf(file.getFileName())).matches())
              .filter(file -> !Files.isDirectory(file))
              .sorted(Comparator.comparing(Cases::sortKey).thenComparing(Path::toString))
              .toList();
    } catch (IOException fault) {
      throw new InputException(folder + ": " + Faults.reason(fault) + "; check the path", fault);
    }
    if (files.isEmpty()) {
      throw new InputException(
          folder
              + ": holds no .vrp, .tsp, .atsp, .txt or .json file; name the instance files themselves");
    }
    return files;
  }

  /** Pads numbers, so that 6 sorts before 10. */
  private static String sortKey(Path file) {
    return DIGITS
        .matcher(String.valueOf(file.getFileName()))
        .replaceAll(
            digits ->
                "0".repeat(Math.max(0, PADDED_DIGITS - digits.group().length())) + digits.group());
  }
}
