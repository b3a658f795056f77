package org.contdvrp.milp;

import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPModelRequest;
import com.google.ortools.linearsolver.MPSolutionResponse;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverResponseStatus;
import org.jspecify.annotations.Nullable;

/** Small linear programs, solved by GLOP on the caller's thread. */
public final class LinearPrograms {
  private LinearPrograms() {}

  /**
   * Takes a solver's rounding out of a solution. Returns the best one with the same whole values,
   * or null where there is none.
   */
  public static @Nullable Values polish(Model model, Values rough) {
    MPSolutionResponse response = solve(withWholeValuesFixed(model, rough));
    if (response.getStatus() != MPSolverResponseStatus.MPSOLVER_OPTIMAL) {
      return null;
    }
    return Protos.values(model, response);
  }

  /**
   * Returns the optimum of a model with no whole variables: infinite where it has no solution, and
   * minus infinity where the solver fails.
   */
  public static double lowerBound(Model model) {
    MPSolutionResponse response = solve(Protos.of(model).build());
    return switch (response.getStatus()) {
      case MPSOLVER_OPTIMAL -> response.getObjectiveValue();
      case MPSOLVER_INFEASIBLE -> Double.POSITIVE_INFINITY;
      default -> Double.NEGATIVE_INFINITY;
    };
  }

  private static MPSolutionResponse solve(MPModelProto model) {
    NativeLibraries.require();
    return MPSolver.solveWithProto(
        MPModelRequest.newBuilder()
            .setModel(model)
            .setSolverType(MPModelRequest.SolverType.GLOP_LINEAR_PROGRAMMING)
            .build());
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
