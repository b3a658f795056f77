package org.contdvrp.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.contdvrp.io.text.Numbers;
import org.contdvrp.io.text.TextFile;
import org.contdvrp.model.InputException;
import org.jspecify.annotations.Nullable;

/** The {@code .sol} files that CVRPLIB keeps beside its instances. */
public final class SolutionFiles {
  private static final Pattern COST = Pattern.compile("(?im)^\\h*cost\\h*:?\\h*(\\S+)");

  private SolutionFiles() {}

  /** Gives each case the cost in its instance's solution file, where there is one. */
  public static List<Case> attach(List<Case> cases, Observer observer) {
    List<Case> attached = new ArrayList<>();
    for (Case item : cases) {
      Double cost = null;
      try {
        cost = cost(item.file());
      } catch (InputException broken) {
        observer.notice(broken.getMessage() + "; " + item.name() + " runs with no reference");
      }
      attached.add(new Case(item.name(), item.file(), item.options(), cost));
    }
    return attached;
  }

  /** Returns the cost in the solution file beside an instance, or null where there is no file. */
  public static @Nullable Double cost(Path instance) {
    Path solution = instance.resolveSibling(Cases.stem(instance) + ".sol");
    return Files.exists(solution) ? TextFile.parse(solution, SolutionFiles::costIn) : null;
  }

  private static double costIn(TextFile file) {
    Matcher line = COST.matcher(file.text());
    if (!line.find()) {
      throw file.fault("has no line such as 'Cost 784'");
    }
    return Numbers.amount(line.group(1), file.path() + ": the cost");
  }
}
