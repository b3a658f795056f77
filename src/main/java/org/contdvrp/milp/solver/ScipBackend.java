package org.contdvrp.milp.solver;

import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPSolutionResponse;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolver.ResultStatus;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import org.contdvrp.milp.Values;
import org.contdvrp.milp.solver.SolverOutcome.Ending;
import org.contdvrp.milp.solver.ortools.Protos;
import org.jspecify.annotations.Nullable;

/**
 * SCIP, on one thread. Java gets no callbacks from it, so the search pauses every few nodes to
 * report, and then goes on in the same tree. It works in floating point, so its bounds and endings
 * are opinions, which {@link Confirmed} puts to the test.
 */
final class ScipBackend implements Backend {
  private static final long NODES_PER_REPORT = 20;

  /** Some of SCIP's tolerances are absolute, so times are brought to about this, in any unit. */
  private static final double RANGE = 128;

  @Override
  public SolverOutcome solve(SolverJob job) {
    SolverThread thread = new SolverThread();
    ScipSearch search = new ScipSearch(job, thread);
    Ending ending = thread.run(search::run, search::interrupt, job.stopped());
    return new SolverOutcome(ending == null ? Ending.STOPPED : ending, search.hintTaken);
  }

  /** One job. The solver's thread frees the native objects, even if the caller has left. */
  private static final class ScipSearch {
    private final SolverJob job;
    private final SolverThread thread;
    private final double unit;
    private final MPModelProto proto;
    private @Nullable MPSolver running;
    private volatile boolean interrupted;
    private volatile boolean hintTaken;
    private double reported = Double.POSITIVE_INFINITY;

    ScipSearch(SolverJob job, SolverThread thread) {
      this.job = job;
      this.thread = thread;
      double range = job.model().range();
      // A power of two changes no digit.
      unit = range > 0 ? Math.scalb(1.0, Math.getExponent(range / RANGE)) : 1;
      proto = Protos.of(job.model(), unit).build();
    }

    Ending run() {
      MPSolver solver =
          new MPSolver("", MPSolver.OptimizationProblemType.SCIP_MIXED_INTEGER_PROGRAMMING);
      MPSolverParameters parameters = new MPSolverParameters();
      try {
        parameters.setDoubleParam(
            MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, job.relativeGap());
        if (!solver.loadModelFromProto(proto).isEmpty()) {
          return Ending.FAILED;
        }
        prepare(solver);
        expose(solver);
        return search(solver, parameters);
      } finally {
        expose(null);
        parameters.delete();
        solver.delete();
      }
    }

    synchronized void interrupt() {
      interrupted = true;
      if (running != null) {
        running.interruptSolve();
      }
    }

    /** Under the lock, so that an interrupt never meets a solver that has been freed. */
    private synchronized void expose(@Nullable MPSolver solver) {
      running = solver;
    }

    private void prepare(MPSolver solver) {
      solver.suppressOutput();
      if (Double.isFinite(job.seconds())) {
        solver.setTimeLimit(Math.max(1, (long) (1e3 * job.seconds())));
      }
      Values hint = job.hint();
      if (hint != null) {
        double[] values =
            job.model().variables().stream()
                .mapToDouble(variable -> hint.get(variable) / Protos.unit(variable, unit))
                .toArray();
        solver.setHint(solver.variables(), values);
      }
    }

    private Ending search(MPSolver solver, MPSolverParameters parameters) {
      // With no time to work, the only solution that SCIP can have is the hint.
      ResultStatus status = advance(solver, parameters, "limits/time = 0");
      hintTaken = job.hint() != null && solved(status);
      solver.setHint(new MPVariable[0], new double[0]);
      for (long nodes = 1; unfinished(status) && !interrupted; nodes += NODES_PER_REPORT) {
        status = advance(solver, parameters, "limits/totalnodes = " + nodes);
        if (solver.nodes() < nodes && unfinished(status)) {
          return Ending.STOPPED;
        }
      }
      return switch (status) {
        case OPTIMAL -> Ending.OPTIMAL;
        case INFEASIBLE -> Ending.INFEASIBLE;
        // An interrupt before the first solution has the same status as a failure.
        default -> interrupted ? Ending.STOPPED : Ending.FAILED;
      };
    }

    /** Searches up to a limit, which counts from the start of the job, and reports. */
    private ResultStatus advance(MPSolver solver, MPSolverParameters parameters, String limit) {
      String settings =
          String.join(
              "\n",
              // Its own handler would take Ctrl-C away from the JVM.
              "misc/catchctrlc = FALSE",
              // This propagator fails in SCIP 10.0 when a paused search goes on.
              "propagating/genvbounds/freq = -1",
              "randomization/randomseedshift = " + (Long.hashCode(job.seed()) & Integer.MAX_VALUE),
              limit);
      if (!solver.setSolverSpecificParametersAsString(settings)) {
        throw new IllegalStateException("SCIP rejects its settings: " + settings);
      }
      ResultStatus status = solver.solve(parameters);
      if (solved(status)) {
        report(solver.createSolutionResponseProto());
      }
      return status;
    }

    private void report(MPSolutionResponse response) {
      if (response.getObjectiveValue() < reported) {
        reported = response.getObjectiveValue();
        thread.report(() -> job.onSolution().accept(Protos.values(job.model(), response, unit)));
      }
      double bound = response.getBestObjectiveBound() * unit;
      thread.report(() -> job.onBound().accept(bound));
    }

    private static boolean solved(ResultStatus status) {
      return status == ResultStatus.OPTIMAL || status == ResultStatus.FEASIBLE;
    }

    private static boolean unfinished(ResultStatus status) {
      return status == ResultStatus.FEASIBLE || status == ResultStatus.NOT_SOLVED;
    }
  }
}
