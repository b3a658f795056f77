package org.contdvrp.bound.weeks.master;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.contdvrp.bound.tours.SetList;
import org.contdvrp.bound.tours.TourRules;
import org.contdvrp.model.Schedule;
import org.contdvrp.model.TimedRoute;
import org.contdvrp.problem.Problem;

/**
 * Column generation: {@link ColumnSearch} finds cheap weeks and tours, and {@link SmoothedDual}
 * moves the prices. The more the tours count in it, the lower is the bound of the prices, and the
 * sooner can exact pricing prove it.
 */
public final class WeekMaster {
  // In tours' costs: how far a price may move in a round, and a new column that is a surprise.
  private static final double LEAST_TRUST = 0.01;
  private static final double FIRST_TRUST = 0.03;
  private static final double MOST_TRUST = 0.5;
  private static final double SURPRISE = 0.02;

  /** In tours' costs. The empty tour is one of very many, so it should not steer the prices. */
  private static final double EMPTY_TOUR = 0.3;

  // In weeks' costs: what a driver should be worth, and the worth that moves their number by one.
  private static final double DRIVER_WORTH = 0.002;
  private static final double DRIVER_STIFFNESS = 0.05;

  /** A round is calm if it moves the bound by less than this share of it, times the days' share. */
  private static final double CALM = 0.003;

  private static final int CALM_ROUNDS = 4;

  /** Prices that are worth this multiple of the plan need no more work. */
  private static final double PLENTY = 1.01;

  private static final int MOST_NEW_COLUMNS = 10_000;

  private final WeekSearchRun search;
  private final TourRules rules;
  private final Problem problem;
  private final int days;
  private final ColumnSearch columns;

  /** By day and stop. */
  private double[][] prices;

  private double drivers;

  /** Starts from the weeks of the search's plan, with each route's cost shared among its stops. */
  public WeekMaster(WeekSearchRun search) {
    this.search = search;
    rules = search.rules();
    problem = rules.problem;
    days = problem.days();
    columns = new ColumnSearch(search);
    prices = new double[days][problem.seriesCount() + 1];
    drivers = search.plan().vehicles();
    int[] routes = new int[days];
    for (TimedRoute route : search.plan().routes()) {
      routes[route.day() - 1]++;
      shareOut(route.day() - 1, stops(route));
    }
    for (int day = 0; day < days; day++) {
      columns.pools[day].add(
          new long[rules.words], routes[day] < drivers ? 0 : EMPTY_TOUR * search.tourCost());
    }
    addPlan(search.plan());
    columns.explore(prices);
  }

  /** Shares half of a tour's cost evenly, and half by the distance from the depot. */
  private void shareOut(int day, int[] stops) {
    double cost = Math.min(search.weekCost(), rules.tour(day, stops, stops.length));
    double far = IntStream.of(stops).mapToDouble(stop -> rules.distance(0, stop)).sum();
    for (int stop : stops) {
      double share = far > 0 && far < Double.POSITIVE_INFINITY ? rules.distance(0, stop) / far : 0;
      prices[day][stop] = cost * (share + 1.0 / stops.length) / 2;
    }
  }

  private int[] stops(TimedRoute route) {
    return route.stops().stream().mapToInt(stop -> problem.node(stop.customer())).toArray();
  }

  /** Takes a plan's tours and weeks as columns. */
  public void addPlan(Schedule plan) {
    Map<Integer, long[]> sets = new TreeMap<>();
    Map<Integer, Double> costs = new TreeMap<>();
    for (TimedRoute route : plan.routes()) {
      int[] stops = stops(route);
      double cost = Math.min(search.planCost(), rules.tour(route.day() - 1, stops, stops.length));
      long[] tour = new long[rules.words];
      IntStream.of(stops).forEach(stop -> SetList.flip(tour, stop));
      columns.pools[route.day() - 1].add(tour, cost);
      long[] week = sets.computeIfAbsent(route.driver(), driver -> new long[rules.words]);
      Arrays.setAll(week, word -> week[word] | tour[word]);
      costs.merge(route.driver(), cost, Double::sum);
    }
    sets.forEach((driver, set) -> columns.pools[days].add(set, costs.getOrDefault(driver, 0.0)));
    columns.resample(prices);
  }

