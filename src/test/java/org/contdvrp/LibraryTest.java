package org.contdvrp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.contdvrp.model.Formulation;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Result;
import org.contdvrp.model.Settings;
import org.contdvrp.model.Solver;
import org.junit.jupiter.api.Test;

/** What docs/library.md promises. */
class LibraryTest {
  @Test
  void theManualShowsTheExampleProject() throws IOException {
    String example =
        Files.readString(Path.of("examples/library/src/main/java/com/example/Bakery.java"));
    assertThat(Files.readString(Path.of("docs/library.md")))
        .contains(example.substring(example.indexOf("/**")));
  }

  @Test
  void runsAtOnceGiveWhatTheyGiveAlone() throws Exception {
    Instance instance = ConTdvrp.read(Path.of("instances-small/gen-6-1.vrp"));
    Settings.Builder settings = Settings.builder().timeLimit(600).iterations(200).threads(1);
    Settings plain = settings.build();
    List<Callable<Result>> runs = new ArrayList<>();
    for (int copy = 0; copy < 2; copy++) {
      runs.add(() -> ConTdvrp.solve(instance, plain));
      for (Solver solver : Solver.values()) {
        for (Formulation formulation : List.of(Formulation.SLOTS, Formulation.SETS)) {
          Settings exact = settings.solver(solver).formulation(formulation).build();
          runs.add(() -> ConTdvrp.prove(instance, exact));
        }
      }
    }
    ExecutorService pool = Executors.newFixedThreadPool(runs.size());
    List<Future<Result>> results = pool.invokeAll(runs);
    pool.shutdown();

    double optimum = BruteForce.optimum(instance);
    Result alone = ConTdvrp.solve(instance, plain);
    for (int run = 0; run < runs.size(); run++) {
      Result result = results.get(run).get();
      if (run % (runs.size() / 2) == 0) {
        assertThat(result.schedule()).isNotNull().isEqualTo(alone.schedule());
      } else {
        assertThat(result.status()).isEqualTo(Result.Status.OPTIMAL);
        assertThat(result.lowerBound()).isCloseTo(optimum, within(1e-3));
      }
    }
  }
}
