package org.contdvrp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DepotFlagTest {
  @TempDir Path folder;

  /** From (-3, -4) to the origin and back is 10 km. */
  @ParameterizedTest
  @ValueSource(strings = {"plan.json", "rota.csv"})
  void aNegativeDepotIsAValueThatPlansRecord(String name) throws IOException {
    String list = Files.writeString(folder.resolve("list.csv"), "id,x,y\na,0,0\n").toString();
    String plan = folder.resolve(name).toString();
    Invocation.of(
        "solve", list, "--depot", "-3,-4", "--iterations", "1", "--threads", "1", "--output", plan);

    assertThat(Invocation.of("check", list, plan).out()).containsPattern("Distance +10\\s");
  }
}
