package org.contdvrp.io;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.contdvrp.io.text.Faults;
import org.contdvrp.io.text.JsonFiles;
import org.contdvrp.io.text.Numbers;
import org.contdvrp.io.text.TextFile;
import org.contdvrp.model.InputException;
import org.contdvrp.model.Plan;
import org.contdvrp.model.Route;
import tools.jackson.databind.JsonNode;

/** Reads a plan's JSON. It checks the form alone; broken rules are the checker's to list. */
final class PlanReader {
  private final TextFile file;

  PlanReader(TextFile file) {
    this.file = file;
  }

  StoredPlan read() {
    JsonNode root = JsonFiles.tree(file);
    int version =
        root.hasNonNull("formatVersion") ? whole(root.path("formatVersion"), "formatVersion") : 1;
    if (version > PlanJson.FORMAT_VERSION) {
      throw file.fault(
          "has formatVersion "
              + version
              + ", but this program reads up to "
              + PlanJson.FORMAT_VERSION
              + "; use a newer contdvrp");
    }
    List<Route> routes = list(root.path("routes"), "routes", this::route);
    List<String> outsourced =
        root.hasNonNull("outsourced")
            ? list(root.path("outsourced"), "outsourced", this::customer)
            : List.of();
    return new JsonPlan(
        new Plan(routes, outsourced),
        options(root.path("options")),
        RecordedRun.number(root.path("objective")),
        RecordedRun.of(root));
  }

  private Route route(JsonNode route, String place) {
    if (!route.isObject()) {
      throw wrong(route, place, "an object with day, driver and stops");
    }
    return new Route(
        whole(route.path("day"), place + ".day"),
        whole(route.path("driver"), place + ".driver"),
        route.hasNonNull("trip") ? whole(route.path("trip"), place + ".trip") : 1,
        route.hasNonNull("departure")
            ? number(route.path("departure"), place + ".departure")
            : null,
        list(route.path("stops"), place + ".stops", this::customer),
        starts(route.path("stops"), place + ".stops"));
  }

  private List<Double> starts(JsonNode stops, String place) {
    return stops.valueStream().allMatch(stop -> stop.path("start").isNumber())
        ? list(stops, place, (stop, at) -> number(stop.path("start"), at + ".start"))
        : List.of();
  }

  private String customer(JsonNode stop, String place) {
    JsonNode id = stop.isObject() ? stop.path("customer") : stop;
    if (id.isString() || id.isIntegralNumber()) {
      return id.asString();
    }
    if (id.isNumber() && id.doubleValue() % 1 == 0) {
      return Numbers.plain(id.doubleValue());
    }
    throw wrong(id, stop.isObject() ? place + ".customer" : place, "a customer's id");
  }

  private <T> List<T> list(JsonNode array, String place, BiFunction<JsonNode, String, T> item) {
    if (!array.isArray()) {
      throw wrong(array, place, "a list");
    }
    return IntStream.range(0, array.size())
        .mapToObj(i -> item.apply(array.path(i), place + "[" + i + "]"))
        .toList();
  }

  private int whole(JsonNode node, String place) {
    double value = number(node, place);
    if (value != (int) value) {
      throw wrong(node, place, "a whole number");
    }
    return (int) value;
  }

  private double number(JsonNode node, String place) {
    if (!node.isNumber() && !node.isString()) {
      throw wrong(node, place, "a number");
    }
    return inFile("", () -> Numbers.any(node.asString(), place));
  }

  private InstanceOptions options(JsonNode recorded) {
    if (!recorded.isObject() && !recorded.isMissingNode() && !recorded.isNull()) {
      throw wrong(recorded, "options", "an object");
    }
    Map<String, String> values = new HashMap<>();
    for (Option<?> option : Option.ALL) {
      JsonNode value = recorded.path(option.name());
      if (value.isContainer()) {
        throw wrong(value, "options." + option.name(), "a text or a number");
      }
      if (recorded.hasNonNull(option.name())) {
        values.put(option.name(), value.asString());
      }
    }
    return inFile(
        "in its options, ",
        () -> InstanceOptions.of(values).withPaths(path -> PlanFiles.locate(path, file.path())));
  }

  private <T> T inFile(String place, Supplier<T> step) {
    try {
      return step.get();
    } catch (InputException fault) {
      throw file.fault(place + fault.getMessage());
    }
  }

  private InputException wrong(JsonNode node, String place, String wanted) {
    return file.fault(
        node.isMissingNode()
            ? place + " is missing; a plan needs it, as " + wanted
            : place + " must be " + wanted + ", not " + Faults.quote(node.toString()));
  }
}
