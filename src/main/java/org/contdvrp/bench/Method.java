package org.contdvrp.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.contdvrp.ConTdvrp;
import org.contdvrp.io.text.Words;
import org.contdvrp.model.Algorithm;
import org.contdvrp.model.Customer;
import org.contdvrp.model.InputException;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Result;
import org.contdvrp.model.Settings;
import org.jspecify.annotations.Nullable;

/**
 * A way to work on an instance.
 *
 * @param name what users call it
 * @param algorithm the heuristic that it stands for, if one
 * @param entry the library's entry point
 */
public record Method(
    String name, @Nullable Algorithm algorithm, BiFunction<Instance, Settings, Result> entry) {
  /** Whichever heuristic the solve command runs by default. */
  public static final Method SOLVE = new Method("solve", null, ConTdvrp::solve);

  /** The exact method. */
  public static final Method EXACT = new Method("exact", null, ConTdvrp::prove);

  /** The lower bound alone. */
  static final Method BOUND = new Method("bound", null, ConTdvrp::bound);

  /** The methods that can be benchmarked. */
  public static final List<Method> ALL = list();

  private static final int WARM_UP_CUSTOMERS = 4;
  private static final int WARM_UP_ITERATIONS = 300;
  private static final int WARM_UP_SECONDS = 2;

  /**
   * Runs on a few of the customers and drops the result. Otherwise the first row of a table, and of
   * every shard, would pay for loading classes and native libraries.
   */
  void warmUp(Instance instance, Settings settings, Observer observer) {
    List<Customer> few =
        instance.customers().stream()
            .filter(customer -> !customer.visits().isEmpty())
            .limit(WARM_UP_CUSTOMERS)
            .toList();
    Settings brief =
        settings.toBuilder()
            .timeLimit(WARM_UP_SECONDS)
            .iterations(WARM_UP_ITERATIONS)
            .initialPlan(null)
            .build();
    try {
      run(instance.keeping(few::contains), brief, "warm-up", observer);
    } catch (InputException ignored) {
      // If the refusal holds for the whole instance too, the real run reports it.
    }
  }

  Result run(Instance instance, Settings settings, String label, Observer observer) {
    return observer.watch(
        label,
        settings.toBuilder().diagnose(false).build(),
        watched -> entry.apply(instance, watched));
  }

  private static List<Method> list() {
    List<Method> methods = new ArrayList<>(List.of(SOLVE));
    for (Algorithm algorithm : Algorithm.values()) {
      methods.add(new Method(Words.of(algorithm), algorithm, ConTdvrp::solve));
    }
    methods.add(EXACT);
    methods.add(BOUND);
    methods.add(new Method("solve+bound", null, ConTdvrp::solveAndBound));
    return List.copyOf(methods);
  }
}
