package org.contdvrp.cli.flags;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.contdvrp.bench.Entrant;
import org.contdvrp.bench.Method;
import org.contdvrp.cli.parsing.Arguments;
import org.contdvrp.cli.parsing.Flag;
import org.contdvrp.io.text.Words;
import org.contdvrp.model.Algorithm;
import org.contdvrp.model.Formulation;
import org.contdvrp.model.Settings;
import org.contdvrp.model.Solver;

/** The options that say what a benchmark runs, and for how long. */
public final class EntrantFlags {
  private static final int DEFAULT_SECONDS = 10;
  private static final String COLD = "none";
  private static final List<String> METHODS = Method.ALL.stream().map(Method::name).toList();
  public static final Flag ALGORITHMS =
      new Flag(
          "algorithms",
          "LIST",
          "What runs, out of "
              + String.join(", ", METHODS)
              + " (default solve: that command's default heuristic). To compare variants of exact, add a formulation, solver or warm start, as in exact:scip:none.");
  public static final Flag ALGORITHM =
      new Flag("algorithm", "NAME", "One more of these. May be repeated.", true);
  public static final Flag TIME_LIMIT =
      new Flag(
          "time-limit",
          "SECONDS",
          "Wall-clock time for each run (default "
              + DEFAULT_SECONDS
              + ", or none with --iterations).");

  private EntrantFlags() {}

  public static List<Entrant> read(Arguments arguments) {
    List<Entrant> entrants = new ArrayList<>();
    Set<String> labels = new HashSet<>();
    for (Flag flag : List.of(ALGORITHMS, ALGORITHM)) {
      for (String name : BatchFlags.list(arguments, flag)) {
        String label = name.toLowerCase(Locale.ROOT);
        if (labels.add(label)) {
          entrants.add(enter(label, flag, arguments));
        }
      }
    }
    return entrants.isEmpty()
        ? List.of(enter(Method.SOLVE.name(), ALGORITHMS, arguments))
        : entrants;
  }

  /** The solver's options reach no heuristic, so changing them repeats none of its runs. */
  private static Entrant enter(String label, Flag flag, Arguments arguments) {
    List<String> words = List.of(label.split(":", -1));
    int index = METHODS.indexOf(words.get(0).equals(Method.EXACT.name()) ? words.get(0) : label);
    if (index < 0) {
      throw flag.refusal("among " + String.join(", ", METHODS), label, METHODS);
    }
    Method method = Method.ALL.get(index);
    Settings common =
        RunFlags.readForSearch(arguments, TIME_LIMIT, DEFAULT_SECONDS)
            .algorithm(method.algorithm())
            .build();
    Settings.Builder exact = common.toBuilder();
    ExactFlags.apply(arguments, exact);
    Map<String, Runnable> variants = variants(exact);
    for (String word : words.subList(1, words.size())) {
      Runnable variant = variants.get(word);
      if (variant == null) {
        throw flag.refusal("exact with some of :" + String.join(", :", variants.keySet()), label);
      }
      variant.run();
    }
    return new Entrant(label, method, method.equals(Method.EXACT) ? exact.build() : common);
  }

  /** Returns what each word after {@code exact:} does to the settings. */
  private static Map<String, Runnable> variants(Settings.Builder exact) {
    Map<String, Runnable> variants = new LinkedHashMap<>();
    for (Formulation formulation : Formulation.values()) {
      variants.put(Words.of(formulation), () -> exact.formulation(formulation));
    }
    for (Solver solver : Solver.values()) {
      variants.put(Words.of(solver), () -> exact.solver(solver));
    }
    for (Algorithm algorithm : Algorithm.values()) {
      variants.put(
          Words.of(algorithm), () -> exact.warmStart(true).initialPlan(null).algorithm(algorithm));
    }
    variants.put(COLD, () -> exact.warmStart(false).initialPlan(null).algorithm(null));
    return variants;
  }
}
