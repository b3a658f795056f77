package org.contdvrp.io.roads;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.contdvrp.io.json.JsonValue;
import org.contdvrp.io.text.TextFile;
import org.contdvrp.model.Location;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** Reads a saved matrix response of OSRM, openrouteservice or Valhalla. Their times are seconds. */
final class ServiceResponse {
  private static final double SECONDS_PER_MINUTE = 60;
  private static final double MILES_PER_KM = 1 / 1.609344;
  private static final int LONGEST_MESSAGE = 300;

  /** Between two points on one stretch of road, OSRM's rounding can go a little below 0. */
  private static final double NOISE_KM = 0.02;

  private static final double NOISE_MINUTES = 1 / SECONDS_PER_MINUTE;

  /** The error codes for too large a table: openrouteservice's, then Valhalla's. */
  private static final Set<String> TOO_BIG = Set.of("6004", "150");

  private static final String TILES =
      "ask for the table in tiles, and list them as in --road-times tile-1.json,tile-2.json";

  private final JsonValue root;
  private final Consumer<String> notices;

  /** Valhalla's table. Its concise form holds what the other services have at the top. */
  private final JsonValue pairs;

  /** The request, which openrouteservice repeats. */
  private final JsonValue query;

  private ServiceResponse(JsonValue root, Consumer<String> notices) {
    this.root = root;
    this.notices = message -> notices.accept(root.file().path() + ": " + message);
    pairs = root.get("sources_to_targets");
    query = root.get(root.node().has("info") ? "info" : "metadata").get("query");
  }

  static Tile read(TextFile file, Consumer<String> notices) {
    JsonValue root = JsonValue.withTables(file, "durations", "distances");
    requireSuccess(root);
    Tile tile = new ServiceResponse(root, notices).tile();
    root.tellInfinities(notices);
    return tile;
  }

  private static void requireSuccess(JsonValue root) {
    JsonNode top = root.node();
    JsonNode error = top.path("error");
    boolean osrm = top.hasNonNull("code") && !top.path("code").asString("").equals("Ok");
    if (!osrm && !top.hasNonNull("error")) {
      return;
    }
    boolean valhalla = top.has("error_code");
    JsonNode detail = error.isObject() ? error : top;
    String code = detail.path(valhalla ? "error_code" : "code").asString("");
    String message = (error.isString() ? error : detail.path("message")).asString("");
    String service =
        valhalla
            ? "Valhalla"
            : error.isObject() ? "openrouteservice" : osrm ? "OSRM" : "the server";
    String remedy =
        code.equals("TooBig")
            ? "start osrm-routed with a larger --max-table-size (100 by default), or " + TILES
            : TOO_BIG.contains(code)
                ? "raise the server's limit, or " + TILES
                : "correct the request and save it again";
    String said = (code + " " + message).replaceAll("\\p{Cc}", " ").strip();
    throw root.file()
        .fault(
            "%s answered '%s'; %s"
                .formatted(
                    service, said.substring(0, Math.min(said.length(), LONGEST_MESSAGE)), remedy));
  }

  private Tile tile() {
    boolean verbose = pairs.node().isArray();
    JsonValue tables = pairs.isGiven() ? pairs : root;
    JsonValue times = verbose ? pairs : tables.get("durations");
    if (!times.isGiven()) {
      throw root.file()
          .fault(
              "has no durations; save a response of OSRM's table (annotations=duration,distance),"
                  + " openrouteservice's matrix (metrics duration and distance) or Valhalla's"
                  + " sources_to_targets");
    }
    int rows = times.size();
    int columns = rows == 0 ? 0 : times.get(0).size();
    JsonValue lengths = verbose ? pairs : tables.get("distances");
    boolean measured = verbose ? pairs.node().path(0).path(0).has("distance") : lengths.isGiven();
    List<double[]> minutes = table(times, "time", columns, SECONDS_PER_MINUTE, NOISE_MINUTES);
    List<double[]> kilometres =
        measured ? table(lengths.sized(rows), "distance", columns, unitsPerKm(), NOISE_KM) : null;
    int guessed = root.get("fallback_speed_cells").optional(JsonValue::size).orElse(0);
    if (guessed > 0) {
      notices.accept(guessed + " times are OSRM's straight-line estimates");
    }
    List<ServicePoint> sources = waypoints("sources", rows);
    List<ServicePoint> destinations =
        waypoints(pairs.isGiven() ? "targets" : "destinations", columns);
    List<ServicePoint> unknown = Collections.nCopies(rows, ServicePoint.UNKNOWN);
    // A square table that names one side only has the same waypoints on the other.
    return new Tile(
        root.file().path(),
        rows == columns && sources.equals(unknown) ? destinations : sources,
        destinations.equals(unknown) ? sources : destinations,
        minutes,
        kilometres);
  }

