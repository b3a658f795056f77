package org.contdvrp.bench;

import java.util.ArrayList;
import java.util.List;
import org.contdvrp.io.text.Numbers;
import org.contdvrp.io.text.Words;
import org.contdvrp.model.Settings;
import org.contdvrp.report.PlainText;
import org.jspecify.annotations.Nullable;

/**
 * A method with its settings.
 *
 * @param label what the table calls it
 * @param method what runs
 * @param settings how it runs, but for the seed
 */
public record Entrant(String label, Method method, Settings settings) {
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
      parts.add("formulation " + word(settings.formulation()));
      parts.add("solver " + Words.of(settings.solver()));
      parts.add("warm start " + warmStart());
    }
    return String.join(", ", parts);
  }

  private String warmStart() {
    if (settings.initialPlan() != null) {
      return "from a plan";
    }
    return settings.warmStart() ? word(settings.algorithm()) : "none";
  }

  static String word(@Nullable Enum<?> choice) {
    return choice == null ? "default" : Words.of(choice);
  }
}
