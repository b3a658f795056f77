package org.contdvrp.io.option;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.contdvrp.io.text.Faults;
import org.contdvrp.model.InputException;

/** Reads the instance options that a JSON plan or a rota records. */
public final class RecordedOptions {
  private RecordedOptions() {}

  /**
   * Checks the options and finds their files. An unknown one may be a later version's rule, so the
   * user hears of it.
   *
   * @param place where the plan holds them, for messages
   */
  public static InstanceOptions of(
      Map<String, String> recorded, Path plan, String place, Consumer<String> notices) {
    Map<String, String> known = new HashMap<>(recorded);
    known.keySet().retainAll(Option.NAMES);
    recorded.keySet().stream()
        .filter(name -> !known.containsKey(name))
        .sorted()
        .forEach(
            name ->
                notices.accept(
                    plan
                        + ": the option "
                        + Faults.quote(name)
                        + " is unknown and has no effect; a newer contdvrp may know it"));
    try {
      return InstanceOptions.of(known).withPaths(file -> locate(file, plan));
    } catch (InputException fault) {
      throw new InputException(plan + ": in " + place + ", " + fault.getMessage(), fault);
    }
  }

  /** A relative path starts at the plan. A file that has moved is looked for beside the plan. */
  private static Path locate(Path recorded, Path plan) {
    Path stated = plan.toAbsolutePath().resolveSibling(recorded);
    Path beside = plan.toAbsolutePath().resolveSibling(String.valueOf(recorded.getFileName()));
    return !Files.exists(stated) && Files.exists(beside) ? beside : stated;
  }
}
