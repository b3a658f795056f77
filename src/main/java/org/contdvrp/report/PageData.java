package org.contdvrp.report;

import java.time.LocalTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.contdvrp.check.Wording;
import org.contdvrp.model.Customer;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Progress;
import org.contdvrp.model.Rules;
import org.contdvrp.model.Schedule;
import org.contdvrp.model.TimeWindow;
import org.contdvrp.model.TimedRoute;
import org.contdvrp.model.TimedStop;
import org.contdvrp.model.Visit;
import org.contdvrp.travel.TravelTimes;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.json.JsonWriteFeature;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** What the page's script draws, as JSON. A limit that is infinite is left out. */
final class PageData {
  private static final JsonMapper JSON =
      JsonMapper.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();

  /** Finer than the page shows, and a third of the size of full precision. */
  private static final double STEPS_PER_UNIT = 1e4;

  private final Instance instance;
  private final Wording wording;
  private final ObjectNode root = JSON.createObjectNode();
  private final Map<String, Integer> indexes = new HashMap<>();

  /** Starts from the instance and its plan, if it has one. */
  PageData(Instance instance, @Nullable Schedule schedule, Figure status) {
    this.instance = instance;
    wording = new Wording(instance.labels());
    List<TimedRoute> routes = schedule == null ? List.of() : schedule.routes();
    TravelTimes travel = TravelTimes.of(instance);
    MapLayout atlas = MapLayout.of(instance, travel);
    double end = end(routes);
    List<Figure> figures = new ArrayList<>();
    if (schedule != null) {
      Totals totals = new Totals(schedule, instance, this::duration);
      figures.addAll(totals.figures());
      root.putPOJO("objective", totals.objective());
    }
    root.put("name", instance.name())
        .put("end", end)
        .putPOJO("status", status)
        .putPOJO("figures", figures)
        .putPOJO("atlas", atlas)
        .putPOJO("rushHours", RushHour.byDay(instance, travel, end))
        .putPOJO("violations", schedule == null ? List.of() : schedule.violations())
        .putPOJO("outsourced", schedule == null ? List.of() : schedule.outsourced());
    labels(routes);
    limits(instance.rules());
    ArrayNode customerNodes = root.putArray("customers");
    instance.customers().forEach(customer -> customer(customerNodes.addObject(), customer));
    ArrayNode routeNodes = root.putArray("routes");
    routes.forEach(route -> route(routeNodes.addObject(), route));
  }

  /** Adds what is known of the search. */
  PageData search(List<Progress> history, @Nullable Progress last, List<String> notes) {
    root.putPOJO("history", history).putPOJO("last", last).putPOJO("notes", notes);
    return this;
  }

  /** Returns ASCII text in which nothing can end a script element. */
  String json() {
    return JSON.writeValueAsString(root).replace("<", "\\u003c").replace(">", "\\u003e");
  }

  /** The timeline runs to the shift end, unless that would squeeze the routes into a corner. */
  private double end(List<TimedRoute> routes) {
    double lastReturn = routes.stream().mapToDouble(TimedRoute::returnTime).max().orElse(0);
    double shiftEnd = instance.rules().shiftEnd();
    if (lastReturn <= 0) {
      return instance.rules().horizon();
    }
    return shiftEnd <= 2 * lastReturn ? Math.max(shiftEnd, lastReturn) : lastReturn;
  }

  private void labels(List<TimedRoute> routes) {
    LocalTime dayStart = instance.labels().dayStart();
    root.put("dayStart", dayStart == null ? null : Double.valueOf(dayStart.toSecondOfDay() / 60.0));
    ArrayNode days = root.putArray("days");
    IntStream.rangeClosed(1, instance.days()).forEach(day -> days.add(wording.day(day)));
    ArrayNode drivers = root.putArray("drivers");
    routes.stream()
        .mapToInt(TimedRoute::driver)
        .distinct()
        .sorted()
        .forEach(
            driver ->
                drivers.addObject().put("number", driver).put("name", wording.driver(driver)));
  }

  private void limits(Rules rules) {
    ObjectNode limits = root.putObject("limits");
    Map<String, Double> values = new TreeMap<>();
    values.put("capacity", rules.capacity());
    values.put("shiftEnd", rules.shiftEnd());
    values.put("spread", rules.maxSpread());
    values.put("tripDuration", rules.maxTripDuration());
    values.put("duration", rules.maxDuration());
    values.values().removeIf(value -> value.isInfinite());
    values.forEach(limits::put);
    if (rules.vehicles() != Rules.UNLIMITED) {
      limits.put("vehicles", rules.vehicles());
    }
    if (rules.maxTrips() > 1 && rules.maxTrips() != Rules.UNLIMITED) {
      limits.put("trips", rules.maxTrips());
    }
  }

  private void customer(ObjectNode node, Customer customer) {
    indexes.put(customer.id(), indexes.size());
    node.put("id", customer.id())
        .put("name", customer.name())
        .put("price", customer.carrierPrice());
    ArrayNode visits = node.putArray("visits");
    for (Visit visit : customer.visits()) {
      ArrayNode values = visits.addArray().add(visit.day()).add(visit.demand());
      if (!visit.window().equals(TimeWindow.ALWAYS)) {
        values.add(wording.window(visit.window()));
      }
    }
  }

  private void route(ObjectNode node, TimedRoute route) {
    node.put("day", route.day())
        .put("driver", route.driver())
        .put("trip", route.trip())
        .put("loading", brief(route.loadingTime()))
        .put("departure", brief(route.departure()))
        .put("back", brief(route.returnTime()))
        .put("load", brief(route.load()))
        .put("distance", brief(route.distance()))
        .put("travel", brief(route.travelTime()));
    ArrayNode stops = node.putArray("stops");
    for (TimedStop stop : route.stops()) {
      stops
          .addArray()
          .add(indexes.get(stop.customer()))
          .add(brief(stop.arrival()))
          .add(brief(stop.start()))
          .add(brief(stop.departure()));
    }
  }

  /** Whole minutes, and hours from two on, as the script words them too. */
  private String duration(double time) {
    if (instance.labels().dayStart() == null) {
      return Wording.number(time);
    }
    long minutes = Math.round(time);
    return minutes < 120
        ? minutes + " min"
        : String.format(Locale.ROOT, "%d h %02d", minutes / 60, minutes % 60);
  }

  private static double brief(double value) {
    return Math.rint(value * STEPS_PER_UNIT) / STEPS_PER_UNIT;
  }
}
