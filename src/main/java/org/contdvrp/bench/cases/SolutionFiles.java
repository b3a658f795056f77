package org.contdvrp.bench.cases;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.contdvrp.io.plan.SolPlan;
import org.contdvrp.io.published.SolFile;
import org.contdvrp.io.text.TextFile;
import org.contdvrp.model.InputException;
import org.contdvrp.model.Instance;
import org.jspecify.annotations.Nullable;

/** The {@code .sol} files that CVRPLIB keeps beside its instances. */
public final class SolutionFiles {
  private SolutionFiles() {}

  /** Gives each case the cost in its instance's solution file, where there is one. */
  public static List<Case> attach(List<Case> cases, Consumer<String> notices) {
    List<Case> attached = new ArrayList<>();
    for (Case item : cases) {
      Double cost = null;
      try {
        cost = cost(item, notices);
      } catch (InputException broken) {
        notices.accept(broken.getMessage() + "; " + item.name() + " runs with no reference");
      }
      attached.add(new Case(item.name(), item.file(), item.options(), cost));
    }
    return attached;
  }

  private static @Nullable Double cost(Case item, Consumer<String> notices) {
    Path path = item.file().resolveSibling(Cases.stem(item.file()) + ".sol");
    if (!Files.exists(path)) {
      return null;
    }
    SolFile solution = TextFile.parse(path, SolFile::read);
    BigDecimal cost = solution.cost();
    if (cost == null) {
      throw solution.text().fault("has no line such as 'Cost 784'");
    }
    if (!solution.trips().isEmpty()) {
      compare(item, new SolPlan(solution), notices);
    }
    return cost.doubleValue();
  }

  /** Tells where the routes do not have their stated cost under the case's options. */
  private static void compare(Case item, SolPlan plan, Consumer<String> notices) {
    Instance instance;
    try {
      instance = item.read(notice -> {});
    } catch (InputException reportedByTheRun) {
      return;
    }
    try {
      plan.plan(instance, notices);
    } catch (InputException misfit) {
      notices.accept(misfit.getMessage() + ". Its cost may not apply");
    }
  }
}
