package org.contdvrp.exact.routes.pricing;

import static org.contdvrp.problem.Problem.DEPOT;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.contdvrp.exact.routes.graph.DayGraph;
import org.contdvrp.exact.routes.graph.RouteColumn;
import org.contdvrp.exact.routes.graph.RouteTimer;
import org.contdvrp.exact.routes.graph.Sweep;
import org.contdvrp.exact.routes.pricing.LabelPass.Finish;
import org.contdvrp.exact.routes.pricing.LabelPass.PassEnd;
import org.contdvrp.exact.routes.pricing.PassRules.Kind;
import org.contdvrp.exact.weeks.day.WorkGuard;
import org.contdvrp.timing.TimeLimits;
import org.jspecify.annotations.Nullable;

/**
 * Finds routes by their reduced cost. An exact answer takes several passes in turn backwards and
 * forwards, each with longer memories, and each pruned by the labels of the one before.
 */
public final class RoutePricer {
  private static final int FEW_NEIGHBOURS = 3;
  private static final int MORE_NEIGHBOURS = 8;
  private static final int FEW_ARCS = 7;
  private static final int MORE_ARCS = 10;
  private static final int MOST_COLUMNS = 40;

  /** A label with its places in a front and its buckets, and those of the pass before. */
  private static final long BYTES_PER_LABEL = 1000;

  public final Neighbourhoods neighbourhoods;

  private final DayGraph graph;
  private final WorkGuard guard;
  private final Sweep forwards;
  private final Sweep backwards;

  /** Where paths differ in load, time and value, only a bound by load alone keeps them few. */
  private final Sweep untimed;

  private final RouteTimer timer;
  private final long mostLabels;

  private Compared compared;
  private long work;

  /**
   * Windows often hold the load and the length down, so paths compare these only once they must.
   */
  private enum Compared {
    NEITHER,
    LOAD_AFTER_FIRST_PASS,
    LOAD,
    LOAD_AND_LENGTH
  }

  /** Some new routes of negative reduced cost, and one that no elementary route is below. */
  public record Priced(List<RouteColumn> routes, double floor) {}

  /**
   * What can be in a plan within a gap.
   *
   * @param arcs the arcs
   * @param routes a cheapest route for each set of customers; null where they are too many
   */
  public record WithinGap(BitSet arcs, @Nullable List<RouteColumn> routes) {}

  /** Starts with neighbourhoods of a size. The labels take about as many bytes at most. */
  public RoutePricer(DayGraph graph, WorkGuard guard, int neighbours, long bytes) {
    this.graph = graph;
    this.guard = guard;
    neighbourhoods = new Neighbourhoods(graph, neighbours);
    forwards = Sweep.forwards(graph);
    backwards = Sweep.backwards(graph);
    untimed = Sweep.backwards(graph.withoutTimes());
    timer = new RouteTimer(graph, TimeLimits.tolerance(graph.problem));
    mostLabels = bytes / BYTES_PER_LABEL;
    compared = graph.problem.hasWindows() ? Compared.NEITHER : Compared.LOAD;
  }

  /** Returns a measure of the time taken so far that is the same on every machine. */
  public long work() {
    return work;
  }

  /** Returns some new routes of negative reduced cost, if a heuristic finds any. */
  public List<RouteColumn> guess(RoutePrices prices, BitSet arcs, Predicate<RouteColumn> isNew) {
    List<RouteColumn> routes = guess(Kind.GREEDY, prices, cheapest(prices, arcs, FEW_ARCS), isNew);
    return routes.isEmpty()
        ? guess(Kind.FORGETFUL, prices, cheapest(prices, arcs, MORE_ARCS), isNew)
        : routes;
  }

  /** Prices exactly. */
  public Priced price(RoutePrices prices, BitSet arcs, Predicate<RouteColumn> isNew) {
    while (true) {
      LabelPass pass = cascade(prices, arcs, -prices.rounding());
      if (pass == null) {
        throw new WorkGuard.Halt(true);
      }
      List<RouteColumn> routes = columns(pass, isNew);
      if (!routes.isEmpty()
          || compared != Compared.NEITHER
          || pass.finishes.stream().noneMatch(this::overloaded)) {
        return new Priced(routes, pass.floor() - graph.mostStops * prices.rounding());
      }
      compared = Compared.LOAD_AFTER_FIRST_PASS;
    }
  }

  /**
   * Finds the arcs of all routes of a reduced cost below a gap, and lists them with some labels.
   */
  public WithinGap within(RoutePrices prices, BitSet arcs, double gap, long labels) {
    double threshold = gap + 2 * graph.mostStops * prices.rounding();
    LabelPass ahead = cascade(prices, arcs, threshold);
    if (ahead == null) {
      return new WithinGap(arcs, null);
    }
    BitSet left = ahead.usedArcs;
    LabelPass back =
        complete(rules(backwards, Neighbourhoods.LARGEST, threshold), prices, left, ahead);
    if (back == null) {
      return new WithinGap(left, null);
    }
    left = back.usedArcs;
    PassRules rules =
        new PassRules(
            forwards, Kind.LISTING, 0, false, false, threshold, Math.min(labels, mostLabels));
    // With cuts that remember everything, a set is charged the same in any order.
    RoutePrices bySet = prices.withFullMemory();
    LabelPass listing = complete(rules, bySet, left, back);
    return new WithinGap(left, listing == null ? null : cheapestOfEachSet(listing, bySet));
  }

