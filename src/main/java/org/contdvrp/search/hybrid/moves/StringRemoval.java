package org.contdvrp.search.hybrid.moves;

import java.util.Arrays;
import java.util.Comparator;
import org.contdvrp.problem.Problem;
import org.contdvrp.search.hybrid.data.HybridParameters;
import org.contdvrp.search.hybrid.data.Rng;
import org.contdvrp.search.hybrid.data.SearchData;
import org.contdvrp.search.hybrid.evaluation.WeekChange;
import org.contdvrp.search.hybrid.state.Solution;
import org.contdvrp.search.hybrid.state.Tour;
import org.contdvrp.search.hybrid.state.Week;

/**
 * Removes strings of nearby series from all their days: the string removal of Christiaens and
 * Vanden Berghe (2020), with a driver's week in place of a route.
 */
public final class StringRemoval {
  private static final double SPLIT_RATE = 0.5;
  private static final double SPLIT_GROWTH = 0.7;
  private static final double SHIFT_RATE = 0.05;

  /** How often a string is a whole trip, where trips are several or vehicles have a price. */
  private static final double TRIP_RATE = 0.05;

  private static final int ORDERS = 11;
  private static final int WINDOW_ORDERS = 6;

  /** The series to insert, in order. */
  public final int[] removed;

  public int count;

  private final Solution solution;
  private final SearchData data;
  private final Rng rng;
  private final double meanRemoved;
  private final int longestString;
  private final WeekChange change;
  private final DepartureMoves shifts;
  private final boolean[] dropped;
  private final double[] keys;

  public StringRemoval(Solution solution, Rng rng, HybridParameters parameters) {
    this.solution = solution;
    this.rng = rng;
    // The more visits series have, the less often many of them find better places at once.
    double shrink =
        Math.min(1, Math.sqrt(HybridParameters.USUAL_VISITS / solution.scale.visitsEach()));
    meanRemoved = Math.max(2, shrink * parameters.meanRemoved());
    longestString = (int) Math.round(shrink * parameters.longestString());
    data = solution.data;
    change = new WeekChange(solution);
    shifts = new DepartureMoves(solution, rng);
    dropped = new boolean[data.seriesCount + 1];
    removed = new int[data.seriesCount];
    keys = new double[data.seriesCount];
  }

  /** Lists the series that nobody serves: those with least choice first, and else the farthest. */
  public void listUnserved() {
    count = 0;
    for (int series = 1; series <= data.seriesCount; series++) {
      if (solution.weekOf[series] == solution.nobody && !solution.unassigned.has(series)) {
        removed[count++] = series;
      }
    }
    int[] ordered =
        Arrays.stream(removed, 0, count)
            .boxed()
            .sorted(
                Comparator.<Integer, Boolean>comparing(series -> !data.preferences.fixed[series])
                    .thenComparingDouble(series -> -data.carrierCost[series])
                    .thenComparingDouble(series -> -data.distance(0, series)))
            .mapToInt(Integer::intValue)
            .toArray();
    System.arraycopy(ordered, 0, removed, 0, count);
  }

  /** Removes strings around a series, and takes back up to a number of the carrier's there. */
  public void around(int seed, int takenBack) {
    count = 0;
    int size = solution.weekOf[seed] == solution.nobody ? longestString : tourOf(seed).size;
    int longest = Math.max(2, Math.min(longestString, size));
    int strings = 1 + (int) (rng.fraction() * (4 * meanRemoved / (1 + longest) - 1));
    int[] neighbours = data.neighbours(seed);
    for (int n = 0, left = takenBack; n < neighbours.length && (strings > 0 || left > 0); n++) {
      int series = neighbours[n];
      Week week = solution.weekOf[series];
      if (left > 0 && solution.unassigned.has(series)) {
        solution.unassigned.toggle(series);
        removed[count++] = series;
        left--;
      } else if (strings > 0 && week != solution.nobody && !solution.edited().contains(week)) {
        int first = count;
        if ((data.severalTrips || week.driver.costs().day() > 0) && rng.chance(TRIP_RATE)) {
          markTrip(tourOf(series), series);
        } else {
          markString(tourOf(series), series, longest);
        }
        removeMarked(week, first);
        strings--;
      }
    }
  }

  /** Puts the removed series in one of several orders. */
  public void shuffle() {
    sort(rng.below(ORDERS + (data.problem.hasWindows() ? WINDOW_ORDERS : 0)));
  }

  private void markTrip(Tour tour, int series) {
    for (int k = tour.tripEnd(tour.position(series)) - 1; !tour.atDepot(k); k--) {
      removed[count++] = tour.stops[k];
    }
  }

  private Tour tourOf(int series) {
    int[] days = data.problem.visitDays(series);
    return solution.weekOf[series].tours[days[rng.below(days.length)]];
  }

  private void markString(Tour tour, int series, int longest) {
    int length = 1 + rng.below(Math.min(tour.size, longest));
    int spared = 0;
    if (length > 1 && length < tour.size && rng.chance(SPLIT_RATE)) {
      do {
        spared++;
      } while (length + spared < tour.size && rng.chance(SPLIT_GROWTH));
    }
    int span = length + spared;
    int position = tour.position(series);
    int lowest = Math.max(1, position - span + 1);
    int first = lowest + rng.below(Math.min(position, tour.size - span + 1) - lowest + 1);
    int gap = spared == 0 ? length : 1 + rng.below(length - 1);
    for (int k = 0; k < length; k++) {
      int stop = tour.stops[first + k + (k < gap ? 0 : spared)];
      if (stop != Problem.DEPOT) {
        removed[count++] = stop;
      }
    }
  }

  private void removeMarked(Week week, int first) {
    change.begin(week);
    for (int r = first; r < count; r++) {
      dropped[removed[r]] = true;
    }
    for (int r = first; r < count; r++) {
      for (int day : data.problem.visitDays(removed[r])) {
        if (change.tours[day] == week.tours[day]) {
          change.replace(day).copyWithout(week.tours[day], dropped);
        }
      }
    }
    for (int r = first; r < count; r++) {
      dropped[removed[r]] = false;
      solution.weekOf[removed[r]] = solution.nobody;
    }
    if (shifts.wanted() && rng.chance(SHIFT_RATE)) {
      shifts.jump(change);
    }
    change.evaluate();
    change.apply();
  }

  private void sort(int draw) {
    for (int r = 0; r < count; r++) {
      int series = removed[r];
      double key = key(draw, series);
      int k = r;
      for (; k > 0 && keys[k - 1] < key; k--) {
        keys[k] = keys[k - 1];
        removed[k] = removed[k - 1];
      }
      keys[k] = key;
      removed[k] = series;
    }
  }

  private double key(int draw, int series) {
    if (draw < 4) {
      return rng.fraction();
    }
    int[] days = data.problem.visitDays(series);
    if (draw < 6) {
      return days.length + rng.fraction();
    }
    if (draw < 8) {
      return data.demand[days[0]][series] * days.length;
    }
    if (draw < ORDERS) {
      return (draw < 10 ? 1 : -1) * data.distance(0, series);
    }
    double opens = data.opens[days[0]][series];
    double closes = data.closes[days[0]][series];
    return switch (draw % 3) {
      case 0 -> opens - closes;
      case 1 -> -opens;
      default -> closes;
    };
  }
}
