package org.contdvrp.milp;

/** A value for every variable of a model: a hint or a solution. Values start at 0. */
public final class Values {
  private final double[] values;

  /** Makes room for the variables that the model has now. */
  public Values(Model model) {
    values = new double[model.variables().size()];
  }

  public double get(Variable variable) {
    return values[variable.index()];
  }

  public void set(Variable variable, double value) {
    values[variable.index()] = value;
  }

  /** Returns whether a binary variable is 1. */
  public boolean chosen(Variable variable) {
    return get(variable) > 0.5;
  }
}
