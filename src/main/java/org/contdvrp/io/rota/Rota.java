package org.contdvrp.io.rota;

import java.time.LocalTime;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.contdvrp.check.Wording;
import org.contdvrp.io.sheet.calendar.Day;
import org.contdvrp.io.sheet.calendar.DayNames;
import org.contdvrp.io.text.Times;
import org.contdvrp.model.Customer;
import org.contdvrp.model.InputException;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Rules;
import org.contdvrp.model.Schedule;
import org.contdvrp.model.TimeWindow;
import org.contdvrp.model.TimedRoute;
import org.contdvrp.model.TimedStop;
import org.contdvrp.model.Visit;

/**
 * A plan as rows: by day and driver, the departure, the stops and the return; then the carrier's.
 */
final class Rota {
  private final Instance instance;
  private final Map<String, String> options;
  private final Wording wording;
  private final Names days;
  private final Names drivers;
  private final boolean passesMidnight;
  private final DayNames calendar = new DayNames(null, Stream.empty());
  private final Map<String, Customer> customers = new HashMap<>();
  private final List<Map<Column, Object>> rows = new ArrayList<>();

  Rota(Schedule schedule, Instance instance, Map<String, String> options) {
    this.instance = instance;
    this.options = options;
    wording = new Wording(instance.labels());
    days = Names.days(instance.labels());
    drivers = Names.drivers(instance.labels());
    instance.customers().forEach(customer -> customers.put(customer.id(), customer));
    passesMidnight =
        schedule.routes().stream().anyMatch(route -> daysLater(route.returnTime()) > 0);
    schedule.routes().forEach(this::addRoute);
    schedule.outsourced().stream()
        .distinct()
        .map(customers::get)
        .filter(Objects::nonNull)
        .forEach(this::addOutsourced);
  }

  /** Returns the columns that every rota has, and those of the rules that this one meets. */
  List<Column> columns() {
    Set<Column> used =
        EnumSet.of(
            Column.DAY,
            Column.DRIVER,
            Column.CUSTOMER,
            Column.NAME,
            Column.ARRIVE,
            Column.START,
            Column.LEAVE,
            Column.MEMO);
    rows.forEach(row -> used.addAll(row.keySet()));
    return List.copyOf(used);
  }

  /** Returns the rows. A cell is a {@link String} or a {@link Number}, or is absent. */
  List<Map<Column, Object>> rows() {
    return rows;
  }

  private void addRoute(TimedRoute route) {
    Map<Column, Object> out = addRow(route, route.departure());
    out.put(Column.NAME, RotaReader.DEPOT);
    out.put(Column.LEAVE, time(route.departure()));
    // Every route carries the options, so that they outlast any one row.
    out.put(Column.MEMO, new Memo(route.departure(), options).text());
    putAmount(out, Column.LOADING, route.loadingTime());
    for (TimedStop stop : route.stops()) {
      Map<Column, Object> row = addRow(route, stop.start());
      putVisit(row, Objects.requireNonNull(customers.get(stop.customer())), route.day());
      row.put(Column.ARRIVE, time(stop.arrival()));
      row.put(Column.START, time(stop.start()));
      row.put(Column.LEAVE, time(stop.departure()));
      row.put(Column.MEMO, new Memo(stop.start(), Map.of()).text());
      putAmount(row, Column.WAIT, stop.start() - stop.arrival());
    }
    Map<Column, Object> back = addRow(route, route.returnTime());
    back.put(Column.NAME, RotaReader.DEPOT);
    back.put(Column.ARRIVE, time(route.returnTime()));
  }

  private void addOutsourced(Customer customer) {
    for (Visit visit : customer.visits()) {
      Map<Column, Object> row = addRow(visit.day(), Names.CARRIER);
      putVisit(row, customer, visit.day());
      putAmount(row, Column.PRICE, Objects.requireNonNullElse(customer.carrierPrice(), 0.0));
      row.put(Column.MEMO, new Memo(null, options).text());
    }
  }

  private Map<Column, Object> addRow(TimedRoute route, double time) {
    Map<Column, Object> row = addRow(route.day(), drivers.cell(route.driver()));
    if (instance.rules().maxTrips() > 1 || route.trip() != 1) {
      row.put(Column.TRIP, route.trip());
    }
    if (passesMidnight) {
      named(route.day())
          .ifPresent(day -> row.put(Column.VISIT_DATE, day.plus(daysLater(time)).label()));
    }
    return row;
  }

  /** Returns the date or weekday that a day's label names. A label may be any text. */
  private Optional<Day> named(int day) {
    try {
      List<Day> found = calendar.find(wording.day(day));
      return found.stream()
          .filter(only -> found.size() == 1 && only.kind() != Day.Kind.NUMBER)
          .findAny();
    } catch (InputException unclear) {
      return Optional.empty();
    }
  }

  /** Counts the midnights before a time, as it is shown to the minute. */
  private int daysLater(double time) {
    LocalTime start = instance.labels().dayStart();
    return start == null
        ? 0
        : (int) Math.floorDiv(Math.round(Times.minutes(start) + time), Times.DAY);
  }

  private Map<Column, Object> addRow(int day, Object driver) {
    Map<Column, Object> row =
        new EnumMap<>(Map.of(Column.DAY, days.cell(day), Column.DRIVER, driver));
    rows.add(row);
    return row;
  }

  private void putVisit(Map<Column, Object> row, Customer customer, int day) {
    row.put(Column.CUSTOMER, CellText.tidy(customer.id()));
    row.put(Column.NAME, CellText.tidy(customer.name()));
    for (Visit visit : customer.visits()) {
      if (visit.day() == day) {
        putAmount(row, Column.LOAD, visit.demand());
        if (!visit.window().equals(TimeWindow.ALWAYS)) {
          row.put(Column.WINDOW, wording.window(visit.window()));
        }
      }
    }
  }

  private static void putAmount(Map<Column, Object> row, Column column, double amount) {
    if (amount > Rules.TOLERANCE) {
      row.put(column, rounded(amount));
    }
  }

  private Object time(double time) {
    return instance.labels().dayStart() == null ? rounded(time) : wording.time(time);
  }

  private static Double rounded(double value) {
    return Double.valueOf(Wording.number(value));
  }
}
