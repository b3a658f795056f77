package org.contdvrp.milp;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A linear expression, built term by term. Each variable appears once. */
public final class Linear {
  private final Map<Variable, Summand> terms = new LinkedHashMap<>();
  private double constant;
  private int groups;

  /**
   * A variable with its coefficient.
   *
   * @param variable the variable
   * @param coefficient its factor
   * @param group of the continuous terms in one group, at most one is not 0 in any solution
   */
  public record Summand(Variable variable, double coefficient, int group) {}

  /** Returns the variable on its own. */
  public static Linear of(Variable variable) {
    return new Linear().add(1, variable);
  }

  /** Returns the sum of the variables. */
  public static Linear sum(Collection<Variable> variables) {
    Linear sum = new Linear();
    variables.forEach(variable -> sum.add(1, variable));
    return sum;
  }

  /** Adds a constant. */
  public Linear add(double value) {
    constant += value;
    return this;
  }

  /** Adds a term. */
  public Linear add(double coefficient, Variable variable) {
    put(variable, coefficient, groups++);
    return this;
  }

  /** Adds a multiple of another expression. */
  public Linear add(double factor, Linear other) {
    for (Summand term : other.terms.values()) {
      put(term.variable(), factor * term.coefficient(), groups + term.group());
    }
    groups += other.groups;
    return add(factor * other.constant);
  }

  /**
   * Promises that no solution has more than one of the continuous variables so far away from 0. A
   * grid then has one rounding error to allow for, and not one per term.
   */
  public Linear exclusive() {
    terms.replaceAll((variable, term) -> new Summand(variable, term.coefficient(), 0));
    return this;
  }

  /** Returns whether the expression has no variable. */
  public boolean isConstant() {
    return terms.isEmpty();
  }

  /** Returns the expression's value. */
  public double value(Values values) {
    double sum = constant;
    for (Summand term : terms.values()) {
      sum += term.coefficient() * values.get(term.variable());
    }
    return sum;
  }

  /** Returns a value that the expression never passes, by the limits of its variables. */
  double greatest() {
    double sum = constant;
    for (Summand term : terms.values()) {
      Variable variable = term.variable();
      sum += term.coefficient() * (term.coefficient() > 0 ? variable.upper() : variable.lower());
    }
    return sum;
  }

  public List<Summand> terms() {
    return List.copyOf(terms.values());
  }

  public double constant() {
    return constant;
  }

  private void put(Variable variable, double coefficient, int group) {
    if (coefficient != 0) {
      terms.merge(
          variable,
          new Summand(variable, coefficient, group),
          (old, added) -> new Summand(variable, old.coefficient() + coefficient, group));
    }
  }
}
