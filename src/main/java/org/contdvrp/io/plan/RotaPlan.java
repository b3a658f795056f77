package org.contdvrp.io.plan;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.contdvrp.io.option.InstanceOptions;
import org.contdvrp.io.option.RecordedOptions;
import org.contdvrp.io.rota.RotaReader;
import org.contdvrp.io.table.Sheet;
import org.contdvrp.model.InputException;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Plan;

/**
 * A plan that was read from a sheet.
 *
 * @param path its file
 * @param rota its rows
 * @param options the instance options that it records
 */
record RotaPlan(Path path, RotaReader rota, InstanceOptions options) implements StoredPlan {
  static RotaPlan of(List<Sheet> tabs, Consumer<String> notices) {
    Path path = tabs.get(0).path();
    RotaReader rota = new RotaReader(tabs);
    return new RotaPlan(
        path, rota, RecordedOptions.of(rota.options(), path, "the column Memo", notices));
  }

  @Override
  public Plan plan() {
    throw new InputException(
        path
            + ": a rota can be read only together with its instance; turn it into JSON with"
            + " check FILE ROTA --output plan.json");
  }

  @Override
  public Plan plan(Instance instance, Consumer<String> notices) {
    return rota.plan(instance, false, notices);
  }

  @Override
  public Plan start(Instance instance, Consumer<String> notices) {
    return rota.plan(instance, true, notices);
  }
}
