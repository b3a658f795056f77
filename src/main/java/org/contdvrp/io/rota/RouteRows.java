package org.contdvrp.io.rota;

import java.util.ArrayList;
import java.util.List;
import org.contdvrp.model.InputException;
import org.contdvrp.model.Route;
import org.jspecify.annotations.Nullable;

/** The rows of one trip, wherever in the sheet they stand. */
final class RouteRows {
  /**
   * Which trip a row belongs to.
   *
   * @param day the day, counted from 1
   * @param driver the driver, counted from 1
   * @param trip the trip, counted from 1
   */
  record Key(int day, int driver, int trip) {}

  /**
   * A customer's row.
   *
   * @param customer the id
   * @param start the time that the row gives; infinite where it gives none
   */
  record StopRow(String customer, double start) {}

  private final Key key;
  private final List<StopRow> inPlace = new ArrayList<>();
  private final List<StopRow> elsewhere = new ArrayList<>();
  private boolean hasDepotRow;
  private @Nullable Double departure;

  RouteRows(Key key) {
    this.key = key;
  }

  void leave(@Nullable Double time) {
    if (hasDepotRow) {
      throw new InputException(
          "this driver already leaves the depot on this day and trip; delete one of the two rows, or number the trips in a column Trip");
    }
    hasDepotRow = true;
    departure = time;
  }

  void add(StopRow stop, boolean belowDepotRow) {
    (belowDepotRow ? inPlace : elsewhere).add(stop);
  }

  /**
   * The rows below the depot row keep their order. A row elsewhere, such as one whose driver was
   * overwritten, joins them where its time fits.
   */
  Route route() {
    List<StopRow> stops = new ArrayList<>(inPlace);
    for (StopRow stop : elsewhere) {
      int place = hasDepotRow ? 0 : stops.size();
      while (place < stops.size() && !startsLater(stops.get(place), stop)) {
        place++;
      }
      stops.add(place, stop);
    }
    boolean timed = stops.stream().allMatch(stop -> Double.isFinite(stop.start));
    return new Route(
        key.day,
        key.driver,
        key.trip,
        departure,
        stops.stream().map(StopRow::customer).toList(),
        timed ? stops.stream().map(StopRow::start).toList() : List.of());
  }

  private static boolean startsLater(StopRow one, StopRow other) {
    return Double.isFinite(one.start) && one.start > other.start;
  }
}
