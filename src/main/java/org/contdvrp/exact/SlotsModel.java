package org.contdvrp.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.contdvrp.milp.Linear;
import org.contdvrp.milp.Model;
import org.contdvrp.milp.Values;
import org.contdvrp.milp.Variable;
import org.contdvrp.model.Objective;
import org.contdvrp.model.Plan;
import org.contdvrp.model.Schedule;
import org.contdvrp.model.TimedRoute;
import org.contdvrp.model.Visit;
import org.contdvrp.schedule.Problem;

/** The time-slot formulation with no vehicle index, as models/slots.md writes it out. */
final class SlotsModel implements PlanModel {
  private final Model model = new Model();
  private final Problem problem;
  private final List<DayRoutes> days = new ArrayList<>();
  private final Map<Integer, Variable> firstStarts = new HashMap<>();
  private final Drivers drivers;
  private final double cutoff;

  /** Builds the model over the arc windows of each day, which hold every plan within the cutoff. */
  SlotsModel(
      Problem problem,
      List<ArcWindows> windows,
      BiFunction<Model, List<DayRoutes>, Drivers> addDrivers,
      double cutoff) {
    this.problem = problem;
    this.cutoff = cutoff;
    for (int day = 0; day < problem.days(); day++) {
      days.add(new DayRoutes(model, problem, day, windows.get(day)));
    }
    drivers = addDrivers.apply(model, days);
    for (int node = 1; node <= problem.customers(); node++) {
      limitSpread(node);
    }
    Linear objective = new Linear().add(serviceCost(problem));
    days.forEach(day -> objective.add(1, day.drivingCost()));
    model.minimise(objective);
  }

  /** Returns about how many variables and rows the model has before any pruning. */
  static long estimatedSize(Problem problem) {
    long customers = problem.customers();
    long size = customers * customers * customers / 2;
    for (int day = 0; day < problem.days(); day++) {
      long stops = problem.dueOn(day).length;
      long slots = 1 + 2L * problem.travel().speedChanges(day, 0, 1).length;
      size += stops * (stops + 1) * (4 * slots + 1);
    }
    return size;
  }

  /** Returns the part of the objective that is the same for every plan. */
  static double serviceCost(Problem problem) {
    return problem.rules().objective() != Objective.DURATION
        ? 0
        : problem.instance().customers().stream()
            .flatMap(customer -> customer.visits().stream())
            .mapToDouble(Visit::serviceTime)
            .sum();
  }

  @Override
  public Model model() {
    return model;
  }

  @Override
  public Values encode(Schedule schedule) {
    Values values = new Values(model);
    int[] driverOf = new int[problem.customers() + 1];
    for (TimedRoute route : schedule.routes()) {
      days.get(route.day() - 1).encode(route, values);
      route.stops().forEach(stop -> driverOf[problem.node(stop.customer())] = route.driver());
    }
    drivers.encode(driverOf, values);
    firstStarts.forEach(
        (node, first) ->
            values.set(first, starts(node).stream().mapToDouble(values::get).min().orElse(0)));
    return values;
  }

  @Override
  public Plan decode(Values solution) {
    int[] driverOf = FixedDrivers.renumber(problem, drivers.decode(solution));
    return new Plan(days.stream().flatMap(day -> day.decode(solution, driverOf).stream()).toList());
  }

  @Override
  public void forbid(Values solution) {
    List<Leg> taken =
        days.stream()
            .flatMap(day -> day.legs().stream())
            .filter(leg -> solution.chosen(leg.taken()))
            .toList();
    model.atMost("forbidden_" + model.rowCount(), Leg.count(taken), taken.size() - 1);
  }

  @Override
  public double cutoff() {
    return cutoff;
  }

  /** Equation 13, on starts of service: all lie within the spread after the earliest. */
  private void limitSpread(int node) {
    double spread = problem.rules().maxSpread() + ArcWindows.tolerance(problem);
    List<Variable> starts = starts(node);
    double latest = starts.stream().mapToDouble(Variable::upper).max().orElse(0);
    if (starts.size() < 2 || latest <= spread) {
      return;
    }
    Variable first = model.continuous("first_" + node, 0, latest);
    firstStarts.put(node, first);
    for (Variable start : starts) {
      Linear delay = Linear.of(start).add(-1, first);
      model.atLeast("earliest_" + start.name(), delay, 0);
      model.atMost("spread_" + start.name(), delay, spread);
    }
  }

  private List<Variable> starts(int node) {
    return Arrays.stream(problem.visitDays(node))
        .mapToObj(day -> days.get(day).start(node))
        .toList();
  }
}
