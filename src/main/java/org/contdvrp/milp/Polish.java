package org.contdvrp.milp;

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
    return Protos.values(model, response);
  }

  private static MPModelProto withWholeValuesFixed(Model model, Values rough) {
    MPModelProto.Builder proto = Protos.of(model);
    for (Variable variable : model.variables()) {
      if (variable.integer()) {
        double whole = Math.rint(rough.get(variable));
        proto
            .getVariableBuilder(variable.index())
            .setIsInteger(false)
            .setLowerBound(whole)
            .setUpperBound(whole);
      }
    }
    return proto.build();
  }
}
