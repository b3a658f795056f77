package org.contdvrp.io.json;

import java.time.LocalTime;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.List;
import org.contdvrp.io.text.Faults;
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

/** Reads the format that {@code docs/instance.schema.json} describes. */
public final class JsonInstanceReader {
  /** The newest version that can be read, and the one that is written. */
  static final int FORMAT_VERSION = 1;

  private final JsonValue root;
  private final int days;
  private final int sites;
  private final Distances distances;

  private JsonInstanceReader(JsonValue root) {
    this.root = root;
    days = count(root.get("days"), Instance.MAX_DAYS, 1);
    sites = root.get("customers").list(InputLimits.CUSTOMERS, customer -> customer).size() + 1;
    distances = root.get("distances").optional(this::distances).orElse(Distances.EUCLIDEAN);
  }

  /** Reads an instance. An unknown field is refused, as it may be a misspelt rule. */
  public static FileInstance read(JsonValue root) {
    int version = count(root.get("formatVersion"), Integer.MAX_VALUE, FORMAT_VERSION);
    if (version > FORMAT_VERSION) {
      throw root.file().fault(Faults.tooNew(version, FORMAT_VERSION));
    }
    root.only(
        "$schema",
        "formatVersion",
        "name",
        "days",
        "rules",
        "labels",
        "depot",
        "customers",
        "distances",
        "traffic");
    Instance instance = new JsonInstanceReader(root).instance();
    JsonValue rules = root.get("rules");
    return new FileInstance(
        instance, rules.get("maxSpread").isPresent(), rules.get("horizon").isGiven(), false, false);
  }

  private Instance instance() {
    String name = root.get("name").textOr(root.file().stem());
    Location depot = root.get("depot").optional(given -> point(given.only("x", "y"))).orElse(null);
    List<Customer> customers = root.get("customers").list(InputLimits.CUSTOMERS, this::customer);
    Rules rules =
        root.get("rules").optional(JsonInstanceReader::rules).orElse(Rules.builder().build());
    Traffic traffic = root.get("traffic").optional(this::traffic).orElse(Traffic.CONSTANT);
    Labels labels = root.get("labels").optional(JsonInstanceReader::labels).orElse(Labels.NONE);
    return root.within(
        () -> new Instance(name, days, depot, customers, rules, distances, traffic, labels));
  }

  private Customer customer(JsonValue given) {
    given.only("id", "name", "x", "y", "driver", "carrierPrice", "visits");
    String id = given.get("id").text();
    String name = given.get("name").textOr("");
    boolean placed =
        !(distances instanceof Distances.Explicit)
            || given.get("x").isGiven()
            || given.get("y").isGiven();
    Location location = placed ? point(given) : null;
    List<Visit> visits = given.get("visits").list(Instance.MAX_DAYS, this::visit);
    Integer driver =
        given.get("driver").optional(value -> value.count(Rules.UNLIMITED)).orElse(null);
    Double price = given.get("carrierPrice").optional(JsonValue::amount).orElse(null);
    return given.within(() -> new Customer(id, name, location, visits, driver, price));
  }

  private Visit visit(JsonValue given) {
    given.only("day", "demand", "serviceTime", "opens", "closes");
    double opens = given.get("opens").amountOr(0);
    double closes = given.get("closes").limit(JsonValue::amount);
    return new Visit(
        given.get("day").count(days),
        given.get("demand").amountOr(0),
        given.get("serviceTime").amountOr(0),
        given.within(() -> new TimeWindow(opens, closes)));
  }

  private Location point(JsonValue given) {
    Location point = new Location(given.get("x").number(), given.get("y").number());
    boolean geographic =
        distances instanceof Distances.GreatCircle
            || (distances instanceof Distances.Explicit explicit && explicit.geographic());
    if (geographic && Math.abs(point.x()) > 180) {
      throw given.get("x").wrong("a longitude from -180 to 180");
    }
    if (geographic && Math.abs(point.y()) > 90) {
      throw given.get("y").wrong("a latitude from -90 to 90");
    }
    return point;
  }

