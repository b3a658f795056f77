package org.contdvrp.search.hybrid.moves;

import org.contdvrp.search.hybrid.data.Rng;
import org.contdvrp.search.hybrid.data.SearchData;
import org.contdvrp.search.hybrid.evaluation.WeekChange;
import org.contdvrp.search.hybrid.state.Solution;
import org.contdvrp.search.hybrid.state.Tour;
import org.contdvrp.search.hybrid.state.Week;

/** Reorders one tour: reverses a stretch of it, or moves a few stops. */
public final class TourMoves {
  private static final int LONGEST_MOVED = 3;
  private static final int ATTEMPTS = 12;

  private final Solution roster;
  private final SearchData terrain;
  private final Rng dice;
  private final WeekChange draft;

  public TourMoves(Solution roster, Rng dice) {
    this.roster = roster;
    this.dice = dice;
    terrain = roster.terrain;
    draft = new WeekChange(roster);
  }

  /** Scores the first of a few random moves whose distance alone does not rule it out. */
  public boolean apply(double allowance) {
    int customer = roster.pick(dice);
    int[] days = terrain.problem.visitDays(customer);
    int day = days[dice.below(days.length)];
    Week week = roster.weekOf[customer];
    Tour tour = week.tours[day];
    if (tour.size < 2) {
      return false;
    }
    double perDistance = tour.cost > 0 ? tour.distance / tour.cost : 1;
    double limit = (allowance + week.penalty()) * perDistance;
    if (!terrain.travel.constant()) {
      // Under rush hours a longer way can be quicker.
      limit += tour.distance * (terrain.byDistance ? 0.02 : 0.1) * dice.exponential();
    }
    draft.begin(week);
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      if (attempt % 3 == 0 ? reverse(tour, day, limit) : move(tour, day, limit)) {
        draft.evaluate();
        roster.apply(draft);
        return true;
      }
    }
    return false;
  }

  private boolean reverse(Tour tour, int day, double limit) {
    int a = 1 + dice.below(tour.size);
    int b = 1 + dice.below(tour.size);
    int first = Math.min(a, b);
    int last = Math.max(a, b);
    if (a == b
        || link(tour, first - 1, last)
                + link(tour, first, last + 1)
                - tour.legs[first - 1]
                - tour.legs[last]
            > limit) {
      return false;
    }
    draft.edit(day).reverse(first, last);
    return true;
  }

  private boolean move(Tour tour, int day, double limit) {
    int length = 1 + dice.below(Math.min(LONGEST_MOVED, tour.size - 1));
    int first = 1 + dice.below(tour.size - length + 1);
    int last = first + length - 1;
    int after = dice.below(tour.size - length);
    after += after >= first - 1 ? length + 1 : 0;
    double forwards = link(tour, after, first) + link(tour, last, after + 1);
    double backwards = link(tour, after, last) + link(tour, first, after + 1);
    if (Math.min(forwards, backwards)
            + link(tour, first - 1, last + 1)
            - tour.legs[first - 1]
            - tour.legs[last]
            - tour.legs[after]
        > limit) {
      return false;
    }
    Tour changed = draft.edit(day);
    if (forwards <= backwards) {
      changed.reverse(first, last);
    }
    // Reversing a block and then both blocks swaps them.
    if (after < first) {
      changed.reverse(after + 1, first - 1);
      changed.reverse(after + 1, last);
    } else {
      changed.reverse(last + 1, after);
      changed.reverse(first, after);
    }
    return true;
  }

  private double link(Tour tour, int from, int to) {
    return terrain.distance(tour.stops[from], tour.stops[to]);
  }
}
