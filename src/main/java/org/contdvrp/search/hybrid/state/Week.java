package org.contdvrp.search.hybrid.state;

import java.util.Arrays;
import org.contdvrp.problem.Driver;
import org.contdvrp.search.hybrid.data.WeekSnapshot;
import org.jspecify.annotations.Nullable;

/** A driver's tours while the search changes them, with what is needed to undo a move. */
public final class Week {
  public final Driver driver;
  public final Tour[] tours;
  public final Score score = new Score();

  /** The driver's number where it matters, else 0. */
  public int number;

  public int visits;

  /** The last insertion that looked at this week. */
  public long seenBy;

  private final Tour[] savedTours;
  private final boolean[] saved;
  private final Score savedScore = new Score();
  private int savedVisits;
  private boolean edited;
  private @Nullable WeekSnapshot snapshot;
  private @Nullable WeekSnapshot savedSnapshot;

  public final Penalties penalties;

  public Week(Driver driver, int days, Penalties penalties) {
    this.driver = driver;
    this.penalties = penalties;
    tours = new Tour[days];
    savedTours = new Tour[days];
    saved = new boolean[days];
    Arrays.setAll(tours, day -> new Tour(driver));
    Arrays.setAll(savedTours, day -> new Tour(driver));
  }

  /** Announces a change, and returns whether it is the first of this move. */
  boolean edit() {
    boolean first = !edited;
    if (first) {
      edited = true;
      savedScore.copy(score);
      savedVisits = visits;
      savedSnapshot = snapshot;
    }
    snapshot = null;
    return first;
  }

  /** Takes a new tour and gives back a spare one, so that nothing is copied. */
  public Tour exchange(int day, Tour tour) {
    Tour spare = tours[day];
    visits += tour.size - spare.size;
    if (!saved[day]) {
      saved[day] = true;
      spare = savedTours[day];
      savedTours[day] = tours[day];
    }
    tours[day] = tour;
    return spare;
  }

  void commit() {
    edited = false;
    Arrays.fill(saved, false);
  }

  /** Undoes the move, and points the restored stops back at this week. */
  void rollBack(Week[] weekOf) {
    for (int day = 0; day < tours.length; day++) {
      if (saved[day]) {
        Tour restored = savedTours[day];
        savedTours[day] = tours[day];
        tours[day] = restored;
        for (int k = 1; k <= restored.size; k++) {
          weekOf[restored.stops[k]] = this;
        }
      }
    }
    score.copy(savedScore);
    visits = savedVisits;
    snapshot = savedSnapshot;
    commit();
  }

  /** Returns what the broken rules add to the cost. */
  public double penalty() {
    return penalties.price(score) - score.cost;
  }

  public WeekSnapshot snapshot() {
    if (snapshot == null) {
      int[][] stops = new int[tours.length][];
      double[][] departures = new double[tours.length][];
      for (int day = 0; day < tours.length; day++) {
        stops[day] = Arrays.copyOfRange(tours[day].stops, 1, tours[day].size + 1);
        departures[day] = tours[day].departures();
      }
      snapshot =
          new WeekSnapshot(
              number,
              stops,
              departures,
              score.cost,
              (int) score.preferences,
              score.feasible(),
              penalties.factors());
    }
    return snapshot;
  }
}
