package org.contdvrp.search.hybrid.recombination;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.contdvrp.search.hybrid.data.Subproblem;
import org.contdvrp.search.hybrid.data.WeekSnapshot;
import org.jgrapht.alg.util.UnionFind;

/**
 * Joins two solutions. Weeks that share series form groups, each of which serves the same series in
 * both solutions, so the cheaper side of every group can be taken on its own.
 */
public final class Crossover {
  private Crossover() {}

  /** Returns weeks at least as cheap as either feasible solution, within the fleet. */
  public static List<WeekSnapshot> of(
      Subproblem subproblem, List<WeekSnapshot> one, List<WeekSnapshot> other) {
    List<WeekSnapshot> all = Stream.concat(one.stream(), other.stream()).toList();
    UnionFind<Integer> groups = new UnionFind<>(new HashSet<>());
    Map<Integer, Integer> owners = new HashMap<>();
    for (int w = 0; w < all.size(); w++) {
      groups.addElement(w);
      for (int series : all.get(w).series()) {
        groups.union(w, owners.merge(series, w, Math::min));
      }
      if (all.get(w).number > 0) {
        groups.union(w, owners.merge(-all.get(w).number, w, Math::min));
      }
    }
    double[] saving = new double[all.size()];
    for (int w = 0; w < all.size(); w++) {
      saving[groups.find(w)] += w < one.size() ? all.get(w).cost : -all.get(w).cost;
    }
    List<WeekSnapshot> joined =
        IntStream.range(0, all.size())
            .filter(w -> (saving[groups.find(w)] > 0) == (w >= one.size()))
            .mapToObj(all::get)
            .toList();
    if (WeekSnapshot.vehicles(joined) <= subproblem.vehicles()) {
      return joined;
    }
    return WeekSnapshot.cost(other) < WeekSnapshot.cost(one) ? other : one;
  }
}
