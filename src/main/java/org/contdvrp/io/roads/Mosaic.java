package org.contdvrp.io.roads;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.contdvrp.model.InputException;
import org.contdvrp.model.Location;
import org.contdvrp.model.Matrix;
import org.jspecify.annotations.Nullable;

/** Joins the responses for one period into a table of all sites, by their waypoints. */
final class Mosaic {
  private static final String IN_ORDER =
      "ask for the depot and then every customer in order, each as longitude,latitude";
  private static final int MOST_NAMED = 10;

  /** From here on, a waypoint's times are those of another place. */
  private static final double FAR_METRES = 250;

  /** Tiles that overlap and differ by more are of different traffic. */
  private static final double SAME_MINUTES = 0.25;

  private final List<Tile> tiles;
  private final SiteIndex sites;
  private final List<Location> places;
  private final Consumer<String> notices;
  private final String files;
  private final Map<List<ServicePoint>, Matching> bySources;
  private final Map<List<ServicePoint>, Matching> byDestinations;

  /** What is wrong with each waypoint that belongs to no site. */
  private final Map<ServicePoint, String> strays = new LinkedHashMap<>();

  /** The metres from each site to its waypoint; below 0 where it has none. */
  private final double[] offsets;

  private final double[][] minutes;
  private final double @Nullable [][] kilometres;

  private Mosaic(List<Tile> tiles, SiteIndex sites, Consumer<String> notices) {
    this.tiles = tiles;
    this.sites = sites;
    files = tiles.get(0).path() + (tiles.size() > 1 ? " and the other tiles" : "");
    this.notices = message -> notices.accept(files + ": " + message);
    places = sites.placesOnTheGlobe();
    bySources = Matching.of(tiles.stream().map(Tile::sources), places, sites.count());
    byDestinations = Matching.of(tiles.stream().map(Tile::destinations), places, sites.count());
    offsets = new double[sites.count()];
    Arrays.fill(offsets, -1);
    minutes = new double[sites.count()][sites.count()];
    Arrays.stream(minutes).forEach(row -> Arrays.fill(row, Double.NaN));
    boolean measured = tiles.stream().allMatch(tile -> tile.kilometres() != null);
    kilometres = measured ? new double[sites.count()][sites.count()] : null;
  }

  static RoadMatrix join(List<Tile> tiles, SiteIndex sites, Consumer<String> notices) {
    return new Mosaic(tiles, sites, notices).join();
  }

  private RoadMatrix join() {
    for (Tile tile : tiles) {
      inspect(tile, tile.sources(), rows(tile), "sources", "rows");
      inspect(tile, tile.destinations(), columns(tile), "destinations", "columns");
    }
    tiles.forEach(this::lay);
    tiles.forEach(this::layForTwins);
    for (int site = 0; site < minutes.length; site++) {
      minutes[site][site] = 0;
      if (kilometres != null) {
        kilometres[site][site] = 0;
      }
    }
    requireWhole();
    noteDoubts();
    return new RoadMatrix(Matrix.of(minutes), kilometres == null ? null : Matrix.of(kilometres));
  }

  private void inspect(
      Tile tile, List<ServicePoint> waypoints, Matching matching, String side, String lines) {
    boolean blind = places.isEmpty() || waypoints.stream().allMatch(at -> at.place() == null);
    if (blind && waypoints.size() != sites.count()) {
      throw tile.fault(
          "durations has %d %s, but needs %d; %s. Tiles are joined by their waypoints, so %s"
              .formatted(
                  waypoints.size(),
                  lines,
                  sites.count(),
                  IN_ORDER,
                  places.isEmpty()
                      ? "the instance needs latitudes and longitudes for them"
                      : "ask for them without skip_waypoints, or with verbose from Valhalla"));
    }
    for (int at = 0; at < waypoints.size(); at++) {
      ServicePoint waypoint = waypoints.get(at);
      Location place = waypoint.place();
      int site = matching.site(at);
      if (site >= 0) {
        offsets[site] = Math.max(offsets[site], waypoint.offset(blind ? null : places.get(site)));
      } else if (place != null && !strays.containsKey(waypoint)) {
        int meant = matching.intended(at, place);
        String gap = length(ServicePoint.metres(place, places.get(meant)));
        strays.put(
            waypoint,
            "%s: %s[%d] lies %s from %s".formatted(tile.path(), side, at, gap, sites.name(meant)));
      }
    }
  }

  private Matching rows(Tile tile) {
    return Objects.requireNonNull(bySources.get(tile.sources()));
  }

  private Matching columns(Tile tile) {
    return Objects.requireNonNull(byDestinations.get(tile.destinations()));
  }

  private void lay(Tile tile) {
    Matching rows = rows(tile);
    Matching columns = columns(tile);
    for (int row = 0; row < tile.sources().size(); row++) {
      for (int column = 0; column < tile.destinations().size(); column++) {
        int from = rows.site(row);
        int to = columns.site(column);
        if (from < 0 || to < 0) {
          continue;
        }
        boolean certain = rows.candidates(row).length * columns.candidates(column).length == 1;
        double change = Math.abs(minutes[from][to] - tile.minutes().get(row)[column]);
        if (certain && from != to && change > SAME_MINUTES) {
          throw tile.fault(
              "its time "
                  + sites.trip(from, to)
                  + " differs from an earlier tile's; tiles are parts of one table, and each"
                  + " period needs its start, as in 07:00=rush.json,09:30=calm.json");
        }
        fill(tile, row, column, from, to);
      }
    }
  }

