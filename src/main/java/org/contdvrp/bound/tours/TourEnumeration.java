package org.contdvrp.bound.tours;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.contdvrp.problem.Problem;

/**
 * Lists the sets of stops whose best tour on a day has a reduced cost below a limit. It is a
 * depth-first search that completion bounds cut short, with a cache of the paths seen. For one
 * thread.
 */
public final class TourEnumeration {
  private static final int POLL_EVERY = 1 << 10;

  private final TourRules rules;
  private final BooleanSupplier stopped;
  private final int mostSets;

  /** Each entry has a path's set, its end with the number of the search, its time and its cost. */
  private final long[] seen;

  private final int entry;
  private final int slots;
  private final long[] set;
  private long searches;
  private long steps;
  private boolean failed;

  public TourEnumeration(TourRules rules, int slots, int mostSets, BooleanSupplier stopped) {
    this.rules = rules;
    this.slots = Math.min(slots, 16 << Math.min(20, rules.problem.seriesCount()));
    this.mostSets = mostSets;
    this.stopped = stopped;
    set = new long[rules.words];
    entry = rules.words + 3;
    seen = new long[this.slots * entry];
  }

  /** Returns whether a list was cut short, by a stop or by its size. All later ones are too. */
  public boolean failed() {
    return failed;
  }

  /** Counts a step of the caller's own work, and returns whether that may go on. */
  public boolean step() {
    failed |= ++steps % POLL_EVERY == 0 && stopped.getAsBoolean();
    return !failed;
  }

  /**
   * Returns the sets with their reduced costs, the empty one included, at a day's last prices.
   *
   * @param required the series that a set must hold, if they are due
   * @param decided the series that it may hold only if they are required
   */
  public SetList list(DayPricing day, long[] required, long[] decided, double limit) {
    return new Search(day.table(), required, decided, limit, new SetList(rules.words)).run();
  }

  /**
   * Adds all sets to a list; false if it failed, or took more steps than some for itself and each
   * set.
   */
  boolean listAll(
      CompletionTable table, double limit, SetList found, long patience, int stepsPerSet) {
    long[] none = new long[rules.words];
    Search search = new Search(table, none, none, limit, found);
    long before = steps;
    search.tired = () -> steps - before - (long) stepsPerSet * found.size() > patience;
    search.successors = new long[table.grid.nodes][table.coarseCells()][];
    search.run();
    return !search.ended;
  }

  /** Returns whether a path through the same stops to the same end was no later and no dearer. */
  private boolean dominated(int end, double time, double cost) {
    long key = searches << Integer.SIZE | end;
    long hash = key;
    for (long word : set) {
      hash = SetList.mix(SetList.mix(hash, 0), word);
    }
    int at = SetList.slot(hash, slots) * entry;
    int words = set.length;
    if (seen[at + words] == key && Arrays.equals(seen, at, at + words, set, 0, words)) {
      double earlier = time - Double.longBitsToDouble(seen[at + words + 1]);
      double dearer = Double.longBitsToDouble(seen[at + words + 2]) - cost;
      if (earlier >= 0 && dearer + rules.earlyRate * earlier <= 1e-12 * (time + Math.abs(cost))) {
        return true;
      }
    }
    System.arraycopy(set, 0, seen, at, words);
    seen[at + words] = key;
    seen[at + words + 1] = Double.doubleToRawLongBits(time);
    seen[at + words + 2] = Double.doubleToRawLongBits(cost);
    return false;
  }

  private final class Search {
    private final CompletionTable table;
    private final TimeGrid grid;
    private final int day;
    private final double limit;
    private final SetList found;
    private final boolean[] needed;

    /** By node: whether it is on the path or may not be. */
    private final boolean[] closed;

    private final boolean[] allowed;
    private final int[][] nearby;
    private int allowedCount;
    private int missing;
    private double missingLoad;
    private boolean ended = failed;
    private BooleanSupplier tired = () -> false;

    /** By node and coarse cell, made when first needed. A search of few nodes does without. */
    private long[][][] successors = new long[0][][];

