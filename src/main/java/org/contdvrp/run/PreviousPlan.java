package org.contdvrp.run;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.contdvrp.check.Checker;
import org.contdvrp.model.Customer;
import org.contdvrp.model.InputException;
import org.contdvrp.model.Plan;
import org.contdvrp.model.Route;
import org.contdvrp.model.Rules;
import org.contdvrp.model.Schedule;
import org.contdvrp.model.Settings;
import org.contdvrp.problem.Problem;

/**
 * What customers are used to from an earlier plan (Kovacs, Parragh and Hartl 2014, section 5.5),
 * and which of that the settings ask to keep.
 */
public final class PreviousPlan {

  /**
   * A customer in the earlier plan.
   *
   * @param driver who served it
   * @param earliest its earliest start of service; infinite where no time is known
   * @param latest its latest start of service; minus infinity where no time is known
   */
  public record Habit(int driver, double earliest, double latest) {
    /** A new customer has no habits, nor has one whom a carrier served. */
    public static final Habit NONE =
        new Habit(0, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);

    Habit and(Habit other) {
      return new Habit(driver, Math.min(earliest, other.earliest), Math.max(latest, other.latest));
    }

    /** Returns how far starts lie from being within a spread of all the earlier ones. */
    public double drift(double first, double last, double spread) {
      // Earlier times that were wider apart than today's spread leave their middle to aim for.
      double allowed = Math.max(spread, (latest - earliest) / 2);
      return Math.max(0, Math.max(latest - first, last - earliest) - allowed);
    }
  }

  private final Problem problem;
  private final Settings settings;
  private final Map<String, Habit> earlier = new HashMap<>();

  /** Reads the run's initial plan, if it has one. */
  public PreviousPlan(Problem problem, Settings settings) {
    this.problem = problem;
    this.settings = settings;
    Plan plan = settings.initialPlan();
    if (settings.keepTimes() && Double.isInfinite(problem.rules().maxSpread())) {
      throw new InputException(
          "keeping times holds customers within the spread, and there is none; set one with --max-spread");
    }
    if (plan != null) {
      plan.routes().forEach(this::read);
      if (!recordsTimes(plan)) {
        read(Checker.check(problem, plan));
      }
      plan.outsourced().forEach(id -> earlier.putIfAbsent(id, Habit.NONE));
    }
  }

  private static boolean recordsTimes(Plan plan) {
    return plan.routes().stream().allMatch(route -> route.starts().size() == route.stops().size());
  }

  private void read(Route route) {
    for (int k = 0; k < route.stops().size(); k++) {
      Habit habit =
          route.starts().isEmpty()
              ? new Habit(route.driver(), Habit.NONE.earliest, Habit.NONE.latest)
              : new Habit(route.driver(), route.starts().get(k), route.starts().get(k));
      earlier.merge(route.stops().get(k), habit, Habit::and);
    }
  }

  private void read(Schedule schedule) {
    schedule.plan().routes().forEach(this::read);
  }

  public boolean keepDrivers() {
    return settings.keepDrivers();
  }

  public boolean keepTimes() {
    return settings.keepTimes();
  }

  public Habit of(String customer) {
    return earlier.getOrDefault(customer, Habit.NONE);
  }

  /** Tells the user what changed since the earlier plan, and who could not be kept. */
  public void report(Run run) {
    Plan initial = settings.initialPlan();
    Schedule best = run.best();
    if (initial == null || best == null) {
      return;
    }
    PreviousPlan now =
        new PreviousPlan(problem, Settings.builder().initialPlan(best.plan()).build());
    List<String> due =
        problem.instance().customers().stream()
            .filter(customer -> !customer.visits().isEmpty())
            .map(Customer::id)
            .toList();
    List<String> returning = due.stream().filter(earlier::containsKey).toList();
    List<String> otherDriver =
        returning.stream().filter(id -> now.of(id).driver != of(id).driver).toList();
    List<String> otherTime = returning.stream().filter(id -> drifted(of(id), now.of(id))).toList();
    run.note(
        "since the initial plan: "
            + count(returning.size(), "customer returns", "customers return")
            + ", "
            + count(due.size() - returning.size(), "is new", "are new")
            + " and "
            + count(earlier.size() - returning.size(), "is gone", "are gone")
            + "; "
            + count(otherDriver.size(), "has another driver", "have another driver")
            + (Double.isFinite(problem.rules().maxSpread())
                ? " and " + otherTime.size() + " moved by more than the spread"
                : ""));
    List<String> lostDriver = otherDriver.stream().filter(id -> of(id).driver > 0).toList();
    if (keepDrivers() && !lostDriver.isEmpty()) {
      run.note("could not keep the driver of " + names(lostDriver));
    }
    if (keepTimes() && !otherTime.isEmpty()) {
      run.note("could not keep the time of " + names(otherTime));
    }
    if (keepTimes() && !recordsTimes(initial)) {
      run.note(
          "the initial plan records no times, so the kept times are those of its routes driven in this period");
    }
  }

  private boolean drifted(Habit before, Habit now) {
    double spread = problem.rules().maxSpread();
    return Double.isFinite(spread)
        && before.drift(now.earliest, now.latest, spread) > Rules.TOLERANCE;
  }

  private static String count(int number, String one, String many) {
    return number + " " + (number == 1 ? one : many);
  }

  private static String names(List<String> ids) {
    return (ids.size() == 1 ? "customer " : "customers ") + String.join(", ", ids);
  }
}
