package org.contdvrp.search.hybrid.moves;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.contdvrp.check.Checker;
import org.contdvrp.model.Plan;
import org.contdvrp.model.Violation;
import org.contdvrp.search.hybrid.CheckedSolution;
import org.contdvrp.search.hybrid.data.HybridParameters;
import org.contdvrp.search.hybrid.data.Rng;
import org.contdvrp.search.hybrid.state.Solution;
import org.contdvrp.search.hybrid.state.Week;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

class MoveTest {
  @ParameterizedTest
  @FieldSource("org.contdvrp.search.hybrid.CheckedSolution#RULES")
  void everyMoveServesEverybodyAtTheCheckersCostAndCanBeUndone(String rules) {
    Map<String, Integer> changes = new TreeMap<>();
    for (int seed = 0; seed < 12; seed++) {
      CheckedSolution checked = CheckedSolution.random(seed, 8, rules);
      Rng rng = new Rng(seed);
      new RuinAndRecreate(checked.solution, rng, HybridParameters.DEFAULTS).complete();
      List<Move> moves = Move.all(checked.solution, rng, HybridParameters.DEFAULTS);
      moves = moves.stream().filter(move -> move.tries(1) > 0).toList();
      for (int step = 0; step < 150; step++) {
        Move move = moves.get(step % moves.size());
        changes.merge(move.getClass().getSimpleName(), tryOut(checked, move) ? 1 : 0, Integer::sum);
      }
    }
    assertThat(changes).containsKeys("RuinAndRecreate", "TourMoves", "WeekMoves");
    assertThat(changes.containsKey("TripMoves")).isEqualTo(rules.contains("TRIPS"));
    assertThat(changes.containsKey("DepartureMoves")).isEqualTo(rules.contains("FLEXIBLE"));
    changes.forEach(
        (name, count) ->
            assertThat(count)
                .withFailMessage(
                    "%s changed only %d plans of 8 customers, and more than 10 are needed to test it; let it apply to such small plans, or return 0 from tries() under the rules '%s'",
                    name, count, rules)
                .isGreaterThan(10));
  }

  /** Applies a move, keeps it or undoes it by chance, and returns whether it changed the plan. */
  private static boolean tryOut(CheckedSolution checked, Move move) {
    Solution solution = checked.solution;
    Plan before = checked.plan();
    Week[] weeks = Arrays.copyOfRange(solution.weekOf, 1, solution.weekOf.length);
    Acceptance acceptance = new Acceptance(move.rng);
    acceptance.reset(10 * solution.scale.seriesCost());
    boolean made = move.apply(acceptance);
    boolean changed = made && !checked.plan().equals(before);
    if (made) {
      checked.assertScoredAsChecked();
      assertThat(Checker.check(checked.problem, checked.plan()).violations())
          .extracting(Violation::rule)
          .doesNotContain(
              Violation.Rule.MISSING_VISIT,
              Violation.Rule.EXTRA_VISIT,
              Violation.Rule.ONE_DRIVER,
              Violation.Rule.FIXED_DRIVER,
              Violation.Rule.TRIPS);
    }
    if (made && solution.change() <= acceptance.allowance() && move.rng.chance(0.5)) {
      solution.commit();
    } else {
      solution.rollBack();
      assertThat(checked.plan()).isEqualTo(before);
      assertThat(solution.weekOf).endsWith(weeks);
      checked.assertScoredAsChecked();
    }
    return changed;
  }

  @Test
  void countsWhatEachMoveAchieves() {
    Solution solution = CheckedSolution.random(1, 8, "").solution;
    Move move = new TripMoves(solution, new Rng(1));
    move.count(false, false, 0);
    move.count(true, false, 5);
    move.count(true, true, 0);
    move.count(true, true, -5);
    MoveCounters counters = new MoveCounters();
    counters.add(List.of(move, move));
    assertThat(counters.lines())
        .containsExactly("TripMoves: 8 tried, 6 made, 4 accepted, 2 gained");
  }
}
