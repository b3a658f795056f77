package org.contdvrp.problem;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.contdvrp.model.Customer;
import org.contdvrp.model.Departures;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Objective;
import org.contdvrp.model.Rules;
import org.contdvrp.model.TimeWindow;
import org.contdvrp.model.Visit;
import org.contdvrp.travel.TravelTimes;

/**
 * An instance in the form that algorithms read. Node 0 is the depot, nodes 1 to {@link #customers}
 * are the customers in order, and days count from 0. Immutable, so threads share it.
 */
public final class Problem {
  private final Instance instance;
  private final TravelTimes travel;
  private final Map<String, Integer> nodes = new HashMap<>();
  private final int[][] visitDays;
  private final int[][] dueOn;
  private final boolean[][] due;
  private final double[][] demand;
  private final double[][] service;
  private final double[][] opens;
  private final double[][] closes;
  private final boolean windows;

  /** Flattens an instance. */
  public Problem(Instance instance) {
    this.instance = instance;
    travel = TravelTimes.of(instance);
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
    for (int node = 1; node < size; node++) {
      add(node, instance.customers().get(node - 1));
    }
    dueOn =
        Arrays.stream(due)
            .map(day -> IntStream.range(1, size).filter(node -> day[node]).toArray())
            .toArray(int[][]::new);
    windows =
        instance.customers().stream()
            .flatMap(customer -> customer.visits().stream())
            .anyMatch(visit -> !visit.window().equals(TimeWindow.ALWAYS));
  }

  private void add(int node, Customer customer) {
    nodes.put(customer.id(), node);
    visitDays[node] = customer.visits().stream().mapToInt(visit -> visit.day() - 1).toArray();
    for (Visit visit : customer.visits()) {
      int day = visit.day() - 1;
      due[day][node] = true;
      demand[day][node] = visit.demand();
      service[day][node] = visit.serviceTime();
      opens[day][node] = visit.window().opens();
      closes[day][node] = visit.window().closes();
    }
  }

  public Instance instance() {
    return instance;
  }

  public Rules rules() {
    return instance.rules();
  }

  public TravelTimes travel() {
    return travel;
  }

  public int days() {
    return due.length;
  }

  /** Returns the number of customers. */
  public int customers() {
    return visitDays.length - 1;
  }

  public Customer customer(int node) {
    return instance.customers().get(node - 1);
  }

  /** Returns the node of a customer's id, or 0 for an unknown id. */
  public int node(String id) {
    return nodes.getOrDefault(id, 0);
  }

  /** Returns the days of a customer's visits, rising. The array is shared: do not change it. */
  public int[] visitDays(int node) {
    return visitDays[node];
  }

  /** Returns the customers that want a visit on a day, rising. The array is shared too. */
  public int[] dueOn(int day) {
    return dueOn[day];
  }

  public boolean due(int day, int node) {
    return due[day][node];
  }

  public double demand(int day, int node) {
    return demand[day][node];
  }

  public double service(int day, int node) {
    return service[day][node];
  }

  public double opens(int day, int node) {
    return opens[day][node];
  }

  public double closes(int day, int node) {
    return closes[day][node];
  }

  public boolean hasWindows() {
    return windows;
  }

  public boolean flexible() {
    return rules().departures() == Departures.FLEXIBLE;
  }

  /** Returns the driver fixed for a customer, counted from 1, or 0 for any. */
  public int fixedDriver(int node) {
    Integer driver = customer(node).driver();
    return driver == null ? 0 : driver;
  }

  /** Returns what a carrier charges for all of a customer's visits; infinite where none may. */
  public double carrierCost(int node) {
    Double price = customer(node).carrierPrice();
    return price == null || rules().objective() != Objective.COST || fixedDriver(node) != 0
        ? Double.POSITIVE_INFINITY
        : price * visitDays[node].length;
  }

  /** Returns the ids of the nodes from index {@code from} up to, not including, {@code until}. */
  public List<String> ids(int[] route, int from, int until) {
    return Arrays.stream(route, from, until).mapToObj(node -> customer(node).id()).toList();
  }

  /** Returns the rules beyond the core problem that this instance uses. */
  public Set<Feature> features() {
    Set<Feature> used = EnumSet.allOf(Feature.class);
    used.removeIf(extension -> !extension.usedBy(this));
    return used;
  }
}
