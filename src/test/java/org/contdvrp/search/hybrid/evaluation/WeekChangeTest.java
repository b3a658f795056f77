package org.contdvrp.search.hybrid.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.contdvrp.model.Customer;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Location;
import org.contdvrp.model.Rules;
import org.contdvrp.model.TimeWindow;
import org.contdvrp.model.Visit;
import org.contdvrp.problem.CostModel;
import org.contdvrp.problem.Driver;
import org.contdvrp.problem.Problem;
import org.contdvrp.search.hybrid.CheckedSolution;
import org.contdvrp.search.hybrid.data.Rng;
import org.contdvrp.search.hybrid.state.Solution;
import org.contdvrp.search.hybrid.state.Week;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;

class WeekChangeTest {
  /** Gives a week some series, each day in a random order and cut into trips at random. */
  private static WeekChange shuffled(Solution solution, Week week, int[] series, Random random) {
    Problem problem = solution.data.problem;
    WeekChange change = new WeekChange(solution);
    change.begin(week);
    for (int day = 0; day < problem.days(); day++) {
      List<Integer> stops = new ArrayList<>();
      for (int stop : series) {
        if (problem.due(day, stop)) {
          stops.add(stop);
        }
      }
      if (solution.data.severalTrips && !stops.isEmpty()) {
        stops.add(Problem.DEPOT);
      }
      Collections.shuffle(stops, random);
      double[] departure = {problem.flexible() ? random.nextDouble(10) : 0};
      change.replace(day).fill(stops.stream().mapToInt(stop -> stop).toArray(), departure);
    }
    change.evaluate();
    return change;
  }

  private static int[] all(Problem problem) {
    return IntStream.rangeClosed(1, problem.seriesCount()).toArray();
  }

  @ParameterizedTest
  @FieldSource("org.contdvrp.search.hybrid.CheckedSolution#RULES")
  void scoresAnyWeekAsTheCheckerDoes(String rules) {
    Set<Boolean> verdicts = new HashSet<>();
    for (int seed = 0; seed < 150; seed++) {
      CheckedSolution checked =
          CheckedSolution.random(seed, 2 + seed % 3, rules.replace("FIXED_DRIVERS", ""));
      Solution solution = checked.solution;
      shuffled(solution, solution.idleWeek(), all(checked.problem), new Random(seed)).apply();
      verdicts.add(checked.assertScoredAsChecked());
    }
    assertThat(verdicts).containsExactlyInAnyOrder(true, false);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void timesAWeekByItsOwnDriver(boolean windows) {
    TimeWindow window = windows ? new TimeWindow(1, 100) : TimeWindow.ALWAYS;
    List<Customer> customers =
        List.of(
            new Customer("stop", new Location(3, 4), List.of(new Visit(1, 5, 2, window))),
            new Customer("from", new Location(3, 0), List.of(new Visit(1, 0, 0))),
            new Customer("to", new Location(9, 4), List.of(new Visit(1, 0, 0))));
    Solution solution =
        new CheckedSolution(
                new Instance("homes", 1, new Location(0, 0), customers, Rules.builder().build()))
            .solution;
    double none = Double.POSITIVE_INFINITY;
    Driver driver = new Driver(2, 3, 4, none, 1, none, none, new CostModel(0, 0, 2, 7), 1);
    Week week = new Week(driver, 1, solution.nobody.penalties);
    WeekChange change = shuffled(solution, week, new int[] {1}, new Random(1));
    assertThat(change.tours[0].back()).isEqualTo(4 + 2 + 6);
    assertThat(change.score.cost).isEqualTo(7 + 2 * (4 + 6));
    assertThat(change.score.overload).isCloseTo(1, within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(strings = {"DISTANCE_OBJECTIVE", "COST_OBJECTIVE TIME_WINDOWS"})
  void estimatesAnInsertionThatKeepsTheRulesExactly(String rules) {
    int compared = 0;
    for (int seed = 0; seed < 200; seed++) {
      CheckedSolution checked = CheckedSolution.random(seed, 3, rules);
      Solution solution = checked.solution;
      int[] series = all(checked.problem);
      if (series.length < 3 || checked.problem.visitDays(3).length > 1) {
        continue;
      }
      Week week = solution.idleWeek();
      shuffled(solution, week, new int[] {1, 2}, new Random(seed)).apply();
      InsertionCosts costs = InsertionCosts.of(solution, new Rng(1), 0);
      int day = checked.problem.visitDays(3)[0];
      costs.list(week, day, 3);
      for (int after = 0; after < costs.listed; after++) {
        WeekChange change = new WeekChange(solution);
        change.begin(week);
        change.replace(day).copyInserting(week.tours[day], after, 3);
        change.evaluate();
        if (week.score.feasible() && change.score.feasible()) {
          compared++;
          assertThat(costs.costs[after]).isCloseTo(change.rise(), within(1e-9));
          assertThat(costs.starts[after])
              .isCloseTo(change.tours[day].starts[after + 1], within(1e-9));
        }
      }
    }
    assertThat(compared).isGreaterThan(20);
  }

  @Test
  void theSelfCheckCatchesAStaleScoreAndALostStop() {
    CheckedSolution checked = CheckedSolution.random(1, 4, "");
    Solution solution = checked.solution;
    SelfCheck check = new SelfCheck(solution);
    Week week = solution.idleWeek();
    check.beforeMove();
    shuffled(solution, week, all(checked.problem), new Random(1)).apply();
    assertThat(check.afterMove()).isTrue();
    assertThatThrownBy(check::afterDecision).hasMessageContaining("a stop");
    assertThatThrownBy(check::afterRollBack).hasMessageContaining("after a rollback");
    week.score.cost += 1e-3;
    assertThatThrownBy(check::afterMove).hasMessageContaining("a week's score");
  }
}
