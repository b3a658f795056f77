package org.contdvrp.bench;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.contdvrp.bench.cases.Case;
import org.contdvrp.bench.table.Figures;
import org.jspecify.annotations.Nullable;

/**
 * One method's runs on one case.
 *
 * @param item the case
 * @param method the method's name
 * @param wanted how many runs there should be
 * @param runs those that are finished
 * @param fault why a run failed, if one did
 */
record BenchRow(Case item, String method, int wanted, List<SavedRun> runs, @Nullable String fault) {
  private Optional<SavedRun> bestRun() {
    return runs.stream()
        .filter(run -> run.value() != null)
        .min(
            Comparator.comparingInt(SavedRun::rankedVehicles)
                .thenComparingDouble(run -> Objects.requireNonNull(run.value())));
  }

  @Nullable Double best() {
    return bestRun().map(SavedRun::value).orElse(null);
  }

  @Nullable Double mean() {
    return Figures.mean(runs, SavedRun::value);
  }

  @Nullable Double worst() {
    return Figures.max(runs, SavedRun::value);
  }

  @Nullable Integer vehicles() {
    return bestRun().map(SavedRun::vehicles).orElse(null);
  }

  @Nullable Double bound() {
    return Figures.max(runs, SavedRun::lowerBound);
  }

  /** Returns the percentage by which a value lies above the reference. */
  @Nullable Double gap(@Nullable Double value) {
    return Figures.percentAbove(value, item.reference());
  }

  @Nullable Double boundGap() {
    return runs.stream().allMatch(SavedRun::boundsValue) ? gap(bound()) : null;
  }
}
