package org.contdvrp.exact.routes.pricing;

import static org.contdvrp.problem.Problem.DEPOT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.contdvrp.exact.routes.graph.DayGraph;
import org.contdvrp.exact.routes.graph.Sweep;
import org.contdvrp.exact.routes.graph.TimePiece;
import org.contdvrp.exact.routes.pricing.PassRules.Kind;
import org.contdvrp.exact.weeks.day.WorkGuard;
import org.jspecify.annotations.Nullable;

/** One pass of labelling: extends paths from the depot, the earliest first, until all are back. */
final class LabelPass {
  /**
   * Where lengths are not compared, a path of this many times a route's most stops ends the pass.
   */
  private static final int RUNAWAY = 4;

  /** A label takes about as long as looking at this many. */
  private static final int WORK_PER_LABEL = 30;

  /** The part of their memories by which forgetful paths are compared. */
  private static final long NEAREST = 0b111;

  /** How a pass ended. */
  enum PassEnd {
    COMPLETE,
    /** It made too many labels. */
    FULL,
    /** A path went round and round. */
    RUNAWAY
  }

  /** A path that goes home from its stop, and the route's reduced cost. */
  record Finish(PathLabel path, double cost) {}

  /** The routes below the threshold. */
  final List<Finish> finishes = new ArrayList<>();

  /** The arcs on which a path could still end below the threshold. */
  final BitSet usedArcs = new BitSet();

  final LabelFront[] fronts;

  private final PassRules rules;
  private final Kind kind;
  private final Sweep sweep;
  private final DayGraph graph;
  private final RoutePrices prices;
  private final Neighbourhoods neighbourhoods;
  private final @Nullable OppositeBound bound;
  private final LabelHeap heap;
  private final WorkGuard guard;
  private final Dominance dominance;

  /** For a listing: by the set of customers, with the last of them again beyond the stops. */
  private final Map<BitSet, LabelFront> frontsBySet = new HashMap<>();

  private final Consumer<TimePiece> reachCustomer = this::reachCustomer;
  private final Consumer<TimePiece> reachDepot = this::reachDepot;
  private final BitSet visited = new BitSet();

  // The step that is being made: its path, the same at the next stop, and the best way home.
  private PathLabel source = new PathLabel();
  private final PathLabel arriving = new PathLabel();
  private double homeCost;
  private long extended;
  private long made;

  LabelPass(
      PassRules rules,
      RoutePrices prices,
      Neighbourhoods neighbourhoods,
      @Nullable LabelPass opposite,
      WorkGuard guard) {
    this.guard = guard;
    this.rules = rules;
    this.prices = prices;
    this.neighbourhoods = neighbourhoods;
    kind = rules.kind();
    sweep = rules.sweep();
    graph = sweep.graph;
    bound = opposite == null ? null : new OppositeBound(sweep, prices, opposite.fronts);
    heap =
        new LabelHeap(
            graph.customers().mapToDouble(sweep::opens).filter(Double::isFinite).min().orElse(0),
            graph.customers().mapToDouble(sweep::closes).filter(Double::isFinite).max().orElse(0));
    dominance = new Dominance(prices, heap, rules);
    fronts = new LabelFront[graph.size];
    Arrays.setAll(fronts, stop -> new LabelFront());
  }

  /** Labels along some of the graph's arcs. */
  PassEnd run(BitSet arcs) {
    int[][] successors = new int[graph.size][];
    for (int stop = 0; stop < graph.size; stop++) {
      int from = stop;
      successors[from] = graph.customers().filter(to -> arcs.get(sweep.arc(from, to))).toArray();
    }
    PathLabel start = new PathLabel();
    sweep.begin(start);
    start.add(sweep.backwards ? -prices.prize(DEPOT) : 0);
    extend(start, successors[DEPOT]);
    Predicate<PathLabel> useful = this::survives;
    for (PathLabel label = heap.poll(useful); label != null; label = heap.poll(useful)) {
      if (!settle(label)) {
        continue;
      }
      if (label.length > RUNAWAY * graph.mostStops) {
        return PassEnd.RUNAWAY;
      }
      if (++extended + heap.size() > rules.mostLabels()) {
        return PassEnd.FULL;
      }
      if (arcs.get(sweep.arc(label.stop, DEPOT))) {
        goHome(label);
      }
      extend(label, successors[label.stop]);
    }
    return PassEnd.COMPLETE;
  }

  /** Returns a reduced cost that no route is below, once a pass that bounds is complete. */
  double floor() {
    return finishes.stream().mapToDouble(Finish::cost).min().orElse(rules.threshold());
  }

