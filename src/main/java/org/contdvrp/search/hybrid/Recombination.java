package org.contdvrp.search.hybrid;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.contdvrp.milp.Backend;
import org.contdvrp.milp.Job;
import org.contdvrp.milp.Linear;
import org.contdvrp.milp.Model;
import org.contdvrp.milp.Values;
import org.contdvrp.milp.Variable;

/** Picks the cheapest pooled weeks that serve every customer once: a set partition, on OR-Tools. */
final class Recombination {
  private static final double GAP = 1e-6;

  private final District district;
  private final Model model = new Model();
  private final Map<Variable, DriverWeek> columns = new LinkedHashMap<>();
  private List<DriverWeek> best;

  private Recombination(District district, List<DriverWeek> pooled) {
    this.district = district;
    best = district.weeks();
    Linear cost = new Linear();
    Map<String, Linear> rows = new TreeMap<>();
    for (DriverWeek week : Stream.concat(best.stream(), pooled.stream()).distinct().toList()) {
      Variable chosen = model.binary("week_" + columns.size());
      columns.put(chosen, week);
      cost.add(week.cost, chosen);
      for (int customer : week.customers()) {
        rows.computeIfAbsent("customer_" + customer, name -> new Linear()).add(1, chosen);
      }
      if (week.driver > 0) {
        rows.computeIfAbsent("driver_" + week.driver, name -> new Linear()).add(1, chosen);
      }
    }
    rows.forEach(
        (name, row) -> {
          if (name.startsWith("customer")) {
            model.equal(name, row, 1);
          } else {
            model.atMost(name, row, 1);
          }
        });
    if (district.vehicles() < district.terrain().customers) {
      model.atMost(
          "fleet",
          Linear.sum(
              columns.keySet().stream()
                  .filter(
                      chosen ->
                          Objects.requireNonNull(columns.get(chosen)).driver != DriverWeek.CARRIER)
                  .toList()),
          district.vehicles());
    }
    model.minimise(cost);
  }

  /** Returns weeks at least as good as the district's, which must be feasible. */
  static List<DriverWeek> improve(
      District district, List<DriverWeek> pooled, double seconds, BooleanSupplier stopped) {
    return new Recombination(district, pooled).solve(seconds, stopped);
  }

  private List<DriverWeek> solve(double seconds, BooleanSupplier stopped) {
    Values hint = new Values(model);
    columns.forEach((chosen, week) -> hint.set(chosen, district.weeks().contains(week) ? 1 : 0));
    Backend.forSolutions()
        .solve(new Job(model, hint, seconds, GAP, 1, 0, this::take, bound -> {}, stopped));
    return best;
  }

  private void take(Values solution) {
    List<DriverWeek> weeks =
        columns.keySet().stream().filter(solution::chosen).map(columns::get).toList();
    if (DriverWeek.cost(weeks) < DriverWeek.cost(best)) {
      best = weeks;
    }
  }
}
