package org.contdvrp.search.hybrid;

import java.util.List;
import java.util.Set;
import org.contdvrp.model.Plan;
import org.contdvrp.schedule.Extension;
import org.contdvrp.schedule.Problem;
import org.contdvrp.search.Budget;
import org.contdvrp.search.Habits;
import org.contdvrp.search.Run;
import org.contdvrp.search.hybrid.Partition.Part;

/** The default search: annealed ruin-and-recreate on driver-weeks, and their recombination. */
public final class Hybrid {
  private static final Set<Extension> COVERED =
      Set.of(Extension.FLEXIBLE_DEPARTURES, Extension.FIXED_DRIVERS, Extension.DISTANCE_OBJECTIVE);
  private static final int MENDING_PER_CUSTOMER = 5;

  private final Run run;
  private final Problem problem;
  private final Habits habits;
  private final HybridParameters parameters;

  private Hybrid(Run run, HybridParameters parameters) {
    this.run = run;
    this.parameters = parameters;
    problem = run.problem();
    habits = new Habits(problem, run.settings());
  }

  /** Offers plans to the run until the budget is spent. */
  public static void run(Run run, Budget budget) {
    run(run, budget, HybridParameters.DEFAULTS);
  }

  static void run(Run run, Budget budget, HybridParameters parameters) {
    Extension.require(run.problem(), COVERED, "hybrid", "leave that rule out");
    new Hybrid(run, parameters).search(new Clock(run, budget));
  }

  private void search(Clock clock) {
    List<Part> units = new InitialWeeks(problem, habits, run.settings().initialPlan()).units();
    if (problem.customers() > parameters.largestWhole()) {
      Districts districts = new Districts(clock, habits, parameters);
      List<DriverWeek> first = districts.complete(units);
      offer(first);
      districts.improve(first, this::offer);
    } else {
      Terrain terrain = new Terrain(problem, habits);
      int vehicles = problem.rules().vehicles();
      List<DriverWeek> known = units.stream().flatMap(unit -> unit.weeks().stream()).toList();
      List<DriverWeek> first =
          firstWeeks(new District(terrain, known, vehicles), parameters, run.settings().seed());
      offer(first);
      new Cycles(clock, parameters, new District(terrain, first, vehicles), this::offer)
          .run(run.settings().initialPlan() != null);
    }
  }

  /** Completes a district's weeks under hard rules, and starts over where they cannot be mended. */
  static List<DriverWeek> firstWeeks(District district, HybridParameters parameters, long seed) {
    List<DriverWeek> weeks = List.of();
    for (List<DriverWeek> start : List.of(district.weeks(), DriverWeek.emptied(district.weeks()))) {
      Annealer annealer =
          new Annealer(district.startingFrom(start), parameters, new WeekPool(0, 0), seed);
      annealer.harden();
      annealer.complete();
      annealer.mend(MENDING_PER_CUSTOMER * district.terrain().customers, 0);
      weeks = annealer.best().stream().map(DriverWeek::withoutPenalties).toList();
      if (DriverWeek.feasible(weeks)) {
        break;
      }
    }
    return weeks;
  }

  private void offer(List<DriverWeek> weeks) {
    if (DriverWeek.feasible(weeks)) {
      Plan plan = DriverNumbers.plan(problem, habits, weeks);
      run.offer(plan, weeks.stream().mapToInt(week -> week.brokenWishes).sum());
    }
  }
}
