package org.contdvrp.search.hybrid;

import java.util.List;
import java.util.function.Supplier;
import org.contdvrp.model.Objective;
import org.contdvrp.model.Plan;
import org.contdvrp.model.Rules;
import org.contdvrp.problem.Problem;
import org.contdvrp.run.Budget;
import org.contdvrp.run.PreviousPlan;
import org.contdvrp.run.Run;
import org.contdvrp.search.hybrid.data.DriverNumbers;
import org.contdvrp.search.hybrid.data.HybridParameters;
import org.contdvrp.search.hybrid.data.InitialWeeks;
import org.contdvrp.search.hybrid.data.Partition.Part;
import org.contdvrp.search.hybrid.data.SearchData;
import org.contdvrp.search.hybrid.data.Subproblem;
import org.contdvrp.search.hybrid.data.WeekSnapshot;

/** The default search: annealed ruin-and-recreate on driver-weeks, and their recombination. */
public final class Hybrid {

  private final Run run;
  private final Problem problem;
  private final PreviousPlan habits;
  private final HybridParameters parameters;

  private Hybrid(Run run, HybridParameters parameters) {
    this.run = run;
    this.parameters = parameters;
    problem = run.problem();
    habits = new PreviousPlan(problem, run.settings());
  }

  /** Offers plans to the run until the budget is spent. */
  public static void run(Run run, Budget budget) {
    run(run, budget, HybridParameters.DEFAULTS);
  }

  static void run(Run run, Budget budget, HybridParameters parameters) {

    new Hybrid(run, parameters).search(new SearchClock(run, budget));
  }

  private void search(SearchClock clock) {
    Plan initial = run.settings().initialPlan();
    if (initial != null) {
      // Its times may have moved with the traffic, so any plan that weighs them ranks above it.
      run.offer(initial, habits.keepTimes() ? Integer.MAX_VALUE : 0);
    }
    List<Part> units = new InitialWeeks(problem, habits, initial).units();
    Supplier<SearchData> whole = () -> new SearchData(problem, habits);
    if (!parameters.searchesWhole(problem)) {
      Decomposition districts = new Decomposition(clock, habits, parameters);
      int fleet = problem.rules().vehicles();
      List<WeekSnapshot> first = districts.complete(units, fleet);
      if (WeekSnapshot.vehicles(first) > fleet) {
        // The room that is missing in one district may be spread over the others.
        List<WeekSnapshot> squeezed =
            Construction.completed(
                new Subproblem(whole.get(), first, fleet), parameters, run.settings().seed(), 0);
        first = WeekSnapshot.feasible(squeezed) ? squeezed : first;
      }
      Start start = start(clock, whole, first);
      districts.improve(start.weeks, start.vehicles, this::offer);

    } else {
      SearchData terrain = whole.get();
      List<WeekSnapshot> known = units.stream().flatMap(unit -> unit.weeks().stream()).toList();
      List<WeekSnapshot> first = firstWeeks(terrain, known, problem.rules().vehicles());
      if (fewestFirst() && !WeekSnapshot.feasible(first)) {
        first = firstWeeks(terrain, known, Rules.UNLIMITED);
      }
      Start start = start(clock, () -> terrain, first);
      new RestartLoop(
              clock, parameters, new Subproblem(terrain, start.weeks, start.vehicles), this::offer)
          .run(start.warm);
    }
  }

  /**
   * What the annealing begins with.
   *
   * @param vehicles the most weeks that there may be
   * @param warm whether the weeks are worth building on
   */
  private record Start(List<WeekSnapshot> weeks, int vehicles, boolean warm) {}

  private List<WeekSnapshot> firstWeeks(
      SearchData terrain, List<WeekSnapshot> known, int vehicles) {
    return Construction.weeks(
        new Subproblem(terrain, known, vehicles), parameters, run.settings().seed());
  }

  private boolean fewestFirst() {
    return problem.rules().objective() == Objective.VEHICLES_DISTANCE;
  }

  private Start start(SearchClock clock, Supplier<SearchData> whole, List<WeekSnapshot> first) {
    offer(first);
    int vehicles = problem.rules().vehicles();

    if (fewestFirst() && WeekSnapshot.feasible(first)) {
      List<WeekSnapshot> fewest =
          new FleetReduction(clock, parameters, whole.get()).run(first, this::offer);
      return new Start(fewest, Math.min(fewest.size(), vehicles), true);
    }
    return new Start(first, vehicles, run.settings().initialPlan() != null);
  }

  private void offer(List<WeekSnapshot> weeks) {
    if (WeekSnapshot.feasible(weeks)) {
      Plan plan = DriverNumbers.plan(problem, habits, weeks);
      run.offer(plan, weeks.stream().mapToInt(week -> week.brokenPreferences).sum());
    }
  }
}
