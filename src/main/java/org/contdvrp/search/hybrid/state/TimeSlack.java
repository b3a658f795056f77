package org.contdvrp.search.hybrid.state;

import static org.contdvrp.search.hybrid.data.SearchData.excess;

import org.contdvrp.search.hybrid.data.SearchData;

/**
 * How far a timed tour's stops can move, which tells in constant time whether a visit fits. It is
 * worked out when first asked for, because most tours are trials that are thrown away.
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

  /** The waiting at series within that. */
  public double allWaiting;

  private boolean known;

  public void forget() {
    known = false;
  }

  public TimeSlack of(SearchData data, Tour tour, int day) {
    if (!known) {
      known = true;
      makeRoom(tour.stops.length);
      forwards(data, tour, day);
      backwards(data, tour, day);
      if (tour.driver.costs().chargesTime() || data.durationLimited) {
        freezeDrives(data, tour, day);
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

  private void forwards(SearchData data, Tour tour, int day) {
    int[] stops = tour.stops;
    boolean same = !data.problem.flexible() && data.loadingShare == 0;
    for (int k = 0, depot = 0; k <= tour.size + 1; k++) {
      int to = stops[k];
      double arrival = 0;
      if (k > 0) {
        int from = stops[k - 1];
        arrival =
            same
                ? tour.starts[k]
                : data.arrival(
                    day, from, to, tour.legs[k - 1], earliest[k - 1] + data.service[day][from]);
      }
      if (tour.atDepot(k)) {
        depot = k;
        load[k] = 0;
        loading[k] = tour.loading(data, day, k);
        earliest[k] = arrival + loading[k];
        waited[k] = 0;
      } else {
        load[depot] += data.demand[day][to];
        double wait = excess(data.opens[day][to], arrival);
        earliest[k] = arrival > data.closes[day][to] ? data.closes[day][to] : arrival + wait;
        waited[k] = waited[k - 1] + wait;
        // From here on the tour's own times are the earliest, unless a later trip is held.
        same |= earliest[k] == tour.starts[k] && data.loadingShare == 0 && !data.severalTrips;
      }
    }
  }

  /** At a depot between trips, the latest time is that of the return. */
  private void backwards(SearchData data, Tour tour, int day) {
    int[] stops = tour.stops;
    latest[tour.size + 1] = data.closes[day][tour.driver.end()];
    for (int k = tour.size; k >= 0; k--) {
      double start = data.latestStart(day, stops[k], stops[k + 1], latest[k + 1]);
      latest[k] = (start < earliest[k] ? earliest[k] : start) - (tour.atDepot(k) ? loading[k] : 0);
    }
  }

  private void freezeDrives(SearchData data, Tour tour, int day) {
    working = 0;
    allWaiting = 0;
    for (int depot = 0; depot <= tour.size; depot = tour.tripEnd(depot)) {
      int end = tour.tripEnd(depot);
      double elapsed = 0;
      double after = earliest[depot];
      double before =
          data.problem.flexible() ? Math.max(after, data.problem.rules().horizon()) : after;
      for (int k = depot; k < end; k++) {
        int stop = tour.stops[k];
        double leaves = tour.starts[k] + data.service[day][stop];
        drives[k] = data.arrival(day, stop, tour.stops[k + 1], tour.legs[k], leaves) - leaves;
        offset[k] = elapsed;
        after = Math.max(after, data.opens[day][stop] - elapsed);
        before = Math.min(before, data.closes[day][stop] - elapsed);
        afterHead[k] = after;
        beforeHead[k] = before;
        elapsed += data.service[day][stop] + drives[k];
      }
      busy[depot] = loading[depot] + elapsed;
      after = -data.noRoad;
      before = latest[end] - elapsed;
      for (int k = end - 1; k >= depot; k--) {
        afterTail[k] = after;
        beforeTail[k] = before;
        after = Math.max(after, data.opens[day][tour.stops[k]] - offset[k]);
        before = Math.min(before, data.closes[day][tour.stops[k]] - offset[k]);
      }
      working += busy[depot] + waiting(depot);
      allWaiting += waiting(depot);
    }
  }

  /** Returns the least waiting on the trip that holds a position. */
  public double waiting(int position) {
    return excess(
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
    return excess(
        Math.max(Math.max(afterHead[position], after), afterTail[position] - delay),
        Math.min(Math.min(beforeHead[position], before), beforeTail[position] - delay));
  }
}
