package org.contdvrp.search.hybrid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.contdvrp.TinyInstances;
import org.contdvrp.check.Checker;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Plan;
import org.contdvrp.model.Rules;
import org.contdvrp.model.Schedule;
import org.contdvrp.model.Settings;
import org.contdvrp.model.Violation;
import org.contdvrp.problem.Feature;
import org.contdvrp.problem.Problem;
import org.contdvrp.run.PreviousPlan;
import org.contdvrp.search.hybrid.data.DriverNumbers;
import org.contdvrp.search.hybrid.data.HybridParameters;
import org.contdvrp.search.hybrid.data.InitialWeeks;
import org.contdvrp.search.hybrid.data.SearchData;
import org.contdvrp.search.hybrid.data.Subproblem;
import org.contdvrp.search.hybrid.data.WeekSnapshot;
import org.contdvrp.search.hybrid.evaluation.SolutionLoader;
import org.contdvrp.search.hybrid.state.Score;
import org.contdvrp.search.hybrid.state.Solution;

/** A solution of a tiny instance, and the checker's view of it. */
public final class CheckedSolution {
  /** Mixes of rules that between them reach every timer, insertion scan and move. */
  public static final List<String> RULES =
      List.of(
          "",
          "FLEXIBLE_DEPARTURES",
          "FIXED_DRIVERS DISTANCE_OBJECTIVE",
          "TIME_WINDOWS",
          "TIME_WINDOWS FLEXIBLE_DEPARTURES DURATION_LIMIT",
          "SEVERAL_TRIPS LOADING DURATION_LIMIT",
          "COST_OBJECTIVE",
          "TIME_WINDOWS SEVERAL_TRIPS LOADING DURATION_LIMIT COST_OBJECTIVE FLEXIBLE_DEPARTURES");

  public final Problem problem;
  public final Solution solution;
  private final PreviousPlan previous;

  /** Starts with nobody served, and any number of vehicles. */
  public CheckedSolution(Instance instance) {
    problem = new Problem(instance.keeping(customer -> !customer.visits().isEmpty()));
    previous = new PreviousPlan(problem, Settings.builder().build());
    List<WeekSnapshot> fixed =
        new InitialWeeks(problem, previous, null)
            .units().stream().flatMap(unit -> unit.weeks().stream()).toList();
    solution =
        SolutionLoader.load(
            new Subproblem(new SearchData(problem, previous), fixed, Rules.UNLIMITED),
            HybridParameters.DEFAULTS);
  }

  /** Draws an instance with some features, named with spaces between. */
  public static CheckedSolution random(long seed, int customers, String rules) {
    Feature[] features =
        Stream.of(rules.split(" "))
            .filter(name -> !name.isEmpty())
            .map(Feature::valueOf)
            .toArray(Feature[]::new);
    return new CheckedSolution(TinyInstances.random(seed, customers, features));
  }

  public Plan plan() {
    return DriverNumbers.plan(problem, previous, solution.snapshot());
  }

  /** Compares the solution's own score with the checker's, and returns whether it is feasible. */
  public boolean assertScoredAsChecked() {
    Schedule checked = Checker.check(problem, plan());
    Score score = solution.total();
    String name = problem.instance().name();
    double overload = broken(checked, Violation.Rule.CAPACITY);
    assertThat(score.overload).as(name).isCloseTo(overload, within(1e-5));
    List<Violation> faults =
        checked.violations().stream()
            .filter(fault -> fault.rule() != Violation.Rule.FLEET)
            .toList();
    assertThat(score.feasible()).as("%s %s", name, faults).isEqualTo(faults.isEmpty());
    // A late vehicle goes on as if it had been in time, so only then do the times differ.
    if (score.lateness == 0) {
      assertThat(score.cost).as(name).isCloseTo(checked.objective(), within(1e-7));
      assertThat(score.spreadExcess)
          .as(name)
          .isCloseTo(broken(checked, Violation.Rule.SPREAD), within(1e-5));
    }
    return score.feasible();
  }

  private static double broken(Schedule checked, Violation.Rule rule) {
    return checked.violations().stream()
        .filter(fault -> fault.rule() == rule)
        .mapToDouble(Violation::amount)
        .sum();
  }
}
