package org.contdvrp.milp.solver.ortools;

import com.google.ortools.linearsolver.MPConstraintProto;
import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPSolutionResponse;
import org.contdvrp.milp.Constraint;
import org.contdvrp.milp.Linear;
import org.contdvrp.milp.Model;
import org.contdvrp.milp.Values;
import org.contdvrp.milp.Variable;

/** Models and solutions in the form of OR-Tools' floating-point solvers. */
public final class Protos {
  private Protos() {}

  /**
   * Returns a model whose continuous variables count a unit. The objective, and each row that has
   * such a variable, is divided by it.
   */
  public static MPModelProto.Builder of(Model model, double unit) {
    MPModelProto.Builder proto =
        MPModelProto.newBuilder().setObjectiveOffset(model.objective().constant() / unit);
    for (Variable variable : model.variables()) {
      proto
          .addVariableBuilder()
          .setIsInteger(variable.integer())
          .setLowerBound(variable.lower() / unit(variable, unit))
          .setUpperBound(variable.upper() / unit(variable, unit));
    }
    for (Linear.Summand term : model.objective().terms()) {
      proto
          .getVariableBuilder(term.variable().index())
          .setObjectiveCoefficient(term.coefficient() * unit(term.variable(), unit) / unit);
    }
    for (Constraint row : model.rows()) {
      double divisor = row.terms().stream().allMatch(term -> term.variable().integer()) ? 1 : unit;
      MPConstraintProto.Builder constraint =
          proto
              .addConstraintBuilder()
              .setLowerBound(row.lower() / divisor)
              .setUpperBound(row.upper() / divisor);
      for (Linear.Summand term : row.terms()) {
        constraint
            .addVarIndex(term.variable().index())
            .addCoefficient(term.coefficient() * unit(term.variable(), unit) / divisor);
      }
    }
    return proto;
  }

  /** Returns what one step of a variable stands for. */
  public static double unit(Variable variable, double ofContinuous) {
    return variable.integer() ? 1 : ofContinuous;
  }

  public static Values values(Model model, MPSolutionResponse response, double unit) {
    Values values = new Values(model);
    for (Variable variable : model.variables()) {
      values.set(variable, response.getVariableValue(variable.index()) * unit(variable, unit));
    }
    return values;
  }
}
