package org.contdvrp.exact.paper;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.contdvrp.exact.formulation.FixedDrivers;
import org.contdvrp.exact.formulation.InstantArcs;
import org.contdvrp.exact.formulation.Leg;
import org.contdvrp.exact.formulation.PlanModel;
import org.contdvrp.exact.slots.Pruning;
import org.contdvrp.exact.slots.day.ArcWindows;
import org.contdvrp.exact.slots.day.Twins;
import org.contdvrp.milp.Linear;
import org.contdvrp.milp.Model;
import org.contdvrp.milp.Values;
import org.contdvrp.milp.Variable;
import org.contdvrp.model.Plan;
import org.contdvrp.model.Route;
import org.contdvrp.model.Rules;
import org.contdvrp.model.Schedule;
import org.contdvrp.model.TimedRoute;
import org.contdvrp.problem.Coverage;
import org.contdvrp.problem.Problem;
import org.contdvrp.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * Equations 1 to 19 of Nikdel et al. (2025), with the corrections in models/paper.md. This class
 * has those that span vehicles or days, and {@link PaperRoute} has the rest. A row's name starts
 * with its equation's number.
 */
public final class PaperModel implements PlanModel {
  public static final Coverage COVERAGE =
      new Coverage("the paper model", Set.of(), "use --formulation slots");

  private final Model model = new Model();
  private final Problem problem;
  private final double cutoff;

  /** By day, then by vehicle. */
  private final List<List<PaperRoute>> routes = new ArrayList<>();

  /** Not in the paper, whose equation 9 allows subtours that take no time. By day. */
  private final List<InstantArcs> instantArcs = new ArrayList<>();

  /** Builds the model as the paper has it. */
  public PaperModel(Problem problem) {
    this(problem, null, Double.POSITIVE_INFINITY);
  }

  /** Returns the model with the additions in models/paper.md, pruned by the run's best plan. */
  public static PaperModel strengthened(Run run) {
    return strengthened(run.problem(), Pruning.within(run, run.upperBound(), false, unused -> {}));
  }

  /** The same, for a given pruning. */
  public static PaperModel strengthened(Problem problem, Pruning pruning) {
    PaperModel paper = new PaperModel(problem, pruning.windows(), pruning.cutoff());
    PaperCuts.add(paper.model, problem, paper.routes);
    return paper;
  }

  private PaperModel(Problem problem, @Nullable List<ArcWindows> windows, double cutoff) {
    this.cutoff = cutoff;
    this.problem = problem;
    for (int day = 0; day < problem.days(); day++) {
      List<PaperRoute> fleet = new ArrayList<>();
      for (int vehicle = 0; vehicle < vehicles(problem); vehicle++) {
        fleet.add(
            new PaperRoute(
                model, problem, day, vehicle, windows == null ? null : windows.get(day)));
      }
      routes.add(fleet);
      instantArcs.add(new InstantArcs(model, problem, day));
      for (int node : problem.dueOn(day)) {
        visitOnce(day, node);
        List<Leg> out = leaving(day, node);
        instantArcs.get(day).order(node, to -> Leg.leadingTo(to, out));
      }
    }
    for (int node = 1; node <= problem.customers(); node++) {
      tieDays(node);
    }
    minimiseTravelTime();
  }

  /** Returns about how many variables and rows the model has. */
  public static long estimatedSize(Problem problem) {
    long size = 0;
    for (int day = 0; day < problem.days(); day++) {
      long stops = problem.dueOn(day).length;
      long slots = 1 + 2L * problem.travel().speedChanges(day, 0, 1).length;
      size += stops * (stops + 1) * 6 * slots + stops * 2 * problem.days();
    }
    return size * vehicles(problem);
  }

  /** The paper's k: a vehicle per customer stands for an unlimited fleet. */
  private static int vehicles(Problem problem) {
    return Math.min(problem.rules().vehicles(), problem.customers());
  }