    Search(CompletionTable table, long[] required, long[] decided, double limit, SetList found) {
      this.found = found;
      this.table = table;
      this.limit = limit;
      grid = table.grid;
      day = grid.day;
      needed = new boolean[grid.nodes];
      closed = new boolean[grid.nodes];
      allowed = new boolean[grid.nodes];
      nearby = new int[grid.nodes][];
      for (int node = 1; node < grid.nodes; node++) {
        needed[node] = SetList.has(required, grid.stops[node]);
        closed[node] = !needed[node] && SetList.has(decided, grid.stops[node]);
        missing += needed[node] ? 1 : 0;
        missingLoad += needed[node] ? rules.demand[day][grid.stops[node]] : 0;
        allowed[node] = !closed[node];
        allowedCount += closed[node] ? 0 : 1;
      }
    }

    SetList run() {
      searches++;
      if (missing == 0 && limit > 0) {
        found.put(set, 0);
      }
      extend(0, TourRules.DEPARTURE, 0, 0, grid.room);
      return found;
    }

    /** The load counts the required stops from the start. */
    private void extend(int from, double time, double cost, double extraLoad, int room) {
      if (++steps % POLL_EVERY == 0) {
        failed |= stopped.getAsBoolean() || found.size() > mostSets;
        ended = failed || tired.getAsBoolean();
      }
      if (from > 0 && missing == 0) {
        int origin = grid.stops[from];
        double back = rules.arrival(day, origin, Problem.DEPOT, time);
        double total = cost + rules.cost(day, origin, Problem.DEPOT, back - time, back);
        if (total < limit && rules.inTime(day, Problem.DEPOT, back)) {
          found.put(set, total);
        }
      }
      if (from == 0 || successors.length == 0) {
        for (int to : nearby(from)) {
          visit(from, to, time, cost, extraLoad, room);
        }
        return;
      }
      int bucket = grid.bucket(time);
      int cell = table.coarseCell(bucket, room);
      if (successors[from][cell] == null) {
        successors[from][cell] = table.successors(from, bucket, room);
      }
      for (long next : successors[from][cell]) {
        if (!table.mayBeatThrough(next, limit - cost)) {
          return;
        }
        visit(from, (int) next, time, cost, extraLoad, room);
      }
    }

    /** Good orders come first that way, and leave less to do for the worse ones. */
    private int[] nearby(int from) {
      if (nearby[from] == null) {
        int[] nodes = new int[allowedCount];
        int count = 0;
        for (int at = 0; count < nodes.length && at < grid.nearest[from].length; at++) {
          nodes[count] = grid.nearest[from][at];
          count += allowed[nodes[count]] ? 1 : 0;
        }
        nearby[from] = Arrays.copyOf(nodes, count);
      }
      return nearby[from];
    }

    private void visit(int from, int to, double time, double cost, double extraLoad, int room) {
      int origin = grid.stops[from];
      int stop = grid.stops[to];
      double load = needed[to] ? extraLoad : extraLoad + rules.demand[day][stop];
      int left = room - grid.weights[to];
      if (closed[to] || left < 0 || missingLoad + load > rules.capacity || ended) {
        return;
      }
      double arrival = rules.arrival(day, origin, stop, time);
      double reached =
          cost + rules.cost(day, origin, stop, arrival - time, arrival) - table.prices[to];
      double leaves = rules.clocked ? rules.leaving(day, stop, arrival) : 0;
      int bucket = grid.bucket(leaves);
      if (table.mayRoughlyBeat(to, bucket, left, limit - reached)
          && rules.inTime(day, stop, arrival)
          && table.mayBeat(to, bucket, left, memory(to), limit - reached)) {
        toggle(to, -1);
        if (!dominated(to, leaves, reached)) {
          extend(to, leaves, reached, load, left);
        }
        toggle(to, 1);
      }
    }

    private int memory(int node) {
      int memory = 0;
      int[] remembered = table.memories.remembered[node];
      for (int bit = 0; bit < remembered.length; bit++) {
        memory |= closed[remembered[bit]] ? 1 << bit : 0;
      }
      return memory;
    }

    private void toggle(int node, int change) {
      SetList.flip(set, grid.stops[node]);
      closed[node] = !closed[node];
      missing += needed[node] ? change : 0;
    }
  }
}
