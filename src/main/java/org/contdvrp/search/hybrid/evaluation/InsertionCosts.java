package org.contdvrp.search.hybrid.evaluation;

import org.contdvrp.search.hybrid.data.Rng;
import org.contdvrp.search.hybrid.data.SearchData;
import org.contdvrp.search.hybrid.state.Solution;
import org.contdvrp.search.hybrid.state.Tour;
import org.contdvrp.search.hybrid.state.Week;

/** Estimates what a visit would cost at each position of a tour, without re-timing it. */
public abstract sealed class InsertionCosts permits PlainInsertionCosts, TripInsertionCosts {
  /** The estimate and the start of service at each position, as {@link #list} left them. */
  public double[] costs = new double[0];

  public double[] starts = new double[0];
  public int listed;

  /** The position with the least estimate, as the last call found it. */
  public int best;

  final SearchData data;
  private final Rng rng;
  private final double blinkRate;
  private int untilBlink;

  InsertionCosts(SearchData data, Rng rng, double blinkRate) {
    this.data = data;
    this.rng = rng;
    // Among a few series, greedy insertions alone reach too few of the possible orders.
    this.blinkRate = Math.max(blinkRate, Math.min(0.25, 4 / Math.pow(data.seriesCount, 2)));
  }

  public static InsertionCosts of(Solution solution, Rng rng, double blinkRate) {
    SearchData data = solution.data;
    return data.plain
        ? new PlainInsertionCosts(data, rng, blinkRate)
        : new TripInsertionCosts(data, rng, blinkRate, solution.nobody);
  }

  /**
   * Returns the least estimate, which may be infinite if it is not below the limit. Now and then it
   * overlooks the best position, and takes the next.
   */
  public abstract double cheapest(Week week, int day, int series, double limit);

  /** Returns the number of positions, in the numbering of {@link Tour#copyInserting}. */
  abstract int count(Tour tour);

  abstract double cost(Week week, int day, int position, int series);

  public abstract double start(Tour tour, int day, int position, int series);

  final boolean blinks() {
    if (--untilBlink >= 0) {
      return false;
    }
    untilBlink = (int) (rng.exponential() / blinkRate);
    return true;
  }

  /** Fills in the estimate and the start of service for every position. */
  public final void list(Week week, int day, int series) {
    Tour tour = week.tours[day];
    listed = count(tour);
    if (costs.length < listed) {
      costs = new double[2 * listed];
      starts = new double[costs.length];
    }
    double least = Double.POSITIVE_INFINITY;
    for (int k = 0; k < listed; k++) {
      starts[k] = start(tour, day, k, series);
      costs[k] = cost(week, day, k, series);
      if (data.preferences.any) {
        costs[k] +=
            data.preferences.price
                * data.preferences.missedTime(series, starts[k], starts[k])
                / data.days;
      }
      if (costs[k] < least) {
        least = costs[k];
        best = k;
      }
    }
  }
}
