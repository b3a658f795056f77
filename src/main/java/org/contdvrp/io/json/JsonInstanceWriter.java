package org.contdvrp.io.json;

import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.contdvrp.io.text.Numbers;
import org.contdvrp.io.text.OutputFiles;
import org.contdvrp.io.text.Words;
import org.contdvrp.model.Customer;
import org.contdvrp.model.Distances;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Labels;
import org.contdvrp.model.Location;
import org.contdvrp.model.Matrix;
import org.contdvrp.model.Rules;
import org.contdvrp.model.SpeedProfile;
import org.contdvrp.model.TimeWindow;
import org.contdvrp.model.Traffic;
import org.contdvrp.model.Visit;
import org.contdvrp.problem.Coverage;
import org.contdvrp.problem.Feature;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.io.JsonStringEncoder;

/** Writes an instance as JSON with a customer, or a matrix row, to a line, and without defaults. */
public final class JsonInstanceWriter {
  private static final Coverage COVERAGE =
      new Coverage("the JSON instance format", Feature.PUBLISHED, "leave that out");

  private JsonInstanceWriter() {}

  /** Returns the file's text. */
  public static String text(Instance instance) {
    OutputFiles.requireCovered(COVERAGE, instance);
    Location depot = instance.depot();
    return new Fields()
            .add("formatVersion", JsonInstanceReader.FORMAT_VERSION)
            .add("name", quote(instance.name()))
            .add("days", instance.days())
            .add("rules", rules(instance.rules()))
            .add("labels", instance.labels().equals(Labels.NONE) ? null : labels(instance.labels()))
            .add("depot", depot == null ? null : new Fields().point(depot).inline())
            .add(
                "customers", lines(instance.customers().stream().map(JsonInstanceWriter::customer)))
            .add("distances", distances(instance.distances()))
            .add("traffic", traffic(instance.traffic()))
            .block()
        + "\n";
  }

  /** Spells a choice as the command line does. */
  static String word(Enum<?> value) {
    return Words.of(value).replace('-', ',');
  }

  private static String rules(Rules rules) {
    Rules usual = Rules.builder().shiftEnd(rules.shiftEnd()).build();
    return new Fields()
        .add("capacity", rules.capacity())
        .add("shiftEnd", rules.shiftEnd())
        .add("maxSpread", rules.maxSpread())
        .add("vehicles", count(rules.vehicles()))
        .add("departures", quote(word(rules.departures())))
        .unless("horizon", rules.horizon(), usual.horizon())
        .add("objective", quote(word(rules.objective())))
        .unless("maxTrips", count(rules.maxTrips()), usual.maxTrips())
        .unless("loadingShare", rules.loadingShare(), usual.loadingShare())
        .unless("maxTripDuration", rules.maxTripDuration(), usual.maxTripDuration())
        .unless("maxDuration", rules.maxDuration(), usual.maxDuration())
        .unless("vehicleCost", rules.vehicleCost(), usual.vehicleCost())
        .unless("distanceCost", rules.distanceCost(), usual.distanceCost())
        .block();
  }

  private static double count(int limit) {
    return limit == Rules.UNLIMITED ? Double.POSITIVE_INFINITY : limit;
  }

  private static String labels(Labels labels) {
    LocalTime dayStart = labels.dayStart();
    return new Fields()
        .add("dayStart", dayStart == null ? null : quote(dayStart.toString()))
        .add("days", row(labels.days().stream().map(JsonInstanceWriter::quote)))
        .add("drivers", row(labels.drivers().stream().map(JsonInstanceWriter::quote)))
        .block();
  }

  private static String customer(Customer customer) {
    Integer driver = customer.driver();
    Double price = customer.carrierPrice();
    return new Fields()
        .add("id", quote(customer.id()))
        .add("name", customer.name().isEmpty() ? null : quote(customer.name()))
        .point(customer.location())
        .add("driver", driver == null ? null : number(driver))
        .add("carrierPrice", price == null ? null : number(price))
        .add("visits", row(customer.visits().stream().map(JsonInstanceWriter::visit)))
        .inline();
  }

