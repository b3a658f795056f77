package org.contdvrp.milp;

import com.google.ortools.linearsolver.MPConstraintProto;
import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPSolutionResponse;

/** Models and solutions in the form of OR-Tools' floating-point solvers. */
final class Protos {
  private Protos() {}

  /**
   * Returns a model whose continuous variables count a unit. The objective, and each row that has
   * such a variable, is divided by it.
   */
  static MPModelProto.Builder of(Model model, double unit) {
    MPModelProto.Builder proto =
        MPModelProto.newBuilder().setObjectiveOffset(model.objective().constant() / unit);
    for (Variable variable : model.variables()) {
      proto
          .addVariableBuilder()
          .setIsInteger(variable.integer())
          .setLowerBound(variable.lower() / unit(variable, unit))
          .setUpperBound(variable.upper() / unit(variable, unit));
    }
    for (Linear.Term term : model.objective().terms()) {
      proto
          .getVariableBuilder(term.variable().index())
          .setObjectiveCoefficient(term.coefficient() * unit(term.variable(), unit) / unit);
    }
    for (Row row : model.rows()) {
      double divisor = row.terms().stream().allMatch(term -> term.variable().integer()) ? 1 : unit;
      MPConstraintProto.Builder constraint =
          proto
              .addConstraintBuilder()
              .setLowerBound(row.lower() / divisor)
              .setUpperBound(row.upper() / divisor);
      for (Linear.Term term : row.terms()) {
        constraint
            .addVarIndex(term.variable().index())
            .addCoefficient(term.coefficient() * unit(term.variable(), unit) / divisor);
      }
    }
    return proto;
  }

  /** Returns what one step of a variable stands for. */
  static double unit(Variable variable, double ofContinuous) {
    return variable.integer() ? 1 : ofContinuous;
  }

  static Values values(Model model, MPSolutionResponse response, double unit) {
    Values values = new Values(model);
    for (Variable variable : model.variables()) {
      values.set(variable, response.getVariableValue(variable.index()) * unit(variable, unit));
    }
    return values;
  }
}
