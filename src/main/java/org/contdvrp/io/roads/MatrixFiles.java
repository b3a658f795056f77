package org.contdvrp.io.roads;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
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
import org.contdvrp.io.table.Sheet;
import org.contdvrp.io.text.Faults;
import org.contdvrp.io.text.TextFile;
import org.contdvrp.model.InputException;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Matrix;
import org.contdvrp.model.Traffic;

/**
 * The value of {@code --road-times}: a table, or one for each time of day. A table is a file, or
 * the tiles of a routing service.
 *
 * @param entries the files, as they were given
 */
public record MatrixFiles(List<TimedFile> entries) {
  private static final String TIME = "\\s*+(\\d[\\d:.]*+ ?(?i:[ap]m|h\\d*+)?)\\s*+=";
  private static final Pattern TIMED = Pattern.compile(TIME + "(.*)");

  /** Only a comma before a time parts two entries, so that a file's name may hold one. */
  private static final Pattern NEXT = Pattern.compile(",(?=" + TIME + ")");

  /** For the same reason, only a comma after a JSON file's name parts two tiles. */
  private static final Pattern NEXT_TILE =
      Pattern.compile("(?i)(?<=\\.json|\\.json\\.gz)\\s*+,\\s*+");

  private static final Pattern WEB_PAGE = Pattern.compile("(?i)\\s*+<(?:!doctype|html)");

  /**
   * A matrix and its period.
   *
   * @param from when the period starts, as it was written
   * @param paths the file, or the tiles
   */
  record TimedFile(String from, List<Path> paths) {}

  /** Reads {@code FILES} or {@code TIME=FILES,TIME=FILES}. The files are not opened yet. */
  public static MatrixFiles parse(String text, String flag) {
    String[] parts = NEXT.split(text, -1);
    List<TimedFile> entries = new ArrayList<>();
    for (String part : parts) {
      Matcher timed = TIMED.matcher(part);
      if (timed.matches()) {
        entries.add(new TimedFile(timed.group(1), tiles(timed.group(2).strip(), flag)));
      } else if (parts.length == 1) {
        entries.add(new TimedFile("0", tiles(part, flag)));
      } else {
        throw new InputException(
            flag + " needs a time before each file, as in 07:00=rush.csv,09:30=calm.csv");
      }
    }
    return new MatrixFiles(entries);
  }

  private static List<Path> tiles(String text, String flag) {
    return Arrays.stream(NEXT_TILE.split(text, -1)).map(name -> path(name, flag)).toList();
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
                    + entry.paths().stream()
                        .map(change)
                        .map(Path::toString)
                        .collect(Collectors.joining(",")))
        .collect(Collectors.joining(","));
  }

  /** Reads the files, and returns the instance with their times and any distances. */
  public Instance applyTo(Instance instance, Consumer<String> notices) {
    Periods<List<Path>> periods = new Periods<>(instance);
    entries.forEach(entry -> periods.add(entry.from(), "a time in --road-times", entry.paths()));
    NavigableMap<Double, List<Path>> paths = periods.byStart();
    SiteIndex sites = new SiteIndex(instance);
    sites.requireRoomFor(paths.size());
    Map<List<Path>, RoadMatrix> read = new LinkedHashMap<>();
    for (List<Path> files : paths.values()) {
      read.computeIfAbsent(files, unread -> read(files, sites, notices));
    }
    Traffic.RoadTimes times =
        new Traffic.RoadTimes(
            List.copyOf(paths.keySet()),
            paths.values().stream()
                .map(files -> Objects.requireNonNull(read.get(files)).times())
                .toList());
    Matrix distances =
        read.values().stream()
            .flatMap(matrix -> Stream.ofNullable(matrix.distances()))
            .findFirst()
            .orElse(null);
    return sites.with(times, distances, notices);
  }

  private static RoadMatrix read(List<Path> paths, SiteIndex sites, Consumer<String> notices) {
    Path path = paths.get(0);
    if (paths.size() > 1) {
      List<Tile> tiles =
          paths.stream()
              .map(tile -> TextFile.parse(tile, file -> response(file, notices)))
              .toList();
      return Mosaic.join(tiles, sites, notices);
    }
    if (path.toString().contains(",") && !Files.exists(path)) {
      throw new InputException(
          path
              + ": no such file; check the path. Tiles are listed with commas, and their names"
              + " must end in .json; periods need their starts, as in 07:00=a.csv,09:30=b.csv");
    }
    return Sheet.parse(
        path,
        tabs -> MatrixSheet.read(Sheet.pick(tabs, any -> true, notices), sites, notices),
        file ->
            file.isJsonObject() || WEB_PAGE.matcher(file.text()).lookingAt()
                ? Mosaic.join(List.of(response(file, notices)), sites, notices)
                : MatrixSheet.read(Sheet.of(file), sites, notices));
  }

  private static Tile response(TextFile file, Consumer<String> notices) {
    if (!file.isJsonObject()) {
      throw file.fault(
          "is not a routing service's JSON; look in it for the server's error, and ask again");
    }
    return ServiceResponse.read(file, notices);
  }
}
