package org.contdvrp.search.hybrid.recombination;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.contdvrp.milp.Linear;
import org.contdvrp.milp.Model;
import org.contdvrp.milp.Values;
import org.contdvrp.milp.Variable;
import org.contdvrp.milp.solver.Backend;
import org.contdvrp.milp.solver.SolverJob;
import org.contdvrp.search.hybrid.data.Subproblem;
import org.contdvrp.search.hybrid.data.WeekSnapshot;

/** Picks the cheapest pooled weeks that serve every series once: a set partition, on OR-Tools. */
public final class SetPartitioning {
  private static final double GAP = 1e-6;

  private final Subproblem subproblem;
  private final Model model = new Model();
  private final Map<Variable, WeekSnapshot> columns = new LinkedHashMap<>();
  private List<WeekSnapshot> best;

  private SetPartitioning(Subproblem subproblem, List<WeekSnapshot> pooled) {
    this.subproblem = subproblem;
    best = subproblem.weeks();
    Linear cost = new Linear();
    Map<String, Linear> rows = new TreeMap<>();
    for (WeekSnapshot week : Stream.concat(best.stream(), pooled.stream()).distinct().toList()) {
      Variable chosen = model.binary("week_" + columns.size());
      columns.put(chosen, week);
      cost.add(week.cost, chosen);
      for (int series : week.series()) {
        rows.computeIfAbsent("series_" + series, name -> new Linear()).add(1, chosen);
      }
      if (week.number > 0) {
        rows.computeIfAbsent("driver_" + week.number, name -> new Linear()).add(1, chosen);
      }
    }
    rows.forEach(
        (name, row) -> {
          if (name.startsWith("series")) {
            model.equal(name, row, 1);
          } else {
            model.atMost(name, row, 1);
          }
        });
    if (subproblem.vehicles() < subproblem.data().seriesCount) {
      model.atMost(
          "fleet",
          Linear.sum(
              columns.keySet().stream()
                  .filter(chosen -> !Objects.requireNonNull(columns.get(chosen)).outsourced())
                  .toList()),
          subproblem.vehicles());
    }
    model.minimise(cost);
  }

  /** Returns weeks at least as good as the subproblem's, which must be feasible. */
  public static List<WeekSnapshot> improve(
      Subproblem subproblem, List<WeekSnapshot> pooled, double seconds, BooleanSupplier stopped) {
    return new SetPartitioning(subproblem, pooled).solve(seconds, stopped);
  }

  private List<WeekSnapshot> solve(double seconds, BooleanSupplier stopped) {
    Values hint = new Values(model);
    columns.forEach((chosen, week) -> hint.set(chosen, subproblem.weeks().contains(week) ? 1 : 0));
    Backend.forSolutions()
        .solve(new SolverJob(model, hint, seconds, GAP, 1, 0, this::take, bound -> {}, stopped));
    return best;
  }

  private void take(Values solution) {
    List<WeekSnapshot> weeks =
        columns.keySet().stream().filter(solution::chosen).map(columns::get).toList();
    if (WeekSnapshot.cost(weeks) < WeekSnapshot.cost(best)) {
      best = weeks;
    }
  }
}
