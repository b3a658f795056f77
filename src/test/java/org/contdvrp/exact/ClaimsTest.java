package org.contdvrp.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.contdvrp.ConTdvrp;
import org.contdvrp.model.Result;
import org.junit.jupiter.api.Test;

/**
 * No method claims an optimum, infeasibility or a bound that is false. See docs/methods/exact.md.
 */
class ClaimsTest {
  private static final long FIRST_SEED = Long.getLong("claims.seed", 0);
  private static final long SECONDS = Long.getLong("claims.seconds", 0);
  private static final int INSTANCES = Integer.getInteger("claims.instances", 30);
  private static final Path SAVED = Path.of("target", "claims");

  private final Map<String, Integer> tally = new TreeMap<>();
  private final List<String> faults = new ArrayList<>();

  @Test
  void everyClaimHolds() throws IOException {
    long end = System.nanoTime() + SECONDS * 1_000_000_000;
    long seed = FIRST_SEED;
    while (SECONDS > 0 ? System.nanoTime() < end : seed < FIRST_SEED + INSTANCES) {
      examine(seed++);
    }
    System.out.println("Seeds " + FIRST_SEED + " to " + (seed - 1) + ": " + tally);
    assertThat(faults).isEmpty();
  }

  private void examine(long seed) throws IOException {
    HardInstances drawn = new HardInstances(seed);
    CrossExamination examination = new CrossExamination(drawn, seed);
    count(drawn.size() + " instances");
    examination.results().forEach((method, result) -> count(seed, method, result));
    if (!examination.faults().isEmpty()) {
      Path file = Files.createDirectories(SAVED).resolve(seed + ".json");
      ConTdvrp.write(file, drawn.instance());
      String fault = "Seed " + seed + ", saved as " + file + ": " + examination.faults();
      System.out.println(fault);
      faults.add(fault);
    }
  }

  /** What a safeguard caught is no false claim, but is shown. */
  private void count(long seed, String method, Result result) {
    count(method.replaceAll(",.*", "") + " " + result.status());
    for (String note : result.notes()) {
      if (note.contains("SCIP") || note.contains("proof open")) {
        System.out.println("Seed " + seed + ", " + method + ": " + note);
        count(note.contains("SCIP") ? "SCIP overruled" : "left open by rounding");
      }
    }
  }

  private void count(String what) {
    tally.merge(what, 1, Integer::sum);
  }
}
