package org.contdvrp.exact.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.contdvrp.exact.formulation.Leg;
import org.contdvrp.exact.slots.day.ArcWindows;
import org.contdvrp.milp.Linear;
import org.contdvrp.milp.Model;
import org.contdvrp.milp.Values;
import org.contdvrp.milp.Variable;
import org.contdvrp.model.Rules;
import org.contdvrp.model.TimedRoute;
import org.contdvrp.model.TimedStop;
import org.contdvrp.problem.Problem;
import org.contdvrp.timing.TimeLimits;
import org.contdvrp.travel.Slot;
import org.jspecify.annotations.Nullable;

/**
 * One vehicle on one day in the {@link PaperModel}: its variables, and the equations among them.
 */
final class PaperRoute {
  /** The arc from the depot to itself, which an idle vehicle takes to satisfy equations 2 and 6. */
  private static final Slot STAY = new Slot(0, 0, 0, 0);

  private final Model model;
  private final Problem problem;
  private final int day;
  private final int vehicle;
  private final double dayEnd;

  /** The departures that are possible, or null for the slots and the M' of the paper. */
  private final @Nullable ArcWindows windows;

  private final Map<Integer, Site> sites = new LinkedHashMap<>();

  /**
   * The depot, or a customer who is due.
   *
   * @param visited whether the vehicle calls (z)
   * @param departure when it leaves, or 0 where it does not call (t)
   */
  private record Site(Variable visited, Variable departure, List<Leg> in, List<Leg> out) {}

  PaperRoute(Model model, Problem problem, int day, int vehicle, @Nullable ArcWindows windows) {
    this.windows = windows;
    this.model = model;
    this.problem = problem;
    this.day = day;
    this.vehicle = vehicle;
    dayEnd = TimeLimits.dayEnd(problem, day);
    addSite(0);
    Arrays.stream(problem.dueOn(day)).forEach(this::addSite);
    sites.keySet().forEach(from -> sites.keySet().forEach(to -> addLegs(from, to)));
    startAtDepot();
    limitLoad();
    for (int node : sites.keySet()) {
      enterAndLeave(node);
      departOnOneLeg(node);
      leaving(node).forEach(this::departWithinSlot);
    }
    for (int node : problem.dueOn(day)) {
      site(node).in().forEach(this::carryTime);
      returnInTime(node);
    }
  }

  /** Equations 16 and 19. */
  private void addSite(int node) {
    Variable visited = model.binary(name("z", node));
    Variable departure = model.continuous(name("t", node), 0, lastDeparture(node));
    sites.put(node, new Site(visited, departure, new ArrayList<>(), new ArrayList<>()));
  }

  private double lastDeparture(int node) {
    if (windows == null) {
      return dayEnd;
    }
    return IntStream.rangeClosed(0, problem.customers())
        .boxed()
        .flatMap(to -> slots(node, to).stream())
        .mapToDouble(Slot::until)
        .max()
        .orElse(0);
  }

  /** Equations 17 and 18. */
  private void addLegs(int from, int to) {
    int number = 1;
    for (Slot slot : slots(from, to)) {
      String name = name("", from) + "_" + to + "_m" + number++;
      Leg leg = Leg.add(model, name, from, to, slot, time -> arrival(from, to, time), dayEnd);
      site(from).out().add(leg);
      site(to).in().add(leg);
    }
  }

  private double arrival(int from, int to, double departure) {
    return problem.travel().arrival(day, from, to, departure);
  }

  private List<Slot> slots(int from, int to) {
    if (from == to) {
      return from == 0 ? List.of(STAY) : List.of();
    }
    if (windows == null) {
      return problem.travel().slots(day, from, to, 0, dayEnd);
    }
    return mayServe(from) && mayServe(to) ? windows.slots(from, to) : List.of();
  }

  /** Once vehicles are in the order of their lowest customers, the k-th has none below node k. */
  private boolean mayServe(int node) {
    return node == 0 || node > vehicle;
  }

  /** Equations 2 and 3. */
  private void startAtDepot() {
    model.equal(name("c2"), Linear.of(visits(0)), 1);
    model.equal(name("c3"), Linear.of(site(0).departure()), 0);
  }

  /** Equation 5. */
  private void limitLoad() {
    if (Double.isFinite(problem.rules().capacity())) {
      Linear load = new Linear();
      for (int node : problem.dueOn(day)) {
        load.add(problem.demand(day, node), visits(node));
      }
      model.atMost(name("c5"), load, problem.rules().capacity() + Rules.TOLERANCE);
    }
  }

  /** Equation 6. */
  private void enterAndLeave(int node) {
    model.equal(name("c6a", node), Leg.count(site(node).in()).add(-1, visits(node)), 0);
    model.equal(name("c6b", node), Leg.count(leaving(node)).add(-1, visits(node)), 0);
  }

