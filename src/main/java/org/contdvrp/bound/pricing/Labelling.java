package org.contdvrp.bound.pricing;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Labels all ng-routes over the given arcs, by rising weight. It proves that no such route's
 * reduced cost is below the rate that it returns times the route's weight, less the slack for each
 * stop.
 */
public final class Labelling {
  private final Network network;
  private final RouteClock timing;
  private final NgMemory memory;
  private final double[][] arcsInto;
  private final int[][] predecessors;
  private final LabelPool paths;
  private final ParetoFront[] fronts;

  /** By weight and site, the first of its paths; they end where the next site's start. */
  private final int[][] firsts;

  /** By room left and customer, a reduced cost that no way home beats. */
  private final double[][] completions;

  public Labelling(
      Network network, int[][] predecessors, NgMemory memory, Prices prices, double slack) {
    this.predecessors = predecessors;
    this.network = network;
    this.memory = memory;
    timing = network.timing;
    double[][] arcs = prices.reducedArcs();
    arcsInto = new double[arcs.length][arcs.length];
    for (int from = 0; from < arcs.length; from++) {
      for (int to = 0; to < arcs.length; to++) {
        arcsInto[to][from] = arcs[from][to];
      }
    }
    paths = new LabelPool(network);
    fronts = new ParetoFront[network.size + 1];
    Arrays.setAll(fronts, site -> new ParetoFront(timing, slack));
    firsts = new int[network.room + 1][network.size + 2];
    completions = new double[network.room][network.size + 1];
  }

  /** Returns null where it was stopped, or would need more labels. */
  public @Nullable PricingResult price(int mostLabels, BooleanSupplier stopped) {
    if (!complete(stopped)) {
      return null;
    }
    paths.reset();
    Arrays.fill(firsts[0], 1, network.size + 2, paths.count);
    for (int weight = 1; weight <= network.room; weight++) {
      Arrays.fill(firsts[weight], paths.count);
      for (int site = 1; site <= network.size; site++) {
        if (paths.count > mostLabels || stopped.getAsBoolean()) {
          return null;
        }
        if (network.weights[site] <= weight) {
          reach(site, weight);
        }
        firsts[weight][site + 1] = paths.count;
      }
      for (int path = firsts[weight][0]; path < paths.count; path++) {
        paths.finish(path, weight);
      }
    }

    return paths.routes();
  }

  private void reach(int to, int weight) {
    int[] sources = firsts[weight - network.weights[to]];
    double ceiling = -completions[network.room - weight][to];
    extend(0, to, sources, ceiling);
    // Near customers first, because their paths beat most of the others.
    for (int from : predecessors[to]) {
      extend(from, to, sources, ceiling);
    }
    fronts[to].commit(paths, to);
  }

  private void extend(int from, int to, int[] sources, double ceiling) {
    double arc = arcsInto[to][from];
    int first = sources[from];
    if (first == sources[from + 1] || paths.costs[first] + arc >= ceiling) {
      return;
    }
    ParetoFront front = fronts[to];
    int barred = memory.bit(from, to);
    double fastest = timing.runs ? timing.fastest(from, to) : 0;
    for (int path = first; path < sources[from + 1] && paths.costs[path] + arc < ceiling; path++) {
      double time = timing.runs ? paths.times[path] : 0;
      // A path that is beaten even at top speed need not be timed: a delay costs at least what it
      // can gain.
      if ((paths.memories[path] & barred) != 0
          || front.surelyBeats(paths.costs[path] + arc, timing.leaving(to, time + fastest))) {
        continue;
      }
      double arrival = timing.runs ? timing.arrival(from, to, time) : 0;
      double cost =
          paths.costs[path] + arc + timing.surcharge(to, time, arrival, network.costs[from][to]);
      if (cost < ceiling && !timing.late(to, arrival)) {
        front.offer(
            path, memory.after(from, to, paths.memories[path]), cost, timing.leaving(to, arrival));
      }
    }
  }

  /**
   * Works out the completions, at least costs and with no clock. They may repeat customers, but not
   * turn straight back where the memory forbids it. Returns false where it was stopped.
   */
  private boolean complete(BooleanSupplier stopped) {
    int[][] bestNext = new int[network.room][network.size + 1];
    double[][] secondBest = new double[network.room][network.size + 1];
    for (int left = 0; left < network.room; left++) {
      if (stopped.getAsBoolean()) {
        return false;
      }
      double[] best = completions[left];
      double[] second = secondBest[left];
      System.arraycopy(arcsInto[0], 0, best, 0, best.length);
      Arrays.fill(second, Double.POSITIVE_INFINITY);
      for (int to = 1; to <= network.size; to++) {
        int rest = left - network.weights[to];
        if (rest < 0) {
          continue;
        }
        int barred = memory.bit(to, bestNext[rest][to]) != 0 ? bestNext[rest][to] : -1;
        double onwards = completions[rest][to];
        for (int from : predecessors[to]) {
          double cost = arcsInto[to][from] + (from == barred ? secondBest[rest][to] : onwards);
          if (cost < best[from]) {
            second[from] = best[from];
            best[from] = cost;
            bestNext[left][from] = to;
          } else if (cost < second[from]) {
            second[from] = cost;
          }
        }
      }
    }
    return true;
  }
}
