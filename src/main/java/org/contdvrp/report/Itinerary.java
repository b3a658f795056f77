package org.contdvrp.report;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.contdvrp.model.Customer;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Rules;
import org.contdvrp.model.Schedule;
import org.contdvrp.model.TimedRoute;
import org.contdvrp.model.TimedStop;
import org.contdvrp.model.Visit;
import org.contdvrp.schedule.Wording;

/** The routes of a plan as text: by driver, then by day, with each stop's times and load. */
final class Itinerary {
  private final Rules rules;
  private final Wording wording;
  private final Map<String, Customer> customers = new HashMap<>();
  private final List<TimedRoute> routes;
  private final boolean anyoneWaits;

  Itinerary(Schedule schedule, Instance instance) {
    rules = instance.rules();
    wording = new Wording(instance.labels());
    instance.customers().forEach(customer -> customers.put(customer.id(), customer));
    routes =
        schedule.routes().stream().sorted(Comparator.comparingInt(TimedRoute::driver)).toList();
    anyoneWaits =
        routes.stream()
            .flatMap(route -> route.stops().stream())
            .anyMatch(stop -> stop.start() > stop.arrival() + Rules.TOLERANCE);
  }

  String text() {
    return routes.stream()
        .map(route -> "\n" + PlainText.of(heading(route)) + "\n" + stops(route).text().indent(2))
        .collect(Collectors.joining());
  }

  private String heading(TimedRoute route) {
    return wording.driver(route.driver())
        + ", "
        + wording.day(route.day())
        + (rules.maxTrips() > 1 ? ", trip " + route.trip() : "")
        + ": "
        + PlainText.count(route.stops().size(), "stop")
        + ", load "
        + Wording.number(route.load())
        + (Double.isFinite(rules.capacity()) ? " of " + Wording.number(rules.capacity()) : "")
        + ", travel time "
        + wording.duration(route.travelTime());
  }

  private TextTable stops(TimedRoute route) {
    TextTable table = new TextTable(1);
    table.add(row("stop", "arrive", "start", "leave", "load"));
    table.add(row("depot", "", "", wording.time(route.departure()), ""));
    for (TimedStop stop : route.stops()) {
      Customer customer = Objects.requireNonNull(customers.get(stop.customer()));
      table.add(
          row(
              customer.name().isEmpty() ? customer.id() : customer.id() + " " + customer.name(),
              wording.time(stop.arrival()),
              wording.time(stop.start()),
              wording.time(stop.departure()),
              Wording.number(demand(customer, route.day()))));
    }
    table.add("depot", wording.time(route.returnTime()));
    return table;
  }

  private List<String> row(String stop, String arrive, String start, String leave, String load) {
    return anyoneWaits
        ? List.of(stop, arrive, start, leave, load)
        : List.of(stop, arrive, leave, load);
  }

  private static double demand(Customer customer, int day) {
    return customer.visits().stream()
        .filter(visit -> visit.day() == day)
        .mapToDouble(Visit::demand)
        .sum();
  }
}