  /** Equation 8, corrected to hold at the depot too. */
  private void departOnOneLeg(int node) {
    model.equal(name("c8", node), Leg.departure(leaving(node)).add(-1, site(node).departure()), 0);
  }

  /**
   * Equations 9 and 10. M' is the most that the two sides can differ by within the day. A steep leg
   * has its own arrival in them, which keeps M' as small as the day.
   */
  private void carryTime(Leg leg) {
    double service = problem.service(day, leg.to());
    double growth = 1 + leg.slot().slope();
    double fixed = leg.slot().intercept() + service;
    Linear done =
        leg.steep()
            ? Leg.arrival(List.of(leg)).add(service, leg.taken())
            : new Linear().add(growth, site(leg.from()).departure()).add(fixed);
    Linear excess = done.add(-1, site(leg.to()).departure());
    if (windows != null) {
      model.notPositiveIf(name("c9", leg), Linear.of(leg.taken()), excess);
      model.notPositiveIf(name("c10", leg), Linear.of(leg.taken()), new Linear().add(-1, excess));
      return;
    }
    double bigM = leg.steep() ? dayEnd : Math.max(growth * dayEnd + fixed, dayEnd - fixed);
    Linear unused = new Linear().add(1).add(-1, leg.taken());
    model.atMost(name("c9", leg), new Linear().add(1, excess).add(-bigM, unused), 0);
    model.atLeast(name("c10", leg), new Linear().add(1, excess).add(bigM, unused), 0);
  }

  /** Equations 11 and 12, corrected to multiply θ by each slot's own departure. */
  private void returnInTime(int node) {
    Linear back = Linear.of(site(node).departure()).add(1, travelTime(arc(node, 0)));
    model.atMost(name("c11", node), back, dayEnd);
    model.atLeast(name("c12", node), back, 0);
  }

  /** Equation 15 for an arc's first slot, and equation 14 for the others. */
  private void departWithinSlot(Leg leg) {
    if (leg.beforeSlot().isConstant()) {
      model.atMost(name("c15", leg), leg.afterSlot(), 0);
    } else {
      model.atMost(name("c14a", leg), leg.beforeSlot(), 0);
      model.atMost(name("c14b", leg), leg.afterSlot(), 0);
    }
  }

  /** Returns θ·t + ω·x over legs of which at most one leaves after time 0. */
  static Linear travelTime(List<Leg> legs) {
    return Leg.ofTaken(legs, Leg::travelTime);
  }

  /** Returns where the one leg of these that is taken leads. */
  static int next(List<Leg> legs, Values solution) {
    return legs.stream().filter(leg -> solution.chosen(leg.taken())).findFirst().orElseThrow().to();
  }

  Variable visits(int node) {
    return site(node).visited();
  }

  /** Returns when service starts, or 0 where this vehicle does not call. */
  Linear start(int node) {
    return Linear.of(site(node).departure()).add(-problem.service(day, node), visits(node));
  }

  /** Returns the legs out of a node; none where it is not due. */
  List<Leg> leaving(int node) {
    return sites.containsKey(node) ? site(node).out() : List.of();
  }

  List<Leg> entering(int node) {
    return site(node).in();
  }

  void encodeIdle(Values values) {
    take(0, 0, 0, values);
  }

  void encode(TimedRoute route, Values values) {
    arc(0, 0).forEach(stay -> values.set(stay.taken(), 0));
    int from = 0;
    double time = 0;
    for (TimedStop stop : route.stops()) {
      int to = problem.node(stop.customer());
      take(from, to, time, values);
      from = to;
      time = stop.departure();
    }
    take(from, 0, time, values);
  }

  /** Returns the ids of the stops, in order. */
  List<String> decode(Values solution) {
    List<String> stops = new ArrayList<>();
    for (int node = next(leaving(0), solution); node != 0; node = next(leaving(node), solution)) {
      stops.add(problem.customer(node).id());
    }
    return stops;
  }

  private void take(int from, int to, double time, Values values) {
    arc(from, to).stream()
        .min(Comparator.comparingDouble(leg -> leg.miss(time)))
        .ifPresent(leg -> leg.take(time, arrival(from, to, time), values));
    values.set(visits(from), 1);
    values.set(site(from).departure(), time);
  }

  private List<Leg> arc(int from, int to) {
    return Leg.leadingTo(to, leaving(from));
  }

  private Site site(int node) {
    return Objects.requireNonNull(sites.get(node));
  }

  String name(String family, int node) {
    return name(family) + "_" + node;
  }

  private String name(String family) {
    return family + "_d" + (day + 1) + "_k" + (vehicle + 1);
  }

  private static String name(String family, Leg leg) {
    return family + "_" + leg.taken().name();
  }
}
