package org.contdvrp.io.vroom;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.contdvrp.io.json.JsonValue;
import org.contdvrp.io.text.InputLimits;
import org.contdvrp.io.text.Times;
import org.contdvrp.model.Objective;
import org.contdvrp.model.Rules;
import org.contdvrp.model.TimeWindow;

/** VROOM's vehicles, which must be alike and make round trips. */
final class VroomFleet {
  private static final double USUAL_PER_HOUR = 3600;

  private final List<JsonValue> vehicles;
  private final String profile;
  private final TimeWindow hours;
  private final double capacity;
  private final double speedFactor;

  VroomFleet(JsonValue given) {
    vehicles = given.list(InputLimits.CUSTOMERS, VroomFleet::checked);
    if (vehicles.isEmpty()) {
      throw given.fault("is empty; add a vehicle");
    }
    for (String end : List.of("start", "end")) {
      common(end, point -> Optional.ofNullable(VroomFields.point(point)));
      common(end + "_index", index -> index.optional(JsonValue::amount));
    }
    profile = common("profile", name -> name.textOr("car"));
    hours = common("time_window", VroomFields::window);
    capacity = common("capacity", load -> VroomFields.load(load).limit(JsonValue::amount));
    speedFactor = common("speed_factor", value -> value.optional(JsonValue::positive).orElse(1.0));
  }

  private static JsonValue checked(JsonValue vehicle) {
    vehicle.only(
        "id description type profile start start_index end end_index capacity costs time_window speed_factor max_tasks max_travel_time max_distance skills breaks steps"
            .split(" "));
    VroomFields.requireUnused(vehicle.get("skills"), "all vehicles are alike");
    VroomFields.requireUnused(vehicle.get("breaks"), "drivers take no breaks");
    VroomFields.requireUnused(vehicle.get("steps"), "a first plan is given with --initial");
    for (String end : List.of("start", "end")) {
      if (!vehicle.get(end).isGiven() && !vehicle.get(end + "_index").isGiven()) {
        throw VroomFields.noMatch(
            vehicle, "with no " + end + " its route is open, but routes are round trips; add it");
      }
    }
    return vehicle;
  }

  /** Returns a field of the first vehicle, which stands for all. */
  JsonValue get(String field) {
    return vehicles.get(0).get(field);
  }

  String profile() {
    return profile;
  }

  /** Returns the working hours, in seconds. */
  TimeWindow hours() {
    return hours;
  }

  double speedFactor() {
    return speedFactor;
  }

  /** Returns what a job's table by vehicle type gives every vehicle. */
  double byType(JsonValue table, double usual) {
    if (!table.isGiven()) {
      return usual;
    }
    List<Double> values =
        vehicles.stream()
            .map(vehicle -> vehicle.get("type").textOr(""))
            .map(type -> table.get(type).amountOr(usual))
            .distinct()
            .toList();
    if (values.size() > 1) {
      throw VroomFields.noMatch(table, "all vehicles take the same time; give one");
    }
    return values.get(0);
  }

  /** Returns the drivers' names: the descriptions if they tell all apart, and else the ids. */
  List<String> names() {
    List<String> described =
        vehicles.stream().map(vehicle -> vehicle.get("description").textOr("").strip()).toList();
    if (!described.contains("") && Set.copyOf(described).size() == described.size()) {
      return described;
    }
    Map<String, JsonValue> byName = new LinkedHashMap<>();
    for (JsonValue vehicle : vehicles) {
      JsonValue earlier = byName.putIfAbsent("Vehicle " + vehicle.get("id").text(), vehicle);
      if (earlier != null) {
        throw vehicle.fault("has the id of " + earlier.place() + "; ids must differ");
      }
    }
    return List.copyOf(byName.keySet());
  }

  /**
   * Returns the fleet's size, capacity and limits.
   *
   * @param drivingAlone whether no job takes time or can make a vehicle wait
   */
  Rules.Builder rules(int jobs, boolean drivingAlone) {
    for (JsonValue vehicle : vehicles) {
      if (vehicle.get("max_tasks").limit(JsonValue::amount) < jobs) {
        throw VroomFields.noMatch(
            vehicle.get("max_tasks"), "only the capacity limits a route's stops; remove it");
      }
      if (Double.isFinite(vehicle.get("max_distance").limit(JsonValue::amount))) {
        throw VroomFields.noMatch(vehicle.get("max_distance"), "a route has any length; remove it");
      }
    }
    double driving = common("max_travel_time", value -> value.limit(JsonValue::positive));
    if (Double.isFinite(driving) && !drivingAlone) {
      throw VroomFields.noMatch(
          get("max_travel_time"),
          "it limits driving alone; remove it, and limit the working day with --max-duration");
    }
    return Rules.builder()
        .vehicles(vehicles.size())
        .capacity(capacity)
        .maxDuration(driving / VroomFields.SECONDS_PER_MINUTE);
  }

  /**
   * Sets the objective that VROOM's costs come to.
   *
   * @return whether minutes of driving must stand in for distances, as only those have a price
   */
  boolean price(Rules.Builder rules, boolean timed, boolean measured) {
    CostRates prices = common("costs", CostRates::of);
    if (prices.fixed() == 0 && prices.perKm() == 0 && prices.perHour() > 0) {
      return false;
    }
    JsonValue costs = get("costs");
    boolean byTime = prices.perHour() > 0;
    if (prices.perKm() > 0 && timed && !measured) {
      throw costs.get("per_km").fault("needs distances beside the durations; add that matrix");
    }
    if (byTime && (measured || !timed)) {
      throw VroomFields.noMatch(
          costs,
          "fixed and per_km cannot be added to per_hour (3600 if absent) for these roads;"
              + " set per_hour to 0, or remove the other two");
    }
    rules
        .objective(Objective.COST)
        .vehicleCost(prices.fixed())
        .distanceCost(byTime ? prices.perHour() / Times.HOUR : prices.perKm());
    return byTime;
  }

  private record CostRates(double fixed, double perHour, double perKm) {
    static CostRates of(JsonValue costs) {
      if (costs.isGiven()) {
        costs.only("fixed", "per_hour", "per_km", "per_task_hour");
      }
      VroomFields.requireUnused(costs.get("per_task_hour"), "service has no price");
      return new CostRates(
          costs.get("fixed").amountOr(0),
          costs.get("per_hour").amountOr(USUAL_PER_HOUR),
          costs.get("per_km").amountOr(0));
    }
  }

  private <T> T common(String field, Function<JsonValue, T> reader) {
    T first = reader.apply(get(field));
    for (JsonValue vehicle : vehicles.subList(1, vehicles.size())) {
      if (!Objects.equals(first, reader.apply(vehicle.get(field)))) {
        throw VroomFields.noMatch(
            vehicle.get(field),
            "it differs from "
                + get(field).place()
                + ", but all vehicles are alike; give them the same, or plan each kind apart");
      }
    }
    return first;
  }
}
