package org.contdvrp.exact.slots;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.contdvrp.exact.formulation.FixedDrivers;
import org.contdvrp.exact.formulation.Leg;
import org.contdvrp.exact.formulation.PlanModel;
import org.contdvrp.exact.slots.day.ArcWindows;
import org.contdvrp.exact.slots.day.DayRoutes;
import org.contdvrp.exact.slots.day.Outsourcing;
import org.contdvrp.exact.slots.day.Twins;
import org.contdvrp.milp.Linear;
import org.contdvrp.milp.Model;
import org.contdvrp.milp.Values;
import org.contdvrp.milp.Variable;
import org.contdvrp.model.Objective;
import org.contdvrp.model.Plan;
import org.contdvrp.model.Schedule;
import org.contdvrp.model.TimedRoute;
import org.contdvrp.problem.Coverage;
import org.contdvrp.problem.Feature;
import org.contdvrp.problem.Problem;
import org.contdvrp.timing.TimeLimits;

/** The time-slot formulation with no vehicle index, as models/slots.md writes it out. */
public final class SlotsModel implements PlanModel {
  public static final Coverage COVERAGE =
      new Coverage("the slots model", Feature.PUBLISHED, "use solve for a plan");

  private static final int TRIP_ROWS_PER_ARC = 10;

  private final Model model = new Model();
  private final Problem problem;
  private final List<DayRoutes> days = new ArrayList<>();
  private final Map<Integer, Variable> firstStarts = new HashMap<>();
  private final Outsourcing carrier;
  private final DriverAssignment drivers;
  private final double cutoff;

  /** Builds the model over the arc windows of each day, which hold every plan within the cutoff. */
  SlotsModel(
      Problem problem,
      List<ArcWindows> windows,
      DriverAssignment.Factory addDrivers,
      double cutoff) {
    this.problem = problem;
    this.cutoff = cutoff;
    carrier = new Outsourcing(model, problem);
    for (int day = 0; day < problem.days(); day++) {
      days.add(new DayRoutes(model, problem, day, windows.get(day), carrier));
    }
    drivers = addDrivers.addTo(model, days, carrier);
    for (int node = 1; node <= problem.customers(); node++) {
      limitSpread(node);
    }
    Linear objective =
        new Linear().add(problem.driver().costs().ofService(problem)).add(1, carrier.cost());
    days.forEach(day -> objective.add(1, day.cost()));
    model.minimise(objective.add(driverWeight(problem), drivers.count()));
  }

  /** Returns 0, or for vehicles then distance a power of ten above the distance of any plan. */
  public static double driverWeight(Problem problem) {
    if (problem.rules().objective() != Objective.VEHICLES_DISTANCE) {
      return 0;
    }
    double longestArc = 0;
    for (int from = 0; from <= problem.customers(); from++) {
      for (int to = 0; to <= problem.customers(); to++) {
        double distance = problem.travel().distance(from, to);
        longestArc = Math.max(longestArc, Double.isFinite(distance) ? distance : 0);
      }
    }
    return Math.pow(10, Math.ceil(Math.log10(1 + 2 * problem.visits() * longestArc)));
  }

  /** Returns about how many variables and rows the model has before any pruning. */
  public static long estimatedSize(Problem problem) {
    long customers = problem.customers();
    long size = customers * customers * customers / 2;
    for (int day = 0; day < problem.days(); day++) {
      long stops = problem.dueOn(day).length;
      long slots = 1 + 2L * problem.travel().speedChanges(day, 0, 1).length;
      size +=
          stops
              * (stops + 1)
              * (4 * slots + 1 + (TimeLimits.heldAtDepot(problem) ? TRIP_ROWS_PER_ARC : 0));
    }
    return size;
  }

  @Override
  public Model model() {
    return model;
  }

  @Override
  public Values encode(Schedule schedule) {
    Values values = new Values(model);
    int[] driverOf = new int[problem.customers() + 1];
    Map<List<Integer>, List<TimedRoute>> workingDays = new HashMap<>();
    for (TimedRoute route : schedule.routes()) {
      workingDays
          .computeIfAbsent(List.of(route.day(), route.driver()), key -> new ArrayList<>())
          .add(Twins.sorted(problem, route));
      route.stops().forEach(stop -> driverOf[problem.node(stop.customer())] = route.driver());
    }
    workingDays.values().forEach(trips -> days.get(trips.get(0).day() - 1).encode(trips, values));
    carrier.encode(schedule.outsourced(), values);
    drivers.encode(driverOf, values);
    firstStarts.forEach(
        (node, first) ->
            values.set(first, starts(node).stream().mapToDouble(values::get).min().orElse(0)));
    return values;
  }

  @Override
  public Plan decode(Values solution) {
    int[] driverOf = drivers.decode(solution);
    return FixedDrivers.plan(
        problem, days.stream().flatMap(day -> day.decode(solution, driverOf).stream()).toList());
  }

  @Override
  public void forbid(Values solution) {
    List<Leg> taken =
        days.stream()
            .flatMap(day -> day.legs().all().stream())
            .filter(leg -> solution.chosen(leg.taken()))
            .toList();
    List<Variable> choices = new ArrayList<>(carrier.choices());
    days.forEach(day -> choices.addAll(day.choices()));
    Linear changes = new Linear().add(taken.size()).add(-1, Leg.count(taken));
    for (Variable choice : choices) {
      changes.add(
          1, solution.chosen(choice) ? new Linear().add(1).add(-1, choice) : Linear.of(choice));
    }
    model.atLeast("forbidden_" + model.rowCount(), changes, 1);
  }

  @Override
  public double cutoff() {
    return cutoff;
  }

  /** Equation 13, on starts of service: all lie within the spread after the earliest. */
  private void limitSpread(int node) {
    double spread = problem.rules().maxSpread() + TimeLimits.tolerance(problem);
    List<Variable> starts = starts(node);
    double latest = starts.stream().mapToDouble(Variable::upper).max().orElse(0);
    if (starts.size() < 2 || latest <= spread) {
      return;
    }
    Variable first = model.continuous("first_" + node, 0, latest);
    firstStarts.put(node, first);
    for (Variable start : starts) {
      Linear delay = Linear.of(start).add(-1, first);
      model.atLeast("after_first_" + start.name(), delay, 0);
      model.atMost("spread_" + start.name(), delay, spread);
    }
  }

  private List<Variable> starts(int node) {
    return Arrays.stream(problem.visitDays(node))
        .mapToObj(day -> days.get(day).start(node))
        .toList();
  }
}