  /** Equation 1. */
  private void minimiseTravelTime() {
    Linear objective = new Linear().add(problem.driver().costs().ofService(problem));
    for (int day = 0; day < problem.days(); day++) {
      for (int from = 0; from <= problem.customers(); from++) {
        objective.add(1, PaperRoute.travelTime(leaving(day, from)));
      }
    }
    model.minimise(objective);
  }

  /** Equation 4. */
  private void visitOnce(int day, int node) {
    List<Variable> visits = routes.get(day).stream().map(route -> route.visits(node)).toList();
    model.equal("c4_d" + (day + 1) + "_" + node, Linear.sum(visits), 1);
  }

  /** Equations 7 and 13 bind only on two days that both have a visit. */
  private void tieDays(int node) {
    int[] days = problem.visitDays(node);
    for (int vehicle = 0; vehicle < vehicles(problem); vehicle++) {
      for (int a = 0; a < days.length; a++) {
        for (int b = a + 1; b < days.length; b++) {
          PaperRoute first = routes.get(days[a]).get(vehicle);
          PaperRoute second = routes.get(days[b]).get(vehicle);
          String name = first.name("", node) + "_d" + (days[b] + 1);
          keepDriver(name, node, first, second);
          limitSpread(name, node, first, second);
        }
      }
    }
  }

  /** Equation 7. */
  private void keepDriver(String name, int node, PaperRoute first, PaperRoute second) {
    model.equal("c7" + name, Linear.of(first.visits(node)).add(-1, second.visits(node)), 0);
  }

  /** Equation 13, corrected to compare starts of service and not departures. */
  private void limitSpread(String name, int node, PaperRoute first, PaperRoute second) {
    double spread = problem.rules().maxSpread() + Rules.TOLERANCE;
    if (Double.isFinite(spread)) {
      Linear difference = first.start(node).add(-1, second.start(node));
      model.atLeast("c13a" + name, difference, -spread);
      model.atMost("c13b" + name, difference, spread);
    }
  }

  @Override
  public Model model() {
    return model;
  }

  @Override
  public Values encode(Schedule schedule) {
    Values values = new Values(model);
    routes.forEach(fleet -> fleet.forEach(route -> route.encodeIdle(values)));
    List<TimedRoute> driven =
        schedule.routes().stream().filter(route -> !route.stops().isEmpty()).toList();
    List<Integer> drivers =
        driven.stream()
            .sorted(Comparator.comparingInt(this::lowestNode))
            .map(TimedRoute::driver)
            .distinct()
            .toList();
    for (TimedRoute route : driven) {
      int day = route.day() - 1;
      TimedRoute rising = Twins.sorted(problem, route);
      routes.get(day).get(drivers.indexOf(route.driver())).encode(rising, values);
      instantArcs.get(day).encode(rising, values);
    }
    return values;
  }

  private int lowestNode(TimedRoute route) {
    return route.stops().stream()
        .mapToInt(stop -> problem.node(stop.customer()))
        .min()
        .orElseThrow();
  }

  @Override
  public Plan decode(Values solution) {
    List<Route> driven = new ArrayList<>();
    for (int day = 0; day < problem.days(); day++) {
      for (int vehicle = 0; vehicle < vehicles(problem); vehicle++) {
        driven.add(new Route(day + 1, vehicle + 1, routes.get(day).get(vehicle).decode(solution)));
      }
    }
    return FixedDrivers.plan(problem, driven);
  }

  /** The arcs out of customers fix all routes, whichever vehicles drive them. */
  @Override
  public void forbid(Values solution) {
    Linear kept = new Linear();
    int arcs = 0;
    for (int day = 0; day < problem.days(); day++) {
      for (int from : problem.dueOn(day)) {
        int to = PaperRoute.next(leaving(day, from), solution);
        kept.add(1, Leg.count(Leg.leadingTo(to, leaving(day, from))));
        arcs++;
      }
    }
    model.atMost("forbidden_" + model.rowCount(), kept, arcs - 1);
  }

  @Override
  public double cutoff() {
    return cutoff;
  }

  private List<Leg> leaving(int day, int from) {
    return routes.get(day).stream().flatMap(route -> route.leaving(from).stream()).toList();
  }
}
