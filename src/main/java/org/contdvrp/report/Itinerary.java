package org.contdvrp.report;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.contdvrp.check.Wording;
import org.contdvrp.model.Customer;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Rules;
import org.contdvrp.model.Schedule;
import org.contdvrp.model.TimeWindow;
import org.contdvrp.model.TimedRoute;
import org.contdvrp.model.TimedStop;
import org.contdvrp.model.Visit;

/** A plan as text: by driver, then by day, with each stop's times and load; then the carrier's. */
final class Itinerary {
  private final Rules rules;
  private final Wording wording;
  private final Map<String, Customer> customers = new HashMap<>();
  private final Schedule schedule;
  private final boolean windows;

  Itinerary(Schedule schedule, Instance instance) {
    this.schedule = schedule;
    rules = instance.rules();
    wording = new Wording(instance.labels());
    instance.customers().forEach(customer -> customers.put(customer.id(), customer));
    windows =
        instance.customers().stream()
            .flatMap(customer -> customer.visits().stream())
            .anyMatch(visit -> !visit.window().equals(TimeWindow.ALWAYS));
  }

  String text() {
    return schedule.routes().stream()
            .sorted(Comparator.comparingInt(TimedRoute::driver))
            .map(route -> section(heading(route), stops(route)))
            .collect(Collectors.joining())
        + (schedule.outsourced().isEmpty() ? "" : section("Given to a carrier", carrier()));
  }

  private static String section(String heading, TextTable table) {
    return "\n" + PlainText.of(heading) + "\n" + table.text().indent(2);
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
        + wording.duration(route.travelTime())
        + (route.loadingTime() > 0
            ? ", loading from " + wording.time(route.departure() - route.loadingTime())
            : "");
  }

  private TextTable stops(TimedRoute route) {
    TextTable table = new TextTable(1);
    table.add(row("stop", "arrive", "start", "leave", "load", "window"));
    table.add(row("depot", "", "", wording.time(route.departure()), "", ""));
    for (TimedStop stop : route.stops()) {
      Customer customer = Objects.requireNonNull(customers.get(stop.customer()));
      Optional<Visit> visit =
          customer.visits().stream().filter(due -> due.day() == route.day()).findFirst();
      table.add(
          row(
              name(customer),
              wording.time(stop.arrival()),
              wording.time(stop.start()),
              wording.time(stop.departure()),
              Wording.number(visit.map(Visit::demand).orElse(0.0)),
              visit.map(due -> wording.window(due.window())).orElse("")));
    }
    table.add("depot", wording.time(route.returnTime()));
    return table;
  }

  private List<String> row(
      String stop, String arrive, String start, String leave, String load, String window) {
    return windows
        ? List.of(stop, arrive, start, leave, load, window)
        : List.of(stop, arrive, leave, load);
  }

  private TextTable carrier() {
    TextTable table = new TextTable(1);
    table.add("customer", "visits", "price of each");
    for (String id : schedule.outsourced()) {
      Customer customer = customers.get(id);
      if (customer == null) {
        table.add(id);
      } else {
        Double price = customer.carrierPrice();
        table.add(
            name(customer),
            Integer.toString(customer.visits().size()),
            price == null ? "none" : Wording.number(price));
      }
    }
    return table;
  }

  private static String name(Customer customer) {
    return customer.name().isEmpty() ? customer.id() : customer.id() + " " + customer.name();
  }
}
