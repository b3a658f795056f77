package org.contdvrp.bound.weeks.master;

import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.contdvrp.bound.tours.SetList;
import org.contdvrp.bound.tours.TourRules;

/**
 * Looks for weeks of low reduced cost by simulated annealing on one driver's series and orders. It
 * may be held to some of the days. It only proposes columns and prices. For one thread.
 */
final class WeekAnnealing {
  private static final int NEIGHBOURS = 14;
  private static final double REORDER_RATE = 0.3;

  private final TourRules rules;
  private final SplittableRandom random;
  private final int[] days;
  private final int[][] nearest;
  private final long[] set;
  private final int[] members;
  private int count;

  // By day, as it is and as it would be.
  private final int[][] orders;
  private final int[][] trials;
  private final int[] sizes;
  private final int[] trialSizes;
  private final double[] costs;
  private final double[] trialCosts;
  private final double[] loads;

  WeekAnnealing(TourRules rules, int[] days, long seed) {
    this.rules = rules;
    this.days = days;
    random = new SplittableRandom(seed);
    int stops = rules.problem.seriesCount() + 1;
    nearest = IntStream.range(0, stops).mapToObj(this::neighbours).toArray(int[][]::new);
    set = new long[rules.words];
    members = new int[stops];
    orders = new int[rules.problem.days()][stops];
    trials = new int[orders.length][stops];
    sizes = new int[orders.length];
    trialSizes = new int[orders.length];
    costs = new double[orders.length];
    trialCosts = new double[orders.length];
    loads = new double[orders.length];
  }

  private int[] neighbours(int from) {
    return IntStream.rangeClosed(1, rules.problem.seriesCount())
        .filter(to -> to != from && dueAtAll(to))
        .boxed()
        .sorted(Comparator.comparingDouble(to -> rules.distance(from, to)))
        .limit(NEIGHBOURS)
        .mapToInt(to -> to)
        .toArray();
  }

  private boolean dueAtAll(int series) {
    return IntStream.of(days).anyMatch(day -> rules.problem.due(day, series));
  }

  /**
   * Starts from as many of some series as it can order, and cools to 0.
   *
   * @param sink told of each week that it moves to, with its cost and its cost less the prices
   */
  void run(int[] start, double[] prices, int steps, double heat, Sink sink) {
    Arrays.fill(set, 0);
    Arrays.fill(sizes, 0);
    Arrays.fill(costs, 0);
    Arrays.fill(loads, 0);
    count = 0;
    double worth = 0;
    for (int series : start) {
      if (dueAtAll(series) && exchange(series, -1, Double.MAX_VALUE)) {
        worth += prices[series];
      }
    }
    for (int day : days) {
      for (int step = 0; step < sizes[day] * sizes[day]; step++) {
        reorder(day, 0);
      }
    }
    for (int step = 0; step < steps && count > 0; step++) {
      double allowance = -heat * (1 - (double) step / steps) * Math.log(1 - random.nextDouble());
      boolean moved;
      if (random.nextDouble() < REORDER_RATE) {
        moved = reorder(days[random.nextInt(days.length)], allowance / days.length / 2);
      } else {
        int kind = random.nextInt(10);
        int[] near = nearest[members[random.nextInt(count)]];
        int in = kind < 8 && near.length > 0 ? near[random.nextInt(near.length)] : 0;
        int out = kind >= 3 && (count > 1 || in > 0) ? random.nextInt(count) : -1;
        double gain = prices[in] - (out < 0 ? 0 : prices[members[out]]);
        moved = in + out >= 0 && !SetList.has(set, in) && exchange(in, out, gain + allowance);
        worth += moved ? gain : 0;
      }
      if (moved) {
        double cost = 0;
        for (int day : days) {
          cost += costs[day];
        }
        sink.accept(set, cost, cost - worth);
      }
    }
  }

  /** Takes a week, whose set it must copy. */
  interface Sink {
    void accept(long[] set, double cost, double reduced);
  }

  /** Takes in a series unless it is 0, for the member at an index unless that is -1. */
  private boolean exchange(int in, int index, double allowance) {
    int out = index < 0 ? 0 : members[index];
    for (int day : days) {
      if (loads[day] + rules.demand[day][in] - rules.demand[day][out] > rules.capacity) {
        return false;
      }
    }
    double rise = 0;
    for (int day : days) {
      if (touches(day, in, out) && rise < Double.POSITIVE_INFINITY) {
        rise += tryOut(day, in, out) - costs[day];
      }
    }
    if (rise > allowance) {
      return false;
    }
    for (int day : days) {
      if (touches(day, in, out)) {
        keepTrial(day);
        loads[day] += rules.demand[day][in] - rules.demand[day][out];
      }
    }
    if (out > 0) {
      SetList.flip(set, out);
      members[index] = members[--count];
    }
    if (in > 0) {
      SetList.flip(set, in);
      members[count++] = in;
    }
    return true;
  }

  private boolean touches(int day, int in, int out) {
    return rules.problem.due(day, in) || rules.problem.due(day, out);
  }

  private double tryOut(int day, int in, int out) {
    int[] trial = trials[day];
    int size = 0;
    for (int k = 0; k < sizes[day]; k++) {
      trial[size] = orders[day][k];
      size += trial[size] == out ? 0 : 1;
    }
    if (rules.problem.due(day, in)) {
      int best = 0;
      double least = Double.POSITIVE_INFINITY;
      for (int k = 0; k <= size; k++) {
        int before = k == 0 ? 0 : trial[k - 1];
        int after = k == size ? 0 : trial[k];
        double detour =
            rules.distance(before, in) + rules.distance(in, after) - rules.distance(before, after);
        boolean inOrder =
            rules.opens[day][before] <= rules.closes[day][in]
                && rules.opens[day][in] <= rules.closes[day][after];
        if (detour < least && inOrder) {
          least = detour;
          best = k;
        }
      }
      System.arraycopy(trial, best, trial, best + 1, size++ - best);
      trial[best] = in;
    }
    trialSizes[day] = size;
    trialCosts[day] = rules.tour(day, trial, size);
    return trialCosts[day];
  }

  /** Reverses a stretch of a day or all of it, or moves its first stop to its end. */
  private boolean reorder(int day, double allowance) {
    int size = sizes[day];
    if (size < 2) {
      return false;
    }
    int[] trial = trials[day];
    System.arraycopy(orders[day], 0, trial, 0, size);
    int kind = random.nextInt(7);
    int one = kind == 0 ? 0 : random.nextInt(size);
    int other = kind == 0 ? size - 1 : (one + 1 + random.nextInt(size - 1)) % size;
    int direction = one < other ? 1 : -1;
    for (int k = one; k != other + direction; k += direction) {
      trial[k] = orders[day][kind < 4 ? one + other - k : k == other ? one : k + direction];
    }
    trialSizes[day] = size;
    trialCosts[day] = rules.tour(day, trial, size);
    boolean accepted = trialCosts[day] - costs[day] <= allowance;
    if (accepted) {
      keepTrial(day);
    }
    return accepted;
  }

  private void keepTrial(int day) {
    int[] spare = orders[day];
    orders[day] = trials[day];
    trials[day] = spare;
    sizes[day] = trialSizes[day];
    costs[day] = trialCosts[day];
  }
}
