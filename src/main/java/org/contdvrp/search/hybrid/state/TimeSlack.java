package org.contdvrp.search.hybrid.state;

import org.contdvrp.search.hybrid.data.SearchData;

/**
 * How far a timed tour's stops can move, which tells in constant time whether a visit fits. It is
 * worked out when first asked for, because most tours are drafts that are thrown away.
 */
public final class TimeSlack {
  private static final double[] NONE = {};

  /** The start at each position if every trip left as early as it can. */
  public double[] earliest = NONE;

  /** The last start at each position that makes nothing later than it has to be. */
  public double[] latest = NONE;

  /** The time spent driving on from each position, as the tour is timed. */
  public double[] drives = NONE;

  /** The waiting on the trip up to each position, at the earliest starts. */
  public double[] waited = NONE;

  // With driving times frozen, a window asks for a departure after one time and before another, and
  // a trip must wait for as long as the latest "after" lies beyond the first "before". These hold
  // both for the trip's part up to each position, and for its part beyond.
  public double[] offset = NONE;
  double[] afterHead = NONE;
  double[] beforeHead = NONE;
  double[] afterTail = NONE;
  double[] beforeTail = NONE;

  // At the position from which a trip leaves: its load, its loading, and that plus its work.
  public double[] load = NONE;
  public double[] loading = NONE;
  public double[] busy = NONE;

  /** The least length of the working day, with no waiting at the depot. */
  public double working;

  /** The waiting at customers within that. */
  public double allWaiting;

  private boolean known;

  public void forget() {
    known = false;
  }

  public TimeSlack of(SearchData terrain, Tour tour, int day) {
    if (!known) {
      known = true;
      makeRoom(tour.stops.length);
      forwards(terrain, tour, day);
      backwards(terrain, tour, day);
      if (terrain.drivingRate > 0 || terrain.durationLimited) {
        freezeDrives(terrain, tour, day);
      }
    }
    return this;
  }

  private void makeRoom(int size) {
    if (earliest.length < size) {
      earliest = new double[size];
      latest = new double[size];
      drives = new double[size];
      waited = new double[size];
      offset = new double[size];
      afterHead = new double[size];
      beforeHead = new double[size];
      afterTail = new double[size];
      beforeTail = new double[size];
      load = new double[size];
      loading = new double[size];
      busy = new double[size];
    }
  }

  private void forwards(SearchData terrain, Tour tour, int day) {
    int[] stops = tour.stops;
    boolean same = !terrain.problem.flexible() && terrain.loadingShare == 0;
    for (int k = 0, depot = 0; k <= tour.size + 1; k++) {
      int to = stops[k];
      double arrival = 0;
      if (k > 0) {
        int from = stops[k - 1];
        arrival =
            same
                ? tour.starts[k]
                : terrain.arrival(
                    day, from, to, tour.legs[k - 1], earliest[k - 1] + terrain.service[day][from]);
      }
      if (to == 0) {
        depot = k;
        load[k] = 0;
        loading[k] = terrain.loading(tour, day, k);
        earliest[k] = arrival + loading[k];
        waited[k] = 0;
      } else {
        load[depot] += terrain.demand[day][to];
        double wait = SearchData.excess(terrain.opens[day][to], arrival);
        earliest[k] = arrival > terrain.closes[day][to] ? terrain.closes[day][to] : arrival + wait;
        waited[k] = waited[k - 1] + wait;
        // From here on the tour's own times are the earliest, unless a later trip is held.
        same |= earliest[k] == tour.starts[k] && terrain.loadingShare == 0 && !terrain.severalTrips;
      }
    }
  }

  /** At a depot between trips, the latest time is that of the return. */
  private void backwards(SearchData terrain, Tour tour, int day) {
    int[] stops = tour.stops;
    double[] closes = terrain.closes[day];
    latest[tour.size + 1] = closes[0];
    for (int k = tour.size; k >= 0; k--) {
      int from = stops[k];
      double start =
          terrain.latestDeparture(day, from, stops[k + 1], latest[k + 1])
              - terrain.service[day][from];
      start = start > closes[from] ? closes[from] : start;
      latest[k] = (start < earliest[k] ? earliest[k] : start) - (from == 0 ? loading[k] : 0);
    }
  }

  private void freezeDrives(SearchData terrain, Tour tour, int day) {
    working = 0;
    allWaiting = 0;
    for (int depot = 0; depot <= tour.size; depot = tour.tripEnd(depot)) {
      int end = tour.tripEnd(depot);
      double elapsed = 0;
      double after = earliest[depot];
      double before =
          terrain.problem.flexible() ? Math.max(after, terrain.problem.rules().horizon()) : after;
      for (int k = depot; k < end; k++) {
        int node = tour.stops[k];
        double leaves = tour.starts[k] + terrain.service[day][node];
        drives[k] = terrain.arrival(day, node, tour.stops[k + 1], tour.legs[k], leaves) - leaves;
        offset[k] = elapsed;
        after = Math.max(after, terrain.opens[day][node] - elapsed);
        before = Math.min(before, terrain.closes[day][node] - elapsed);
        afterHead[k] = after;
        beforeHead[k] = before;
        elapsed += terrain.service[day][node] + drives[k];
      }
      busy[depot] = loading[depot] + elapsed;
      after = -terrain.noRoad;
      before = latest[end] - elapsed;
      for (int k = end - 1; k >= depot; k--) {
        afterTail[k] = after;
        beforeTail[k] = before;
        after = Math.max(after, terrain.opens[day][tour.stops[k]] - offset[k]);
        before = Math.min(before, terrain.closes[day][tour.stops[k]] - offset[k]);
      }
      working += busy[depot] + waiting(depot);
      allWaiting += waiting(depot);
    }
  }

  /** Returns the least waiting on the trip that holds a position. */
  public double waiting(int position) {
    return SearchData.excess(
        Math.max(afterHead[position], afterTail[position]),
        Math.min(beforeHead[position], beforeTail[position]));
  }

  /**
   * Returns it with one more stop.
   *
   * @param after the departure after which the new stop needs no waiting
   * @param before the departure before which it is in time
   * @param delay how much later the stops beyond it come
   */
  public double waiting(int position, double after, double before, double delay) {
    return SearchData.excess(
        Math.max(Math.max(afterHead[position], after), afterTail[position] - delay),
        Math.min(Math.min(beforeHead[position], before), beforeTail[position] - delay));
  }
}
