package org.contdvrp.milp;

import static org.contdvrp.milp.ModelText.COST;
import static org.contdvrp.milp.ModelText.ONE;
import static org.contdvrp.milp.ModelText.number;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Writes the free MPS format. */
final class MpsText {
  private final StringBuilder text = new StringBuilder();

  private record Nonzero(String row, double coefficient) {}

  private MpsText() {}

  static String of(Model model, List<Constraint> rows, List<String> comments) {
    MpsText mps = new MpsText();
    comments.forEach(comment -> mps.line("*", comment));
    mps.line("NAME", "contdvrp");
    mps.line("ROWS");
    mps.line(" N", COST);
    rows.forEach(row -> mps.line(ModelText.sense(row, " L", " E", " G"), row.name()));
    mps.columns(model, rows);
    mps.line("RHS");
    rows.stream()
        .filter(row -> ModelText.limit(row) != 0)
        .forEach(row -> mps.line(" RHS", row.name(), number(ModelText.limit(row))));
    mps.bounds(model.variables());
    mps.line("ENDATA");
    return mps.text.toString();
  }

  private void columns(Model model, List<Constraint> rows) {
    Map<Variable, List<Nonzero>> columns = new HashMap<>();
    enter(COST, model.objective().terms(), columns);
    rows.forEach(row -> enter(row.name(), row.terms(), columns));
    line("COLUMNS");
    line(" " + ONE, COST, number(model.objective().constant()));
    model.variables().stream().filter(v -> !v.integer()).forEach(v -> column(v, columns));
    line(" MARKER 'MARKER' 'INTORG'");
    model.variables().stream().filter(Variable::integer).forEach(v -> column(v, columns));
    line(" MARKER 'MARKER' 'INTEND'");
  }

  private static void enter(
      String row, List<Linear.Summand> terms, Map<Variable, List<Nonzero>> columns) {
    for (Linear.Summand term : terms) {
      columns
          .computeIfAbsent(term.variable(), variable -> new ArrayList<>())
          .add(new Nonzero(row, term.coefficient()));
    }
  }

  /** A column exists only through its entries, so an unused one gets a cost of 0. */
  private void column(Variable variable, Map<Variable, List<Nonzero>> columns) {
    for (Nonzero entry : columns.getOrDefault(variable, List.of(new Nonzero(COST, 0)))) {
      line(" " + variable.name(), entry.row(), number(entry.coefficient()));
    }
  }

  private void bounds(List<Variable> variables) {
    line("BOUNDS");
    line(" FX BOUND", ONE, "1");
    for (Variable variable : variables) {
      if (variable.lower() != 0) {
        line(" LO BOUND", variable.name(), number(variable.lower()));
      }
      line(" UP BOUND", variable.name(), number(variable.upper()));
    }
  }

  private void line(String... fields) {
    text.append(String.join(" ", fields)).append('\n');
  }
}