  private List<RouteColumn> guess(
      Kind kind, RoutePrices prices, BitSet arcs, Predicate<RouteColumn> isNew) {
    PassRules rules =
        new PassRules(
            forwards, kind, Neighbourhoods.LARGEST, false, false, -prices.rounding(), mostLabels);
    LabelPass pass = new LabelPass(rules, prices, neighbourhoods, null, guard);
    run(pass, arcs);
    return columns(pass, isNew);
  }

  /** Returns the last pass, which is forwards and exact, or null where the labels do not fit. */
  private @Nullable LabelPass cascade(RoutePrices prices, BitSet arcs, double threshold) {
    while (true) {
      Compared before = compared;
      PassRules first = rules(forwards, FEW_NEIGHBOURS, threshold);
      LabelPass rough =
          first.byLoad()
              ? complete(rules(untimed, FEW_NEIGHBOURS, threshold), prices, arcs, null)
              : null;
      if (rough != null) {
        rough.holdAtAllTimes(backwards);
      }
      LabelPass pass = complete(first, prices, arcs, rough);
      if (pass != null) {
        pass = complete(rules(backwards, MORE_NEIGHBOURS, threshold), prices, pass.usedArcs, pass);
      }
      if (pass != null) {
        pass =
            complete(
                rules(forwards, Neighbourhoods.LARGEST, threshold), prices, pass.usedArcs, pass);
      }
      if (pass != null || compared == before) {
        return pass;
      }
    }
  }

  private PassRules rules(Sweep sweep, int neighbours, double threshold) {
    Compared needed = neighbours == FEW_NEIGHBOURS ? Compared.LOAD : Compared.LOAD_AFTER_FIRST_PASS;
    return new PassRules(
        sweep,
        neighbours == Neighbourhoods.LARGEST ? Kind.EXACT : Kind.RELAXED,
        neighbours,
        loadBinds() && compared.compareTo(needed) >= 0,
        compared == Compared.LOAD_AND_LENGTH,
        threshold,
        mostLabels);
  }

  /** Returns a pass that has come to its end. After a runaway path, later ones compare more. */
  private @Nullable LabelPass complete(
      PassRules rules, RoutePrices prices, BitSet arcs, @Nullable LabelPass opposite) {
    LabelPass pass = new LabelPass(rules, prices, neighbourhoods, opposite, guard);
    PassEnd ending = run(pass, arcs);
    if (ending == PassEnd.RUNAWAY) {
      compared = loadBinds() && !rules.byLoad() ? Compared.LOAD : Compared.LOAD_AND_LENGTH;
    }
    return ending == PassEnd.COMPLETE ? pass : null;
  }

  private PassEnd run(LabelPass pass, BitSet arcs) {
    PassEnd ending = pass.run(arcs);
    work += pass.work();
    return ending;
  }

  private boolean loadBinds() {
    return graph.mostStops < graph.size - 1 && !forwards.limitsLoad();
  }

  private boolean overloaded(Finish finish) {
    double load = 0;
    for (int stop : finish.path().stops()) {
      load += graph.demand(stop);
    }
    return load > graph.capacity && loadBinds();
  }

  /** Returns the depot's arcs, and those of least reduced cost out of each customer. */
  private BitSet cheapest(RoutePrices prices, BitSet arcs, int count) {
    BitSet few = new BitSet();
    for (int customer = 1; customer < graph.size; customer++) {
      int stop = customer;
      few.set(graph.arc(DEPOT, stop));
      few.set(graph.arc(stop, DEPOT));
      graph
          .customers()
          .filter(to -> arcs.get(graph.arc(stop, to)))
          .boxed()
          .sorted(Comparator.comparingDouble(to -> graph.leastCost(stop, to) - prices.prize(to)))
          .limit(count)
          .forEach(to -> few.set(graph.arc(stop, to)));
    }
    few.and(arcs);
    return few;
  }

  private List<RouteColumn> columns(LabelPass pass, Predicate<RouteColumn> isNew) {
    pass.finishes.sort(Comparator.comparingDouble(Finish::cost));
    List<RouteColumn> routes = new ArrayList<>();
    Set<RouteColumn> seen = new HashSet<>();
    for (Finish finish : pass.finishes) {
      guard.step();
      RouteColumn order = new RouteColumn(finish.path().stops(), 0);
      RouteColumn route = seen.add(order) && isNew.test(order) ? timer.column(order.stops) : null;
      if (route != null && routes.add(route) && routes.size() == MOST_COLUMNS) {
        break;
      }
    }
    return routes;
  }

  private List<RouteColumn> cheapestOfEachSet(LabelPass listing, RoutePrices prices) {
    listing.finishes.sort(Comparator.comparingDouble(Finish::cost));
    List<RouteColumn> routes = new ArrayList<>();
    Set<BitSet> sets = new HashSet<>();
    for (Finish finish : listing.finishes) {
      guard.step();
      if (sets.add(finish.path().visited(new BitSet()))) {
        int[] stops = finish.path().stops();
        routes.add(new RouteColumn(stops, Math.max(0, finish.cost() + prices.earnings(stops))));
      }
    }
    return routes;
  }
}
