package org.contdvrp.milp;

import static org.contdvrp.milp.ModelText.ONE;
import static org.contdvrp.milp.ModelText.number;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.contdvrp.model.StartFormat;

/** A solution of a model's file, for another solver to start from. It holds no text of a user's. */
public final class StartText {
  private final List<String> names = new ArrayList<>(List.of(ONE));
  private final List<String> numbers = new ArrayList<>(List.of("1"));

  private StartText(Model model, Values values) {
    for (Variable variable : model.variables()) {
      names.add(variable.name());
      numbers.add(
          number(Math.max(variable.lower(), Math.min(variable.upper(), values.get(variable)))));
    }
  }

  /** Returns the file's text, with a value for every column. */
  public static String of(Model model, Values values, StartFormat format) {
    StartText start = new StartText(model, values);
    String cost = number(model.objective().value(values));
    return switch (format) {
      case CPLEX -> start.xml();
      case GUROBI, SCIP -> start.pairs();
      case HIGHS -> start.highs(cost);
      case CBC ->
          "Feasible - objective value "
              + cost
              + "\n"
              + start.lines((k, n, v) -> k + " " + n + " " + v);
    };
  }

  private String xml() {
    return """
        <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
        <CPLEXSolutions version="1.2">
         <CPLEXSolution version="1.2">
          <header solutionName="contdvrp"/>
          <variables>
        """
        + lines(
            (index, name, value) -> "   <variable name=\"" + name + "\" value=\"" + value + "\"/>")
        + "  </variables>\n </CPLEXSolution>\n</CPLEXSolutions>\n";
  }

  private String highs(String cost) {
    return "Model status\nUnknown\n\n# Primal solution values\nFeasible\n"
        + ("Objective " + cost + "\n# Columns " + names.size() + "\n")
        + pairs();
  }

  private String pairs() {
    return lines((index, name, value) -> name + " " + value);
  }

  private String lines(ColumnLine line) {
    return IntStream.range(0, names.size())
        .mapToObj(index -> line.of(index, names.get(index), numbers.get(index)) + "\n")
        .collect(Collectors.joining());
  }

  private interface ColumnLine {
    String of(int index, String name, String value);
  }
}
