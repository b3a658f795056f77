package org.contdvrp.search.hybrid.moves;

import java.util.Arrays;
import java.util.Comparator;
import org.contdvrp.search.hybrid.data.HybridParameters;
import org.contdvrp.search.hybrid.data.Rng;
import org.contdvrp.search.hybrid.data.SearchData;
import org.contdvrp.search.hybrid.evaluation.WeekChange;
import org.contdvrp.search.hybrid.state.Solution;
import org.contdvrp.search.hybrid.state.Tour;
import org.contdvrp.search.hybrid.state.Week;

/**
 * Removes strings of nearby customers from all their days: the string removal of Christiaens and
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

  /** The customers to insert, in order. */
  public final int[] removed;

  public int count;

  private final Solution roster;
  private final SearchData terrain;
  private final Rng dice;
  private final double meanRemoved;
  private final int longestString;
  private final WeekChange draft;
  private final DepartureMoves shifts;
  private final boolean[] dropped;
  private final double[] keys;

  public StringRemoval(Solution roster, Rng dice, HybridParameters parameters) {
    this.roster = roster;
    this.dice = dice;
    // The more visits customers have, the less often many of them find better places at once.
    double shrink =
        Math.min(1, Math.sqrt(HybridParameters.USUAL_VISITS / roster.scale.visitsEach()));
    meanRemoved = Math.max(2, shrink * parameters.meanRemoved());
    longestString = (int) Math.round(shrink * parameters.longestString());
    terrain = roster.terrain;
    draft = new WeekChange(roster);
    shifts = new DepartureMoves(roster, dice);
    dropped = new boolean[terrain.seriesCount + 1];
    removed = new int[terrain.seriesCount];
    keys = new double[terrain.seriesCount];
  }

  /**
   * Lists the customers whom nobody serves: those with least choice first, and else the farthest.
   */
  public void listUnserved() {
    count = 0;
    for (int customer = 1; customer <= terrain.seriesCount; customer++) {
      if (roster.weekOf[customer] == roster.nobody && !roster.unassigned.has(customer)) {
        removed[count++] = customer;
      }
    }
    int[] ordered =
        Arrays.stream(removed, 0, count)
            .boxed()
            .sorted(
                Comparator.<Integer, Boolean>comparing(customer -> !terrain.wishes.fixed[customer])
                    .thenComparingDouble(customer -> -terrain.carrierCost[customer])
                    .thenComparingDouble(customer -> -terrain.distance(0, customer)))
            .mapToInt(Integer::intValue)
            .toArray();
    System.arraycopy(ordered, 0, removed, 0, count);
  }

  /** Removes strings around a customer, and takes back up to a number of the carrier's there. */
  public void around(int seed, int takenBack) {
    count = 0;
    int size = roster.weekOf[seed] == roster.nobody ? longestString : tourOf(seed).size;
    int longest = Math.max(2, Math.min(longestString, size));
    int strings = 1 + (int) (dice.fraction() * (4 * meanRemoved / (1 + longest) - 1));
    int[] neighbours = terrain.neighbours(seed);
    for (int n = 0, left = takenBack; n < neighbours.length && (strings > 0 || left > 0); n++) {
      int customer = neighbours[n];
      Week week = roster.weekOf[customer];
      if (left > 0 && roster.unassigned.has(customer)) {
        roster.unassigned.toggle(customer);
        removed[count++] = customer;
        left--;
      } else if (strings > 0 && week != roster.nobody && !roster.edited().contains(week)) {
        int first = count;
        if ((terrain.severalTrips || terrain.dayCost > 0) && dice.chance(TRIP_RATE)) {
          markTrip(tourOf(customer), customer);
        } else {
          markString(tourOf(customer), customer, longest);
        }
        removeMarked(week, first);
        strings--;
      }
    }
  }

  /** Puts the removed customers in one of several orders. */
  public void shuffle() {
    sort(dice.below(ORDERS + (terrain.problem.hasWindows() ? WINDOW_ORDERS : 0)));
  }

  private void markTrip(Tour tour, int customer) {
    for (int k = tour.tripEnd(tour.position(customer)) - 1; tour.stops[k] != 0; k--) {
      removed[count++] = tour.stops[k];
    }
  }

  private Tour tourOf(int customer) {
    int[] days = terrain.problem.visitDays(customer);
    return roster.weekOf[customer].tours[days[dice.below(days.length)]];
  }

  private void markString(Tour tour, int customer, int longest) {
    int length = 1 + dice.below(Math.min(tour.size, longest));
    int spared = 0;
    if (length > 1 && length < tour.size && dice.chance(SPLIT_RATE)) {
      do {
        spared++;
      } while (length + spared < tour.size && dice.chance(SPLIT_GROWTH));
    }
    int span = length + spared;
    int position = tour.position(customer);
    int lowest = Math.max(1, position - span + 1);
    int first = lowest + dice.below(Math.min(position, tour.size - span + 1) - lowest + 1);
    int gap = spared == 0 ? length : 1 + dice.below(length - 1);
    for (int k = 0; k < length; k++) {
      int stop = tour.stops[first + k + (k < gap ? 0 : spared)];
      if (stop != 0) {
        removed[count++] = stop;
      }
    }
  }

  private void removeMarked(Week week, int first) {
    draft.begin(week);
    for (int r = first; r < count; r++) {
      dropped[removed[r]] = true;
    }
    for (int r = first; r < count; r++) {
      for (int day : terrain.problem.visitDays(removed[r])) {
        if (draft.tours[day] == week.tours[day]) {
          draft.replace(day).copyWithout(week.tours[day], dropped);
        }
      }
    }
    for (int r = first; r < count; r++) {
      dropped[removed[r]] = false;
      roster.weekOf[removed[r]] = roster.nobody;
    }
    if (shifts.wanted() && dice.chance(SHIFT_RATE)) {
      shifts.jump(draft);
    }
    draft.evaluate();
    roster.apply(draft);
  }

  private void sort(int draw) {
    for (int r = 0; r < count; r++) {
      int customer = removed[r];
      double key = key(draw, customer);
      int k = r;
      for (; k > 0 && keys[k - 1] < key; k--) {
        keys[k] = keys[k - 1];
        removed[k] = removed[k - 1];
      }
      keys[k] = key;
      removed[k] = customer;
    }
  }

  private double key(int draw, int customer) {
    if (draw < 4) {
      return dice.fraction();
    }
    int[] days = terrain.problem.visitDays(customer);
    if (draw < 6) {
      return days.length + dice.fraction();
    }
    if (draw < 8) {
      return terrain.demand[days[0]][customer] * days.length;
    }
    if (draw < ORDERS) {
      return (draw < 10 ? 1 : -1) * terrain.distance(0, customer);
    }
    double opens = terrain.opens[days[0]][customer];
    double closes = terrain.closes[days[0]][customer];
    return switch (draw % 3) {
      case 0 -> opens - closes;
      case 1 -> -opens;
      default -> closes;
    };
  }
}
