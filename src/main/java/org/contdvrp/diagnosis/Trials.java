package org.contdvrp.diagnosis;

import java.util.Comparator;
import java.util.concurrent.atomic.AtomicBoolean;
import org.contdvrp.check.Checker;
import org.contdvrp.check.InfeasibilityChecks;
import org.contdvrp.diagnosis.clash.Clashes;
import org.contdvrp.diagnosis.clash.Effort;
import org.contdvrp.diagnosis.clash.Placement;
import org.contdvrp.model.Algorithm;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Plan;
import org.contdvrp.model.Rules;
import org.contdvrp.model.Schedule;
import org.contdvrp.model.Settings;
import org.contdvrp.model.TimedRoute;
import org.contdvrp.model.Violation;
import org.contdvrp.model.Violation.Rule;
import org.contdvrp.run.Budget;
import org.contdvrp.run.Run;
import org.contdvrp.search.Heuristics;
import org.jspecify.annotations.Nullable;

/** Looks for plans of changed instances, and keeps the one that breaks the real one least. */
final class Trials {
  private static final long STEPS_TO_TRY_ALL = 300_000;
  private static final long ITERATIONS_PER_CUSTOMER = 60;

  /** What a broken rule weighs before its size counts, which is a share of its limit. */
  private static final double PER_FAULT = 0.1;

  private final Run real;
  private final Effort whole;
  private @Nullable Schedule leastBroken;

  Trials(Run real, Effort whole) {
    this.real = real;
    this.whole = whole;
  }

  /** Returns the best plan so far as the real instance judges it. It may even keep every rule. */
  @Nullable Schedule leastBroken() {
    return leastBroken;
  }

  /** Returns whether a plan has turned up that keeps every real rule. */
  boolean solved() {
    return leastBroken != null && leastBroken.feasible();
  }

  /** Returns the first checked plan that turns up, if any. */
  @Nullable Schedule find(Instance instance, @Nullable Schedule start, Effort effort) {
    if (effort.spent()) {
      return null;
    }
    Run run = start(instance, start, true);
    if (run.best() == null && InfeasibilityChecks.clashes(run.problem()).isEmpty()) {
      boolean refuted = false;
      if (Clashes.canTryEveryPlan(run.problem())) {
        Placement every = Placement.of(run.problem(), effort.share(0.5).atMost(STEPS_TO_TRY_ALL));
        refuted = every.refuted();
        Plan plan = every.plan();
        if (plan != null) {
          run.offer(plan);
        }
      }
      if (run.best() == null && !refuted) {
        search(run, effort);
      }
    }
    return judged(run.best());
  }

  /** Returns the best checked plan of a short search, which is no worse than a feasible start. */
  @Nullable Schedule improve(Instance instance, @Nullable Schedule start, Effort effort) {
    if (effort.spent()) {
      return null;
    }
    Run run = start(instance, start, false);
    search(run, effort);
    return judged(run.best());
  }

  /** Builds a first plan, even where the time is up. */
  void build(Instance instance) {
    Run run = start(instance, null, true);
    Heuristics.run(run, Algorithm.HYBRID, new Budget(0, 0, 0));
    judged(run.best());
  }

  private Run start(Instance instance, @Nullable Schedule start, boolean anyWillDo) {
    AtomicBoolean found = new AtomicBoolean();
    Plan plan = start == null ? real.settings().initialPlan() : start.plan();
    Run run =
        new Run(
            instance,
            Settings.builder()
                .timeLimit(whole.seconds())
                .seed(real.settings().seed())
                .threads(instance.customers().size() <= Clashes.FEW ? 1 : real.settings().threads())
                .initialPlan(plan)
                .onProgress(progress -> found.compareAndSet(false, progress.objective() != null))
                .cancelled(() -> real.cancelled() || (anyWillDo && found.get()))
                .build());
    if (plan != null) {
      run.offer(plan);
    }
    return run;
  }

  private static void search(Run run, Effort effort) {
    long iterations = ITERATIONS_PER_CUSTOMER * run.problem().customers();
    Heuristics.run(
        run,
        Algorithm.HYBRID,
        new Budget(run.elapsed() + effort.seconds(), iterations, Long.MAX_VALUE));
  }

  private @Nullable Schedule judged(@Nullable Schedule found) {
    if (found != null) {
      consider(found.plan());
    }
    return found;
  }

  /** Keeps a plan if it is the least broken so far. Serving everybody comes first. */
  void consider(Plan plan) {
    Rules rules = real.problem().rules();
    // What a trial gave to a made-up carrier is simply not served.
    Plan own =
        new Plan(
            plan.routes(),
            plan.outsourced().stream()
                .filter(
                    id ->
                        real.problem().node(id) != 0
                            && Double.isFinite(real.problem().carrierCost(real.problem().node(id))))
                .toList());
    Schedule checked = Checker.check(real.problem(), own);
    Comparator<Schedule> order =
        Comparator.comparingLong(Trials::unserved)
            .thenComparingDouble(schedule -> weight(schedule, rules))
            .thenComparingDouble(Schedule::objective);
    if (leastBroken == null || order.compare(checked, leastBroken) < 0) {
      leastBroken = checked;
    }
  }

  private static long unserved(Schedule schedule) {
    return schedule.violations().stream()
        .filter(fault -> fault.rule() == Rule.MISSING_VISIT || fault.rule() == Rule.NO_ROAD)
        .count();
  }

  private static double weight(Schedule schedule, Rules rules) {
    double day =
        Math.min(
            rules.shiftEnd(),
            schedule.routes().stream().mapToDouble(TimedRoute::returnTime).max().orElse(0));
    double weight = 0;
    for (Violation fault : schedule.violations()) {
      double scale =
          switch (fault.rule()) {
            case CAPACITY -> rules.capacity();
            case DURATION -> rules.maxDuration();
            case TRIP_DURATION -> rules.maxTripDuration();
            case SHIFT_END, TIME_WINDOW, SPREAD, DEPARTURE -> day;
            case FIXED_DRIVER -> 4;
            default -> 1;
          };
      weight += PER_FAULT + fault.amount() / Math.max(scale, Rules.TOLERANCE);
    }
    return weight;
  }
}
