package org.contdvrp.bench;

import static org.contdvrp.io.json.JsonFiles.numberOrNull;

import org.contdvrp.bench.cases.Yardstick;
import org.contdvrp.io.text.Words;
import org.contdvrp.model.Objective;
import org.contdvrp.model.Result.Status;
import org.contdvrp.model.Rules;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * What a table needs of a saved run. The plan's figures are null where there is no plan.
 *
 * @param status as in a plan
 * @param value the measure that is compared
 * @param vehicles the number of drivers
 * @param rankedVehicles the same where the objective puts them first, else 0
 * @param lowerBound the proven bound on the objective, if any
 * @param boundsValue whether that is also a bound on the measure
 * @param proofGap the percentage of the objective that the bound leaves open
 * @param seconds wall-clock time
 * @param secondsToBest when the final value was first reached
 */
record SavedRun(
    String status,
    @Nullable Double value,
    @Nullable Integer vehicles,
    int rankedVehicles,
    @Nullable Double lowerBound,
    boolean boundsValue,
    @Nullable Double proofGap,
    double seconds,
    @Nullable Double secondsToBest) {
  static SavedRun of(JsonNode saved, Yardstick measure) {
    String goal = saved.path(RunStore.GOAL).asString("");
    Double value = numberOrNull(saved.path(measure.field()));
    Double gap = numberOrNull(saved.path("gap"));
    int vehicles = saved.path("vehicles").asInt(0);
    return new SavedRun(
        saved.path("status").asString(""),
        value,
        value == null ? null : vehicles,
        goal.equals(Words.of(Objective.VEHICLES_DISTANCE)) ? vehicles : 0,
        numberOrNull(saved.path("lowerBound")),
        isObjective(measure, goal),
        gap == null ? null : 100 * gap,
        saved.path("seconds").asDouble(0),
        secondsToBest(saved));
  }

  boolean proved() {
    return status.equals(Words.of(Status.OPTIMAL)) || status.equals(Words.of(Status.INFEASIBLE));
  }

  private static boolean isObjective(Yardstick measure, String goal) {
    return switch (measure) {
      case OBJECTIVE -> true;
      case TRAVEL_TIME -> goal.equals(Words.of(Objective.TRAVEL));
      case TOTAL_TIME -> goal.equals(Words.of(Objective.DURATION));
      case DISTANCE -> goal.equals(Words.of(Objective.DISTANCE));
    };
  }

  /** The same plan, summed in another order, is no improvement. */
  private static @Nullable Double secondsToBest(JsonNode saved) {
    Double best = numberOrNull(saved.path("objective"));
    for (JsonNode step : saved.path("history")) {
      Double value = numberOrNull(step.path("objective"));
      if (best != null && value != null && Math.abs(value - best) <= Rules.TOLERANCE) {
        return numberOrNull(step.path("seconds"));
      }
    }
    return null;
  }
}