  private static String visit(Visit visit) {
    return new Fields()
        .add("day", visit.day())
        .unless("demand", visit.demand(), 0)
        .unless("serviceTime", visit.serviceTime(), 0)
        .unless("opens", visit.window().opens(), TimeWindow.ALWAYS.opens())
        .unless("closes", visit.window().closes(), TimeWindow.ALWAYS.closes())
        .inline();
  }

  private static String distances(Distances distances) {
    if (distances instanceof Distances.Explicit explicit) {
      return ofType("matrix")
          .add("geographic", String.valueOf(explicit.geographic()))
          .add("matrix", matrix(explicit.matrix()))
          .block();
    }
    return distances instanceof Distances.Euclidean euclidean
        ? ofType("euclidean").add("rounding", quote(word(euclidean.rounding()))).inline()
        : ofType("great-circle").inline();
  }

  private static @Nullable String traffic(Traffic traffic) {
    if (traffic.equals(Traffic.CONSTANT)) {
      return null;
    }
    if (traffic instanceof Traffic.RoadTimes roadTimes) {
      return ofType("road-times")
          .add("starts", numbers(roadTimes.starts()))
          .add("times", lines(roadTimes.times().stream().map(JsonInstanceWriter::matrix)))
          .block();
    }
    Traffic.Speeds speeds = (Traffic.Speeds) traffic;
    Matrix classes = speeds.roadClasses();
    return ofType("speeds")
        .add(
            "profiles",
            lines(
                speeds.profiles().stream()
                    .map(day -> lines(day.stream().map(JsonInstanceWriter::profile)))))
        .add("roadClasses", classes == null ? null : matrix(classes))
        .block();
  }

  private static String profile(SpeedProfile profile) {
    return new Fields()
        .add("starts", numbers(profile.starts()))
        .add("speeds", numbers(profile.speeds()))
        .inline();
  }

  private static Fields ofType(String type) {
    return new Fields().add("type", quote(type));
  }

  private static String matrix(Matrix matrix) {
    return lines(
        IntStream.range(0, matrix.size())
            .mapToObj(
                from ->
                    row(
                        IntStream.range(0, matrix.size())
                            .mapToObj(to -> number(matrix.get(from, to))))));
  }

  private static String numbers(List<Double> values) {
    return row(values.stream().map(JsonInstanceWriter::number));
  }

  private static String number(double value) {
    return Double.isFinite(value) ? Numbers.plain(value) : "null";
  }

  private static String quote(String text) {
    // A mapper would take longer to start than a small instance takes to write.
    StringBuilder quoted = new StringBuilder("\"");
    JsonStringEncoder.getInstance().quoteAsString(text, quoted);
    return quoted.append('"').toString();
  }

  private static String row(Stream<String> items) {
    return items.collect(Collectors.joining(", ", "[", "]"));
  }

  private static String lines(Stream<String> items) {
    return "[" + indented(items) + "]";
  }

  private static String indented(Stream<String> items) {
    return items
        .map(item -> item.replace("\n", "\n  "))
        .collect(Collectors.joining(",\n  ", "\n  ", "\n"));
  }

  /** The fields of an object. */
  private static final class Fields {
    private final List<String> fields = new ArrayList<>();

    /** Adds a value that is JSON already, or nothing for null. */
    Fields add(String name, @Nullable String json) {
      if (json != null) {
        fields.add('"' + name + "\": " + json);
      }
      return this;
    }

    Fields add(String name, double value) {
      return add(name, number(value));
    }

    Fields unless(String name, double value, double usual) {
      return value == usual ? this : add(name, value);
    }

    Fields point(@Nullable Location point) {
      return point == null ? this : add("x", point.x()).add("y", point.y());
    }

    String inline() {
      return "{" + String.join(", ", fields) + "}";
    }

    String block() {
      return "{" + indented(fields.stream()) + "}";
    }
  }
}
