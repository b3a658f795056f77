package org.contdvrp.milp;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A mixed-integer linear program to minimise, which knows no solver. */
public final class Model {
  private final List<Variable> variables = new ArrayList<>();
  private final List<Constraint> rows = new ArrayList<>();
  private Linear objective = new Linear();

  /** Adds a variable that is 0 or 1. */
  public Variable binary(String name) {
    return integer(name, 0, 1);
  }

  /** Adds a variable with whole values. */
  public Variable integer(String name, int lower, int upper) {
    return variable(name, true, lower, upper);
  }

  /** Adds a variable with any value between finite limits. All of these share one grid. */
  public Variable continuous(String name, double lower, double upper) {
    return variable(name, false, lower, upper);
  }

  /** Requires an expression to be at most a value. */
  public void atMost(String name, Linear expression, double upper) {
    row(name, expression, Double.NEGATIVE_INFINITY, upper);
  }

  /** Requires an expression to be at least a value. */
  public void atLeast(String name, Linear expression, double lower) {
    row(name, expression, lower, Double.POSITIVE_INFINITY);
  }

  /** Requires an expression to have a value. */
  public void equal(String name, Linear expression, double value) {
    row(name, expression, value, value);
  }

  /**
   * Requires an expression to be at most 0 where a condition is 1. The condition must be whole and
   * at most 1. The row has the least big-M that the variables' limits allow, and is left out where
   * it cannot bind.
   */
  public void notPositiveIf(String name, Linear condition, Linear expression) {
    double most = expression.greatest();
    if (most > 0 && condition.greatest() >= 1) {
      atMost(name, new Linear().add(1, expression).add(most, condition), most);
    }
  }

  /** Requires an expression to be 0 where a condition is 1, as {@link #notPositiveIf} does. */
  public void zeroIf(String name, Linear condition, Linear expression) {
    notPositiveIf(name + "_most", condition, expression);
    notPositiveIf(name + "_least", condition, new Linear().add(-1, expression));
  }

  /** Sets the objective. */
  public void minimise(Linear expression) {
    objective = expression;
  }

  public Linear objective() {
    return objective;
  }

  public List<Variable> variables() {
    return Collections.unmodifiableList(variables);
  }

  /** Returns the number of constraints. */
  public int rowCount() {
    return rows.size();
  }

  /** Returns how far from 0 a continuous variable can be. */
  public double range() {
    return variables.stream()
        .filter(variable -> !variable.integer())
        .mapToDouble(variable -> Math.max(-variable.lower(), variable.upper()))
        .max()
        .orElse(0);
  }

  public List<Constraint> rows() {
    return rows;
  }

  /** Returns the names of the variables and rows that the values miss by over the tolerance. */
  public List<String> brokenBy(Values values, double tolerance) {
    List<String> broken = new ArrayList<>();
    for (Variable variable : variables) {
      double value = values.get(variable);
      if (outside(value, variable.lower(), variable.upper(), tolerance)
          || (variable.integer() && Math.abs(value - Math.rint(value)) > tolerance)) {
        broken.add(variable.name());
      }
    }
    for (Constraint row : rows) {
      double sum = 0;
      for (Linear.Summand term : row.terms()) {
        sum += term.coefficient() * values.get(term.variable());
      }
      if (outside(sum, row.lower(), row.upper(), tolerance)) {
        broken.add(row.name());
      }
    }
    return broken;
  }

  private static boolean outside(double value, double lower, double upper, double tolerance) {
    return !(value >= lower - tolerance && value <= upper + tolerance);
  }

  private Variable variable(String name, boolean integer, double lower, double upper) {
    if (!Double.isFinite(upper - lower) || lower > upper) {
      throw new IllegalArgumentException(name + " ranges from " + lower + " to " + upper);
    }
    Variable variable = new Variable(variables.size(), name, integer, lower, upper);
    variables.add(variable);
    return variable;
  }

  private void row(String name, Linear expression, double lower, double upper) {
    double constant = expression.constant();
    rows.add(new Constraint(name, expression.terms(), lower - constant, upper - constant));
  }
}
