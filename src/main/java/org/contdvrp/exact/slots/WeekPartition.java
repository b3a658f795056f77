package org.contdvrp.exact.slots;

import java.util.ArrayList;
import java.util.List;
import org.contdvrp.exact.formulation.FixedDrivers;
import org.contdvrp.exact.sets.SetsRelaxation.CheapestWeek;
import org.contdvrp.model.Route;
import org.contdvrp.problem.Problem;
import org.contdvrp.run.Run;

/** Puts listed weeks together into a plan, by a search of limited length. It proves nothing. */
final class WeekPartition {
  private static final long MOST_STEPS = 50_000_000;

  private final Problem problem;
  private final List<CheapestWeek> weeks;
  private final long[] sets;
  private final List<CheapestWeek> chosen = new ArrayList<>();
  private List<CheapestWeek> bestWeeks = List.of();
  private double best;
  private long steps;

  private WeekPartition(Problem problem, List<CheapestWeek> weeks, double below) {
    this.problem = problem;
    this.weeks = weeks;
    sets = weeks.stream().mapToLong(week -> CandidateSet.of(problem, week).members()).toArray();
    best = below;
  }

  /** Offers the run the cheapest plan that it finds below a cost. */
  static void offer(Run run, List<CheapestWeek> weeks, double below) {
    WeekPartition search = new WeekPartition(run.problem(), weeks, below);
    search.cover((1L << run.problem().customers()) - 1, 0);
    List<Route> routes = new ArrayList<>();
    for (int index = 0; index < search.bestWeeks.size(); index++) {
      for (Route route : search.bestWeeks.get(index).routes()) {
        routes.add(FixedDrivers.withDriver(route, index + 1));
      }
    }
    if (search.best < below) {
      run.offer(FixedDrivers.plan(run.problem(), routes));
    }
  }

  private void cover(long left, double cost) {
    if (cost >= best || steps > MOST_STEPS) {
      return;
    }
    if (left == 0) {
      best = cost;
      bestWeeks = List.copyOf(chosen);
      return;
    }
    long next = Long.lowestOneBit(left);
    steps += sets.length + problem.customers();
    for (int index = 0;
        index < sets.length && chosen.size() < problem.rules().vehicles();
        index++) {
      if ((sets[index] & next) != 0 && (sets[index] & ~left) == 0) {
        chosen.add(weeks.get(index));
        cover(left ^ sets[index], cost + weeks.get(index).cost());
        chosen.remove(chosen.size() - 1);
      }
    }
    cover(left ^ next, cost + problem.carrierCost(Long.numberOfTrailingZeros(next) + 1));
  }
}
