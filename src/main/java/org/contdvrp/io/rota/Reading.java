package org.contdvrp.io.rota;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.contdvrp.io.language.Term;
import org.contdvrp.io.table.Sheet;
import org.contdvrp.io.text.Faults;
import org.contdvrp.io.text.Numbers;
import org.contdvrp.model.Departures;
import org.contdvrp.model.InputException;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Plan;
import org.contdvrp.model.Rules;
import org.jspecify.annotations.Nullable;

/**
 * One pass over a rota's rows. It checks the form alone; broken rules are the checker's to list.
 */
final class Reading {
  private final RotaSheet header;
  private final Sheet sheet;
  private final List<Sheet.Row> rows;
  private final Instance instance;
  private final boolean anyPeriod;
  private final Consumer<String> notices;
  private final Ids ids;
  private final Map<String, Integer> days = new HashMap<>();
  private final Map<String, Integer> drivers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final Map<RouteRows.Key, RouteRows> routes = new LinkedHashMap<>();
  private final Set<String> outsourced = new LinkedHashSet<>();

  /** What an empty cell repeats from the rows above. */
  private final Map<RotaColumn, String> above = new EnumMap<>(RotaColumn.class);

  /** The trip whose depot row was the last above, until its return. */
  private @Nullable RouteRows open;

  Reading(RotaSheet header, Instance instance, boolean anyPeriod, Consumer<String> notices) {
    this.header = header;
    this.instance = instance;
    this.anyPeriod = anyPeriod;
    this.notices = notices;
    sheet = header.sheet();
    ids = new Ids(instance.customers());
    rows = header.body().stream().filter(this::isDepotOrStop).toList();
  }

  Plan plan() {
    numberDays();
    numberDrivers();
    for (Sheet.Row row : rows) {
      sheet.at(row, () -> read(row));
    }
    return new Plan(
        routes.values().stream()
            .map(RouteRows::route)
            .filter(route -> !route.stops().isEmpty())
            .toList(),
        List.copyOf(outsourced));
  }

  /** Other rows are the planner's own notes and sums. */
  private boolean isDepotOrStop(Sheet.Row row) {
    return !header.cell(row, RotaColumn.CUSTOMER).isEmpty()
        || !header.cell(row, RotaColumn.NAME).isEmpty()
        || (!header.cell(row, RotaColumn.DRIVER).isEmpty()
            && !header.cell(row, RotaColumn.LEAVE).isEmpty());
  }

  /** Returns a column's different cells, each with the first row that holds it. */
  private Map<String, Sheet.Row> values(RotaColumn column) {
    Map<String, Sheet.Row> values = new LinkedHashMap<>();
    rows.forEach(row -> values.putIfAbsent(header.cell(row, column), row));
    values.remove("");
    return values;
  }

  private void numberDays() {
    Names names = Names.days(instance.labels());
    Map<String, Sheet.Row> cells = values(RotaColumn.DAY);
    cells.keySet().forEach(cell -> names.find(cell).ifPresent(day -> days.put(cell, day)));
    Optional<String> unknown =
        cells.keySet().stream().filter(cell -> !days.containsKey(cell)).findFirst();
    if (unknown.isEmpty()) {
      return;
    }
    if (!anyPeriod) {
      throw sheet.fault(
          Objects.requireNonNull(cells.get(unknown.get())),
          "the instance has no day "
              + Faults.quote(unknown.get())
              + "; write a number from 1 to "
              + instance.days()
              + (names.all().isEmpty()
                  ? ""
                  : ", or a name such as " + Faults.quote(names.all().get(0))));
    }
    notices.accept(
        sheet.path() + " names days of another period; they count from 1 in the order of its rows");
    days.clear();
    cells.keySet().forEach(cell -> days.put(cell, days.size() + 1));
  }

  /** A name that the instance lacks is a further driver, with the first number that is free. */
  private void numberDrivers() {
    Names names = Names.drivers(instance.labels());
    Map<String, Sheet.Row> cells = values(RotaColumn.DRIVER);
    cells.keySet().removeIf(Names.CARRIER::equalsIgnoreCase);
    cells.keySet().forEach(cell -> names.find(cell).ifPresent(driver -> drivers.put(cell, driver)));
    Set<Integer> taken = new HashSet<>(drivers.values());
    int free = names.all().size() + 1;
    for (Map.Entry<String, Sheet.Row> cell : cells.entrySet()) {
      if (!drivers.containsKey(cell.getKey())) {
        while (!taken.add(free)) {
          free++;
        }
        drivers.put(cell.getKey(), free);
        notices.accept(
            sheet.about(
                cell.getValue(),
                "the instance names no driver "
                    + Faults.quote(cell.getKey())
                    + ", who therefore counts as driver "
                    + free));
      }
    }
  }

