package org.contdvrp.exact.enumeration;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.contdvrp.exact.formulation.FixedDrivers;
import org.contdvrp.model.Plan;
import org.contdvrp.model.Route;
import org.contdvrp.problem.Problem;
import org.contdvrp.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * Puts the weeks that bounding came across together into a plan. A solver takes far longer to find
 * these times than to confirm them.
 */
public final class KnownWeeks {
  private final Problem problem;
  private final DriverSets sets;
  private final Set<Integer> weeks;
  private final BooleanSupplier stopped;
  private final List<Integer> chosen = new ArrayList<>();
  private @Nullable List<Integer> bestSets;
  private double best;

  private KnownWeeks(Run run, DriverSets sets, double cutoff) {
    problem = run.problem();
    stopped = run::stopped;
    this.sets = sets;
    weeks = sets.knownWeeks();
    best = cutoff - sets.service;
  }

  /** Offers the run the cheapest such plan below a cutoff, if there is one. */
  public static void offer(Run run, DriverSets sets, double cutoff) {
    KnownWeeks search = new KnownWeeks(run, sets, cutoff);
    search.cover((1 << run.problem().customers()) - 1, 0);
    double close = (search.best + sets.service) * (1 + Run.OPTIMALITY_GAP / 10);
    if (search.bestSets != null && run.upperBound() > close) {
      run.offer(search.plan(search.bestSets));
    }
  }

  private void cover(int left, double cost) {
    if (left == 0) {
      best = cost;
      bestSets = List.copyOf(chosen);
      return;
    }
    int next = Integer.lowestOneBit(left);
    double byCarrier = cost + problem.carrierCost(Integer.numberOfTrailingZeros(next) + 1);
    // Until a driver is chosen, the rest has one more than the shared costs allow for.
    if (byCarrier + (chosen.isEmpty() ? 0 : sets.shared(left ^ next)) < best) {
      cover(left ^ next, byCarrier);
    }
    if (chosen.size() < problem.rules().vehicles() && !stopped.getAsBoolean()) {
      for (int set : weeks) {
        if ((set & next) != 0
            && (set & left) == set
            && cost + sets.week(set) + sets.shared(left ^ set) < best) {
          chosen.add(set);
          cover(left ^ set, cost + sets.week(set));
          chosen.remove(chosen.size() - 1);
        }
      }
    }
  }

  private Plan plan(List<Integer> driverSets) {
    List<Route> routes = new ArrayList<>();
    for (int set : driverSets) {
      routes.addAll(sets.routes(set, Integer.numberOfTrailingZeros(set) + 1));
    }
    return FixedDrivers.plan(problem, routes);
  }
}
