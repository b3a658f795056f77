package org.contdvrp.milp;

import com.google.ortools.linearsolver.MPConstraintProto;
import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPSolutionResponse;

/** Models and solutions in the form of OR-Tools' floating-point solvers. */
final class Protos {
  private Protos() {}

  static MPModelProto.Builder of(Model model) {
    MPModelProto.Builder proto =
        MPModelProto.newBuilder().setObjectiveOffset(model.objective().constant());
    for (Variable variable : model.variables()) {
      proto
          .addVariableBuilder()
          .setIsInteger(variable.integer())
          .setLowerBound(variable.lower())
          .setUpperBound(variable.upper());
    }
    for (Linear.Term term : model.objective().terms()) {
      proto.getVariableBuilder(term.variable().index()).setObjectiveCoefficient(term.coefficient());
    }
    for (Row row : model.rows()) {
      MPConstraintProto.Builder constraint =
          proto.addConstraintBuilder().setLowerBound(row.lower()).setUpperBound(row.upper());
      for (Linear.Term term : row.terms()) {
        constraint.addVarIndex(term.variable().index()).addCoefficient(term.coefficient());
      }
    }
    return proto;
  }

  static Values values(Model model, MPSolutionResponse response) {
    Values values = new Values(model);
    for (Variable variable : model.variables()) {
      values.set(variable, response.getVariableValue(variable.index()));
    }
    return values;
  }
}
