package org.contdvrp.io.roads;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.contdvrp.io.language.Term;
import org.contdvrp.io.language.Vocabulary;
import org.contdvrp.io.table.Sheet;
import org.contdvrp.io.text.Faults;
import org.contdvrp.io.text.Numbers;
import org.contdvrp.io.text.Times;
import org.contdvrp.model.InputException;
import org.contdvrp.model.Instance;
import org.contdvrp.model.SpeedProfile;
import org.contdvrp.travel.RoadGraph;

/** Reads a road graph: a sheet of roads, and a sheet of their classes' speeds through the day. */
public final class RoadNetwork {
  private static final Set<String> FROM = Set.of("from", "source");
  private static final Set<String> TO = Set.of("to", "target");
  private static final Set<String> LENGTH = Set.of("length", "lengthkm", "km", "distance");
  private static final Set<String> CLASS = Set.of("class", "speedclass", "roadclass");
  private static final Set<String> ONE_WAY = Set.of("oneway");
  private static final Set<String> TIME = Set.of("from", "time", "start");

  private final SiteIndex sites;
  private final Map<String, Integer> classes = new LinkedHashMap<>();
  private final Map<String, Integer> junctions = new HashMap<>();
  private final BitSet onRoads = new BitSet();

  private RoadNetwork(Instance instance) {
    sites = new SiteIndex(instance);
  }

  /** Returns the instance with the times and lengths of the fastest paths. */
  public static Instance apply(
      Instance instance, Path roads, Path speeds, Consumer<String> notices) {
    RoadNetwork network = new RoadNetwork(instance);
    List<SpeedProfile> profiles = Sheet.parseFirst(speeds, notices, network::profiles);
    network.sites.requireRoomFor(profiles.get(0).starts().size());
    RoadGraph.Paths paths =
        Sheet.parseFirst(roads, notices, sheet -> network.paths(sheet, profiles));
    return network.sites.with(paths.times(), paths.distances(), notices);
  }

  private List<SpeedProfile> profiles(Sheet sheet) {
    Sheet.Row header = header(sheet, TIME, "from, and then one for each class of road");
    int time = column(header, TIME);
    int[] columns =
        IntStream.range(0, header.width())
            .filter(index -> index != time && !header.cell(index).isEmpty())
            .toArray();
    for (int index : columns) {
      if (classes.putIfAbsent(header.cell(index).toLowerCase(Locale.ROOT), classes.size())
          != null) {
        throw sheet.fault(
            header, "column " + Sheet.letters(index) + " repeats an earlier one; remove it");
      }
    }
    double perUnit = sites.instance().labels().dayStart() == null ? 1 : Times.HOUR;
    Periods<Sheet.Row> periods = new Periods<>(sites.instance());
    for (Sheet.Row row : below(header, sheet)) {
      sheet.at(row, () -> periods.add(row.cell(time), "the period's start", row));
    }
    NavigableMap<Double, Sheet.Row> rows = periods.byStart();
    List<SpeedProfile> profiles = new ArrayList<>();
    for (int index : columns) {
      String what = "the speed of " + Faults.quote(header.cell(index));
      List<Double> speeds =
          rows.values().stream()
              .map(
                  row ->
                      sheet.at(
                          row,
                          () -> Numbers.positive(sheet.number(row.cell(index)), what) / perUnit))
              .toList();
      profiles.add(sheet.at(header, () -> new SpeedProfile(List.copyOf(rows.keySet()), speeds)));
    }
    return profiles;
  }

  private RoadGraph.Paths paths(Sheet sheet, List<SpeedProfile> profiles) {
    List<RoadGraph.Road> roads = roads(sheet);
    int missing = onRoads.nextClearBit(0);
    if (missing < sites.count()) {
      throw sheet.fault(
          "no road starts or ends at "
              + sites.name(missing)
              + "; add one with "
              + (missing == 0 ? "'depot'" : "that id")
              + " under from or to");
    }
    try {
      return RoadGraph.fastestPaths(
          sites.count(), roads, profiles, sites.instance().rules().horizon());
    } catch (InputException tooLong) {
      throw sheet.fault("a path is longer or slower than 1e12; check the lengths and speeds");
    }
  }

  private List<RoadGraph.Road> roads(Sheet sheet) {
    Sheet.Row header = header(sheet, FROM, "from, to, length and class");
    int[] columns =
        Stream.of(FROM, TO, LENGTH, CLASS).mapToInt(keys -> column(header, keys)).toArray();
    if (Arrays.stream(columns).anyMatch(index -> index < 0)) {
      throw sheet.fault(header, "a list of roads needs the headings from, to, length and class");
    }
    int oneWay = column(header, ONE_WAY);
    List<RoadGraph.Road> roads = new ArrayList<>();
    for (Sheet.Row row : below(header, sheet)) {
      RoadGraph.Road road =
          sheet.at(
              row,
              () ->
                  new RoadGraph.Road(
                      junction(row.cell(columns[0])),
                      junction(row.cell(columns[1])),
                      Numbers.amount(sheet.number(row.cell(columns[2])), "a length"),
                      speedClass(row.cell(columns[3]))));
      roads.add(road);
      if (!sheet.at(row, () -> isYes(row.cell(oneWay)))) {
        roads.add(new RoadGraph.Road(road.to(), road.from(), road.length(), road.speedClass()));
      }
    }
    return roads;
  }

  private int junction(String name) {
    if (name.isEmpty()) {
      throw new InputException("a road needs both of its ends; fill in from and to");
    }
    int site = sites.find(name);
    if (site < 0) {
      return junctions.computeIfAbsent(name, unseen -> sites.count() + junctions.size());
    }
    onRoads.set(site);
    return site;
  }

  private int speedClass(String name) {
    Integer index = classes.get(name.toLowerCase(Locale.ROOT));
    if (index == null) {
      throw new InputException(
          "class " + Faults.quote(name) + " has no speeds; give it a column in --road-speeds");
    }
    return index;
  }

  private static boolean isYes(String cell) {
    boolean yes = Term.YES.isSurely(cell);
    if (!yes && !cell.isEmpty() && !Term.NO.is(cell)) {
      throw new InputException("oneway must be yes or no, not " + Faults.quote(cell));
    }
    return yes;
  }

  private static Sheet.Row header(Sheet sheet, Set<String> keys, String headings) {
    return sheet.rows().stream()
        .filter(row -> row.width() > 1 && column(row, keys) >= 0)
        .findFirst()
        .orElseThrow(() -> sheet.fault("has no header row; start with the headings " + headings));
  }

  private static List<Sheet.Row> below(Sheet.Row header, Sheet sheet) {
    List<Sheet.Row> rows = sheet.below(header);
    if (rows.isEmpty()) {
      throw sheet.fault("has no rows below its header; check whether it was cut short");
    }
    for (Sheet.Row row : rows) {
      if (row.width() > header.width()) {
        throw sheet.fault(row, "has more cells than the header; quote any cell that holds a comma");
      }
    }
    return rows;
  }

  private static int column(Sheet.Row header, Set<String> keys) {
    return IntStream.range(0, header.width())
        .filter(index -> keys.contains(Vocabulary.key(header.cell(index))))
        .findFirst()
        .orElse(-1);
  }
}
