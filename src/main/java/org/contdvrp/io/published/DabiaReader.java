package org.contdvrp.io.published;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.contdvrp.io.json.JsonValue;
import org.contdvrp.io.text.FileInstance;
import org.contdvrp.io.text.InputLimits;
import org.contdvrp.model.Customer;
import org.contdvrp.model.Departures;
import org.contdvrp.model.Distances;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Labels;
import org.contdvrp.model.Location;
import org.contdvrp.model.Matrix;
import org.contdvrp.model.Objective;
import org.contdvrp.model.Rules;
import org.contdvrp.model.SpeedProfile;
import org.contdvrp.model.TimeWindow;
import org.contdvrp.model.Traffic;
import org.contdvrp.model.Visit;
import org.jspecify.annotations.Nullable;

/**
 * Reads the instances of Dabia and others (2013) in the JSON of Lera-Romero and others (2020). The
 * depot is there twice, as the first vertex and the last; the way home is the last one's column.
 */
public final class DabiaReader {
  private final JsonValue root;
  private final int vertices;
  private final int home;

  private DabiaReader(JsonValue root) {
    this.root = root;
    vertices = root.get("digraph").get("vertex_count").count(InputLimits.CUSTOMERS + 2);
    home = vertices - 1;
    if (home == 0
        || root.get("start_depot").amount() != 0
        || root.get("end_depot").amount() != home) {
      throw root.fault("must have start_depot as its first vertex and end_depot as its last");
    }
  }

  /** Returns whether the JSON object has this format's fields. */
  public static boolean recognises(JsonValue root) {
    return root.get("digraph").isGiven() || root.get("cluster_speeds").isGiven();
  }

  /** Reads the file in its own units, with the objective duration. */
  public static FileInstance read(JsonValue root) {
    return new FileInstance(new DabiaReader(root).instance());
  }

  private Instance instance() {
    Distances distances = new Distances.Explicit(distances(), false);
    List<Customer> customers = IntStream.range(1, home).mapToObj(this::customer).toList();
    String name = root.get("instance_name").textOr(root.file().stem());
    return new Instance(
        name, 1, location(0), customers, rules(), distances, traffic(), Labels.NONE);
  }

  private Rules rules() {
    if (window(0).opens() != 0) {
      throw root.get("time_windows")
          .get(0)
          .fault("must open at 0; subtract its opening from all times");
    }
    return Rules.builder()
        .capacity(limit(root.get("capacity"), JsonValue::amount))
        .shiftEnd(limit(root.get("time_windows").get(home).get(1), JsonValue::positive))
        .vehicles(
            root.get("vehicle_count")
                .optional(count -> count.count(Rules.UNLIMITED))
                .orElse(Rules.UNLIMITED))
        .departures(Departures.FLEXIBLE)
        .objective(Objective.DURATION)
        .build();
  }

  /** Every limit of this format must be there, so only an infinity lifts one. */
  private static double limit(JsonValue given, ToDoubleFunction<JsonValue> finite) {
    return given.isGiven() ? given.limit(finite) : finite.applyAsDouble(given);
  }

  private Customer customer(int vertex) {
    Visit visit =
        new Visit(
            1,
            root.get("demands").sized(vertices).get(vertex).amount(),
            root.get("service_times").sized(vertices).get(vertex).amount(),
            window(vertex));
    return new Customer(String.valueOf(vertex), location(vertex), List.of(visit));
  }

  private TimeWindow window(int vertex) {
    JsonValue pair = root.get("time_windows").sized(vertices).get(vertex).sized(2);
    double opens = pair.get(0).amount();
    double closes = limit(pair.get(1), JsonValue::amount);
    return pair.within(() -> new TimeWindow(opens, closes));
  }

  private @Nullable Location location(int vertex) {
    JsonValue all = root.get("digraph").get("coordinates");
    return all.isGiven() ? all.sized(vertices).get(vertex).sized(2).point() : null;
  }

  private Matrix distances() {
    double[][] lengths = root.get("distances").square(vertices);
    double[][] arcs = root.get("digraph").get("arcs").square(vertices);
    for (int from = 0; from < vertices; from++) {
      for (int to = 0; to < vertices; to++) {
        if (arcs[from][to] == 0) {
          lengths[from][to] = Double.POSITIVE_INFINITY;
        }
      }
    }
    return withOneDepot(lengths);
  }

  private Traffic traffic() {
    JsonValue zones = root.get("speed_zones");
    List<Double> starts = zones.list(InputLimits.PERIODS, zone -> zone.sized(2).get(0).amount());
    List<SpeedProfile> profiles =
        root.get("cluster_speeds")
            .list(
                InputLimits.PERIODS,
                cluster -> {
                  List<Double> speeds =
                      cluster.sized(starts.size()).list(InputLimits.PERIODS, JsonValue::positive);
                  return zones.within(() -> new SpeedProfile(starts, speeds));
                });
    JsonValue clusters = root.get("clusters");
    Matrix classes = withOneDepot(clusters.square(vertices));
    return clusters.within(() -> new Traffic.Speeds(List.of(profiles), classes));
  }

  private Matrix withOneDepot(double[][] byVertex) {
    double[][] bySite = new double[home][];
    for (int from = 0; from < home; from++) {
      bySite[from] = Arrays.copyOf(byVertex[from], home);
      bySite[from][0] = byVertex[from][home];
      bySite[from][from] = 0;
    }
    return Matrix.of(bySite);
  }
}
