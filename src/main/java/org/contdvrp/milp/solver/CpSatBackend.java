package org.contdvrp.milp.solver;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.SatParameters;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.contdvrp.milp.Values;
import org.contdvrp.milp.solver.SolverOutcome.Ending;
import org.jspecify.annotations.Nullable;

/** CP-SAT, on a {@link IntegerGrid}. */
final class CpSatBackend implements Backend {
  /** With presolve off, ten workers have called a feasible model infeasible (OR-Tools 5295). */
  private static final int MOST_WORKERS = 8;

  /**
   * The workers that search the whole model, in the order in which threads take them up. All keep
   * the relaxation of a lone worker and leave presolve off, which CP-SAT's own choice does not.
   */
  private static final List<String> WORKERS =
      List.of("auto", "quick_restart", "pseudo_costs", "max_lp", "lb_tree_search");

  @Override
  public SolverOutcome solve(SolverJob job) {
    IntegerGrid grid = new IntegerGrid(job.model());
    CpModel model = grid.toCpModel(job.hint());
    SolverThread thread = new SolverThread();

    CpSolver solver = new CpSolver();
    configure(solver.getParameters(), job);
    Log log = new Log(bound -> thread.report(() -> job.onBound().accept(grid.bound(bound))));
    solver.setLogCallback(line -> thread.callback(() -> log.accept(line)));
    CpSolverStatus status =
        thread.run(
            () -> search(solver, model, new Solutions(job, grid, thread)),
            solver::stopSearch,
            job.stopped());
    if (status == CpSolverStatus.OPTIMAL || status == CpSolverStatus.FEASIBLE) {
      job.onSolution().accept(grid.values(solver.response()::getSolution));
      job.onBound().accept(grid.bound(solver.bestObjectiveBound()));
    }
    return new SolverOutcome(ending(status), log.hintTaken);
  }

  /** The callback holds a solution in native memory, which the garbage collector does not see. */
  private static CpSolverStatus search(CpSolver solver, CpModel model, Solutions solutions) {
    try {
      return solver.solve(model, solutions);
    } finally {
      solutions.delete();
    }
  }

  private static void configure(SatParameters.Builder parameters, SolverJob job) {
    parameters
        .setMaxTimeInSeconds(job.seconds())
        .setRelativeGapLimit(job.relativeGap())
        .setNumWorkers(Math.min(MOST_WORKERS, job.threads()))
        .addAllSubsolvers(WORKERS)
        .setRandomSeed(Long.hashCode(job.seed()) & Integer.MAX_VALUE)
        .setLinearizationLevel(2)
        // On time-slot models these cost more than they give, and presolve hides the slot rows
        // from the linear relaxation.
        .setCpModelPresolve(false)
        // Neighbourhood workers presolve even so, and this step has lost optima (OR-Tools 5293).
        .setPresolveInclusionWorkLimit(0)
        .setCutLevel(0)
        .setUseSatInprocessing(false)
        .setAddLpConstraintsLazily(false)
        // Following the relaxation's values would walk along the grid step by step.
        .setExploitAllLpSolution(false)
        .setExploitIntegerLpSolution(false)
        // Its own handler would take Ctrl-C away from the JVM.
        .setCatchSigintSignal(false)
        .setLogSearchProgress(true)
        .setLogToStdout(false);
  }

  private static Ending ending(@Nullable CpSolverStatus status) {
    if (status == CpSolverStatus.OPTIMAL) {
      return Ending.OPTIMAL;
    }
    if (status == CpSolverStatus.MODEL_INVALID) {
      return Ending.FAILED;
    }
    return status == CpSolverStatus.INFEASIBLE ? Ending.INFEASIBLE : Ending.STOPPED;
  }

  /**
   * Reads the log, which alone tells what became of a hint. Bounds come from it too, because the
   * callback for them crashes the JVM in OR-Tools 9.15.
   */
  private static final class Log implements Consumer<String> {
    private static final Pattern BOUND = Pattern.compile("^#.* next:\\[(-?\\d[\\d.e+]*),");

    /** The log rounds to nine digits. */
    private static final double ROUNDING = 1e-8;

    private final DoubleConsumer onBound;
    private volatile boolean hintTaken;

    Log(DoubleConsumer onBound) {
      this.onBound = onBound;
    }

    @Override
    public void accept(String line) {
      if (line.contains("hint is complete and is feasible")) {
        hintTaken = true;
      }
      Matcher progress = BOUND.matcher(line);
      if (progress.find()) {
        double bound = Double.parseDouble(progress.group(1));
        onBound.accept(bound - ROUNDING * Math.abs(bound));
      }
    }
  }

  /** Passes solutions on as they are found. */
  private static final class Solutions extends CpSolverSolutionCallback {
    private final SolverJob job;
    private final IntegerGrid grid;
    private final SolverThread thread;

    Solutions(SolverJob job, IntegerGrid grid, SolverThread thread) {
      this.job = job;
      this.grid = grid;
      this.thread = thread;
    }

    @Override
    public void onSolutionCallback() {
      thread.callback(this::pass);
    }

    private void pass() {
      Values solution = grid.values(this::solutionIntegerValue);
      thread.report(() -> job.onSolution().accept(solution));
    }
  }
}
