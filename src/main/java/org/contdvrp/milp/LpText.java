package org.contdvrp.milp;

import static org.contdvrp.milp.ModelText.COST;
import static org.contdvrp.milp.ModelText.ONE;
import static org.contdvrp.milp.ModelText.number;

import java.util.List;

/** Writes the CPLEX LP format. */
final class LpText {
  /** Readers limit the length of a line, some to 255 characters. */
  private static final int WIDTH = 100;

  private final StringBuilder text = new StringBuilder();
  private int lineStart;

  private LpText() {}

  static String of(Model model, List<Constraint> rows, List<String> comments) {
    LpText lp = new LpText();
    comments.forEach(comment -> lp.line("\\ " + comment));
    lp.line("Minimize");
    lp.sum(COST, model.objective().terms());
    lp.term(model.objective().constant(), ONE);
    lp.line("Subject To");
    rows.forEach(lp::row);
    lp.bounds(model.variables());
    lp.line("End");
    return lp.text.append('\n').toString();
  }

  private void row(Constraint row) {
    sum(row.name(), row.terms());
    if (row.terms().isEmpty()) {
      term(0, ONE);
    }
    word(ModelText.sense(row, "<= ", "= ", ">= ") + number(ModelText.limit(row)));
  }

  private void bounds(List<Variable> variables) {
    line("Bounds");
    line(" " + ONE + " = 1");
    for (Variable variable : variables) {
      line(
          " "
              + String.join(
                  " <= ", number(variable.lower()), variable.name(), number(variable.upper())));
    }
    line("Generals");
    line("");
    variables.stream().filter(Variable::integer).map(Variable::name).forEach(this::word);
  }

  private void sum(String name, List<Linear.Summand> terms) {
    line(" " + name + ":");
    terms.forEach(term -> term(term.coefficient(), term.variable().name()));
  }

  private void term(double coefficient, String name) {
    double size = Math.abs(coefficient);
    word((coefficient < 0 ? "- " : "+ ") + (size == 1 ? "" : number(size) + " ") + name);
  }

  private void word(String word) {
    if (text.length() - lineStart + word.length() >= WIDTH) {
      line("  ");
    }
    text.append(' ').append(word);
  }

  private void line(String start) {
    if (!text.isEmpty()) {
      text.append('\n');
    }
    lineStart = text.length();
    text.append(start);
  }
}
