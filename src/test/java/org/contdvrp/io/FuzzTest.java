package org.contdvrp.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.contdvrp.ConTdvrp;
import org.contdvrp.model.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Damaged files are read, or refused by name; nothing else may happen. */
class FuzzTest {
  private static final int ROUNDS = 800;
  private static final List<String> SCRAPS =
      List.of(
          "",
          " ",
          "\n",
          "-1",
          "0",
          "7",
          "NaN",
          "1e999",
          "1e-999",
          "99999999999",
          "#",
          ":",
          ",",
          ";",
          "EOF",
          "none",
          "\nDEPOT_SECTION\n",
          "null",
          "[]",
          "{}",
          "\"\"",
          "true",
          "\\u0000",
          "é");
  private static final String PLAN =
      """
      { "formatVersion": 1 , "options": { "profile": "p1" , "first": 2 }, "outsourced": [ 3 ],
        "routes": [ { "day": 1 , "driver": 1 , "trip": 1 , "departure": 0.5 ,
                      "stops": [ 1 , { "customer": "2" } ] } ] }
      """;

  @TempDir Path folder;

  @Test
  void instances() {
    for (String sample :
        List.of(Samples.WEEK, Samples.DAY, Samples.matrix("LOWER_ROW", "1 2 3\n4 5 6"))) {
      fuzz(sample, ConTdvrp::read);
    }
  }

  @Test
  void benchmarkFormats() {
    for (String sample :
        List.of(
            BenchmarkFormatsTest.SOLOMON, BenchmarkFormatsTest.VRPPC, BenchmarkFormatsTest.DABIA)) {
      fuzz(sample, ConTdvrp::read);
    }
  }

  @Test
  void jsonInstances() {
    fuzz(JsonInstanceTest.CARE, ConTdvrp::read);
    fuzz(JsonInstanceTest.MATRICES, ConTdvrp::read);
  }

  @Test
  void plans() {
    fuzz(PLAN, PlanFiles::read);
  }

  @Test
  void profiles() {
    fuzz("1.2, 0.8, 1\n1 2 # late\n", file -> new ProfileChoice.InFile(file).traffic(100, 2));
  }

  private void fuzz(String sample, Consumer<Path> reader) {
    Random random = new Random(1);
    int refused = 0;
    for (int round = 0; round < ROUNDS; round++) {
      String text = damage(round % 2 == 0 ? sample : damage(sample, random), random);
      Path file = Samples.save(folder, "fuzzed" + round, text);
      try {
        reader.accept(file);
      } catch (RuntimeException fault) {
        assertThat(fault)
            .as(text)
            .isInstanceOf(InputException.class)
            .hasMessageStartingWith(file.toString());
        refused++;
      }
    }
    assertThat(refused).isStrictlyBetween(0, ROUNDS);
  }

  /** Replaces a few characters, or a whole word. */
  private static String damage(String text, Random random) {
    int from = random.nextInt(text.length());
    int to = Math.min(text.length(), from + random.nextInt(6));
    if (random.nextBoolean()) {
      from = text.lastIndexOf(' ', from) + 1;
      to = from + text.substring(from).split("\\s", 2)[0].length();
    }
    return text.substring(0, from)
        + SCRAPS.get(random.nextInt(SCRAPS.size()))
        + text.substring(to)
        + "\n";
  }
}
