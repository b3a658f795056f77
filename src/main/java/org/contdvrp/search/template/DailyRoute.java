package org.contdvrp.search.template;

import java.util.Arrays;
import java.util.List;
import org.contdvrp.model.Route;
import org.contdvrp.problem.Problem;
import org.contdvrp.timing.StartRanges;

/**
 * One driver's timed route on one day. Stops count from 1 to {@link #size}; stop 0 and the stop
 * after the last are the depot.
 */
public final class DailyRoute {
  private static final int FIRST_ROOM = 8;

  private final TemplateData data;
  private final int day;
  private final double[] service;
  private int[] stops = new int[FIRST_ROOM];
  private double[] starts = new double[FIRST_ROOM];
  private double[] arcCosts = new double[FIRST_ROOM];
  private int size;
  private double cost;
  private double load;

  DailyRoute(TemplateData data, int day) {
    this.data = data;
    this.day = day;
    service = data.service[day];
  }

  /** Visits those of {@code order[from..until)} who are due, and times the route. */
  public void assign(int[] order, int from, int until, boolean exact) {
    int needed = until - from + 2;
    if (stops.length < needed) {
      stops = new int[2 * needed];
      starts = Arrays.copyOf(starts, 2 * needed);
      arcCosts = new double[2 * needed];
    }
    Problem problem = data.problem;
    size = 0;
    load = 0;
    for (int index = from; index < until; index++) {
      int customer = order[index];
      if (problem.due(day, customer)) {
        stops[++size] = customer;
        load += problem.demand(day, customer);
      }
    }
    stops[size + 1] = 0;
    time(exact);
  }

  /** Sets the departure back to time 0, from the next {@link #assign} on. */
  void resetDeparture() {
    starts[0] = 0;
  }

  /** Moves the departure from the depot, and times the route exactly. */
  void departAt(double time) {
    starts[0] = time;
    time(true);
  }

  private void time(boolean exact) {
    double start = starts[0];
    double total = 0;
    for (int stop = 1; stop <= size + 1; stop++) {
      int from = stops[stop - 1];
      int to = stops[stop];
      double leave = start + service[from];
      start =
          exact
              ? data.nextStart(day, from, to, start)
              : leave + data.estimate(day, from, to, leave);
      starts[stop] = start;
      arcCosts[stop] = data.cost(from, to, start - leave);
      total += arcCosts[stop];
    }
    cost = total;
  }

  void addTo(StartRanges ranges) {
    ranges.add(stops, starts, size);
  }

  public int day() {
    return day;
  }

  /** Returns the number of customers. */
  public int size() {
    return size;
  }

  public int node(int stop) {
    return stops[stop];
  }

  /** Copies the nodes, both depots included, to the start of an array. */
  public void copyNodes(int[] target) {
    System.arraycopy(stops, 0, target, 0, size + 2);
  }

  /** Returns when service starts at a stop. */
  public double start(int stop) {
    return starts[stop];
  }

  /** Returns when the vehicle leaves a stop. */
  public double leave(int stop) {
    return starts[stop] + service[stops[stop]];
  }

  /** Returns the cost of the arc that ends at a stop. */
  public double arcCost(int stop) {
    return arcCosts[stop];
  }

  /** Estimates what leaving out a stop saves. */
  public double saving(int stop) {
    return arcCosts[stop]
        + arcCosts[stop + 1]
        - data.estimatedCost(day, stops[stop - 1], stops[stop + 1], leave(stop - 1));
  }

  double departure() {
    return starts[0];
  }

  public double returnTime() {
    return starts[size + 1];
  }

  public double cost() {
    return cost;
  }

  public double load() {
    return load;
  }

  Route toRoute(int driver) {
    List<String> ids = data.problem.ids(stops, 1, size + 1);
    return new Route(day + 1, driver, 1, departure(), ids);
  }
}
