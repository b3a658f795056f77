package org.contdvrp.io.roads;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.contdvrp.io.text.Faults;
import org.contdvrp.io.text.Sheet;
import org.contdvrp.io.text.TextFile;
import org.contdvrp.model.InputException;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Matrix;
import org.contdvrp.model.Traffic;

/**
 * The value of {@code --road-times}: one file, or a file for each time of day.
 *
 * @param entries the files, as they were given
 */
public record MatrixFiles(List<Entry> entries) {
  private static final String TIME = "\\s*+(\\d[\\d:.]*+ ?(?i:[ap]m|h\\d*+)?)\\s*+=";
  private static final Pattern TIMED = Pattern.compile(TIME + "(.*)");

  /** Only a comma before a time parts two entries, so that a file's name may hold one. */
  private static final Pattern NEXT = Pattern.compile(",(?=" + TIME + ")");

  /**
   * A matrix and its period.
   *
   * @param from when the period starts, as it was written
   * @param path the file
   */
  public record Entry(String from, Path path) {}

  /** Reads {@code FILE} or {@code TIME=FILE,TIME=FILE}. The files are not opened yet. */
  public static MatrixFiles parse(String text, String flag) {
    String[] parts = NEXT.split(text, -1);
    List<Entry> entries = new ArrayList<>();
    for (String part : parts) {
      Matcher timed = TIMED.matcher(part);
      if (timed.matches()) {
        entries.add(new Entry(timed.group(1), path(timed.group(2).strip(), flag)));
      } else if (parts.length == 1) {
        entries.add(new Entry("0", path(part, flag)));
      } else {
        throw new InputException(
            flag + " needs a time before each file, as in 07:00=rush.csv,09:30=calm.csv");
      }
    }
    return new MatrixFiles(entries);
  }

  /** Reads the name of a file. */
  public static Path path(String text, String flag) {
    if (text.isEmpty()) {
      throw new InputException(flag + " must name a file");
    }
    try {
      return Path.of(text);
    } catch (InvalidPathException fault) {
      throw new InputException(flag + " must name a file, not " + Faults.quote(text), fault);
    }
  }

  /** Returns the option's text with other paths. */
  public String text(UnaryOperator<Path> change) {
    return entries.stream()
        .map(
            entry ->
                (entries.size() == 1 && entry.from().equals("0") ? "" : entry.from() + "=")
                    + change.apply(entry.path()))
        .collect(Collectors.joining(","));
  }

  /** Reads the files, and returns the instance with their times and any distances. */
  public Instance applyTo(Instance instance, Consumer<String> notices) {
    Periods<Path> periods = new Periods<>(instance);
    entries.forEach(entry -> periods.add(entry.from(), "a time in --road-times", entry.path()));
    NavigableMap<Double, Path> paths = periods.byStart();
    SiteIndex sites = new SiteIndex(instance);
    sites.requireRoomFor(paths.size());
    Map<Path, RoadMatrix> read = new LinkedHashMap<>();
    for (Path path : paths.values()) {
      read.computeIfAbsent(path, file -> read(file, sites, notices));
    }
    Traffic.RoadTimes times =
        new Traffic.RoadTimes(
            List.copyOf(paths.keySet()),
            paths.values().stream()
                .map(path -> Objects.requireNonNull(read.get(path)).times())
                .toList());
    Matrix distances =
        read.values().stream()
            .flatMap(matrix -> Stream.ofNullable(matrix.distances()))
            .findFirst()
            .orElse(null);
    return sites.with(times, distances, notices);
  }

  private static RoadMatrix read(Path path, SiteIndex sites, Consumer<String> notices) {
    if (Sheet.isWorkbook(path)) {
      return Sheet.parse(path, sheet -> MatrixSheet.read(sheet, sites));
    }
    return TextFile.parse(
        path,
        file ->
            file.text().stripLeading().startsWith("{")
                ? OsrmTable.read(file, sites, notices)
                : MatrixSheet.read(Sheet.of(file), sites));
  }
}
