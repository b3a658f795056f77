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

/** The cheapest week seen for each set of customers, from rosters that came near the best. */
public final class WeekPool {
  /** A week, and the cost of the best roster that had its customers together. */
  private record Entry(WeekSnapshot week, double rosterCost) {}

  private final double margin;
  private final int size;
  private double bestCost = Double.POSITIVE_INFINITY;
  private Map<Long, Entry> entries = new LinkedHashMap<>();

  /** A pool of size 0 collects nothing. */
  public WeekPool(double margin, int size) {
    this.margin = margin;
    this.size = size;
  }

  /** Takes the feasible weeks that the roster's iteration has changed. */
  public void collect(Solution roster, Score total) {
    if (total.cost < bestCost && total.feasible()) {
      bestCost = total.cost;
    }
    if (size == 0 || total.cost > bestCost * (1 + margin)) {
      return;
    }
    double rosterCost = total.cost + roster.penalties();
    for (int w = 0; w < roster.edited().size() && rosterCost <= bestCost * (1 + margin); w++) {
      Week week = roster.edited().get(w);
      if (week.visits > 0 && week.score.feasible()) {
        collect(week, rosterCost);
      }
    }
  }

  private void collect(Week week, double rosterCost) {
    long key = week.number;
    for (Tour tour : week.tours) {
      key += hash(tour.stops, 1, tour.size + 1);
    }
    Entry known = entries.get(key);
    if (known == null || week.score.cost < known.week.cost || rosterCost < known.rosterCost) {
      add(
          key,
          new Entry(
              known != null && known.week.cost <= week.score.cost ? known.week : week.snapshot(),
              rosterCost));
    }
  }

  public void addAll(List<WeekSnapshot> roster) {
    double rosterCost = WeekSnapshot.cost(roster);
    for (WeekSnapshot week : roster) {
      long key =
          week.number
              + Arrays.stream(week.stops).mapToLong(stops -> hash(stops, 0, stops.length)).sum();
      if (size > 0 && week.feasible) {
        add(key, new Entry(week, rosterCost));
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
                Math.min(old.rosterCost, added.rosterCost)));
    if (entries.size() > 2 * size) {
      trim();
    }
  }

  private void trim() {
    Map<Long, Entry> kept = new LinkedHashMap<>();
    entries.entrySet().stream()
        .sorted(Comparator.comparingDouble(entry -> entry.getValue().rosterCost))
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
