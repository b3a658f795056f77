package org.contdvrp.exact.slots;

import java.util.List;
import java.util.stream.IntStream;
import org.contdvrp.exact.sets.SetsRelaxation.CheapestWeek;
import org.contdvrp.model.Route;
import org.contdvrp.problem.Problem;

/**
 * The customers that one driver may have.
 *
 * @param members bit c - 1 stands for node c
 * @param week a cost of driving and of the vehicle that none of its weeks beats
 * @param tours a cost of driving that each day's tour never beats; empty where none is known
 */
record CandidateSet(long members, double week, List<Double> tours) {
  /** Returns the set that holds one node. */
  static long of(int node) {
    return 1L << (node - 1);
  }

  /** Returns the customers of a week, and its cost without their service and loading. */
  static CandidateSet of(Problem problem, CheapestWeek week) {
    long members = 0;
    double service = 0;
    for (Route route : week.routes()) {
      for (String stop : route.stops()) {
        members |= of(problem.node(stop));
        service += problem.service(route.day() - 1, problem.node(stop));
      }
    }
    double standing = (1 + problem.rules().loadingShare()) * service;
    return new CandidateSet(
        members, week.cost() - problem.driver().costs().standing() * standing, List.of());
  }

  IntStream nodes() {
    return IntStream.rangeClosed(1, Long.SIZE).filter(node -> (members & of(node)) != 0);
  }
}
