package org.contdvrp.io.plan;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.contdvrp.io.json.JsonFiles;
import org.contdvrp.io.json.JsonValue;
import org.contdvrp.io.option.InstanceOptions;
import org.contdvrp.io.option.Option;
import org.contdvrp.io.option.RecordedOptions;
import org.contdvrp.io.text.Faults;
import org.contdvrp.io.text.TextFile;
import org.contdvrp.model.Plan;
import org.contdvrp.model.Route;

/** Reads a plan's JSON. It checks the form alone; broken rules are the checker's to list. */
final class PlanReader {
  private static final int ANY = Integer.MAX_VALUE;

  private PlanReader() {}

  static StoredPlan read(TextFile file, Consumer<String> notices) {
    JsonValue root = JsonValue.of(file);
    int version = root.get("formatVersion").optional(PlanReader::whole).orElse(1);
    if (version > PlanJson.FORMAT_VERSION) {
      throw file.fault(Faults.tooNew(version, PlanJson.FORMAT_VERSION));
    }
    JsonValue plan = root.get("brokenPlan").isGiven() ? root.get("brokenPlan") : root;
    List<Route> routes = plan.get("routes").list(ANY, PlanReader::route);
    List<String> outsourced =
        plan.get("outsourced")
            .optional(ids -> ids.list(ANY, PlanReader::customer))
            .orElse(List.of());
    return new JsonPlan(
        new Plan(routes, outsourced),
        options(root.get("options"), notices),
        JsonFiles.numberOrNull(root.node().path("objective")),
        RecordedRun.of(root.node()));
  }

  private static Route route(JsonValue route) {
    if (!route.node().isObject()) {
      throw route.wrong("an object with day, driver and stops");
    }
    return new Route(
        whole(route.get("day")),
        whole(route.get("driver")),
        route.get("trip").optional(PlanReader::whole).orElse(1),
        route.get("departure").optional(JsonValue::numberOrDigits).orElse(null),
        route.get("stops").list(ANY, PlanReader::customer),
        starts(route.get("stops")));
  }

  private static List<Double> starts(JsonValue stops) {
    return stops.node().valueStream().allMatch(stop -> stop.path("start").isNumber())
        ? stops.list(ANY, stop -> stop.get("start").number())
        : List.of();
  }

  private static String customer(JsonValue stop) {
    JsonValue id = stop.node().isObject() ? stop.get("customer") : stop;
    if (!id.node().isString()
        && !id.node().isIntegralNumber()
        && id.node().doubleValue(Double.NaN) % 1 != 0) {
      throw id.wrong("a customer's id");
    }
    return id.text();
  }

  private static int whole(JsonValue value) {
    double number = value.numberOrDigits();
    if (number != (int) number) {
      throw value.wrong("a whole number");
    }
    return (int) number;
  }

  private static InstanceOptions options(JsonValue recorded, Consumer<String> notices) {
    if (recorded.isGiven() && !recorded.node().isObject()) {
      throw recorded.wrong("an object");
    }
    Map<String, String> values = new HashMap<>();
    for (String name : recorded.node().propertyNames()) {
      JsonValue value = recorded.get(name);
      if (value.node().isContainer() && Option.NAMES.contains(name)) {
        throw value.wrong("a text or a number");
      }
      if (value.isGiven()) {
        values.put(name, value.node().asString(""));
      }
    }
    return RecordedOptions.of(values, recorded.file().path(), "its options", notices);
  }
}
