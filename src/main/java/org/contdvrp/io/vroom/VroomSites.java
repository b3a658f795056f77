package org.contdvrp.io.vroom;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.contdvrp.io.json.JsonValue;
import org.contdvrp.io.roads.SiteIndex;
import org.contdvrp.io.text.Faults;
import org.contdvrp.model.Location;
import org.contdvrp.model.Matrix;
import org.jspecify.annotations.Nullable;

/** Where VROOM's depot and jobs are: at coordinates, at rows of its matrices, or both. */
final class VroomSites {
  private static final double METRES_PER_KM = 1000;

  private final VroomFleet fleet;
  private final JsonValue durations;
  private final JsonValue distances;
  private final List<@Nullable Location> places = new ArrayList<>();

  /** Each site's row, and then the column of the way home. Empty where there is no matrix. */
  private final int[] indices;

  private final Map<Object, Long> sharing;

  VroomSites(JsonValue root, VroomFleet fleet, List<JsonValue> jobs) {
    this.fleet = fleet;
    JsonValue tables = tables(root, fleet.profile());
    durations = tables.isGiven() ? tables.get("durations") : root.get("matrix");
    distances = tables.get("distances");
    boolean timed = tables.isGiven() || durations.isGiven();
    List<JsonValue> points = new ArrayList<>(List.of(fleet.get("start")));
    List<JsonValue> rows = new ArrayList<>(List.of(fleet.get("start_index")));
    for (JsonValue job : jobs) {
      points.add(job.get("location"));
      rows.add(job.get("location_index"));
    }
    rows.add(fleet.get("end_index"));
    for (JsonValue point : points) {
      Location place = VroomFields.point(point);
      if (!timed && !onGlobe(place)) {
        throw point.wrong("[longitude, latitude], since there are no matrices");
      }
      places.add(place);
    }
    indices =
        timed ? rows.stream().mapToInt(row -> row.index(durations.size())).toArray() : new int[0];
    requireRoundTrip();
    if (!timed && fleet.speedFactor() != 1) {
      throw VroomFields.noMatch(
          fleet.get("speed_factor"), "there are no matrices to scale; remove it, and use --speed");
    }
    sharing =
        IntStream.range(0, places.size())
            .mapToObj(this::key)
            .collect(Collectors.groupingBy(Function.identity(), Collectors.counting()));
  }

  private static JsonValue tables(JsonValue root, String profile) {
    JsonValue all = root.get("matrices");
    JsonValue tables = all.get(profile);
    if (all.isGiven() && root.get("matrix").isGiven()) {
      throw root.fault("has both matrix and matrices; keep one");
    }
    if (!all.node().isEmpty() && !tables.isGiven()) {
      throw all.fault(
          "has nothing for the vehicles' profile " + Faults.quote(profile) + "; add it");
    }
    if (tables.isGiven()) {
      tables.only("durations", "distances", "costs");
      if (!tables.get("costs").node().equals(tables.get("durations").node())) {
        VroomFields.requireUnused(tables.get("costs"), "a road costs its time or its length");
      }
    }
    return tables;
  }

  private void requireRoundTrip() {
    Location end = VroomFields.point(fleet.get("end"));
    boolean sameRow = timed() && indices[0] == indices[places.size()];
    if (!sameRow && (end == null || !end.equals(places.get(0)))) {
      throw VroomFields.noMatch(
          fleet.get(timed() ? "end_index" : "end"),
          "it is not the start, but routes are round trips; make them the same");
    }
  }

  private static boolean onGlobe(@Nullable Location place) {
    return place != null && Math.abs(place.x()) <= 180 && Math.abs(place.y()) <= 90;
  }

  boolean timed() {
    return indices.length > 0;
  }

  boolean measured() {
    return distances.isGiven();
  }

  boolean geographic() {
    return places.stream().allMatch(VroomSites::onGlobe);
  }

  @Nullable Location place(int site) {
    return places.get(site);
  }

  /** Returns whether another job, or the depot, is at a site's place. */
  boolean isShared(int site) {
    return sharing.getOrDefault(key(site), 0L) > 1;
  }

  Matrix minutes() {
    return between(durations, VroomFields.SECONDS_PER_MINUTE * fleet.speedFactor());
  }

  Matrix kilometres() {
    return between(distances, METRES_PER_KM);
  }

  private Object key(int site) {
    return timed() ? indices[site] : Objects.requireNonNull(places.get(site));
  }

  private Matrix between(JsonValue table, double perUnit) {
    double[][] given = table.square(durations.size());
    return table.within(
        () -> {
          SiteIndex.requireRoomFor(1, places.size());
          double[][] rows = new double[places.size()][places.size()];
          for (int from = 0; from < rows.length; from++) {
            double[] row = given[indices[from]];
            Arrays.setAll(rows[from], to -> row[indices[to == 0 ? rows.length : to]] / perUnit);
            rows[from][from] = 0;
          }
          return Matrix.of(rows);
        });
  }
}
