package org.contdvrp.io.roads;

import java.util.Arrays;
import java.util.function.Consumer;
import org.contdvrp.io.text.Faults;
import org.contdvrp.io.text.JsonValue;
import org.contdvrp.io.text.TextFile;
import org.contdvrp.model.Location;
import org.contdvrp.model.Matrix;

/** Reads a saved response of OSRM's table service, whose units are seconds and metres. */
final class OsrmTable {
  private static final double SECONDS_PER_MINUTE = 60;
  private static final double METRES_PER_KM = 1000;
  private static final double METRES_PER_DEGREE = 111_195;

  /** How far a waypoint may lie from its site, beyond what OSRM moved it to reach a road. */
  private static final double STRAY_METRES = 1000;

  private OsrmTable() {}

  static RoadMatrix read(TextFile file, SiteIndex sites, Consumer<String> notices) {
    JsonValue root = JsonValue.withTables(file, "durations", "distances");
    String code = root.get("code").optional(JsonValue::text).orElse("Ok");
    if (!code.equals("Ok")) {
      String message = root.get("message").optional(JsonValue::text).orElse("");
      throw file.fault(
          "OSRM answered "
              + Faults.quote((code + " " + message).strip())
              + "; correct the request and save it again");
    }
    JsonValue durations = root.get("durations");
    if (!durations.isGiven()) {
      throw file.fault(
          "has no durations; save OSRM's table response, with annotations=duration,distance");
    }
    if (durations.size() != sites.count()) {
      throw durations.fault(
          "has "
              + durations.size()
              + " rows, but needs "
              + sites.count()
              + "; ask for the depot and then every customer, in the instance's order");
    }
    if (sites.geographic()) {
      checkOrder(root.get("sources"), sites);
      checkOrder(root.get("destinations"), sites);
    }
    int guessed = root.get("fallback_speed_cells").optional(JsonValue::size).orElse(0);
    if (guessed > 0) {
      notices.accept(file.path() + ": " + guessed + " times are OSRM's straight-line estimates");
    }
    if (sites.instance().labels().dayStart() == null) {
      notices.accept(
          file.path()
              + ": the instance's times are taken to be minutes; --day-start confirms that");
    }
    return new RoadMatrix(
        matrix(durations, sites, SECONDS_PER_MINUTE),
        root.get("distances").optional(given -> matrix(given, sites, METRES_PER_KM)).orElse(null));
  }

  private static Matrix matrix(JsonValue given, SiteIndex sites, double perUnit) {
    double[][] rows = given.square(sites.count());
    for (double[] row : rows) {
      Arrays.setAll(row, to -> row[to] / perUnit);
    }
    return Matrix.of(rows);
  }

  /** A response has no ids, so only its waypoints can show that it belongs to another list. */
  private static void checkOrder(JsonValue waypoints, SiteIndex sites) {
    for (int site = 0; waypoints.isGiven() && site < sites.count(); site++) {
      JsonValue waypoint = waypoints.sized(sites.count()).get(site);
      Location own = sites.location(site);
      JsonValue location = waypoint.get("location");
      if (own == null || !location.isGiven()) {
        continue;
      }
      double east =
          Math.IEEEremainder(location.get(0).number() - own.x(), 360)
              * Math.cos(Math.toRadians(own.y()));
      double metres = METRES_PER_DEGREE * Math.hypot(east, location.get(1).number() - own.y());
      if (metres
          > STRAY_METRES + waypoint.get("distance").optional(JsonValue::amount).orElse(0.0)) {
        throw waypoint.fault(
            "lies "
                + Math.round(metres / METRES_PER_KM)
                + " km from "
                + sites.name(site)
                + "; ask for the depot and then every customer in order, each as longitude,latitude");
      }
    }
  }
}
