package org.contdvrp.bound.tours;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Lists one day's cheap tours. Where cycles make the completion bounds too weak for that, it lets
 * the ng-routes remember more, and keeps those memories for later prices.
 */
public final class DayPricing {
  private static final int BUCKETS = 60;

  /** Memories for each node below which a table costs hardly more than the smallest. */
  private static final long CHEAP_MEMORIES = 12;

  /** About how many cells of a table are filled in the time of one step of a search. */
  private static final int CELLS_PER_STEP = 25;

  /** A search of more steps than this for each tour found has weak bounds. */
  private static final int STEPS_PER_TOUR = 25;

  private static final int SOME = 2000;

  private final TimeGrid grid;
  private final long mostMemories;
  private final double softness;
  private NgMemories memories;
  private @Nullable CompletionTable table;
  private double[] prices = new double[0];

  /**
   * Prepares a day.
   *
   * @param end a time by which good tours are home
   * @param bytes the most memory for the completion bounds
   * @param softness a difference of costs that is small for a tour
   */
  public DayPricing(TourRules rules, int day, double end, long bytes, double softness) {
    this.softness = softness;
    double perBucket =
        (double) bytes / (rules.problem.dueOn(day).length + 1) / TimeGrid.BYTES_PER_ROW;
    int cuts = (int) Math.max(1, Math.min(BUCKETS, perBucket / CHEAP_MEMORIES));
    grid = new TimeGrid(rules, day, Math.min(rules.lastReturn(day), end), cuts);
    memories = NgMemories.nearest(grid);
    mostMemories = bytes / CompletionTable.bytesPerMemory(grid);
  }

  /** Returns some of the sets of stops with a reduced cost below a limit. */
  public SetList some(double[] byStop, double limit, BooleanSupplier stopped) {
    SetList found = new SetList(grid.rules.words);
    if (fill(byStop, stopped)) {
      while (memories.count() < CHEAP_MEMORIES * grid.nodes
          && grow(limit + 5 * softness)
          && fill(byStop, stopped)) {}
    }
    if (!stopped.getAsBoolean()) {
      new TourEnumeration(grid.rules, 1 << 14, SOME, stopped)
          .listAll(table(), limit, found, patience() / 4, 0);
    }
    return found;
  }

  /** Returns all such sets; null where it was cut short. */
  public @Nullable SetList list(
      double[] byStop, double limit, int mostSets, BooleanSupplier stopped) {
    TourEnumeration tours = new TourEnumeration(grid.rules, 1 << 19, mostSets, stopped);
    boolean growing = true;
    while (!tours.failed() && fill(byStop, stopped)) {
      SetList found = new SetList(grid.rules.words);
      boolean all =
          tours.listAll(
              table(), limit, found, growing ? patience() : Long.MAX_VALUE, STEPS_PER_TOUR);
      if (all) {
        return found;
      }
      growing = grow(limit);
    }
    return null;
  }

  /** Returns the steps of a search that take about as long as a larger table would. */
  private long patience() {
    return 3 * memories.count() * grid.buckets * grid.room / CELLS_PER_STEP;
  }

  private boolean grow(double limit) {
    NgMemories before = memories;
    memories = memories.grown(CycleCensus.take(table(), limit, softness), mostMemories);
    return memories != before;
  }

  private boolean fill(double[] byStop, BooleanSupplier stopped) {
    if (table == null || table.memories != memories) {
      table = new CompletionTable(grid, memories);
    } else if (Arrays.equals(prices, byStop)) {
      return true;
    }
    boolean done = table.fill(byStop, stopped);
    prices = done ? byStop.clone() : new double[0];
    return done;
  }

  CompletionTable table() {
    return Objects.requireNonNull(table);
  }
}
