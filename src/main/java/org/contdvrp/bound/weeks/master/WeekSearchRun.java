package org.contdvrp.bound.weeks.master;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import org.contdvrp.bound.day.BoundDeadline;
import org.contdvrp.bound.tours.TourRules;
import org.contdvrp.model.Schedule;
import org.contdvrp.run.Run;
import org.contdvrp.run.Workers;

/**
 * What the parts of one week bound share.
 *
 * @param deadline the run, and when the work must end
 * @param rules the relaxed tours
 * @param plan a good plan, which gives the scale of costs and times
 * @param threads how many it may use
 * @param stop whether to give up; once it has said so, it always does
 */
public record WeekSearchRun(
    BoundDeadline deadline, TourRules rules, Schedule plan, int threads, BooleanSupplier stop) {
  /** In weeks' costs: a rise of the pricing's threshold that about doubles its work. */
  public static final double DOUBLING = 0.011;

  /** Returns how often the work since a time could double, and leave time for more than itself. */
  public double doublingsLeft(double since) {
    return Math.log(deadline.remaining() / 2.5 / (run().elapsed() - since + 1e-3)) / Math.log(2);
  }

  public boolean stopped() {
    return stop.getAsBoolean();
  }

  public Run run() {
    return deadline.run();
  }

  public double planCost() {
    return plan.objective();
  }

  /** Returns the cost that a plan must be below to matter: half of the gap that is optimal. */
  public double cutoff() {
    return Math.min(planCost(), run().upperBound()) * (1 - Run.OPTIMALITY_GAP / 2);
  }

  public double weekCost() {
    return planCost() / Math.max(1, plan.vehicles());
  }

  /** Returns a difference of costs that is small for a tour. */
  public double softness() {
    return 0.03 * tourCost();
  }

  public double tourCost() {
    return weekCost() / rules.problem.days();
  }

  /** Runs numbered tasks on the threads, each thread taking the next that is left. */
  public void onThreads(int tasks, IntConsumer task) {
    if (tasks == 0) {
      return;
    }
    AtomicInteger next = new AtomicInteger();
    Workers.run(
        run(),
        Math.min(tasks, threads),
        thread -> {
          for (int index = next.getAndIncrement(); index < tasks; index = next.getAndIncrement()) {
            task.accept(index);
          }
        });
  }
}
