package org.contdvrp.search.hybrid.moves;

import java.util.Arrays;
import org.contdvrp.search.hybrid.data.HybridParameters;
import org.contdvrp.search.hybrid.data.Rng;
import org.contdvrp.search.hybrid.data.SearchData;
import org.contdvrp.search.hybrid.evaluation.InsertionCosts;
import org.contdvrp.search.hybrid.evaluation.WeekChange;
import org.contdvrp.search.hybrid.state.Solution;
import org.contdvrp.search.hybrid.state.Week;

/**
 * Gives a customer to the best of a few nearby drivers. Estimates rank the drivers and positions,
 * and only those that may win are scored exactly.
 */
public final class Inserter {

  private static final double ROUNDING = 1e-9;

  /** Free departures can often close a gap of up to this many spreads. */
  private static final double FLEX = 2;

  private final Solution roster;
  private final SearchData terrain;
  private final Rng dice;
  private final HybridParameters parameters;

  private final InsertionCosts[] positions;
  private final Candidates candidates;
  private final int[] choice;

  private final long[] tried;
  private int triedCount;

  private WeekChange trial;
  private WeekChange winner;
  private double bestRise;
  private boolean found;
  private boolean trialWidened;

  public Inserter(Solution roster, Rng dice, HybridParameters parameters) {
    this.roster = roster;
    this.dice = dice;
    this.parameters = parameters;
    terrain = roster.terrain;

    positions = new InsertionCosts[terrain.days];
    Arrays.setAll(positions, day -> InsertionCosts.of(roster, dice, parameters.blinkRate()));
    candidates = new Candidates(roster, dice, parameters);
    choice = new int[terrain.days];

    tried = new long[parameters.anchors() + 2];
    trial = new WeekChange(roster);
    winner = new WeekChange(roster);
  }

  /** Inserts a removed customer, unless that would add more than the limit. */
  public boolean insert(int customer, double limit) {
    bestRise = limit;
    found = false;
    candidates.gather(customer, limit);
    tryCandidates(customer);
    return applyWinner(customer);
  }

  /** Inserts a removed customer where it adds least, however far away that driver is. */
  void insertAnywhere(int customer) {
    bestRise = Double.POSITIVE_INFINITY;
    found = false;
    for (Week week : roster.weeks) {
      candidates.only(week, customer, bestRise);
      tryCandidates(customer);
    }
    applyWinner(customer);
  }

  private void tryCandidates(int customer) {
    int[] days = terrain.problem.visitDays(customer);
    for (Candidates.Candidate next = candidates.next(bestRise);
        next != null;
        next = candidates.next(bestRise)) {
      tryWeek(next, customer, days);
    }
  }

  private boolean applyWinner(int customer) {
    if (found) {
      roster.apply(winner);
      roster.weekOf[customer] = winner.week();
    }
    return found;
  }

  private void tryWeek(Candidates.Candidate candidate, int customer, int[] days) {
    Week week = candidate.week;
    System.arraycopy(candidate.positions, 0, choice, 0, days.length);
    triedCount = 0;
    if (terrain.maxSpread == Double.POSITIVE_INFINITY && !terrain.wishes.any) {
      score(week, customer, days);
      return;
    }
    double earliest = Double.POSITIVE_INFINITY;
    double latest = 0;
    for (int v = 0; v < days.length; v++) {
      double start = positions[v].start(week.tours[days[v]], days[v], choice[v], customer);
      earliest = Math.min(earliest, start);
      latest = Math.max(latest, start);
    }
    if (candidate.estimate + ownExcess(week, latest - earliest) < bestRise) {
      score(week, customer, days);
      if (!trialWidened) {
        return;
      }
    }
    if (candidate.estimate < bestRise && week.visits > 0) {
      tryCommonTimes(candidate, customer, days);
    }
  }

  private double ownExcess(Week week, double spread) {
    return terrain.problem.flexible() && spread < FLEX * terrain.maxSpread
        ? 0
        : week.penalties.spread(spread - terrain.maxSpread);
  }

  /** Tries positions near a common time of day: that of one day's best position, or of any. */
  private void tryCommonTimes(Candidates.Candidate candidate, int customer, int[] days) {
    Week week = candidate.week;
    for (int v = 0; v < days.length; v++) {
      positions[v].list(week, days[v], customer);
    }
    int first = dice.below(days.length);
    for (int a = 0; a <= Math.min(parameters.anchors(), days.length); a++) {
      int lead = (first + a) % days.length;
      double anchor =
          a < Math.min(parameters.anchors(), days.length)
              ? positions[lead].starts[positions[lead].best]
              : positions[lead].starts[dice.below(positions[lead].listed)];
      if (candidate.base + chooseNear(week, days, lead, anchor) < bestRise) {
        score(week, customer, days);
      }
    }
  }

  /** Chooses day by day, each time at the least cost of widening the span chosen so far. */
  private double chooseNear(Week week, int[] days, int lead, double anchor) {
    double earliest = anchor;
    double latest = anchor;
    double estimate = 0;
    for (int step = 0, v = lead; step < days.length; step++, v = v + 1 == days.length ? 0 : v + 1) {
      double[] costs = positions[v].costs;
      double[] starts = positions[v].starts;
      double reach = step == 0 ? 0 : terrain.maxSpread;
      double from = Math.min(earliest, latest - reach);
      double until = Math.max(latest, earliest + reach);
      double least = Double.POSITIVE_INFINITY;
      int where = 0;
      for (int k = 0; k < positions[v].listed; k++) {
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

  private void score(Week week, int customer, int[] days) {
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
      trial.replace(days[v]).copyInserting(week.tours[days[v]], choice[v], customer);
    }
    trial.evaluate();
    trialWidened =
        trial.score.spreadExcess + trial.score.wishes
            > week.score.spreadExcess + week.score.wishes + ROUNDING;
    double rise = roster.rise(trial);
    if (rise < bestRise) {
      bestRise = rise;
      found = true;
      WeekChange beaten = winner;
      winner = trial;
      trial = beaten;
    }
  }
}
