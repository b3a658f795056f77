package org.contdvrp;

import java.nio.file.Path;
import org.junit.jupiter.api.Assumptions;

/** The published instances, which need the {@code benchmarks} property, and their known values. */
public final class Published {
  private Published() {}

  /** Returns a file of the benchmarks folder, and skips the test where there is none. */
  public static Path benchmark(String name) {
    String folder = System.getProperty("benchmarks", "");
    Assumptions.assumeTrue(!folder.isBlank(), "set -Dbenchmarks to the folder of published files");
    return Path.of(folder).resolve(name);
  }

  /** Returns a CSV of known values: {@code small-optima.csv} or {@code large.csv}. */
  public static Path values(String name) {
    return Path.of("src/test/resources/reference", name);
  }
}
