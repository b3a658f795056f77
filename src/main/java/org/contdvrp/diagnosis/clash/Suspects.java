package org.contdvrp.diagnosis.clash;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.contdvrp.diagnosis.clash.Excerpt.Errand;
import org.contdvrp.problem.Problem;
import org.jspecify.annotations.Nullable;

/** Picks a few of many visits that do not fit on the direct roads, for a proof to try. */
final class Suspects {
  private static final int MOMENTS = 24;
  private static final int CANDIDATES_PER_DRIVER = 4;
  private static final int SPARE_CANDIDATES = 30;

  private Suspects() {}

  /** Looks on each day, and then across the days. */
  static @Nullable Excerpt among(Excerpt all, Effort effort) {
    List<Integer> days = all.days();
    for (boolean pairwise : new boolean[] {true, false}) {
      for (int k = 0; k < days.size() && !effort.spent(); k++) {
        int day = days.get(k);
        Excerpt due = all.keeping(errand -> errand.day() == day);
        Effort share = effort.share(1.0 / (days.size() - k + 1));
        Excerpt found = pairwise ? clique(due, day, share) : core(due, share);
        if (found != null) {
          return found;
        }
      }
    }
    return days.size() > 1 && !effort.spent() ? core(all, effort) : null;
  }

  /** Looks for more customers than there are drivers, of whom no two can share one. */
  private static @Nullable Excerpt clique(Excerpt due, int day, Effort effort) {
    if (due.errands().size() <= due.fleet()) {
      return null;
    }
    for (ToDoubleFunction<Errand> order : orders(due, day)) {
      if (effort.spent()) {
        break;
      }
      effort.spend(due.errands().size());
      List<Errand> clique = new ArrayList<>();
      for (Errand errand :
          due.errands().stream()
              .sorted(Comparator.comparingDouble(order))
              .limit((long) CANDIDATES_PER_DRIVER * due.fleet() + SPARE_CANDIDATES)
              .toList()) {
        if (clique.stream().allMatch(other -> apart(due, errand, other, effort))) {
          clique.add(errand);
        }
        if (clique.size() > due.fleet()) {
          return due.with(clique);
        }
      }
    }
    return null;
  }

  private static boolean apart(Excerpt due, Errand one, Errand other, Effort effort) {
    return new Placement(due.with(List.of(one, other)).forOneDriver(), null, effort).refuted();
  }

  /** The heaviest first, the longest first, or first those who are tied closest to a moment. */
  private static List<ToDoubleFunction<Errand>> orders(Excerpt due, int day) {
    Problem problem = due.problem();
    List<ToDoubleFunction<Errand>> orders = new ArrayList<>();
    orders.add(errand -> -problem.demand(day, errand.node()));
    orders.add(errand -> -length(problem, errand));
    Map<Double, Long> closings =
        due.errands().stream()
            .map(errand -> problem.closes(day, errand.node()))
            .filter(Double::isFinite)
            .collect(Collectors.groupingBy(time -> time, Collectors.counting()));
    closings.entrySet().stream()
        .sorted(Map.Entry.<Double, Long>comparingByValue().reversed())
        .limit(MOMENTS)
        .map(Map.Entry::getKey)
        .forEach(
            moment ->
                orders.add(
                    errand ->
                        Math.max(
                            problem.closes(day, errand.node()) - moment,
                            moment
                                - problem.opens(day, errand.node())
                                - problem.service(day, errand.node()))));
    return orders;
  }

  /**
   * Places a core in every way, and the others greedily around it. Whoever finds no place joins the
   * core, until the core itself does not fit.
   */
  private static @Nullable Excerpt core(Excerpt all, Effort effort) {
    Problem problem = all.problem();
    Map<Integer, List<Errand>> rest = new LinkedHashMap<>();
    all.errands().stream()
        .sorted(
            Comparator.comparingDouble(
                    (Errand e) ->
                        problem.closes(e.day(), e.node()) - problem.opens(e.day(), e.node()))
                .thenComparingDouble(e -> -problem.demand(e.day(), e.node()))
                .thenComparingDouble(e -> -length(problem, e)))
        .forEach(errand -> rest.computeIfAbsent(errand.node(), n -> new ArrayList<>()).add(errand));
    effort.spend(all.errands().size());
    List<Errand> core = new ArrayList<>();
    while (true) {
      Placement placement = new Placement(all.with(core), null, effort);
      if (!placement.fits()) {
        return placement.refuted() ? all.with(core) : null;
      }
      List<Errand> misfit =
          rest.values().stream()
              .filter(errands -> !placement.add(errands))
              .findFirst()
              .orElse(null);
      if (misfit == null) {
        return null;
      }
      rest.remove(misfit.get(0).node());
      core.addAll(0, misfit);
    }
  }

  private static double length(Problem problem, Errand errand) {
    return problem.service(errand.day(), errand.node())
        + 2 * problem.travel().fastest(errand.day(), 0, errand.node());
  }
}
