package org.contdvrp.exact.partition;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.contdvrp.bound.tours.SetList;
import org.contdvrp.run.Run;
import org.contdvrp.run.Workers;
import org.jspecify.annotations.Nullable;

/** Branch and cut for the best partition into a number of listed weeks, on all threads. */
final class PartitionSearch {
  private static final int FIRST_WEEKS_PER_SERIES = 3;
  private static final int CUTS_PER_ROUND = 30;
  private static final int MOST_CUTS_PER_SERIES = 2;

  /** Cutting goes on while a round closes this share of what is left of a node's gap. */
  private static final double CUT_GAIN = 0.05;

  /** A week is first searched up to this share above its known cost. */
  private static final double FIRST_STEP = 0.02;

  private final Run run;
  private final WeekLedger ledger;
  private final SetList list;
  private final int drivers;
  private final double target;
  private final BooleanSupplier stopped;
  private final OpenNodes open = new OpenNodes();

  /** By week. Threads raise them without a lock: a value that is out of date is a bound too. */
  private final double[] costs;

  /** The time spent on linear programs, less that spent on exact costs. */
  private final AtomicLong credit = new AtomicLong();

  PartitionSearch(
      Run run,
      WeekLedger ledger,
      SetList list,
      int drivers,
      double target,
      BooleanSupplier stopped) {
    this.run = run;
    this.ledger = ledger;
    this.list = list;
    this.drivers = drivers;
    this.target = target;
    this.stopped = stopped;
    costs = new double[list.size()];
    Arrays.setAll(costs, week -> ledger.least(list.set(week), list.value(week)));
  }

  /** Returns a lower bound on the partitions. */
  double search(DoubleConsumer progress) {
    int first = Math.min(list.size(), FIRST_WEEKS_PER_SERIES * run.problem().seriesCount());
    open.offer(
        PairNode.root(
            IntStream.range(0, list.size()).toArray(), IntStream.range(0, first).toArray()));
    Workers.run(
        run,
        run.settings().threads(),
        worker -> {
          for (PairNode node = open.take(stopped); node != null; node = open.take(stopped)) {
            open.finish(node, work(node));
            progress.accept(Math.min(cutoff(), open.bound()));
          }
        });
    return Math.min(cutoff(), open.bound());
  }

  /** A plan must be cheaper by half of the gap that is optimal to count as better. */
  private double cutoff() {
    return Math.min(target, run.upperBound() * (1 - Run.OPTIMALITY_GAP / 2));
  }

  /** Bounds a node and splits it. Returns a bound on those of its plans that it does not queue. */
  private double work(PairNode node) {
    double cutoff = cutoff();
    if (node.bound() >= cutoff) {
      return node.bound();
    }
    List<PairNode> children;
    try (ListRelaxation relaxation =
        new ListRelaxation(run.problem(), list, costs, drivers, node, cutoff)) {
      SupportGraph support = tighten(relaxation, cutoff);
      List<int[]> pairs =
          support == null ? List.of() : support.fractionalPairs(relaxation.prices());
      if (pairs.isEmpty()) {
        // Weeks have been dropped against the cutoff, so the bound says nothing beyond it.
        return Math.min(cutoff, relaxation.bound());
      }
      children =
          List.of(
              child(node, relaxation, pairs.get(0), true),
              child(node, relaxation, pairs.get(0), false));
    }
    double bound = cutoff;
    for (PairNode child : children) {
      bound = open.offer(child) ? bound : Math.min(bound, work(child));
    }
    return bound;
  }

  private PairNode child(PairNode node, ListRelaxation relaxation, int[] pair, boolean together) {
    BitSet served = (BitSet) node.served().clone();
    if (together) {
      IntStream.of(pair).forEach(served::set);
    }
    int[] start = relaxation.best(2 * FIRST_WEEKS_PER_SERIES * run.problem().seriesCount());
    return new PairNode(
        relaxation.bound(),
        relaxation.weeks(),
        start,
        relaxation.tightCuts(),
        served,
        pair[0],
        pair[1],
        together);
  }

  /**
   * Adds cuts and exact costs while they pay. Returns the last solution, or null if none is needed.
   */
  private @Nullable SupportGraph tighten(ListRelaxation relaxation, double cutoff) {
    double before = Double.NEGATIVE_INFINITY;
    while (true) {
      long from = System.nanoTime();
      SupportGraph support = relaxation.solve(cutoff, stopped);
      credit.addAndGet(System.nanoTime() - from);
      if (support == null) {
        return null;
      }
      boolean whole =
          Arrays.stream(support.values).allMatch(value -> value > 1 - SupportGraph.WHOLE);
      boolean risen = raiseCosts(relaxation, support, whole, cutoff);
      if (whole && !risen) {
        ledger.offer(IntStream.of(support.weeks).mapToObj(list::set).toList());
        return null;
      }
      double gain = relaxation.bound() - before;
      before = relaxation.bound();
      if (!whole) {
        int room =
            MOST_CUTS_PER_SERIES * run.problem().seriesCount() - relaxation.tightCuts().size();
        List<int[]> cuts =
            gain > CUT_GAIN * (cutoff - before)
                ? support.brokenTriples(Math.min(room, CUTS_PER_ROUND))
                : List.of();
        if (cuts.isEmpty()) {
          return support;
        }
        cuts.forEach(relaxation::addCut);
      }
    }
  }

  /**
   * Searches a solution's weeks: all of a plan, and otherwise as time allows. Returns whether any
   * cost rose.
   */
  private boolean raiseCosts(
      ListRelaxation relaxation, SupportGraph support, boolean whole, double cutoff) {
    boolean risen = false;
    double room = cutoff - relaxation.bound();
    int[] ranking = SetList.ranking(support.values);
    for (int rank = ranking.length - 1;
        rank >= 0 && (whole ? room > 0 : credit.get() > 0) && !stopped.getAsBoolean();
        rank--) {
      int week = support.weeks[ranking[rank]];
      double known = costs[week];
      if (!ledger.settled(list.set(week))) {
        long from = System.nanoTime();
        // Each search goes twice as far as the last, and never further than rules the week out.
        double step =
            Math.min(
                1.001 * (cutoff - relaxation.bound()),
                FIRST_STEP * known + known - list.value(week));
        ledger.search(list.set(week), known + step + Run.OPTIMALITY_GAP * cutoff, stopped);
        credit.addAndGet(from - System.nanoTime());
      }
      costs[week] = ledger.least(list.set(week), known);
      risen |= relaxation.refresh(week, cutoff);
      room -= costs[week] - known;
    }
    return risen;
  }
}
