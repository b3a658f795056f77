package org.contdvrp.exact.enumeration;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.contdvrp.model.Rules;
import org.contdvrp.problem.Problem;
import org.contdvrp.timing.Reach;
import org.contdvrp.timing.TimeLimits;
import org.contdvrp.timing.Timing;
import org.contdvrp.travel.Slot;

/**
 * For each subset of a day's stops and each stop to serve first, what the way through them to the
 * depot costs at least. A later start leaves fewer orders within the windows, so a state keeps
 * several labels: a latest start and a cost. Bit k of a subset stands for the day's k-th stop.
 */
final class CompletionBounds {
  /** The labels of all days together, at 16 bytes each, unless one for each state is more. */
  private static final int MOST_LABELS = 1 << 22;

  private static final int MOST_LABELS_PER_STATE = 16;

  private final Problem problem;
  private final Timing timing;
  private final int day;
  private final int[] stops;
  private final Reach reach;
  private final double[][] prices;
  private final int width;

  /** By state, {@code width} labels with rising starts and costs; the unused ones are NaN. */
  private final double[] starts;

  private final double[] costs;
  private final double[] newStarts;
  private final double[] newCosts;
  private int size;

  CompletionBounds(Timing timing, int day) {
    this.timing = timing;
    problem = timing.problem;
    this.day = day;
    stops = problem.dueOn(day);
    reach = new Reach(problem, day);
    double dayEnd = TimeLimits.dayEnd(problem, day) + Rules.TOLERANCE;
    prices = leastPrices(dayEnd);
    int states = Math.max(1, stops.length * (1 << stops.length) / 2);
    int affordable = Math.max(1, MOST_LABELS / problem.days() / states);
    width = problem.hasWindows() ? Math.min(MOST_LABELS_PER_STATE, affordable) : 1;
    starts = new double[states * width];
    costs = new double[states * width];
    Arrays.fill(starts, Double.NaN);
    newStarts = new double[width + 1];
    newCosts = new double[width + 1];
    for (int subset = 1; subset < 1 << stops.length; subset++) {
      for (int rest = subset; rest != 0; rest &= rest - 1) {
        fill(subset, Integer.numberOfTrailingZeros(rest), dayEnd);
      }
    }
  }

  /** Returns a cost that an arc never beats within the windows of its ends. */
  double price(int from, int to) {
    return prices[from][to];
  }

  /** Returns the least cost from a start at {@code stops[first]}; infinite where it is too late. */
  double cost(int subset, int first, double start) {
    int from = index(subset, first);
    for (int label = from; label < from + width; label++) {
      if (start <= starts[label]) {
        return costs[label];
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  /** Returns the least cost from the depot, for a vehicle that leaves no sooner than a time. */
  double fromDepot(int subset, double departure) {
    double least = subset == 0 ? 0 : Double.POSITIVE_INFINITY;
    for (int rest = subset; rest != 0; rest &= rest - 1) {
      int k = Integer.numberOfTrailingZeros(rest);
      double arrival = timing.arrival(day, 0, stops[k], departure);
      least = Math.min(least, prices[0][stops[k]] + cost(subset, k, arrival));
    }
    return least;
  }

  private void fill(int subset, int first, double dayEnd) {
    int from = stops[first];
    int later = subset ^ 1 << first;
    size = 0;
    if (later == 0) {
      offer(from, 0, dayEnd, 0);
    }
    for (int rest = later; rest != 0; rest &= rest - 1) {
      int next = Integer.numberOfTrailingZeros(rest);
      int to = stops[next];
      int state = index(later, next);
      for (int label = state; label < state + width && starts[label] >= 0; label++) {
        offer(from, to, starts[label], costs[label]);
        if (TimeLimits.severalTrips(problem) && Double.isFinite(prices[0][to])) {
          double leave = timing.latestDeparture(day, 0, to, starts[label]);
          offer(from, 0, leave, prices[0][to] + costs[label]);
        }
      }
    }
    System.arraycopy(newStarts, 0, starts, index(subset, first), size);
    System.arraycopy(newCosts, 0, costs, index(subset, first), size);
  }

  /** Puts an arc before a way home that must be reached by a time. */
  private void offer(int from, int to, double arriveBy, double onward) {
    if (arriveBy >= 0 && Double.isFinite(prices[from][to])) {
      double start = timing.latestStart(day, from, to, arriveBy);
      if (start >= reach.earliestStart(from)) {
        keep(start, prices[from][to] + onward);
      }
    }
  }

  private void keep(double start, double cost) {
    for (int label = 0; label < size; label++) {
      if (newStarts[label] >= start && newCosts[label] <= cost) {
        return;
      }
    }
    for (int label = size - 1; label >= 0; label--) {
      if (newStarts[label] <= start && newCosts[label] >= cost) {
        remove(label);
      }
    }
    int place = size++;
    for (; place > 0 && newStarts[place - 1] > start; place--) {
      newStarts[place] = newStarts[place - 1];
      newCosts[place] = newCosts[place - 1];
    }
    newStarts[place] = start;
    newCosts[place] = cost;
    if (size > width) {
      mergeClosest();
    }
  }

  /** The later start with the lower cost stands for both labels, and is still a bound. */
  private void mergeClosest() {
    int closest = 0;
    for (int label = 1; label + 1 < size; label++) {
      if (newCosts[label + 1] - newCosts[label] < newCosts[closest + 1] - newCosts[closest]) {
        closest = label;
      }
    }
    newCosts[closest + 1] = newCosts[closest];
    remove(closest);
  }

  private void remove(int label) {
    size--;
    System.arraycopy(newStarts, label + 1, newStarts, label, size - label);
    System.arraycopy(newCosts, label + 1, newCosts, label, size - label);
  }

  /** The first stop is always in the subset, so its bit is left out of the index. */
  private int index(int subset, int first) {
    int others = (subset >> (first + 1) << first) | (subset & ((1 << first) - 1));
    return (others * stops.length + first) * width;
  }

  private double[][] leastPrices(double dayEnd) {
    int[] sites = IntStream.concat(IntStream.of(0), Arrays.stream(stops)).toArray();
    double[][] least = new double[problem.customers() + 1][problem.customers() + 1];
    for (int from : sites) {
      for (int to : sites) {
        least[from][to] = from == to ? Double.POSITIVE_INFINITY : leastPrice(from, to, dayEnd);
      }
    }
    return least;
  }

  private double leastPrice(int from, int to, double dayEnd) {
    double service = problem.service(day, from);
    double first = from == 0 ? 0 : reach.earliestStart(from) + service;
    double last =
        from == 0 ? TimeLimits.lastDeparture(problem, day) : reach.latestStart(from) + service;
    double arriveBy = to == 0 ? dayEnd : Math.min(dayEnd, reach.latestStart(to));
    double least = Double.POSITIVE_INFINITY;
    if (arriveBy >= 0) {
      last = Math.min(last, timing.latestDeparture(day, from, to, arriveBy));
      for (Slot slot : problem.travel().slots(day, from, to, first, last)) {
        double driving = Math.min(slot.travelTime(slot.from()), slot.travelTime(slot.until()));
        least =
            Math.min(
                least,
                problem.driver().costs().of(Math.max(0, driving), 0, timing.distance(from, to)));
      }
    }
    return least;
  }
}
