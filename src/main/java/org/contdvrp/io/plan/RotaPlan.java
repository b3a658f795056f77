package org.contdvrp.io.plan;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.contdvrp.io.option.InstanceOptions;
import org.contdvrp.io.option.RecordedOptions;
import org.contdvrp.io.rota.RotaSheet;
import org.contdvrp.io.table.Sheet;
import org.contdvrp.model.InputException;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Plan;

/**
 * A plan that was read from a sheet.
 *
 * @param tabs those of its file
 * @param options the instance options that it records
 */
record RotaPlan(List<Sheet> tabs, InstanceOptions options) implements StoredPlan {
  static RotaPlan of(List<Sheet> tabs, Consumer<String> notices) {
    Map<String, String> recorded = new RotaSheet(tabs, toldWithThePlan -> {}).options();
    return new RotaPlan(
        tabs, RecordedOptions.of(recorded, tabs.get(0).path(), "the column Memo", notices));
  }

  @Override
  public Plan plan() {
    throw new InputException(
        tabs.get(0).path()
            + ": a rota can be read only together with its instance; turn it into JSON with"
            + " check FILE ROTA --output plan.json");
  }

  @Override
  public Plan asWritten(Instance instance, boolean anyPeriod, Consumer<String> notices) {
    return new RotaSheet(tabs, notices).plan(instance, anyPeriod, notices);
  }
}
