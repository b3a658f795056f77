package org.contdvrp.search.hybrid;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.contdvrp.ConTdvrp;
import org.contdvrp.generate.Extras;
import org.contdvrp.generate.Generator;
import org.contdvrp.generate.Recipe;
import org.contdvrp.generate.Shape;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Rules;
import org.contdvrp.model.Settings;
import org.contdvrp.problem.Problem;
import org.contdvrp.run.PreviousPlan;
import org.contdvrp.search.hybrid.data.HybridParameters;
import org.contdvrp.search.hybrid.data.SearchData;
import org.contdvrp.search.hybrid.data.Subproblem;
import org.contdvrp.search.hybrid.recombination.WeekPool;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The time of one annealing iteration on a whole generated week, with no cut into subproblems. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 3, time = 2)
@Measurement(iterations = 5, time = 1)
@Fork(
    value = 1,
    jvmArgsAppend = {"-XX:+UseParallelGC", "-Xmx2g"})
public class AnnealerBenchmark {
  private static final long SEED = 1;

  /** Midway through a cooling, where some changes are kept and most are undone. */
  private static final double HEAT = 0.15;

  @Param({"100", "1000", "10000"})
  public int customers;

  @Param({"constant", "p2"})
  public String profile;

  private Annealer annealer;

  /** Builds a first solution, which is not timed. */
  @Setup
  public void start() throws IOException {
    Problem problem = new Problem(instance());
    SearchData data =
        new SearchData(problem, new PreviousPlan(problem, Settings.builder().build()));
    Subproblem whole = new Subproblem(data, List.of(), Rules.UNLIMITED);
    annealer = new Annealer(whole, HybridParameters.DEFAULTS, new WeekPool(0, 0), SEED, false);
  }

  /** Runs one batch, as the search does between looks at the clock. */
  @Benchmark
  @OperationsPerInvocation(Annealer.BATCH)
  public void iteration() {
    annealer.run(Annealer.BATCH, HEAT);
  }

  /** Goes through a file, so that the profile applies as it does on the command line. */
  private Instance instance() throws IOException {
    Shape shape = Shape.LARGE;
    Recipe recipe =
        new Recipe(
            shape,
            Recipe.Layout.UNIFORM,
            customers,
            shape.days(),
            Recipe.USUAL_FREQUENCY,
            shape.capacity(),
            shape.shiftEnd(),
            shape.maxSpread(),
            shape.serviceTime(),
            SEED,
            Extras.NONE);
    Path file = Files.createTempFile("contdvrp", ".vrp");
    try {
      ConTdvrp.write(file, Generator.generate(recipe));
      return ConTdvrp.read(file, Map.of("profile", profile));
    } finally {
      Files.delete(file);
    }
  }
}
