package org.contdvrp.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.contdvrp.ConTdvrp;
import org.contdvrp.StoredSamples;
import org.contdvrp.bench.cases.Case;
import org.contdvrp.bench.cases.Yardstick;
import org.contdvrp.io.option.InstanceOptions;
import org.contdvrp.model.Plan;
import org.contdvrp.model.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Opens a run that the first release saved. The best plan drives 22 and serves for 2.5. */
class RunStoreTest {
  private static final Path RUNS = StoredSamples.FOLDER.resolve("runs");
  static final CampaignRun JOB =
      new CampaignRun(
          new Case("week", StoredSamples.FOLDER.resolve("week.vrp"), InstanceOptions.NONE, null),
          new Entrant("solve", Method.SOLVE, Settings.builder().iterations(50).threads(1).build()),
          7);

  private final List<String> notices = new ArrayList<>();

  @Test
  void findsARunOfItsOwnVersion() {
    SavedRun outcome =
        SavedRun.of(
            new RunStore(RUNS, "contdvrp 1.0.0").find(JOB, notices::add).orElseThrow(),
            Yardstick.TOTAL_TIME);
    assertThat(outcome.status()).isEqualTo("feasible");
    assertThat(outcome.value()).isEqualTo(24.5);
    assertThat(outcome.vehicles()).isOne();
    assertThat(outcome.secondsToBest()).isBetween(0.0, outcome.seconds());
    assertThat(notices).isEmpty();
  }

  @Test
  void aRunIsAPlan() throws IOException {
    try (Stream<Path> runs = Files.list(RUNS)) {
      Plan plan = ConTdvrp.readPlan(runs.findFirst().orElseThrow(), StoredSamples.WEEK);
      assertThat(ConTdvrp.check(StoredSamples.WEEK, plan).travelTime()).isEqualTo(22);
    }
  }

  @Test
  void namesAnotherVersionOnce(@TempDir Path folder) throws IOException {
    Files.writeString(
        folder.resolve("a.json"),
        "{\"run\": {\"version\": 2, \"program\": \"contdvrp 3.0.0\"}, \"more\": 1}");
    Files.writeString(folder.resolve("table.json"), "{\"rows\": []}");
    Files.writeString(folder.resolve("cut.json"), "{\"run\":");
    RunStore store = new RunStore(folder, "contdvrp 1.0.0");
    assertThat(store.find(JOB, notices::add)).isEmpty();
    assertThat(store.find(JOB, notices::add)).isEmpty();
    assertThat(notices)
        .singleElement()
        .asString()
        .contains("runs of contdvrp 3.0.0, which contdvrp 1.0.0 does not use");
  }
}
