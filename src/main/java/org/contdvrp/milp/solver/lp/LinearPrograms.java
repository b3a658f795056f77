package org.contdvrp.milp.solver.lp;

import com.google.ortools.linearsolver.MPConstraintProto;
import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPSolutionResponse;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariableProto;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.contdvrp.milp.Model;
import org.contdvrp.milp.Values;
import org.contdvrp.milp.Variable;
import org.contdvrp.milp.solver.ortools.NativeLibraries;
import org.contdvrp.milp.solver.ortools.Protos;
import org.jspecify.annotations.Nullable;

/**
 * The linear program that is left of a model once its whole variables have values, solved by GLOP
 * on the caller's thread. Another thread polls {@code stopped}.
 */
public final class LinearPrograms {
  /**
   * The rooms to {@link #polish} with, in turn, until a solution passes the caller's check. A steep
   * slope turns the last digit of one value into a large error in the next.
   */
  public static final List<Double> ROOMS = List.of(0.0, 1e-9, 1e-8, 1e-7);

  /** Ends a solver that cycles, at the same point on every machine. */
  private static final int ITERATIONS_PER_ROW_AND_COLUMN = 50;

  /** What a bound gives up for floating-point error, as a share of its terms' magnitudes. */
  private static final double ROUNDING = 1e-14;

  /** Presolve and scaling let a solution miss a row by far more than the checker allows. */
  private static final String SETTINGS =
      "use_preprocessing:false use_scaling:false primal_feasibility_tolerance:1e-9"
          + " change_status_to_imprecise:false max_number_of_iterations:";

  /** What a unit of room on one row may cost. */
  private static final double WORTH_OF_ROOM = 100;

  private LinearPrograms() {}

  /**
   * Takes a solver's rounding out of a solution. Returns the best one with the same whole values,
   * or null where none is found.
   *
   * @param room how far to stay inside each limit where that is cheap, as a share of its row's
   *     largest term
   */
  public static @Nullable Values polish(
      Model model, Values rough, double room, BooleanSupplier stopped) {
    MPModelProto program = withWholeValuesFixed(model, rough);
    MPSolutionResponse optimum = solve(room > 0 ? cautious(program, room) : program, stopped);
    return optimum == null ? null : Protos.values(model, optimum, 1);
  }

  /**
   * Returns a cost that no solution with the same whole values is below: infinite where there is
   * none, and minus infinity where nothing is known. The solver only proposes the rows' prices.
   */
  public static double lowerBound(Model model, Values rough, BooleanSupplier stopped) {
    MPModelProto program = withWholeValuesFixed(model, rough);
    MPSolutionResponse optimum = solve(program, stopped);
    if (optimum != null) {
      return lagrangian(program, optimum.getDualValueList());
    }
    // With no costs every solution is worth 0, so a bound above that rules them all out.
    MPModelProto.Builder costless = program.toBuilder().clearObjectiveOffset();
    costless.getVariableBuilderList().forEach(MPVariableProto.Builder::clearObjectiveCoefficient);
    MPModelProto rules = costless.build();
    MPSolutionResponse nearest = solve(breakable(rules), stopped);
    return nearest != null && lagrangian(rules, nearest.getDualValueList()) > 0
        ? Double.POSITIVE_INFINITY
        : Double.NEGATIVE_INFINITY;
  }

  /** Every variable has finite limits, so any prices give a bound (Neumaier and Shcherbina). */
  private static double lagrangian(MPModelProto program, List<Double> prices) {
    List<MPVariableProto> columns = program.getVariableList();
    double[] reduced =
        columns.stream().mapToDouble(MPVariableProto::getObjectiveCoefficient).toArray();
    double bound = program.getObjectiveOffset();
    double size = Math.abs(bound);
    for (int index = 0; index < prices.size(); index++) {
      MPConstraintProto row = program.getConstraint(index);
      double price = prices.get(index);
      double worth = price * (price > 0 ? row.getLowerBound() : row.getUpperBound());
      if (Double.isFinite(worth)) {
        bound += worth;
        size += Math.abs(worth);
        for (int term = 0; term < row.getVarIndexCount(); term++) {
          MPVariableProto column = columns.get(row.getVarIndex(term));
          double paid = price * row.getCoefficient(term);
          reduced[row.getVarIndex(term)] -= paid;
          size += Math.abs(paid) * Math.max(-column.getLowerBound(), column.getUpperBound());
        }
      }
    }
    for (int index = 0; index < reduced.length; index++) {
      MPVariableProto column = columns.get(index);
      double least =
          reduced[index] * (reduced[index] > 0 ? column.getLowerBound() : column.getUpperBound());
      bound += least;
      size += Math.abs(least);
    }
    return bound - ROUNDING * size;
  }

  /** Rewards room on each inequality, and below each variable's upper limit. */
  private static MPModelProto cautious(MPModelProto program, double room) {
    MPModelProto.Builder inner = program.toBuilder();
    for (int index = 0; index < program.getVariableCount(); index++) {
      double upper = program.getVariable(index).getUpperBound();
      inner.addConstraintBuilder().setUpperBound(upper).addVarIndex(index).addCoefficient(1);
    }
    for (MPConstraintProto.Builder row : inner.getConstraintBuilderList()) {
      double largest = 0;
      for (int term = 0; term < row.getVarIndexCount(); term++) {
        MPVariableProto column = program.getVariable(row.getVarIndex(term));
        if (column.getLowerBound() < column.getUpperBound()) {
          largest = Math.max(largest, Math.abs(row.getCoefficient(term) * column.getUpperBound()));
        }
      }
      if (row.getLowerBound() < row.getUpperBound() && largest > 0) {
        row.addVarIndex(inner.getVariableCount())
            .addCoefficient(Double.isFinite(row.getUpperBound()) ? 1 : -1);
        inner
            .addVariableBuilder()
            .setLowerBound(0)
            .setUpperBound(room * largest)
            .setObjectiveCoefficient(-WORTH_OF_ROOM);
      }
    }
    return inner.build();
  }

  /** Lets each row be missed on either side, at a cost of 1 a unit. */
  private static MPModelProto breakable(MPModelProto program) {
    MPModelProto.Builder loose = program.toBuilder();
    for (MPConstraintProto.Builder row : loose.getConstraintBuilderList()) {
      for (int side = -1; side <= 1; side += 2) {
        row.addVarIndex(loose.getVariableCount()).addCoefficient(side);
        loose.addVariableBuilder().setLowerBound(0).setObjectiveCoefficient(1);
      }
    }
    return loose.build();
  }

  private static @Nullable MPSolutionResponse solve(MPModelProto program, BooleanSupplier stopped) {
    NativeLibraries.require();
    MPSolver solver = new MPSolver("", MPSolver.OptimizationProblemType.GLOP_LINEAR_PROGRAMMING);
    MPSolverParameters parameters = new MPSolverParameters();
    try {
      long size = 1L + program.getVariableCount() + program.getConstraintCount();
      boolean solved =
          solver.loadModelFromProto(program).isEmpty()
              && solver.setSolverSpecificParametersAsString(
                  SETTINGS + ITERATIONS_PER_ROW_AND_COLUMN * size)
              && Interrupter.solve(solver, parameters, stopped) == MPSolver.ResultStatus.OPTIMAL;
      return solved ? solver.createSolutionResponseProto() : null;
    } finally {
      parameters.delete();
      solver.delete();
    }
  }

  private static MPModelProto withWholeValuesFixed(Model model, Values rough) {
    MPModelProto.Builder proto = Protos.of(model, 1);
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
