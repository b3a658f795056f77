package org.contdvrp.io.sheet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.contdvrp.io.language.Term;
import org.contdvrp.io.sheet.calendar.CalendarDay;
import org.contdvrp.io.sheet.heading.ListColumn;
import org.contdvrp.io.text.Faults;
import org.contdvrp.model.Customer;
import org.contdvrp.model.InputException;
import org.contdvrp.model.Location;
import org.contdvrp.model.Visit;
import org.jspecify.annotations.Nullable;

/** A customer, gathered from its rows. */
final class Draft {
  private record Booking(Cells cells, VisitCells.Wish wish) {}

  private final Cells first;
  private final Map<CalendarDay, Booking> bookings = new HashMap<>();
  private @Nullable String name;
  private @Nullable Location location;
  private @Nullable String driver;
  private @Nullable Double carrierPrice;

  Draft(Cells first) {
    this.first = first;
  }

  /** Takes in a row. Later rows may leave out what belongs to the customer, but not change it. */
  void add(Cells cells, List<VisitCells.Wish> wishes) {
    String rowName = cells.header().has(ListColumn.ID) ? cells.text(ListColumn.NAME) : "";
    name = agreed(name, rowName.isEmpty() ? null : rowName, "name");
    location = agreed(location, cells.location(), "location");
    String rowDriver = cells.text(ListColumn.DRIVER);
    driver =
        agreed(
            driver, rowDriver.isEmpty() || Term.ANYONE.is(rowDriver) ? null : rowDriver, "driver");
    carrierPrice = agreed(carrierPrice, cells.carrierPrice(), "carrier price");
    for (VisitCells.Wish wish : wishes) {
      Booking earlier = bookings.putIfAbsent(wish.day(), new Booking(cells, wish));
      if (earlier != null) {
        throw new InputException(
            "%s already has a visit on %s, on %s; give a second visit on one day an id of its own"
                .formatted(who(), wish.day().label(), cells.sheet().name(earlier.cells().row())));
      }
    }
  }

  InputException repeated() {
    return new InputException(
        who() + " is also on " + first.sheet().name(first.row()) + "; give each row its own id");
  }

  @Nullable String driver() {
    return driver;
  }

  Cells first() {
    return first;
  }

  Location location() {
    if (location == null) {
      throw first
          .sheet()
          .fault(first.row(), who() + " has no coordinates; fill them in, or remove the row");
    }
    return location;
  }

  Customer customer(Map<CalendarDay, Integer> dayNumbers, DriverNames drivers) {
    List<Visit> visits = new ArrayList<>();
    bookings.forEach(
        (day, booking) ->
            visits.add(
                new Visit(
                    Objects.requireNonNull(dayNumbers.get(day)),
                    booking.wish().demand(),
                    booking.wish().service(),
                    booking.wish().window())));
    return new Customer(
        first.id(),
        name == null ? "" : name,
        location(),
        visits,
        driver == null ? null : drivers.number(driver),
        carrierPrice);
  }

  private <T> @Nullable T agreed(@Nullable T known, @Nullable T given, String what) {
    if (known == null || given == null) {
      return known == null ? given : known;
    }
    if (!known.equals(given) && !known.toString().equalsIgnoreCase(given.toString())) {
      throw new InputException(
          "%s, first on %s, has another %s here; make its rows agree, or give this one its own id"
              .formatted(who(), first.sheet().name(first.row()), what));
    }
    return known;
  }

  String who() {
    return "customer " + Faults.quote(first.id());
  }
}
