package org.contdvrp.search.hybrid.moves;

import org.contdvrp.search.hybrid.data.HybridParameters;
import org.contdvrp.search.hybrid.data.Rng;
import org.contdvrp.search.hybrid.state.Solution;
import org.contdvrp.search.hybrid.state.Tour;
import org.contdvrp.search.hybrid.state.Week;

/** Reorders one tour: reverses a stretch of it, or moves a few stops. */
final class TourMoves extends Move {
  private static final int LONGEST_MOVED = 3;
  private static final int ATTEMPTS = 12;

  private final int tries;
  private final double heat;

  TourMoves(Solution solution, Rng rng, HybridParameters parameters) {
    super(solution, rng);
    double visits = solution.scale.visitsEach();
    tries = (int) Math.ceil(parameters.tourMoves() * visits / HybridParameters.USUAL_VISITS - 0.25);
    heat = Math.min(1, parameters.tourHeat() / visits);
  }

  @Override
  public int tries(double temperature) {
    return tries;
  }

  @Override
  public double temperatureShare() {
    return heat;
  }

  /** Scores the first of a few random moves whose distance alone does not rule it out. */
  @Override
  public boolean apply(Acceptance acceptance) {
    double allowance = acceptance.allowance();
    int series = solution.pick(rng);
    int[] days = data.problem.visitDays(series);
    int day = days[rng.below(days.length)];
    Week week = solution.weekOf[series];
    Tour tour = week.tours[day];
    if (tour.size < 2) {
      return false;
    }
    double perDistance = tour.cost > 0 ? tour.distance / tour.cost : 1;
    double limit = (allowance + week.penalty()) * perDistance;
    if (!data.problem.travel().constant()) {
      // Under rush hours a longer way can be quicker.
      limit += tour.distance * (data.byDistance ? 0.02 : 0.1) * rng.exponential();
    }
    change.begin(week);
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      if (attempt % 3 == 0 ? reverse(tour, day, limit) : move(tour, day, limit)) {
        change.evaluate();
        change.apply();
        return true;
      }
    }
    return false;
  }

  private boolean reverse(Tour tour, int day, double limit) {
    int a = 1 + rng.below(tour.size);
    int b = 1 + rng.below(tour.size);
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
    change.edit(day).reverse(first, last);
    return true;
  }

  private boolean move(Tour tour, int day, double limit) {
    int length = 1 + rng.below(Math.min(LONGEST_MOVED, tour.size - 1));
    int first = 1 + rng.below(tour.size - length + 1);
    int last = first + length - 1;
    int after = rng.below(tour.size - length);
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
    Tour changed = change.edit(day);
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
    return data.distance(tour.stops[from], tour.stops[to]);
  }
}