  /** Turns the labels of a pass without times into those of a sweep, at one cost for all times. */
  void holdAtAllTimes(Sweep timed) {
    for (int stop = 1; stop < graph.size; stop++) {
      for (int place = 0; place < fronts[stop].size; place++) {
        PathLabel label = fronts[stop].labels[place];
        double cost = label.lastValue;
        label.from = timed.opens(stop);
        label.until = Math.max(label.from, timed.closes(stop));
        label.firstValue = cost - timed.graph.rate * label.from;
        label.lastValue = cost - timed.graph.rate * label.until;
      }
    }
  }

  /** Returns a measure of the time taken that is the same on every machine. */
  long work() {
    return WORK_PER_LABEL * made + dominance.work + (bound == null ? 0 : bound.work);
  }

  /** Puts what is not dominated of a label into its front, and returns whether to extend it now. */
  private boolean settle(PathLabel label) {
    double from = label.from;
    if (!survives(label)) {
      return false;
    }
    if (label.from > from && heap.hasBefore(label.from)) {
      heap.add(label);
      return false;
    }
    frontOf(label).add(label);
    if (sweep.backwards && !label.early) {
      PathLabel early = label.with(label);
      early.early = true;
      if (sweep.arriveEarly(early, label.stop)) {
        heap.add(early);
      }
    }
    return true;
  }

  /** Cuts off what is dominated of a label, and returns whether any is left. */
  private boolean survives(PathLabel label) {
    guard.step();
    long needed =
        kind.bounds()
            ? ~(label.memory | neighbourhoods.closed(sweep, label.stop, label.from))
            : ~label.memory & (kind == Kind.FORGETFUL ? NEAREST : 0);
    return dominance.trim(label, frontOf(label), needed);
  }

  private LabelFront frontOf(PathLabel label) {
    if (kind != Kind.LISTING) {
      return fronts[label.stop];
    }
    BitSet key = label.visited(new BitSet());
    key.set(graph.size + label.stop);
    return frontsBySet.computeIfAbsent(key, set -> new LabelFront());
  }

  private void extend(PathLabel label, int[] successors) {
    boolean hasCapacity = rules.byLoad() || !kind.bounds();
    if (label.length >= graph.mostStops && (rules.byLength() || !kind.bounds())) {
      return;
    }
    if (kind.elementary()) {
      visited.clear();
      label.visited(visited);
    }
    source = label;
    double room = rules.threshold() - label.leastCost(graph.rate);
    double free = graph.capacity + (sweep.backwards ? Sweep.SLACK : 0);
    for (int to : successors) {
      boolean seen =
          kind.elementary()
              ? visited.get(to)
              : neighbourhoods.remembers(label.stop, label.memory, to);
      if (seen
          || label.from > sweep.closes(to)
          || (hasCapacity && label.load + graph.demand(to) > free)
          || (bound != null && sweep.leastCost(label.stop, to) + bound.least(to) >= room)) {
        continue;
      }
      arriving.stop = to;
      arriving.load = hasCapacity ? label.load : 0;
      arriving.memory =
          switch (kind) {
            case GREEDY -> 0;
            case LISTING -> neighbourhoods.among(to, visited);
            default ->
                neighbourhoods.after(label.stop, label.memory, to)
                    & ((1L << rules.neighbours()) - 1);
          };
      arriving.lowCuts = label.lowCuts & prices.lowMemories[to];
      arriving.highCuts = label.highCuts & prices.highMemories[to];
      sweep.step(label, label.stop, to, reachCustomer);
    }
  }

  private void reachCustomer(TimePiece piece) {
    int stop = arriving.stop;
    if (bound != null && !bound.trim(piece, arriving, rules.threshold())) {
      return;
    }
    usedArcs.set(sweep.arc(source.stop, stop));
    PathLabel label = arriving.with(piece);
    label.parent = source;
    label.length = source.length + 1;
    label.load += rules.byLoad() || !kind.bounds() ? graph.demand(stop) : 0;
    label.add(-prices.prize(stop));
    if (kind != Kind.RELAXED) {
      long low = prices.lowMembers[stop];
      long high = prices.highMembers[stop];
      label.add(prices.charge(label.lowCuts & low, label.highCuts & high));
      label.lowCuts ^= low;
      label.highCuts ^= high;
    }
    made++;
    heap.add(label);
  }

  private void goHome(PathLabel label) {
    homeCost = Double.POSITIVE_INFINITY;
    sweep.step(label, label.stop, DEPOT, reachDepot);
    double cost = homeCost - (sweep.backwards ? 0 : prices.prize(DEPOT));
    if (cost < rules.threshold()) {
      usedArcs.set(sweep.arc(label.stop, DEPOT));
      finishes.add(new Finish(label, cost));
    }
  }

  private void reachDepot(TimePiece piece) {
    homeCost = Math.min(homeCost, piece.leastCost(graph.rate));
  }
}