  private List<double[]> table(
      JsonValue given, String field, int columns, double perUnit, double noise) {
    double[][] rows =
        pairs.node().isArray()
            ? byPair(field, columns, noise * perUnit)
            : given.table(columns, noise * perUnit);
    for (double[] row : rows) {
      Arrays.setAll(row, to -> row[to] / perUnit);
    }
    return List.of(rows);
  }

  /** Reads Valhalla's verbose form, in which each entry says where it belongs. */
  private double[][] byPair(String field, int columns, double noise) {
    IntStream.range(0, pairs.size()).forEach(row -> pairs.get(row).sized(columns));
    double[][] rows = new double[pairs.size()][columns];
    Arrays.stream(rows).forEach(row -> Arrays.fill(row, Double.NaN));
    for (int row = 0; row < rows.length; row++) {
      for (int column = 0; column < columns; column++) {
        JsonValue pair = pairs.get(row).get(column);
        int from = pair.get("from_index").optional(at -> at.index(rows.length)).orElse(row);
        int to = pair.get("to_index").optional(at -> at.index(columns)).orElse(column);
        if (!Double.isNaN(rows[from][to])) {
          throw pair.fault("repeats an earlier from_index and to_index; save the response again");
        }
        rows[from][to] = (pair.isGiven() ? pair.get(field) : pair).road(noise);
      }
    }
    return rows;
  }

  private double unitsPerKm() {
    JsonValue units = query.get("units").isGiven() ? query.get("units") : root.get("units");
    String usual = pairs.isGiven() ? "kilometres" : "metres";
    if (!units.isGiven() && !query.isGiven() && !root.get("code").isGiven()) {
      notices.accept("it states no units, so its distances are taken to be " + usual);
    }
    return switch (units.textOr(usual).toLowerCase(Locale.ROOT)) {
      case "m", "meters", "metres" -> ServicePoint.METRES_PER_KM;
      case "km", "kilometers", "kilometres" -> 1;
      case "mi", "miles" -> MILES_PER_KM;
      default -> throw units.wrong("m, km or mi");
    };
  }

  private List<ServicePoint> waypoints(String side, int count) {
    JsonValue listed = root.get(side);
    // Older versions of Valhalla wrap the list in another.
    JsonValue flat = pairs.isGiven() && listed.node().path(0).isArray() ? listed.get(0) : listed;
    if (flat.isGiven()) {
      flat.sized(count);
    }
    List<ServicePoint> waypoints = new ArrayList<>();
    for (int index = 0; index < count; index++) {
      JsonValue waypoint = flat.get(index);
      Location place =
          waypoint.get("lat").isGiven()
              ? new Location(waypoint.get("lon").number(), waypoint.get("lat").number())
              : waypoint.get("location").point();
      JsonValue moved =
          waypoint.get(waypoint.node().has("distance") ? "distance" : "snapped_distance");
      waypoints.add(
          new ServicePoint(
              place == null ? asked(side, index) : place,
              moved.optional(JsonValue::amount).orElse(null)));
    }
    return waypoints;
  }

  /** openrouteservice gives no waypoint for a point that is off its roads. */
  private @Nullable Location asked(String side, int index) {
    JsonNode picked = query.get(side).node();
    boolean all = !picked.isArray() || picked.path(0).asString("").equals("all");
    return query.get("locations").get(all ? index : picked.path(index).asInt(-1)).point();
  }
}
