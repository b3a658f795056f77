package org.contdvrp.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.contdvrp.model.Plan;
import org.contdvrp.model.Route;
import org.contdvrp.schedule.Problem;
import org.contdvrp.search.Run;

/**
 * Puts the weeks that bounding came across together into a plan. With flexible departures a solver
 * takes far longer to find these times than to confirm them.
 */
final class KnownWeeks {
  private final Problem problem;
  private final DriverSets sets;
  private final Map<Integer, List<Route>> weeks;
  private final BooleanSupplier stopped;
  private final List<Integer> chosen = new ArrayList<>();
  private List<Integer> bestSets = List.of();
  private double best;

  private KnownWeeks(Run run, DriverSets sets, double cutoff) {
    problem = run.problem();
    stopped = run::stopped;
    this.sets = sets;
    weeks = sets.knownWeeks();
    best = cutoff - SlotsModel.serviceCost(problem);
  }

  /** Offers the run the cheapest such plan below a cutoff, if there is one. */
  static void offer(Run run, DriverSets sets, double cutoff) {
    KnownWeeks search = new KnownWeeks(run, sets, cutoff);
    search.cover((1 << run.problem().customers()) - 1, 0);
    if (!search.bestSets.isEmpty()) {
      run.offer(search.plan());
    }
  }

  private void cover(int left, double cost) {
    if (left == 0) {
      best = cost;
      bestSets = List.copyOf(chosen);
    } else if (chosen.size() < problem.rules().vehicles() && !stopped.getAsBoolean()) {
      for (int set : weeks.keySet()) {
        if ((set & Integer.lowestOneBit(left)) != 0
            && (set & left) == set
            && cost + sets.week(set) + sets.shared(left ^ set) < best) {
          chosen.add(set);
          cover(left ^ set, cost + sets.week(set));
          chosen.remove(chosen.size() - 1);
        }
      }
    }
  }

  private Plan plan() {
    int[] setOf = new int[problem.customers() + 1];
    for (int set : bestSets) {
      Arrays.setAll(
          setOf, node -> node > 0 && (set & DriverSets.of(node)) != 0 ? set : setOf[node]);
    }
    int[] drivers = FixedDrivers.renumber(problem, setOf);
    List<Route> routes = new ArrayList<>();
    for (int set : bestSets) {
      int driver = drivers[Integer.numberOfTrailingZeros(set) + 1];
      for (Route route : Objects.requireNonNull(weeks.get(set))) {
        routes.add(new Route(route.day(), driver, 1, route.departure(), route.stops()));
      }
    }
    return new Plan(routes);
  }
}
