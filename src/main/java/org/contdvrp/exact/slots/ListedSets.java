package org.contdvrp.exact.slots;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.contdvrp.exact.enumeration.DriverSets;
import org.contdvrp.exact.enumeration.KnownWeeks;
import org.contdvrp.exact.slots.day.ArcWindows;
import org.contdvrp.model.TimedRoute;
import org.contdvrp.model.TimedStop;
import org.contdvrp.problem.Problem;
import org.contdvrp.run.Run;

/** Prunes by the best partition of all sets, and keeps every plan within the cutoff. */
record ListedSets(Run run, DriverSets sets) implements SetBounds {
  @Override
  public double lowerBound() {
    return sets.lowerBound();
  }

  @Override
  public void tighten(double cutoff) {
    sets.tighten(cutoff);
  }

  @Override
  public void offerPlan(double below) {
    KnownWeeks.offer(run, sets, below);
  }

  @Override
  public boolean sharp() {
    return true;
  }

  @Override
  public Pruning prune(double cutoff) {
    Problem problem = run.problem();
    double kept = Pruning.withRounding(cutoff);
    List<ArcWindows> windows =
        IntStream.range(0, problem.days())
            .mapToObj(day -> ArcWindows.bySets(problem, day, sets, kept, run::stopped))
            .toList();
    Map<Integer, Integer> bestSets = new TreeMap<>();
    for (TimedRoute route : Pruning.bestRoutes(run)) {
      for (TimedStop stop : route.stops()) {
        bestSets.merge(
            route.driver(), DriverSets.of(problem.node(stop.customer())), (a, b) -> a | b);
      }
    }
    List<CandidateSet> candidates =
        IntStream.concat(sets.within(kept), bestSets.values().stream().mapToInt(set -> set))
            .distinct()
            .mapToObj(this::candidate)
            .toList();
    return new Pruning(run, windows, candidates, cutoff);
  }

  private CandidateSet candidate(int set) {
    List<Double> tours =
        IntStream.range(0, run.problem().days())
            .mapToObj(day -> sets.tours(day).cost(set))
            .toList();
    return new CandidateSet(set, sets.week(set), tours);
  }
}
