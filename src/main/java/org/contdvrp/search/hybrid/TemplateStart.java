package org.contdvrp.search.hybrid;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.contdvrp.model.Customer;
import org.contdvrp.model.Departures;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Labels;
import org.contdvrp.model.Route;
import org.contdvrp.model.Rules;
import org.contdvrp.model.Schedule;
import org.contdvrp.model.Settings;
import org.contdvrp.model.Traffic;
import org.contdvrp.model.Visit;
import org.contdvrp.schedule.Extension;
import org.contdvrp.schedule.Problem;
import org.contdvrp.search.Budget;
import org.contdvrp.search.Run;

/**
 * A start for long periods. It plans one average day with every customer, which is many times
 * quicker than planning all days, and lets each day follow those routes.
 */
final class TemplateStart {
  /** The share of the time that it takes. */
  private static final double TIME = 0.15;

  /** The room left for busy days, as a share of what the busiest of random days would need. */
  private static final double RESERVE = 0.6;

  private final Problem problem;
  private final int days;

  private TemplateStart(Problem problem) {
    this.problem = problem;
    days = problem.days();
  }

  /** Returns whether the customers have so many visits, and so few rules, that a template pays. */
  static boolean suits(Clock clock, HybridParameters parameters) {
    Problem problem = clock.run.problem();
    int visits = IntStream.range(0, problem.days()).map(day -> problem.dueOn(day).length).sum();
    return visits >= parameters.templateVisits() * problem.customers()
        && clock.run.settings().initialPlan() == null
        && (clock.counted() || Double.isFinite(clock.secondsLeft()))
        && EnumSet.of(Extension.FLEXIBLE_DEPARTURES, Extension.DISTANCE_OBJECTIVE)
            .containsAll(problem.extensions());
  }

  /**
   * Returns weeks for all customers, which may break rules; none where the average day has no plan.
   */
  static List<DriverWeek> weeks(Clock clock, HybridParameters parameters) {
    TemplateStart start = new TemplateStart(clock.run.problem());
    Settings outer = clock.run.settings();
    Settings settings =
        Settings.builder()
            .seed(outer.seed())
            .threads(outer.threads())
            .timeLimit(TIME * clock.secondsLeft())
            .iterations(clock.counted() ? clock.iterationsLeft() : Long.MAX_VALUE)
            .cancelled(clock.run::cancelled)
            .build();
    Run run = new Run(start.averageDay(), settings);
    Hybrid.run(
        run, new Budget(settings.timeLimit(), settings.iterations(), clock.stall()), parameters);
    Schedule template = run.best();
    return template == null
        ? List.of()
        : template.plan().routes().stream().map(start::resolve).toList();
  }

  private Instance averageDay() {
    Instance instance = problem.instance();
    double capacity = capacity();
    List<Customer> customers =
        instance.customers().stream()
            .map(
                customer ->
                    customer.withVisits(
                        List.of(
                            new Visit(
                                1,
                                Math.min(capacity, mean(customer, Visit::demand)),
                                mean(customer, Visit::serviceTime)))))
            .toList();
    Rules rules =
        instance.rules().toBuilder()
            .capacity(capacity)
            .departures(Departures.FIXED)
            .vehicles(Rules.UNLIMITED)
            .build();
    Traffic traffic =
        instance.traffic() instanceof Traffic.Speeds speeds
            ? new Traffic.Speeds(speeds.profiles().subList(0, 1), speeds.roadClasses())
            : instance.traffic();
    return new Instance(
        instance.name(),
        1,
        instance.depot(),
        customers,
        rules,
        instance.distances(),
        traffic,
        Labels.NONE);
  }

  /** Returns the mean load that leaves room for a route's busy days. */
  private double capacity() {
    double capacity = problem.rules().capacity();
    double load = 0;
    double variance = 0;
    for (Customer customer : problem.instance().customers()) {
      double mean = mean(customer, Visit::demand);
      load += mean;
      variance +=
          Math.max(0, mean(customer, visit -> visit.demand() * visit.demand()) - mean * mean);
    }
    if (load == 0 || Double.isInfinite(capacity)) {
      return capacity;
    }
    double busiest =
        IntStream.range(0, days)
            .mapToDouble(
                day ->
                    Arrays.stream(problem.dueOn(day))
                        .mapToDouble(node -> problem.demand(day, node))
                        .sum())
            .max()
            .orElseThrow();
    // Solves mean + deviations * sqrt(mean * variance / load) = capacity for the mean.
    double half = RESERVE * Math.sqrt(2 * Math.log(days) * variance / load) / 2;
    return Math.min(
        Math.pow(Math.sqrt(half * half + capacity) - half, 2), capacity * load / busiest);
  }

  private double mean(Customer customer, ToDoubleFunction<Visit> value) {
    return customer.visits().stream().mapToDouble(value).sum() / days;
  }

  private DriverWeek resolve(Route route) {
    int[][] stops = new int[days][];
    Arrays.setAll(
        stops,
        day ->
            route.stops().stream()
                .mapToInt(problem::node)
                .filter(node -> problem.due(day, node))
                .toArray());
    return DriverWeek.unscored(0, stops, new double[days][0]);
  }
}