  /**
   * Takes the cheapest of some columns, which come with their reduced costs at some prices.
   *
   * @param family a day, or the number of days for weeks; each family may have a thread of its own
   */
  public void add(int family, SetList found, WeekPrices at) {
    double[] worth = SmoothedDual.prices(at.byDay(), family);
    for (int column : Arrays.copyOf(found.ranking(), Math.min(found.size(), MOST_NEW_COLUMNS))) {
      if (!found.isEmpty(column)) {
        columns.pools[family].add(
            found.set(column), found.value(column) + found.sum(column, worth));
      }
    }
    columns.resample(prices, family);
  }

  /**
   * Moves the prices and seeks columns until both have settled. The number of drivers drifts,
   * within a range, to where one more is worth nothing.
   *
   * @param dayShare how much the tours count, between 0 and 1
   */
  public void fit(int fewest, int most, double dayShare, int mostRounds) {
    columns.sharpenWeeks(Math.min(1, 0.25 + 2 * dayShare));
    drivers = Math.max(fewest, Math.min(most, drivers));
    double trust = FIRST_TRUST;
    int calm = 0;
    for (int round = 0; round < mostRounds && calm < CALM_ROUNDS && !search.stopped(); round++) {
      double before = estimate();
      movePrices(fewest, most, dayShare, trust * search.tourCost());
      if (findsSurprise()) {
        trust = Math.max(LEAST_TRUST, trust / 2);
        calm = 0;
      } else {
        trust = Math.min(MOST_TRUST, 1.5 * trust);
        boolean still = Math.abs(estimate() - before) <= CALM * dayShare * search.planCost();
        calm = estimate() > PLENTY * search.planCost() ? calm + 2 : still ? calm + 1 : 0;
      }
    }
  }

  private void movePrices(int fewest, int most, double dayShare, double trust) {
    double excess = least(prices, days) - DRIVER_WORTH * search.weekCost();
    SmoothedDual.Drivers wanted =
        new SmoothedDual.Drivers(
            fewest, most, drivers, excess, DRIVER_STIFFNESS * search.weekCost());
    SmoothedDual dual = new SmoothedDual(problem, columns.samples, wanted, dayShare, trust);
    prices = dual.improve(prices);
    drivers = dual.drivers();
  }

  /** Seeks columns, and returns whether one is clearly cheaper than its family's known ones. */
  private boolean findsSurprise() {
    double[] known =
        IntStream.rangeClosed(0, days).mapToDouble(family -> least(prices, family)).toArray();
    columns.explore(prices);
    return IntStream.rangeClosed(0, days)
        .anyMatch(family -> least(prices, family) < known[family] - SURPRISE * search.tourCost());
  }

  /** Returns a share of the prices. */
  public WeekPrices prices(double share) {
    double[][] byDay = new double[days][];
    Arrays.setAll(byDay, day -> Arrays.stream(prices[day]).map(price -> share * price).toArray());
    double[] levels = new double[days];
    Arrays.setAll(
        levels, day -> -columns.samples[day].softMaximum(byDay[day], 2 * search.softness()));
    double[] cheapest = new double[days];
    Arrays.setAll(cheapest, day -> least(byDay, day));
    return new WeekPrices(byDay, levels, cheapest, least(byDay, days), share);
  }

  /** Returns the least reduced cost in a family's sample. */
  private double least(double[][] byDay, int family) {
    return -columns.samples[family].mostProfit(SmoothedDual.prices(byDay, family));
  }

  private double estimate() {
    return Arrays.stream(SmoothedDual.prices(prices, days)).sum() + drivers * least(prices, days);
  }
}
