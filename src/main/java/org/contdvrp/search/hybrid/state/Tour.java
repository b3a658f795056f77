package org.contdvrp.search.hybrid.state;

import java.util.Arrays;
import org.contdvrp.problem.Driver;
import org.contdvrp.problem.Problem;
import org.contdvrp.search.hybrid.data.SearchData;
import org.contdvrp.timing.StartRanges;

/**
 * One driver's day. Positions 1 to {@code size} hold stops, with the depot between two trips. The
 * driver's start and end stand before and after them.
 */
public final class Tour {
  private static final int FIRST_CAPACITY = 8;
  private static final double[] NO_HOLDS = {};

  public Driver driver;

  /** The driver's, with the margin. */
  public double capacity;

  public int[] stops = new int[FIRST_CAPACITY];

  /** When service starts at each position, or a trip leaves the depot; the last is the return. */
  public double[] starts = new double[FIRST_CAPACITY];

  /** The distance from each position to the next. */
  public double[] legs = new double[FIRST_CAPACITY];

  public int size;
  public double departure;

  /** The times before which later trips do not leave. Tours share it, so it is never changed. */
  private double[] holds = NO_HOLDS;

  /** What insertions need to know beyond the times, for tours that are not plain. */
  public final TimeSlack slack = new TimeSlack();

  public double load;
  public double distance;

  /** The mean time per unit of distance. */
  public double pace;

  public double cost;
  public double overload;
  public double lateness;

  /** Makes an empty tour. */
  public Tour(Driver driver) {
    this.driver = driver;
    takeLimits();
  }

  /** Reads the earliest and latest starts of a week's series. */
  public static void measure(Tour[] week, StartRanges ranges) {
    ranges.clear();
    for (Tour tour : week) {
      ranges.add(tour.stops, tour.starts, tour.size);
    }
  }

  /** Changes the driver. */
  @SuppressWarnings("ReferenceEquality") // Only spares the inner loop a store.
  public void giveTo(Driver newDriver) {
    if (driver != newDriver) {
      driver = newDriver;
      takeLimits();
    }
  }

  private void takeLimits() {
    capacity = driver.capacity() + SearchData.MARGIN;
    stops[0] = driver.start();
    stops[size + 1] = driver.end();
  }

  /** Sets the cost and the pace, once the distance is known. */
  public void price(double driving, double standing) {
    pace = distance > 0 ? driving / distance : 0;
    cost = driver.costs().of(driving, standing, distance) + (size > 0 ? driver.costs().day() : 0);
  }

  /** Makes room for a number of stops, which the caller then fills in. */
  public void resize(int newSize) {
    if (newSize + 2 > stops.length) {
      int room = 2 * (newSize + 2);
      stops = Arrays.copyOf(stops, room);
      starts = new double[room];
      legs = new double[room];
    }
    size = newSize;
    stops[size + 1] = driver.end();
  }

  public void copy(Tour source) {
    resize(source.size);
    System.arraycopy(source.stops, 1, stops, 1, size);
    leaveAs(source);
  }

  public void leaveAs(Tour source) {
    departure = source.departure;
    if (holds != source.holds) {
      holds = source.holds;
    }
  }

  /** Returns the time before which a trip, counted from 0, does not leave. */
  public double hold(int trip) {
    if (trip == 0) {
      return departure;
    }
    return trip < holds.length ? holds[trip] : 0;
  }

  public void hold(int trip, double time) {
    if (trip == 0) {
      departure = time;
    } else {
      holds = Arrays.copyOf(holds, Math.max(holds.length, trip + 1));
      holds[trip] = time;
    }
  }

  /** Takes the stops and the departures of a snapshot's day. */
  public void fill(int[] newStops, double[] departures) {
    resize(newStops.length);
    System.arraycopy(newStops, 0, stops, 1, size);
    holdAll(departures);
  }

  private void holdAll(double[] departures) {
    departure = departures.length == 0 ? 0 : departures[0];
    holds = departures.length > 1 ? departures : NO_HOLDS;
  }

  /** Returns when each trip leaves. */
  double[] departures() {
    double[] departures = new double[trips()];
    for (int k = 0, trip = 0; trip < departures.length; k = tripEnd(k)) {
      departures[trip++] = starts[k];
    }
    return departures;
  }

  public int trips() {
    int trips = 0;
    for (int k = 0; k < size; k = tripEnd(k)) {
      trips++;
    }
    return trips;
  }

  /** Returns whether a trip leaves from a position or ends there. */
  public boolean atDepot(int position) {
    return position == 0 || position > size || stops[position] == Problem.DEPOT;
  }

  /** Returns the loading time of the trip that leaves from a position; 0 at the tour's end. */
  public double loading(SearchData data, int day, int depot) {
    double sum = 0;
    for (int k = depot + 1; data.loadingShare > 0 && !atDepot(k); k++) {
      sum += data.service[day][stops[k]];
    }
    return data.loadingShare * sum;
  }

  /** Returns the position of the first depot after a position. */
  public int tripEnd(int position) {
    int k = position + 1;
    while (!atDepot(k)) {
      k++;
    }
    return k;
  }

  /** Returns the position of the depot from which a trip leaves, or that of the last return. */
  public int tripStart(int trip) {
    int k = 0;
    for (int passed = 0; passed < trip; passed++) {
      k = tripEnd(k);
    }
    return k;
  }

  /** Drops empty trips, and joins those beyond the driver's limit to the last. */
  public void tidy() {
    int kept = 0;
    for (int k = 1, trips = 1; k <= size; k++) {
      if (stops[k] != Problem.DEPOT) {
        stops[++kept] = stops[k];
      } else if (!atDepot(kept) && trips < driver.maxTrips()) {
        stops[++kept] = Problem.DEPOT;
        trips++;
      }
    }
    resize(kept > 0 && atDepot(kept) ? kept - 1 : kept);
  }

  private void copyAddingTrip(Tour source, int trip, int series) {
    int depot = source.tripStart(trip);
    resize(source.size + 2);
    System.arraycopy(source.stops, 0, stops, 0, depot + 1);
    stops[depot + 1] = series;
    System.arraycopy(source.stops, depot, stops, depot + 2, source.size + 2 - depot);
    stops[depot == 0 ? 2 : depot] = Problem.DEPOT;
    holdAll(NO_HOLDS);
  }

  /** Inserts after a position. Numbers beyond the last stand for a new trip before each trip. */
  public void copyInserting(Tour source, int after, int series) {
    if (after > source.size) {
      copyAddingTrip(source, after - source.size - 1, series);
      return;
    }
    resize(source.size + 1);
    int[] from = source.stops;
    for (int k = 1; k <= after; k++) {
      stops[k] = from[k];
    }
    stops[after + 1] = series;
    for (int k = after + 1; k < size; k++) {
      stops[k + 1] = from[k];
    }
    leaveAs(source);
  }

  public void copyWithout(Tour source, boolean[] dropped) {
    resize(source.size);
    int kept = 0;
    for (int k = 1; k <= source.size; k++) {
      stops[kept + 1] = source.stops[k];
      kept += dropped[source.stops[k]] ? 0 : 1;
    }
    resize(kept);
    leaveAs(source);
  }

  public void reverse(int first, int last) {
    for (int a = first, b = last; a < b; a++, b--) {
      int stop = stops[a];
      stops[a] = stops[b];
      stops[b] = stop;
    }
  }

  public int position(int series) {
    int k = 1;
    while (stops[k] != series) {
      k++;
    }
    return k;
  }

  public double back() {
    return starts[size + 1];
  }
}
