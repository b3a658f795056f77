package org.contdvrp.bench;

import java.util.ArrayList;
import java.util.List;
import org.contdvrp.bench.cases.Observer;
import org.contdvrp.io.text.Numbers;
import org.contdvrp.io.text.Words;
import org.contdvrp.model.Algorithm;
import org.contdvrp.model.Customer;
import org.contdvrp.model.Formulation;
import org.contdvrp.model.InputException;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Result;
import org.contdvrp.model.Settings;
import org.contdvrp.report.PlainText;

/**
 * A method with its settings.
 *
 * @param label what the table calls it
 * @param method what runs
 * @param settings how it runs, but for the seed
 */
public record Entrant(String label, Method method, Settings settings) {
  private static final int WARM_UP_CUSTOMERS = 4;
  private static final int WARM_UP_ITERATIONS = 300;
  private static final int WARM_UP_SECONDS = 2;

  /**
   * Runs on a few of the customers and drops the result. Otherwise the first row of a table, and of
   * every shard, would pay for loading classes and native libraries.
   */
  void warmUp(Instance instance, Observer observer) {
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

  Result run(Instance instance, Settings given, String label, Observer observer) {
    return observer.watch(
        label,
        given.toBuilder().diagnose(false).build(),
        watched -> method.entry().apply(instance, watched));
  }

  /** Returns what a reader of a table needs to repeat its runs. */
  String conditions() {
    List<String> parts = new ArrayList<>();
    if (Double.isFinite(settings.timeLimit())) {
      parts.add(Numbers.plain(settings.timeLimit()) + " s");
    }
    if (settings.iterations() < Long.MAX_VALUE) {
      parts.add(PlainText.count(settings.iterations(), "iteration"));
    }
    parts.add(PlainText.count(settings.threads(), "thread"));
    if (method.equals(Method.EXACT)) {
      Formulation formulation = settings.formulation();
      parts.add("formulation " + (formulation == null ? "default" : Words.of(formulation)));
      parts.add("solver " + Words.of(settings.solver()));
      parts.add("warm start " + warmStart());
    }
    return String.join(", ", parts);
  }

  private String warmStart() {
    if (settings.initialPlan() != null) {
      return "from a plan";
    }
    if (!settings.warmStart()) {
      return "none";
    }
    Algorithm algorithm = settings.algorithm();
    return algorithm == null ? "default" : Words.of(algorithm);
  }
}
