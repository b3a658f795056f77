package org.contdvrp.milp.solver;

import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.contdvrp.milp.Values;
import org.contdvrp.milp.solver.SolverOutcome.Ending;
import org.jspecify.annotations.Nullable;

/**
 * Lets one solver search, and another prove. The second starts from the first's best solution, and
 * only its bounds and ending are passed on.
 *
 * @param searcher a solver whose claims may be wrong, and which may give up
 * @param prover one whose arithmetic is exact
 */
record Confirmed(Backend searcher, Backend prover) implements Backend {
  private static final double SEARCHERS_SHARE_OF_TIME = 0.5;

  @Override
  public SolverOutcome solve(SolverJob job) {
    long started = System.nanoTime();
    Findings found = new Findings(job);
    SolverOutcome search =
        searcher.solve(
            part(
                job,
                job.hint(),
                SEARCHERS_SHARE_OF_TIME * job.seconds(),
                found::add,
                found::raise));
    double left = job.seconds() - (System.nanoTime() - started) / 1e9;
    Ending ending =
        left <= 0 || job.stopped().getAsBoolean()
            ? Ending.STOPPED
            : prover.solve(part(job, found.best, left, job.onSolution(), job.onBound())).ending();
    double claim = search.ending() == Ending.INFEASIBLE ? Double.POSITIVE_INFINITY : found.bound;
    return new SolverOutcome(ending, search.hintTaken(), claim);
  }

  private static SolverJob part(
      SolverJob job,
      @Nullable Values hint,
      double seconds,
      Consumer<Values> onSolution,
      DoubleConsumer onBound) {
    return new SolverJob(
        job.model(),
        hint,
        seconds,
        job.relativeGap(),
        job.threads(),
        job.seed(),
        onSolution,
        onBound,
        job.stopped());
  }

  /** What the searcher has reported. */
  private static final class Findings {
    private final SolverJob job;
    private @Nullable Values best;
    private double bound = Double.NEGATIVE_INFINITY;

    Findings(SolverJob job) {
      this.job = job;
      best = job.hint();
    }

    void add(Values solution) {
      best = solution;
      job.onSolution().accept(solution);
    }

    void raise(double claimed) {
      bound = Math.max(bound, claimed);
    }
  }
}
