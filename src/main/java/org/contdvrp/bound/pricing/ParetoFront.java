package org.contdvrp.bound.pricing;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.contdvrp.bound.day.Ranks;

/**
 * The paths to one customer that no other beats, among those of the weights so far. A path beats
 * another if it remembers no more, and stays cheaper over every rest of the route.
 */
final class ParetoFront {
  private static final int FIRST_ROOM = 16;

  private final RouteClock timing;
  private final double slack;
  private int count;
  private double[] costs = new double[FIRST_ROOM];
  private double[] times = new double[FIRST_ROOM];
  private int[] memories = new int[FIRST_ROOM];

  /** The path that an entry extends; -1 once the entry is a path itself. */
  private int[] parents = new int[FIRST_ROOM];

  /** The entry that beat the last offer, and is likely to beat the next. */
  private int champion;

  /** The same among the entries that remember nothing. */
  private int plainChampion;

  /** Starts a front that also turns away paths which are better by no more than the slack. */
  ParetoFront(RouteClock timing, double slack) {
    this.timing = timing;
    this.slack = slack;
  }

  /** A quick test, which may miss a path that is beaten. */
  boolean surelyBeats(double cost, double time) {
    return plainChampion < count && beats(plainChampion, 0, cost, time);
  }

  void offer(int parent, int memory, double cost, double time) {
    if (champion < count && beats(champion, memory, cost, time)) {
      return;
    }
    for (int k = count - 1; k >= 0; k--) {
      if (beats(k, memory, cost, time)) {
        champion = k;
        plainChampion = memories[k] == 0 ? k : plainChampion;
        return;
      }
    }
    int kept = 0;
    for (int k = 0; k < count; k++) {
      // No slack here, or it would add up along a chain of replacements.
      if ((memory & ~memories[k]) != 0 || cost + timing.handicap(time, times[k]) > costs[k]) {
        put(kept++, parents[k], memories[k], costs[k], times[k]);
      }
    }
    if (kept == costs.length) {
      costs = Arrays.copyOf(costs, 2 * kept);
      times = Arrays.copyOf(times, 2 * kept);
      memories = Arrays.copyOf(memories, 2 * kept);
      parents = Arrays.copyOf(parents, 2 * kept);
    }
    put(kept, parent, memory, cost, time);
    count = kept + 1;
  }

  /** Makes paths of the entries that came since the last call, the cheapest first. */
  void commit(LabelPool paths, int site) {
    int first = count;
    while (first > 0 && parents[first - 1] >= 0) {
      first--;
    }
    if (first == count) {
      return;
    }
    for (int k : Ranks.rising(IntStream.range(first, count), entry -> costs[entry])) {
      paths.add(parents[k], site, memories[k], costs[k], times[k]);
      parents[k] = -1;
    }
  }

  private boolean beats(int entry, int memory, double cost, double time) {
    return (memories[entry] & ~memory) == 0
        && costs[entry] + timing.handicap(times[entry], time) <= cost + slack;
  }

  private void put(int entry, int parent, int memory, double cost, double time) {
    parents[entry] = parent;
    memories[entry] = memory;
    costs[entry] = cost;
    times[entry] = time;
  }
}
