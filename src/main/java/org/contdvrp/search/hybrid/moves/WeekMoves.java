package org.contdvrp.search.hybrid.moves;

import org.contdvrp.problem.Problem;
import org.contdvrp.search.hybrid.data.HybridParameters;
import org.contdvrp.search.hybrid.data.Rng;
import org.contdvrp.search.hybrid.evaluation.WeekChange;
import org.contdvrp.search.hybrid.state.Solution;
import org.contdvrp.search.hybrid.state.Tour;
import org.contdvrp.search.hybrid.state.Week;
import org.contdvrp.timing.StartRanges;

/** Changes a stretch of the day on all days at once, which keeps series' times together. */
public final class WeekMoves extends Move {
  private static final double TAIL_RATE = 0.4;

  private final int tries;
  private final WeekChange otherChange;
  private final StartRanges ranges;
  private final boolean[] inTail;

  public WeekMoves(Solution solution, Rng rng, HybridParameters parameters) {
    super(solution, rng);
    tries = parameters.weekMoves();
    otherChange = new WeekChange(solution);
    ranges = new StartRanges(data);
    inTail = new boolean[data.seriesCount + 1];
  }

  @Override
  public int tries(double temperature) {
    return tries;
  }

  @Override
  public boolean apply(Acceptance acceptance) {
    int series = solution.pick(rng);
    Week week = solution.weekOf[series];
    if (week == solution.nobody) {
      return false;
    }
    change.begin(week);
    if (rng.chance(TAIL_RATE)) {
      return swapTails(week, series);
    }
    reverse(week, series);
    change.evaluate();
    change.apply();
    return true;
  }

  /** Reverses the whole week, or the series whose usual times lie between those of two. */
  private void reverse(Week week, int series) {
    Tour.measure(week.tours, ranges);
    boolean whole = rng.chance(0.3);
    double one = usualTime(series);
    double other = usualTime(ranges.member(rng.below(ranges.size())));
    double from = whole ? 0 : Math.min(one, other);
    double until = whole ? Double.POSITIVE_INFINITY : Math.max(one, other);
    for (int day = 0; day < data.days; day++) {
      Tour tour = week.tours[day];
      int first = 1;
      int last = tour.size;
      while (first < last && (tour.atDepot(first) || usualTime(tour.stops[first]) < from)) {
        first++;
      }
      while (first < last && (tour.atDepot(last) || usualTime(tour.stops[last]) > until)) {
        last--;
      }
      if (first < last) {
        change.edit(day).reverse(first, last);
      }
    }
  }

  /** Lets a series' driver go on with a neighbour's later stops, and the other way round. */
  private boolean swapTails(Week week, int series) {
    int[] neighbours = data.neighbours(series);
    int neighbour = neighbours[rng.below(Math.min(neighbours.length, 15))];
    Week other = solution.weekOf[neighbour];
    if (other == week) {
      other = rng.chance(0.1) ? solution.idleWeek() : solution.nobody;
    }
    if (other == solution.nobody) {
      return false;
    }
    boolean turned = rng.chance(0.5);
    markTail(week, series, false);
    markTail(other, neighbour, !turned);
    if (movesFixedSeries(week, true) || movesFixedSeries(other, !turned)) {
      return false;
    }
    otherChange.begin(other);
    for (int day = 0; day < data.days; day++) {
      join(change.replace(day), week.tours[day], false, false, other.tours[day], !turned, turned);
      join(
          otherChange.replace(day),
          turned ? week.tours[day] : other.tours[day],
          turned,
          turned,
          turned ? other.tours[day] : week.tours[day],
          true,
          false);
      change.tours[day].leaveAs(week.tours[day]);
      otherChange.tours[day].leaveAs(other.tours[day]);
    }
    change.applyWith(otherChange);
    return true;
  }

  private boolean movesFixedSeries(Week week, boolean movesTail) {
    for (int day = 0; week.number != 0 && day < data.days; day++) {
      Tour tour = week.tours[day];
      for (int k = 1; k <= tour.size; k++) {
        if (data.preferences.fixed[tour.stops[k]] && inTail[tour.stops[k]] == movesTail) {
          return true;
        }
      }
    }
    return false;
  }

  private void markTail(Week week, int series, boolean included) {
    Tour.measure(week.tours, ranges);
    double cut = usualTime(series);
    for (int m = 0; m < ranges.size(); m++) {
      inTail[ranges.member(m)] = usualTime(ranges.member(m)) > cut;
    }
    if (solution.weekOf[series] == week) {
      inTail[series] = included;
    }
  }

  private void join(
      Tour target,
      Tour first,
      boolean firstTail,
      boolean firstTurned,
      Tour second,
      boolean secondTail,
      boolean secondTurned) {
    target.resize(first.size + second.size);
    target.resize(
        append(
            target,
            append(target, 0, first, firstTail, firstTurned),
            second,
            secondTail,
            secondTurned));
  }

  private int append(Tour target, int filled, Tour source, boolean tail, boolean turned) {
    int size = filled;
    for (int k = 1; k <= source.size; k++) {
      int position = turned ? source.size + 1 - k : k;
      int stop = source.stops[position];
      // The depot between two trips goes with the trip that leaves it.
      if (inTail[stop == Problem.DEPOT ? source.stops[position + 1] : stop] == tail) {
        target.stops[++size] = stop;
      }
    }
    return size;
  }

  private double usualTime(int series) {
    return (ranges.earliest(series) + ranges.latest(series)) / 2;
  }
}