  /** Sites at one place have the same waypoint, so a tile cannot say which of them it is for. */
  private void layForTwins(Tile tile) {
    Matching rows = rows(tile);
    Matching columns = columns(tile);
    for (int row = 0; row < tile.sources().size(); row++) {
      for (int from : rows.candidates(row)) {
        for (int column = 0; column < tile.destinations().size(); column++) {
          for (int to : columns.candidates(column)) {
            fill(tile, row, column, from, to);
          }
        }
      }
    }
  }

  private void fill(Tile tile, int row, int column, int from, int to) {
    if (Double.isNaN(minutes[from][to])) {
      minutes[from][to] = tile.minutes().get(row)[column];
      List<double[]> lengths = tile.kilometres();
      if (kilometres != null && lengths != null) {
        kilometres[from][to] = lengths.get(row)[column];
      }
    }
  }

  private void requireWhole() {
    int[] origins = allSites().filter(from -> gaps(from).findAny().isPresent()).toArray();
    if (origins.length == 0) {
      return;
    }
    int[] targets = Arrays.stream(origins).flatMap(this::gaps).distinct().sorted().toArray();
    if (!strays.isEmpty()) {
      throw new InputException(
          strays.values().iterator().next() + "; correct that site's coordinates, or " + IN_ORDER);
    }
    int[] absent = Arrays.stream(origins).filter(site -> offsets[site] < 0).toArray();
    if (tiles.size() == 1 && absent.length > 0) {
      throw tiles
          .get(0)
          .fault(
              "has no waypoint for %s; %s, or list the missing tiles after it with commas"
                  .formatted(names(absent), IN_ORDER));
    }
    throw new InputException(
        "%s: a tile is missing: there are no times from %s to %s. Ask for sources=%s&destinations=%s, and add its file after a comma"
            .formatted(files, names(origins), names(targets), indices(origins), indices(targets)));
  }

  private IntStream gaps(int from) {
    return allSites().filter(to -> Double.isNaN(minutes[from][to]));
  }

  private void noteDoubts() {
    if (!strays.isEmpty()) {
      notices.accept("waypoints at no site of the instance are left out: " + strays.size());
    } else if (tiles.size() == 1
        && !(rows(tiles.get(0)).isInOrder() && columns(tiles.get(0)).isInOrder())) {
      notices.accept("its waypoints are in another order than the sites, and are matched by place");
    }
    List<String> far = new ArrayList<>();
    allSites()
        .filter(site -> offsets[site] > FAR_METRES)
        .boxed()
        .sorted((one, other) -> Double.compare(offsets[other], offsets[one]))
        .forEach(site -> far.add(length(offsets[site]) + " from " + sites.name(site)));
    if (!far.isEmpty()) {
      notices.accept(
          "the times are those of a waypoint " + some(far) + "; check the coordinates and the map");
    }
    if (kilometres == null && tiles.stream().anyMatch(tile -> tile.kilometres() != null)) {
      notices.accept("only some tiles have distances, so none are used");
    }
    if (kilometres != null
        && tiles.get(0).sources().stream().allMatch(ServicePoint.UNKNOWN::equals)) {
      noteShortcut(kilometres);
    }
    if (sites.instance().labels().dayStart() == null) {
      notices.accept("the instance's times are taken to be minutes; --day-start confirms that");
    }
  }

  /** With no waypoints, only a road that is too short can betray another order or unit. */
  private void noteShortcut(double[][] roads) {
    for (int from = 0; from < places.size(); from++) {
      for (int to = 0; to < places.size(); to++) {
        double road = roads[from][to] * ServicePoint.METRES_PER_KM;
        double straight = ServicePoint.metres(places.get(from), places.get(to));
        if (road < 0.9 * straight - 2 * FAR_METRES) {
          notices.accept(
              "the road %s is %s, but the straight line is %s; check the units, and %s"
                  .formatted(sites.trip(from, to), length(road), length(straight), IN_ORDER));
          return;
        }
      }
    }
  }

  private IntStream allSites() {
    return IntStream.range(0, sites.count());
  }

  private String names(int[] some) {
    return some(Arrays.stream(some).mapToObj(sites::name).toList());
  }

  private static String some(List<String> items) {
    int named = Math.min(items.size() - 1, MOST_NAMED);
    String last = items.size() > named + 1 ? items.size() - named + " more" : items.get(named);
    return named == 0 ? last : String.join(", ", items.subList(0, named)) + " and " + last;
  }

  private static String indices(int[] some) {
    int last = some[some.length - 1];
    return some.length > MOST_NAMED && last - some[0] == some.length - 1
        ? some[0] + ";...;" + last
        : Arrays.stream(some).mapToObj(String::valueOf).collect(Collectors.joining(";"));
  }

  private static String length(double metres) {
    return metres < 2 * ServicePoint.METRES_PER_KM
        ? Math.round(metres) + " m"
        : Math.round(metres / ServicePoint.METRES_PER_KM) + " km";
  }
}
