package org.contdvrp.problem;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.contdvrp.model.Customer;
import org.contdvrp.model.Departures;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Rules;
import org.contdvrp.model.TimeWindow;
import org.contdvrp.model.Visit;
import org.contdvrp.travel.TravelTimes;

/**
 * An instance in the form that algorithms read. Routes are made of <b>stops</b>: stop 0 is the
 * depot, and stops 1 to {@link #seriesCount} are the customers' {@link Series}, each at a site.
 * Days count from 0. Immutable, so threads share it; do not change its arrays.
 *
 * <p>Where no {@link Feature} says otherwise, customer i has the one series i at site i, and all
 * drivers are of one kind. A method that covers no more may treat the three numbers as one node.
 */
public final class Problem {
  /** The stop of the depot, which also stands between two trips. */
  public static final int DEPOT = 0;

  /** Stands in for a limit that there is not, so that differences stay numbers. */
  public static final double NO_LIMIT = Double.MAX_VALUE / 4;

  // By day and stop.
  private final double[][] demand;
  private final double[][] service;
  private final double[][] opens;
  private final double[][] closes;
  private final boolean[][] due;
  private final int[][] dueOn;
  private final int[][] visitDays;
  private final Series[] series;
  private final Map<String, Integer> stops = new HashMap<>();
  private final List<Driver> drivers;
  private final Instance instance;
  private final TravelTimes travel;
  private final boolean windows;

  /** Flattens an instance. */
  public Problem(Instance instance) {
    this.instance = instance;
    travel = TravelTimes.of(instance);
    drivers = List.of(Driver.of(instance.rules()));
    int days = instance.days();
    int size = instance.customers().size() + 1;
    due = new boolean[days][size];
    demand = new double[days][size];
    service = new double[days][size];
    opens = new double[days][size];
    closes = new double[days][size];
    for (double[] day : closes) {
      Arrays.fill(day, Double.POSITIVE_INFINITY);
    }
    visitDays = new int[size][0];
    series = new Series[size - 1];
    for (int site = 1; site < size; site++) {
      Customer customer = instance.customers().get(site - 1);
      stops.put(customer.id(), site);
      addSeries(site, CustomerTerms.of(customer, instance.rules()), site, customer.visits());
    }
    dueOn =
        Arrays.stream(due)
            .map(day -> IntStream.range(1, size).filter(stop -> day[stop]).toArray())
            .toArray(int[][]::new);
    windows =
        instance.customers().stream()
            .flatMap(customer -> customer.visits().stream())
            .anyMatch(visit -> !visit.window().equals(TimeWindow.ALWAYS));
  }

  private void addSeries(int stop, CustomerTerms customer, int site, List<Visit> visits) {
    series[stop - 1] = new Series(customer, site, instance.rules().maxSpread());
    visitDays[stop] = visits.stream().mapToInt(visit -> visit.day() - 1).toArray();
    for (Visit visit : visits) {
      int day = visit.day() - 1;
      due[day][stop] = true;
      demand[day][stop] = visit.demand();
      service[day][stop] = visit.serviceTime();
      opens[day][stop] = visit.window().opens();
      closes[day][stop] = visit.window().closes();
    }
  }

  public Instance instance() {
    return instance;
  }

  public Rules rules() {
    return instance.rules();
  }

  /** Returns the travel times between sites. {@code Timing} has them between stops. */
  public TravelTimes travel() {
    return travel;
  }

  /** Returns the kinds of driver. */
  public List<Driver> drivers() {
    return drivers;
  }

  /** Returns the first kind of driver, which is the whole fleet unless a feature says otherwise. */
  public Driver driver() {
    return drivers.get(0);
  }

  public int days() {
    return due.length;
  }

  /** Returns the number of customers. */
  public int customers() {
    return instance.customers().size();
  }

  public int seriesCount() {
    return series.length;
  }

  /** Returns the number of visits in the period. */
  public int visits() {
    return Arrays.stream(dueOn).mapToInt(day -> day.length).sum();
  }

  /** Returns a stop's row in the distances and travel times. */
  public int site(int stop) {
    return stop == DEPOT ? 0 : series[stop - 1].site();
  }

  /** Returns whose series a stop is. */
  public Customer customer(int stop) {
    return series[stop - 1].customer().source();
  }

  /** Returns the stop of a customer's series, or 0 for an unknown id. */
  public int node(String id) {
    return stops.getOrDefault(id, 0);
  }

  /** Returns the days of a series' visits, rising. */
  public int[] visitDays(int stop) {
    return visitDays[stop];
  }

  /** Returns the series that have a visit on a day, rising. */
  public int[] dueOn(int day) {
    return dueOn[day];
  }

  /** Returns those of them that no carrier may take. */
  public int[] ownStops(int day) {
    return Arrays.stream(dueOn[day]).filter(stop -> Double.isInfinite(carrierCost(stop))).toArray();
  }

  public boolean due(int day, int stop) {
    return due[day][stop];
  }

  public double demand(int day, int stop) {
    return demand[day][stop];
  }

  public double service(int day, int stop) {
    return service[day][stop];
  }

  public double opens(int day, int stop) {
    return opens[day][stop];
  }

  public double closes(int day, int stop) {
    return closes[day][stop];
  }

  /** Returns the most by which a series' starts may differ. */
  public double maxSpread(int stop) {
    return series[stop - 1].maxSpread();
  }

  public boolean hasWindows() {
    return windows;
  }

  public boolean flexible() {
    return rules().departures() == Departures.FLEXIBLE;
  }

  /** Returns the driver fixed for a series, counted from 1, or 0 for any. */
  public int fixedDriver(int stop) {
    return series[stop - 1].customer().fixedDriver();
  }

  /** Returns what a carrier charges for all of a series' visits; infinite where none may. */
  public double carrierCost(int stop) {
    double price = series[stop - 1].customer().carrierPrice();
    return Double.isFinite(price) ? price * visitDays[stop].length : price;
  }

  /** Returns the customers' ids from index {@code from} up to, not including, {@code until}. */
  public List<String> ids(int[] route, int from, int until) {
    return Arrays.stream(route, from, until).mapToObj(stop -> customer(stop).id()).toList();
  }
}
