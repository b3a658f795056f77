package org.contdvrp.search.hybrid.recombination;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.contdvrp.search.hybrid.data.WeekSnapshot;
import org.contdvrp.search.hybrid.state.Score;
import org.contdvrp.search.hybrid.state.Solution;
import org.contdvrp.search.hybrid.state.Tour;
import org.contdvrp.search.hybrid.state.Week;

/** The cheapest week seen for each set of series, from solutions that came near the best. */
public final class WeekPool {
  /** A week, and the cost of the best solution that had its series together. */
  private record Entry(WeekSnapshot week, double solutionCost) {}

  private final double margin;
  private final int size;
  private double bestCost = Double.POSITIVE_INFINITY;
  private Map<Long, Entry> entries = new LinkedHashMap<>();

  /** A pool of size 0 collects nothing. */
  public WeekPool(double margin, int size) {
    this.margin = margin;
    this.size = size;
  }

  /** Takes the feasible weeks that the solution's iteration has changed. */
  public void collect(Solution solution, Score total) {
    if (total.cost < bestCost && total.feasible()) {
      bestCost = total.cost;
    }
    if (size == 0 || total.cost > bestCost * (1 + margin)) {
      return;
    }
    double solutionCost = total.cost + solution.penalties();
    for (int w = 0; w < solution.edited().size() && solutionCost <= bestCost * (1 + margin); w++) {
      Week week = solution.edited().get(w);
      if (week.visits > 0 && week.score.feasible()) {
        collect(week, solutionCost);
      }
    }
  }

  private void collect(Week week, double solutionCost) {
    long key = week.number;
    for (Tour tour : week.tours) {
      key += hash(tour.stops, 1, tour.size + 1);
    }
    Entry known = entries.get(key);
    if (known == null || week.score.cost < known.week.cost || solutionCost < known.solutionCost) {
      add(
          key,
          new Entry(
              known != null && known.week.cost <= week.score.cost ? known.week : week.snapshot(),
              solutionCost));
    }
  }

  public void addAll(List<WeekSnapshot> solution) {
    double solutionCost = WeekSnapshot.cost(solution);
    for (WeekSnapshot week : solution) {
      long key =
          week.number
              + Arrays.stream(week.stops).mapToLong(stops -> hash(stops, 0, stops.length)).sum();
      if (size > 0 && week.feasible) {
        add(key, new Entry(week, solutionCost));
      }
    }
  }

  public void addAll(WeekPool other) {
    other.entries.forEach(this::add);
  }

  /** Returns the most promising weeks. */
  public List<WeekSnapshot> best() {
    trim();
    return entries.values().stream().map(Entry::week).toList();
  }

  private void add(long key, Entry entry) {
    entries.merge(
        key,
        entry,
        (old, added) ->
            new Entry(
                added.week.cost < old.week.cost ? added.week : old.week,
                Math.min(old.solutionCost, added.solutionCost)));
    if (entries.size() > 2 * size) {
      trim();
    }
  }

  private void trim() {
    Map<Long, Entry> kept = new LinkedHashMap<>();
    entries.entrySet().stream()
        .sorted(Comparator.comparingDouble(entry -> entry.getValue().solutionCost))
        .limit(size)
        .forEach(entry -> kept.put(entry.getKey(), entry.getValue()));
    entries = kept;
  }

  private static long hash(int[] stops, int from, int until) {
    long sum = 0;
    for (int k = from; k < until; k++) {
      long mixed = stops[k] * 0x9E3779B97F4A7C15L;
      mixed = (mixed ^ mixed >>> 29) * 0xBF58476D1CE4E5B9L;
      sum += mixed ^ mixed >>> 32;
    }
    return sum;
  }
}
