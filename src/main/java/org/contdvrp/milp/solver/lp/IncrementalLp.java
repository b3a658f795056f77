package org.contdvrp.milp.solver.lp;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.contdvrp.milp.solver.ortools.NativeLibraries;
import org.jspecify.annotations.Nullable;

/**
 * A minimising linear program that grows by rows and columns, each solve starting from the last
 * basis. Columns are at least 0. For one thread at a time; close it to free the native memory.
 */
public final class IncrementalLp implements AutoCloseable {
  private final MPSolver solver;
  private final MPSolverParameters parameters;
  private final MPObjective objective;
  private final List<MPConstraint> rows = new ArrayList<>();
  private final List<MPVariable> columns = new ArrayList<>();
  private boolean newRows;

  /**
   * Starts with no rows and no columns.
   *
   * @throws InputException where the native libraries do not load
   */
  public IncrementalLp() {
    NativeLibraries.require();
    solver = new MPSolver("", MPSolver.OptimizationProblemType.GLOP_LINEAR_PROGRAMMING);
    parameters = new MPSolverParameters();
    objective = solver.objective();
    objective.setMinimization();
    // Presolve and scaling would change the matrix from solve to solve, and so lose the basis.
    if (!solver.setSolverSpecificParametersAsString("use_preprocessing:false use_scaling:false")) {
      throw new IllegalStateException("GLOP rejects its settings");
    }
  }

  /** Adds a row, whose limits may be infinite, and returns its index. */
  public int addRow(double least, double most) {
    rows.add(solver.makeConstraint(least, most));
    newRows = true;
    return rows.size() - 1;
  }

  /** Adds a column, and returns its index. */
  public int addColumn(double cost) {
    columns.add(solver.makeNumVar(0, Double.POSITIVE_INFINITY, ""));
    setCost(columns.size() - 1, cost);
    return columns.size() - 1;
  }

  public double cost(int column) {
    return objective.getCoefficient(columns.get(column));
  }

  /** Changes a column's cost. */
  public void setCost(int column, double cost) {
    objective.setCoefficient(columns.get(column), cost);
  }

  /** Sets a coefficient; all start as 0. */
  public void set(int row, int column, double coefficient) {
    rows.get(row).setCoefficient(columns.get(column), coefficient);
  }

  /**
   * Returns the optimum; null where there is none, or the solver failed, ran out of time or was
   * stopped. Another thread polls {@code stopped}.
   */
  public @Nullable Optimum solve(double seconds, BooleanSupplier stopped) {
    // New rows leave the last basis dual feasible, and new columns leave it primal feasible.
    parameters.setIntegerParam(
        MPSolverParameters.IntegerParam.LP_ALGORITHM,
        (newRows
                ? MPSolverParameters.LpAlgorithmValues.DUAL
                : MPSolverParameters.LpAlgorithmValues.PRIMAL)
            .swigValue());
    newRows = false;
    solver.setTimeLimit((long) Math.max(1, Math.min(Integer.MAX_VALUE, 1000 * seconds)));
    if (Interrupter.solve(solver, parameters, stopped) != MPSolver.ResultStatus.OPTIMAL) {
      return null;
    }
    return new Optimum(
        objective.value(),
        columns.stream().mapToDouble(MPVariable::solutionValue).toArray(),
        rows.stream().mapToDouble(MPConstraint::dualValue).toArray());
  }

  @Override
  public void close() {
    parameters.delete();
    solver.delete();
  }

  /** An optimal solution, within the solver's tolerances. It outlives changes to the program. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
  public record Optimum(double objective, double[] values, double[] duals) {
    /** Returns a column's value; 0 for one that was added since. */
    public double value(int column) {
      return column < values.length ? values[column] : 0;
    }

    /** Returns how the objective grows with a row's limit; 0 for one that was added since. */
    public double dual(int row) {
      return row < duals.length ? duals[row] : 0;
    }
  }
}
