package org.contdvrp.io.rota;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.contdvrp.io.table.Sheet;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Plan;

/** Reads a rota, which a planner may have edited and a spreadsheet saved anew. */
public final class RotaReader {
  /** The name in the rows that start and end a trip. */
  static final String DEPOT = "Depot";

  private final RotaHeader header;

  /** Finds the rota among a file's tabs. */
  public RotaReader(List<Sheet> tabs) {
    header = RotaHeader.find(tabs);
  }

  /** Returns the instance options that the rows record. */
  public Map<String, String> options() {
    return header.body().stream()
        .map(row -> header.sheet().at(row, () -> header.memo(row).options()))
        .filter(options -> !options.isEmpty())
        .findFirst()
        .orElse(Map.of());
  }

  /**
   * Reads the rows by an instance's names for days, drivers and customers.
   *
   * @param anyPeriod whether the rota may be of another period, whose days have other names
   * @param notices hears of rows that were read by a guess
   */
  public Plan plan(Instance instance, boolean anyPeriod, Consumer<String> notices) {
    return new Reading(header, instance, anyPeriod, notices).plan();
  }
}
