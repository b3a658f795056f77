package org.contdvrp.search.hybrid.moves.insertion;

import java.util.Arrays;
import org.contdvrp.search.hybrid.data.HybridParameters;
import org.contdvrp.search.hybrid.data.Rng;
import org.contdvrp.search.hybrid.data.SearchData;
import org.contdvrp.search.hybrid.evaluation.InsertionCosts;
import org.contdvrp.search.hybrid.state.Solution;
import org.contdvrp.search.hybrid.state.Tour;
import org.contdvrp.search.hybrid.state.Week;
import org.jspecify.annotations.Nullable;

/**
 * The few drivers who may take a series, in the order of their estimates. A week's days are only
 * looked at while it can still be the cheapest.
 */
final class Candidates {
  /** Besides the nearby ones: the wished-for driver, an idle one and a random one. */
  private static final int EXTRA = 3;

  /** How many neighbours, and how many of their weeks, are looked at beyond the wanted ones. */
  private static final int WALK_PER_DRIVER = 10;

  private static final int SPARE_LOOKS = 5;
  private static final int WINDOW_FACTOR = 3;

  /** A week with the cheapest position for each of the series' visits. */
  static final class Candidate {
    final int[] positions;
    Week week;

    /** What the series costs there at any position: overload and a broken preference. */
    double base;

    double estimate;
    private int estimatedVisits;
    private boolean taken;

    Candidate(Week week) {
      this.week = week;
      positions = new int[week.tours.length];
    }
  }

  private final Solution solution;
  private final SearchData data;
  private final Rng rng;
  private final HybridParameters parameters;
  private final InsertionCosts insertions;
  private final Candidate[] candidates;
  private final double[] demand;
  private int[] days = new int[0];
  private int series;
  private int count;
  private long insertion;
  private double least;
  private double allowed;
  private final int wanted;

  /** How much dearer than the best estimate another may be and still win when scored. */
  private final double margin;

  Candidates(Solution solution, Rng rng, HybridParameters parameters) {
    this.solution = solution;
    this.rng = rng;
    this.parameters = parameters;
    data = solution.data;
    insertions = InsertionCosts.of(solution, rng, parameters.blinkRate());
    // A near driver is often there at the wrong time for a window.
    wanted =
        data.problem.hasWindows()
            ? WINDOW_FACTOR * parameters.candidateDrivers()
            : parameters.candidateDrivers();
    candidates = new Candidate[wanted + EXTRA];
    Arrays.setAll(candidates, c -> new Candidate(solution.nobody));
    demand = new double[data.days];
    boolean rough = data.tiesDays() || data.durationLimited || data.loadingShare > 0;
    margin =
        rough
            ? Double.POSITIVE_INFINITY
            : data.typicalCosts.driving() * solution.scale.visitCost() / 4;
  }

  /** Starts on a series whose insertion may add at most the limit. */
  void gather(int removed, double limit) {
    start(removed, limit);
    if (data.preferences.driver[series] != 0) {
      consider(solution.weekNumbered(data.preferences.driver[series]));
      if (data.preferences.fixed[series]) {
        return;
      }
    }
    gatherNearby();
    consider(solution.idleWeek());
    if ((count == 0 || rng.chance(parameters.farDriverRate())) && !solution.weeks.isEmpty()) {
      consider(solution.weeks.get(rng.below(solution.weeks.size())));
    }
  }

  /** As {@link #gather}, with one week as the only candidate. */
  void only(Week week, int removed, double limit) {
    start(removed, limit);
    if (!data.preferences.fixed[series] || data.preferences.driver[series] == week.number) {
      consider(week);
    }
  }

  private void start(int removed, double limit) {
    series = removed;
    days = data.problem.visitDays(series);
    for (int day : days) {
      demand[day] = data.demand[day][series];
    }
    count = 0;
    least = limit;
    allowed = limit;
    solution.nobody.seenBy = ++insertion;
  }

  private void gatherNearby() {
    int[] neighbours = data.neighbours(series);
    int reach = Math.min(neighbours.length, WALK_PER_DRIVER * wanted);
    int looks = wanted + SPARE_LOOKS;
    for (int n = 1; n < reach; n++) {
      Week week = solution.weekOf[neighbours[n]];
      if (week.seenBy != insertion) {
        consider(week);
        if (count >= wanted || --looks == 0) {
          return;
        }
      }
    }
  }

  private void consider(Week week) {
    if (week.seenBy == insertion) {
      return;
    }
    week.seenBy = insertion;
    double twiceAdded = 0;
    for (int v = 0; v < days.length && !data.severalTrips; v++) {
      Tour tour = week.tours[days[v]];
      double over = tour.load - (tour.capacity - demand[days[v]]);
      twiceAdded += over + Math.abs(over) - 2 * tour.overload;
    }
    double base =
        week.penalties.overload(week.score.overload + twiceAdded / 2)
            - week.penalties.overload(week.score.overload);
    base += data.preferences.price * data.preferences.lostDriver(series, week.number);
    if (base == 0 || base < least || week.visits == 0) {
      Candidate candidate = candidates[count++];
      candidate.week = week;
      candidate.base = base;
      candidate.estimate = base;
      candidate.estimatedVisits = 0;
      candidate.taken = false;
      // An idle driver is seldom the cheapest, so one trip's cost stands in until it might be.
      if (week.visits == 0) {
        estimate(candidate, Math.nextUp(base));
      } else if (estimate(candidate, least)) {
        least = Math.min(least, candidate.estimate);

        allowed = Math.min(allowed, least + margin);
      }
    }
  }

  /** Adds visits to an estimate while it is below the limit, and returns whether all are in. */
  private boolean estimate(Candidate candidate, double limit) {
    int v = candidate.estimatedVisits;
    double estimate = candidate.estimate;
    for (; v < days.length && estimate < limit; v++) {
      estimate += insertions.cheapest(candidate.week, days[v], series, allowed - estimate);
      candidate.positions[v] = insertions.best;
    }
    candidate.estimate = estimate;
    candidate.estimatedVisits = v;
    return v == days.length;
  }

  /** Returns the next cheapest week, or null where none is left below the limit. */
  @Nullable Candidate next(double limit) {
    while (true) {
      Candidate next = null;
      double lowest = limit;
      for (int c = 0; c < count; c++) {
        if (!candidates[c].taken && candidates[c].estimate < lowest) {
          next = candidates[c];
          lowest = next.estimate;
        }
      }
      if (next == null) {
        return null;
      }
      if (next.estimatedVisits == days.length) {
        next.taken = true;
        return next;
      }
      estimate(next, limit);
    }
  }
}
