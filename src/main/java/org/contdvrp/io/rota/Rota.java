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
import org.contdvrp.io.sheet.calendar.CalendarDay;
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
  private final List<Map<RotaColumn, Object>> rows = new ArrayList<>();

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
  List<RotaColumn> columns() {
    Set<RotaColumn> used =
        EnumSet.of(
            RotaColumn.DAY,
            RotaColumn.DRIVER,
            RotaColumn.CUSTOMER,
            RotaColumn.NAME,
            RotaColumn.ARRIVE,
            RotaColumn.START,
            RotaColumn.LEAVE,
            RotaColumn.MEMO);
    rows.forEach(row -> used.addAll(row.keySet()));
    return List.copyOf(used);
  }

  /** Returns the rows. A cell is a {@link String} or a {@link Number}, or is absent. */
  List<Map<RotaColumn, Object>> rows() {
    return rows;
  }

  private void addRoute(TimedRoute route) {
    Map<RotaColumn, Object> out = addRow(route, route.departure());
    out.put(RotaColumn.NAME, Names.DEPOT);
    out.put(RotaColumn.LEAVE, time(route.departure()));
    // Every route carries the options, so that they outlast any one row.
    out.put(RotaColumn.MEMO, new Memo(route.departure(), options).text());
    putAmount(out, RotaColumn.LOADING, route.loadingTime());
    for (TimedStop stop : route.stops()) {
      Map<RotaColumn, Object> row = addRow(route, stop.start());
      putVisit(row, Objects.requireNonNull(customers.get(stop.customer())), route.day());
      row.put(RotaColumn.ARRIVE, time(stop.arrival()));
      row.put(RotaColumn.START, time(stop.start()));
      row.put(RotaColumn.LEAVE, time(stop.departure()));
      row.put(RotaColumn.MEMO, new Memo(stop.start(), Map.of()).text());
      putAmount(row, RotaColumn.WAIT, stop.start() - stop.arrival());
    }
    Map<RotaColumn, Object> back = addRow(route, route.returnTime());
    back.put(RotaColumn.NAME, Names.DEPOT);
    back.put(RotaColumn.ARRIVE, time(route.returnTime()));
  }

  private void addOutsourced(Customer customer) {
    for (Visit visit : customer.visits()) {
      Map<RotaColumn, Object> row = addRow(visit.day(), Names.CARRIER);
      putVisit(row, customer, visit.day());
      putAmount(row, RotaColumn.PRICE, Objects.requireNonNullElse(customer.carrierPrice(), 0.0));
      row.put(RotaColumn.MEMO, new Memo(null, options).text());
    }
  }

  private Map<RotaColumn, Object> addRow(TimedRoute route, double time) {
    Map<RotaColumn, Object> row = addRow(route.day(), drivers.cell(route.driver()));
    if (instance.rules().maxTrips() > 1 || route.trip() != 1) {
      row.put(RotaColumn.TRIP, route.trip());
    }
    if (passesMidnight) {
      named(route.day())
          .ifPresent(day -> row.put(RotaColumn.VISIT_DATE, day.plus(daysLater(time)).label()));
    }
    return row;
  }

  /** Returns the date or weekday that a day's label names. A label may be any text. */
  private Optional<CalendarDay> named(int day) {
    try {
      List<CalendarDay> found = calendar.find(wording.day(day));
      return found.stream()
          .filter(only -> found.size() == 1 && only.kind() != CalendarDay.Naming.NUMBER)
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

  private Map<RotaColumn, Object> addRow(int day, Object driver) {
    Map<RotaColumn, Object> row =
        new EnumMap<>(Map.of(RotaColumn.DAY, days.cell(day), RotaColumn.DRIVER, driver));
    rows.add(row);
    return row;
  }

  private void putVisit(Map<RotaColumn, Object> row, Customer customer, int day) {
    row.put(RotaColumn.CUSTOMER, CellText.tidy(customer.id()));
    row.put(RotaColumn.NAME, CellText.tidy(customer.name()));
    for (Visit visit : customer.visits()) {
      if (visit.day() == day) {
        putAmount(row, RotaColumn.LOAD, visit.demand());
        if (!visit.window().equals(TimeWindow.ALWAYS)) {
          row.put(RotaColumn.WINDOW, wording.window(visit.window()));
        }
      }
    }
  }

  private static void putAmount(Map<RotaColumn, Object> row, RotaColumn column, double amount) {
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