  private Sheet.Row read(Sheet.Row row) {
    String name = header.cell(row, RotaColumn.NAME);
    boolean depot =
        header.cell(row, RotaColumn.CUSTOMER).isEmpty()
            && (name.isEmpty() || Term.DEPOT.isSurely(name));
    String day = repeated(row, RotaColumn.DAY);
    String driver = repeated(row, RotaColumn.DRIVER);
    if (driver.equalsIgnoreCase(Names.CARRIER)) {
      if (!depot) {
        outsourced.add(customer(row));
      }
      return row;
    }
    RouteRows route =
        routes.computeIfAbsent(
            new RouteRows.Key(
                number(days, day, RotaColumn.DAY),
                number(drivers, driver, RotaColumn.DRIVER),
                trip(row)),
            RouteRows::new);
    if (!depot) {
      route.add(new RouteRows.StopRow(customer(row), start(row)), route.equals(open));
    } else if (header.cell(row, RotaColumn.LEAVE).isEmpty()
        && !header.cell(row, RotaColumn.ARRIVE).isEmpty()) {
      open = null;
    } else {
      route.leave(departure(row));
      open = route;
    }
    return row;
  }

  private String repeated(Sheet.Row row, RotaColumn column) {
    String cell = header.cell(row, column);
    if (!cell.isEmpty()) {
      above.put(column, cell);
    }
    return above.getOrDefault(column, "");
  }

  private static int number(Map<String, Integer> numbers, String cell, RotaColumn column) {
    Integer number = numbers.get(cell);
    if (number == null) {
      throw new InputException(
          "the column " + column.heading() + " is empty here and above; fill it in");
    }
    return number;
  }

  private int trip(Sheet.Row row) {
    String trip = repeated(row, RotaColumn.TRIP);
    return trip.isEmpty() ? 1 : Numbers.count(sheet.number(trip), "the trip", Integer.MAX_VALUE);
  }

  private String customer(Sheet.Row row) {
    String id = header.cell(row, RotaColumn.CUSTOMER);
    String name = header.cell(row, RotaColumn.NAME);
    Optional<String> known = ids.byId(id, name);
    if (known.isPresent()) {
      return known.get();
    }
    Optional<String> named = ids.byName(name);
    if (id.isEmpty()) {
      return named.orElseThrow(
          () ->
              new InputException(
                  "no single customer is called "
                      + Faults.quote(name)
                      + "; put the id in the column Customer"));
    }
    // In another period, an unknown id is a customer who has gone.
    if (named.isEmpty() || anyPeriod) {
      return id;
    }
    notices.accept(
        sheet.about(
            row,
            "no customer has the id "
                + Faults.quote(id)
                + ", so the name decides: it is "
                + Faults.quote(named.get())));
    return named.get();
  }

  private double start(Sheet.Row row) {
    Moment shown = moment(row, RotaColumn.START);
    Double exact = header.memo(row).time();
    if (shown == null) {
      return Double.POSITIVE_INFINITY;
    }
    return exact != null && shown.shows(exact) ? exact : shown.time();
  }

  /** A fixed departure follows from the stops, so it counts only where the planner chose it. */
  private @Nullable Double departure(Sheet.Row row) {
    Moment shown = moment(row, RotaColumn.LEAVE);
    if (shown == null) {
      return null;
    }
    Rules rules = instance.rules();
    boolean fixed = rules.departures() == Departures.FIXED;
    Double exact = header.memo(row).time();
    if (exact != null && shown.shows(exact)) {
      return fixed ? null : exact;
    }
    boolean derived = rules.loadingShare() > 0 || rules.maxTrips() > 1;
    return fixed && exact == null && derived ? null : Double.valueOf(shown.time());
  }

  private @Nullable Moment moment(Sheet.Row row, RotaColumn column) {
    String cell = header.cell(row, column);
    return cell.isEmpty() ? null : Moment.parse(cell, sheet, instance);
  }
}
