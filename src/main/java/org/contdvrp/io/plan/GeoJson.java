package org.contdvrp.io.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.contdvrp.check.Wording;
import org.contdvrp.model.Customer;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Location;
import org.contdvrp.model.Schedule;
import org.contdvrp.model.TimedRoute;
import org.contdvrp.model.TimedStop;
import org.contdvrp.travel.Sites;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** A plan as GeoJSON (RFC 7946): a line per trip, and a point for the depot and each customer. */
final class GeoJson {
  private static final double ANTIMERIDIAN = 180;

  private final Instance instance;
  private final Wording wording;
  private final Location depot;
  private final Map<String, Location> locations = new HashMap<>();
  private final ObjectNode root =
      JsonMapper.shared().createObjectNode().put("type", "FeatureCollection");
  private final ArrayNode features = root.putArray("features");

  /** Takes an instance in which every site has a location. */
  GeoJson(Instance instance) {
    this.instance = instance;
    wording = new Wording(instance.labels());
    List<Location> sites = Sites.locations(instance);
    depot = sites.get(0);
    for (int site = 1; site < sites.size(); site++) {
      locations.put(instance.customers().get(site - 1).id(), sites.get(site));
    }
  }

  String text(Schedule schedule) {
    schedule.routes().forEach(this::route);
    point("depot", depot);
    Map<String, ObjectNode> customers = new HashMap<>();
    Set<String> outsourced = Set.copyOf(schedule.outsourced());
    for (Customer customer : instance.customers()) {
      ObjectNode properties =
          point("customer", location(customer.id()))
              .put("customer", customer.id())
              .put("name", customer.name())
              .putNull("driver")
              .put("outsourced", outsourced.contains(customer.id()));
      properties.putArray("visits");
      customers.put(customer.id(), properties);
    }
    for (TimedRoute route : schedule.routes()) {
      for (TimedStop stop : route.stops()) {
        Objects.requireNonNull(customers.get(stop.customer()))
            .put("driver", route.driver())
            .withArrayProperty("visits")
            .addObject()
            .put("day", route.day())
            .put("arrival", stop.arrival())
            .put("start", stop.start())
            .put("departure", stop.departure())
            .put("time", wording.time(stop.start()));
      }
    }
    return root + "\n";
  }

  private void route(TimedRoute route) {
    List<Location> path = new ArrayList<>(List.of(depot));
    route.stops().forEach(stop -> path.add(location(stop.customer())));
    path.add(depot);
    List<List<Location>> parts =
        Sites.geographic(instance) ? cutAtAntimeridian(path) : List.of(path);
    ObjectNode feature = feature("route", parts.size() == 1 ? "LineString" : "MultiLineString");
    ArrayNode coordinates = coordinates(feature);
    for (List<Location> part : parts) {
      ArrayNode line = parts.size() == 1 ? coordinates : coordinates.addArray();
      part.forEach(site -> line.addArray().add(site.x()).add(site.y()));
    }
    ArrayNode stops =
        properties(feature)
            .put("day", route.day())
            .put("dayName", wording.day(route.day()))
            .put("driver", route.driver())
            .put("driverName", wording.driver(route.driver()))
            .put("trip", route.trip())
            .put("departure", route.departure())
            .put("return", route.returnTime())
            .put("load", route.load())
            .put("distance", route.distance())
            .put("travelTime", route.travelTime())
            .putArray("stops");
    route.stops().forEach(stop -> stops.add(stop.customer()));
  }

  /** Section 3.1.9 asks for this; maps would otherwise draw the leg the long way round. */
  private static List<List<Location>> cutAtAntimeridian(List<Location> path) {
    List<List<Location>> parts = new ArrayList<>();
    List<Location> part = new ArrayList<>(path.subList(0, 1));
    for (int k = 1; k < path.size(); k++) {
      Location from = path.get(k - 1);
      Location to = path.get(k);
      if (Math.abs(to.x() - from.x()) > ANTIMERIDIAN) {
        double edge = Math.copySign(ANTIMERIDIAN, from.x());
        double width = to.x() + 2 * edge - from.x();
        double latitude =
            from.y() + (width == 0 ? 0 : (to.y() - from.y()) * (edge - from.x()) / width);
        part.add(new Location(edge, latitude));
        parts.add(part);
        part = new ArrayList<>(List.of(new Location(-edge, latitude)));
      }
      part.add(to);
    }
    parts.add(part);
    return parts;
  }

  /** Adds a point, and returns its properties. */
  private ObjectNode point(String kind, Location site) {
    ObjectNode feature = feature(kind, "Point");
    coordinates(feature).add(site.x()).add(site.y());
    return properties(feature);
  }

  private ObjectNode feature(String kind, String geometry) {
    ObjectNode feature = features.addObject().put("type", "Feature");
    feature.putObject("geometry").put("type", geometry);
    properties(feature).put("kind", kind);
    return feature;
  }

  private static ArrayNode coordinates(ObjectNode feature) {
    return feature.withObjectProperty("geometry").withArrayProperty("coordinates");
  }

  private static ObjectNode properties(ObjectNode feature) {
    return feature.withObjectProperty("properties");
  }

  private Location location(String id) {
    return Objects.requireNonNull(locations.get(id));
  }
}
