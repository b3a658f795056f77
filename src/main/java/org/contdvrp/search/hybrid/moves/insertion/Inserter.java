package org.contdvrp.search.hybrid.moves.insertion;

import java.util.Arrays;
import org.contdvrp.search.hybrid.data.HybridParameters;
import org.contdvrp.search.hybrid.data.Rng;
import org.contdvrp.search.hybrid.data.SearchData;
import org.contdvrp.search.hybrid.evaluation.InsertionCosts;
import org.contdvrp.search.hybrid.evaluation.WeekChange;
import org.contdvrp.search.hybrid.state.Solution;
import org.contdvrp.search.hybrid.state.Week;

/**
 * Gives a series to the best of a few nearby drivers. Estimates rank the drivers and positions, and
 * only those that may win are scored exactly.
 */
public final class Inserter {

  private static final double ROUNDING = 1e-9;

  /** Free departures can often close a gap of up to this many spreads. */
  private static final double FLEX = 2;

  private final Solution solution;
  private final SearchData data;
  private final Rng rng;
  private final HybridParameters parameters;

  private final InsertionCosts[] insertions;
  private final Candidates candidates;
  private final int[] choice;

  private final long[] tried;
  private int triedCount;

  private WeekChange trial;
  private WeekChange winner;
  private double maxSpread;
  private double bestRise;
  private boolean found;
  private boolean trialWidened;

  public Inserter(Solution solution, Rng rng, HybridParameters parameters) {
    this.solution = solution;
    this.rng = rng;
    this.parameters = parameters;
    data = solution.data;

    insertions = new InsertionCosts[data.days];
    Arrays.setAll(insertions, day -> InsertionCosts.of(solution, rng, parameters.blinkRate()));
    candidates = new Candidates(solution, rng, parameters);
    choice = new int[data.days];

    tried = new long[parameters.anchors() + 2];
    trial = new WeekChange(solution);
    winner = new WeekChange(solution);
  }

  /** Inserts a removed series, unless that would add more than the limit. */
  public boolean insert(int series, double limit) {
    bestRise = limit;
    found = false;
    candidates.gather(series, limit);
    tryCandidates(series);
    return applyWinner(series);
  }

  /** Inserts a removed series where it adds least, however far away that driver is. */
  public void insertAnywhere(int series) {
    bestRise = Double.POSITIVE_INFINITY;
    found = false;
    for (Week week : solution.weeks) {
      candidates.only(week, series, bestRise);
      tryCandidates(series);
    }
    applyWinner(series);
  }

  private void tryCandidates(int series) {
    int[] days = data.problem.visitDays(series);
    maxSpread = data.maxSpread[series];
    for (Candidates.Candidate next = candidates.next(bestRise);
        next != null;
        next = candidates.next(bestRise)) {
      tryWeek(next, series, days);
    }
  }

  private boolean applyWinner(int series) {
    if (found) {
      winner.apply();
      solution.weekOf[series] = winner.week();
    }
    return found;
  }

  private void tryWeek(Candidates.Candidate candidate, int series, int[] days) {
    Week week = candidate.week;
    System.arraycopy(candidate.positions, 0, choice, 0, days.length);
    triedCount = 0;
    if (!data.spreadLimited && !data.preferences.any) {
      score(week, series, days);
      return;
    }
    double earliest = Double.POSITIVE_INFINITY;
    double latest = 0;
    for (int v = 0; v < days.length; v++) {
      double start = insertions[v].start(week.tours[days[v]], days[v], choice[v], series);
      earliest = Math.min(earliest, start);
      latest = Math.max(latest, start);
    }
    if (candidate.estimate + ownExcess(week, latest - earliest) < bestRise) {
      score(week, series, days);
      if (!trialWidened) {
        return;
      }
    }
    if (candidate.estimate < bestRise && week.visits > 0) {
      tryCommonTimes(candidate, series, days);
    }
  }

  private double ownExcess(Week week, double spread) {
    return data.problem.flexible() && spread < FLEX * maxSpread
        ? 0
        : week.penalties.spread(spread - maxSpread);
  }

  /** Tries positions near a common time of day: that of one day's best position, or of any. */
  private void tryCommonTimes(Candidates.Candidate candidate, int series, int[] days) {
    Week week = candidate.week;
    for (int v = 0; v < days.length; v++) {
      insertions[v].list(week, days[v], series);
    }
    int first = rng.below(days.length);
    for (int a = 0; a <= Math.min(parameters.anchors(), days.length); a++) {
      int lead = (first + a) % days.length;
      double anchor =
          a < Math.min(parameters.anchors(), days.length)
              ? insertions[lead].starts[insertions[lead].best]
              : insertions[lead].starts[rng.below(insertions[lead].listed)];
      if (candidate.base + chooseNear(week, days, lead, anchor) < bestRise) {
        score(week, series, days);
      }
    }
  }

  /** Chooses day by day, each time at the least cost of widening the span chosen so far. */
  private double chooseNear(Week week, int[] days, int lead, double anchor) {
    double earliest = anchor;
    double latest = anchor;
    double estimate = 0;
    for (int step = 0, v = lead; step < days.length; step++, v = v + 1 == days.length ? 0 : v + 1) {
      double[] costs = insertions[v].costs;
      double[] starts = insertions[v].starts;
      double reach = step == 0 ? 0 : maxSpread;
      double from = Math.min(earliest, latest - reach);
      double until = Math.max(latest, earliest + reach);
      double least = Double.POSITIVE_INFINITY;
      int where = 0;
      for (int k = 0; k < insertions[v].listed; k++) {
        if (costs[k] < least) {
          double cost =
              costs[k]
                  + (step == 0
                      ? (starts[k] == anchor ? 0 : Double.POSITIVE_INFINITY)
                      : week.penalties.spread(
                          starts[k] < from ? from - starts[k] : starts[k] - until));
          if (cost < least) {
            least = cost;
            where = k;
          }
        }
      }
      choice[v] = where;
      estimate += costs[where];
      earliest = Math.min(earliest, starts[where]);
      latest = Math.max(latest, starts[where]);
    }
    return estimate + ownExcess(week, latest - earliest);
  }

  private void score(Week week, int series, int[] days) {
    long key = 0;
    for (int v = 0; v < days.length; v++) {
      key = key * 1_000_003 + choice[v];
    }
    for (int t = 0; t < triedCount; t++) {
      if (tried[t] == key) {
        return;
      }
    }
    tried[triedCount++] = key;
    trial.begin(week);
    for (int v = 0; v < days.length; v++) {
      trial.replace(days[v]).copyInserting(week.tours[days[v]], choice[v], series);
    }
    trial.evaluate();
    trialWidened =
        trial.score.spreadExcess + trial.score.preferences
            > week.score.spreadExcess + week.score.preferences + ROUNDING;
    double rise = trial.rise();
    if (rise < bestRise) {
      bestRise = rise;
      found = true;
      WeekChange beaten = winner;
      winner = trial;
      trial = beaten;
    }
  }
}
