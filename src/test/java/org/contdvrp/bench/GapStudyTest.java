package org.contdvrp.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.contdvrp.BruteForce;
import org.contdvrp.ConTdvrp;
import org.contdvrp.bench.cases.Cases;
import org.contdvrp.bench.table.ResultTable;
import org.contdvrp.bench.table.TableFormat;
import org.contdvrp.io.option.InstanceOptions;
import org.contdvrp.model.Result;
import org.contdvrp.model.Settings;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class GapStudyTest {
  private static final Path FILE = Path.of("instances-small/gen-6-1.vrp");
  private static final Map<String, String> OPTIONS = Map.of("profile", "p3", "first", "5");
  private static final double OPTIMUM = BruteForce.optimum(ConTdvrp.read(FILE, OPTIONS));

  @Test
  void measuresAClosedRowAgainstTheOptimum() {
    JsonNode row = row(study(proof -> proof));
    assertThat(row.path("exactValue").asDouble()).isCloseTo(OPTIMUM, within(1e-4));
    assertThat(row.path("gapPercent").asDouble())
        .isCloseTo(100 * (row.path("heuristicBest").asDouble() / OPTIMUM - 1), within(1e-3));
    assertThat(row.path("gapAgainst").asString()).isEqualTo("optimum");
  }

  @Test
  void marksAGapAgainstTheBound() {
    ResultTable<?> table =
        study(
            proof ->
                new Result(
                    Result.Status.FEASIBLE,
                    Result.StoppedBy.TIME_LIMIT,
                    proof.schedule(),
                    OPTIMUM / 2,
                    1,
                    0,
                    null,
                    List.of(),
                    List.of()));
    JsonNode row = row(table);
    assertThat(row.path("gapPercent").asDouble())
        .isCloseTo(100 * (2 * row.path("heuristicBest").asDouble() / OPTIMUM - 1), within(1e-6));
    assertThat(row.path("gapAgainst").asString()).isEqualTo("bound");
    assertThat(TableFormat.TEXT.write(table)).contains("upper limit").doesNotContain("Proved");
  }

  private static ResultTable<?> study(UnaryOperator<Result> ending) {
    Settings settings = Settings.builder().iterations(1).threads(1).timeLimit(60).build();
    return new GapStudy(settings, List.of(1L, 2L), settings, true)
        .run(Cases.of(List.of(FILE), InstanceOptions.of(OPTIONS), List.of()), new Ending(ending));
  }

  private static JsonNode row(ResultTable<?> table) {
    return JsonMapper.shared().readTree(TableFormat.JSON.write(table)).at("/rows/0");
  }

  /** Decides how the exact run ends, so that no test depends on a clock. */
  private record Ending(UnaryOperator<Result> ofProof) implements Observer {
    @Override
    public Result watch(String label, Settings settings, Function<Settings, Result> method) {
      Result result = method.apply(settings);
      return label.endsWith(" exact") ? ofProof.apply(result) : result;
    }

    @Override
    public void notice(String message) {}

    @Override
    public String failed(String label, Throwable failure) {
      throw new AssertionError(label, failure);
    }

    @Override
    public boolean cancelled() {
      return false;
    }
  }
}
