package org.contdvrp.milp.solver;

import org.contdvrp.milp.solver.ortools.NativeLibraries;
import org.contdvrp.model.Solver;

/**
 * Solves models. A back end may relax rows by its rounding, but never tightens them: bounds and
 * infeasibility hold for the model as written, and solutions need checking.
 */
public interface Backend {
  /**
   * Returns the back end for a solver.
   *
   * @throws InputException where the native libraries do not load
   */
  static Backend of(Solver solver) {
    NativeLibraries.require();
    return switch (solver) {
      case CPSAT -> new CpSatBackend();
      case SCIP -> new Confirmed(new ScipBackend(), new CpSatBackend());
    };
  }

  /**
   * Returns SCIP on its own, for a caller that wants only solutions: its bounds prove nothing.
   *
   * @throws InputException where the native libraries do not load
   */
  static Backend forSolutions() {
    NativeLibraries.require();
    return new ScipBackend();
  }

  /** Returns whether the native libraries load on this machine. */
  static boolean available() {
    return NativeLibraries.available();
  }

  /** Works on a job until it is done or stopped. */
  SolverOutcome solve(SolverJob job);
}