  private static Rules rules(JsonValue given) {
    given.only(
        "capacity",
        "shiftEnd",
        "maxSpread",
        "vehicles",
        "departures",
        "horizon",
        "objective",
        "maxTrips",
        "loadingShare",
        "maxTripDuration",
        "maxDuration",
        "vehicleCost",
        "distanceCost");
    Rules.Builder rules = Rules.builder();
    rules.capacity(given.get("capacity").limit(JsonValue::amount));
    rules.shiftEnd(given.get("shiftEnd").limit(JsonValue::positive));
    rules.maxSpread(given.get("maxSpread").limit(JsonValue::amount));
    rules.vehicles(most(given.get("vehicles")));
    given
        .get("departures")
        .optional(word -> word(word, Departures.class))
        .ifPresent(rules::departures);
    given.get("horizon").optional(JsonValue::positive).ifPresent(rules::horizon);
    given
        .get("objective")
        .optional(word -> word(word, Objective.class))
        .ifPresent(rules::objective);
    JsonValue trips = given.get("maxTrips");
    rules.maxTrips(trips.isPresent() ? most(trips) : 1);
    given.get("loadingShare").optional(JsonValue::amount).ifPresent(rules::loadingShare);
    rules.maxTripDuration(given.get("maxTripDuration").limit(JsonValue::positive));
    rules.maxDuration(given.get("maxDuration").limit(JsonValue::positive));
    given.get("vehicleCost").optional(JsonValue::amount).ifPresent(rules::vehicleCost);
    given.get("distanceCost").optional(JsonValue::amount).ifPresent(rules::distanceCost);
    return rules.build();
  }

  private Distances distances(JsonValue given) {
    return switch (given.get("type").text()) {
      case "euclidean" ->
          new Distances.Euclidean(
              given
                  .only("type", "rounding")
                  .get("rounding")
                  .optional(word -> word(word, Distances.Rounding.class))
                  .orElse(Distances.Rounding.NONE));
      case "great-circle" -> {
        given.only("type");
        yield new Distances.GreatCircle();
      }
      case "matrix" ->
          new Distances.Explicit(
              matrix(given.only("type", "geographic", "matrix").get("matrix")),
              given.get("geographic").optional(JsonValue::flag).orElse(false));
      default -> throw given.get("type").wrong("euclidean, great-circle or matrix");
    };
  }

  private Traffic traffic(JsonValue given) {
    return switch (given.get("type").text()) {
      case "speeds" -> speeds(given.only("type", "profiles", "roadClasses"));
      case "road-times" -> roadTimes(given.only("type", "starts", "times"));
      default -> throw given.get("type").wrong("speeds or road-times");
    };
  }

  private Traffic speeds(JsonValue given) {
    List<List<SpeedProfile>> profiles =
        given
            .get("profiles")
            .list(
                Instance.MAX_DAYS, day -> day.list(Integer.MAX_VALUE, JsonInstanceReader::profile));
    Matrix classes = given.get("roadClasses").optional(this::matrix).orElse(null);
    return given.within(() -> new Traffic.Speeds(profiles, classes));
  }

  private Traffic roadTimes(JsonValue given) {
    List<Double> starts = given.get("starts").list(InputLimits.PERIODS, JsonValue::amount);
    List<Matrix> times = given.get("times").list(InputLimits.PERIODS, this::matrix);
    return given.within(() -> new Traffic.RoadTimes(starts, times));
  }

  private static SpeedProfile profile(JsonValue given) {
    given.only("starts", "speeds");
    List<Double> starts = given.get("starts").list(InputLimits.PERIODS, JsonValue::amount);
    List<Double> speeds = given.get("speeds").list(InputLimits.PERIODS, JsonValue::positive);
    return given.within(() -> new SpeedProfile(starts, speeds));
  }

  private Matrix matrix(JsonValue given) {
    return Matrix.of(given.square(sites));
  }

  private static Labels labels(JsonValue given) {
    given.only("dayStart", "days", "drivers");
    return new Labels(
        given.get("dayStart").optional(JsonInstanceReader::clock).orElse(null),
        names(given.get("days")),
        names(given.get("drivers")));
  }

  private static List<String> names(JsonValue given) {
    return given
        .optional(list -> list.list(InputLimits.CUSTOMERS, JsonValue::text))
        .orElse(List.of());
  }

  private static LocalTime clock(JsonValue given) {
    try {
      return LocalTime.parse(given.text());
    } catch (DateTimeParseException notATime) {
      throw given.wrong("a time of day such as 07:30");
    }
  }

  private static <E extends Enum<E>> E word(JsonValue given, Class<E> type) {
    List<String> words =
        Arrays.stream(type.getEnumConstants()).map(JsonInstanceWriter::word).toList();
    int index = words.indexOf(given.text());
    if (index < 0) {
      throw given.wrong("'" + String.join("' or '", words) + "'");
    }
    return type.getEnumConstants()[index];
  }

  private static int most(JsonValue given) {
    return (int) Math.min(Rules.UNLIMITED, given.limit(value -> value.count(Rules.UNLIMITED)));
  }

  private static int count(JsonValue given, int most, int usual) {
    return given.optional(value -> value.count(most)).orElse(usual);
  }
}
