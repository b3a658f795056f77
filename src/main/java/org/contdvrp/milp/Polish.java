package org.contdvrp.milp;

import com.google.ortools.linearsolver.MPConstraintProto;
import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPModelRequest;
import com.google.ortools.linearsolver.MPSolutionResponse;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverResponseStatus;
import org.jspecify.annotations.Nullable;

/** Takes a solver's rounding out of a solution's continuous values, by linear programming. */
public final class Polish {
  private Polish() {}

  /** Returns the best solution with the same whole values, or null where there is none. */
  public static @Nullable Values of(Model model, Values rough) {
    MPSolutionResponse response =
        MPSolver.solveWithProto(
            MPModelRequest.newBuilder()
                .setModel(withWholeValuesFixed(model, rough))
                .setSolverType(MPModelRequest.SolverType.GLOP_LINEAR_PROGRAMMING)
                .build());
    if (response.getStatus() != MPSolverResponseStatus.MPSOLVER_OPTIMAL) {
      return null;
    }
    Values exact = new Values(model);
    for (Variable variable : model.variables()) {
      exact.set(variable, response.getVariableValue(variable.index()));
    }
    return exact;
  }

  private static MPModelProto withWholeValuesFixed(Model model, Values rough) {
    MPModelProto.Builder proto = MPModelProto.newBuilder();
    for (Variable variable : model.variables()) {
      double whole = Math.rint(rough.get(variable));
      proto
          .addVariableBuilder()
          .setLowerBound(variable.integer() ? whole : variable.lower())
          .setUpperBound(variable.integer() ? whole : variable.upper());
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
    return proto.build();
  }
}
