package org.contdvrp.search.hybrid;

import java.util.List;
import java.util.function.Supplier;
import org.contdvrp.model.Objective;
import org.contdvrp.model.Plan;
import org.contdvrp.model.Rules;
import org.contdvrp.schedule.Problem;
import org.contdvrp.search.Budget;
import org.contdvrp.search.Habits;
import org.contdvrp.search.Run;
import org.contdvrp.search.hybrid.Partition.Part;

/** The default search: annealed ruin-and-recreate on driver-weeks, and their recombination. */
public final class Hybrid {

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

    new Hybrid(run, parameters).search(new Clock(run, budget));
  }

  private void search(Clock clock) {
    Plan initial = run.settings().initialPlan();
    if (initial != null) {
      // Its times may have moved with the traffic, so any plan that weighs them ranks above it.
      run.offer(initial, habits.keepTimes() ? Integer.MAX_VALUE : 0);
    }
    List<Part> units = new InitialWeeks(problem, habits, initial).units();
    Supplier<Terrain> whole = () -> new Terrain(problem, habits);
    if (!parameters.searchesWhole(problem)) {
      Districts districts = new Districts(clock, habits, parameters);
      int fleet = problem.rules().vehicles();
      List<DriverWeek> first = districts.complete(units, fleet);
      if (DriverWeek.vehicles(first) > fleet) {
        // The room that is missing in one district may be spread over the others.
        List<DriverWeek> squeezed =
            Construction.completed(
                new District(whole.get(), first, fleet), parameters, run.settings().seed(), 0);
        first = DriverWeek.feasible(squeezed) ? squeezed : first;
      }
      Start start = start(clock, whole, first);
      districts.improve(start.weeks, start.vehicles, this::offer);

    } else {
      Terrain terrain = whole.get();
      List<DriverWeek> known = units.stream().flatMap(unit -> unit.weeks().stream()).toList();
      List<DriverWeek> first = firstWeeks(terrain, known, problem.rules().vehicles());
      if (fewestFirst() && !DriverWeek.feasible(first)) {
        first = firstWeeks(terrain, known, Rules.UNLIMITED);
      }
      Start start = start(clock, () -> terrain, first);
      new Cycles(clock, parameters, new District(terrain, start.weeks, start.vehicles), this::offer)
          .run(start.warm);
    }
  }

  /**
   * What the annealing begins with.
   *
   * @param vehicles the most weeks that there may be
   * @param warm whether the weeks are worth building on
   */
  private record Start(List<DriverWeek> weeks, int vehicles, boolean warm) {}

  private List<DriverWeek> firstWeeks(Terrain terrain, List<DriverWeek> known, int vehicles) {
    return Construction.weeks(
        new District(terrain, known, vehicles), parameters, run.settings().seed());
  }

  private boolean fewestFirst() {
    return problem.rules().objective() == Objective.VEHICLES_DISTANCE;
  }

  private Start start(Clock clock, Supplier<Terrain> whole, List<DriverWeek> first) {
    offer(first);
    int vehicles = problem.rules().vehicles();

    if (fewestFirst() && DriverWeek.feasible(first)) {
      List<DriverWeek> fewest =
          new FleetReduction(clock, parameters, whole.get()).run(first, this::offer);
      return new Start(fewest, Math.min(fewest.size(), vehicles), true);
    }
    return new Start(first, vehicles, run.settings().initialPlan() != null);
  }

  private void offer(List<DriverWeek> weeks) {
    if (DriverWeek.feasible(weeks)) {
      Plan plan = DriverNumbers.plan(problem, habits, weeks);
      run.offer(plan, weeks.stream().mapToInt(week -> week.brokenWishes).sum());
    }
  }
}
