package org.contdvrp.io;

import java.nio.file.Path;
import org.contdvrp.io.text.TextFile;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Result;

/** Reads and writes plans. Every fault is an {@link InputException}. */
public final class PlanFiles {
  private PlanFiles() {}

  /** Reads a plan's decisions and options. Its times and totals are left to the checker. */
  public static StoredPlan read(Path path) {
    return TextFile.parse(path, file -> new PlanReader(file).read());
  }

  /** Writes a result as JSON, whole or not at all. */
  public static void write(Path path, Result result, Instance instance, InstanceOptions options) {
    OutputFiles.write(path, PlanJson.of(result, instance, options));
  }
}
