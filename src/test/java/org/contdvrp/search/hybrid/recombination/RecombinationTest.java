package org.contdvrp.search.hybrid.recombination;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.contdvrp.model.Customer;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Location;
import org.contdvrp.model.Rules;
import org.contdvrp.model.Settings;
import org.contdvrp.model.Visit;
import org.contdvrp.problem.Problem;
import org.contdvrp.run.PreviousPlan;
import org.contdvrp.search.hybrid.data.SearchData;
import org.contdvrp.search.hybrid.data.Subproblem;
import org.contdvrp.search.hybrid.data.WeekSnapshot;
import org.junit.jupiter.api.Test;

class RecombinationTest {
  @Test
  void joinsTheBestWeeksOfTwoRosters() {
    List<WeekSnapshot> one = List.of(week(4, 1, 2), week(6, 3), week(8, 4));
    List<WeekSnapshot> other = List.of(week(2, 1), week(4, 2), week(8, 3, 4));
    assertThat(SetPartitioning.improve(new Subproblem(line(4), one, 3), other, 10, () -> false))
        .containsExactlyInAnyOrder(one.get(0), other.get(2));
  }

  @Test
  void pricesFindTheBetterRosterAmongCheaperWeeksThatFitNone() {
    List<WeekSnapshot> pooled = new ArrayList<>();
    // Two odd customers leave the rest with no partition into neighbours.
    for (int first = 1; first < 60; first += 2) {
      for (int second = first + 2; second < 60; second += 2) {
        pooled.add(week(9, first, second));
      }
    }
    int decoys = pooled.size();
    pooled.addAll(neighbours(1, 9.9));
    Subproblem district = new Subproblem(line(60), neighbours(0, 10), 30);
    List<WeekSnapshot> picked = ColumnFilter.cheapest(district, pooled, 100, () -> 10);
    assertThat(picked).hasSizeLessThanOrEqualTo(100);
    assertThat(SetPartitioning.improve(district, picked, 10, () -> false))
        .containsExactlyInAnyOrderElementsOf(pooled.subList(decoys, pooled.size()));
  }

  /** Pairs off 60 customers who stand in a ring. */
  private static List<WeekSnapshot> neighbours(int offset, double cost) {
    return IntStream.range(0, 30)
        .mapToObj(pair -> week(cost, 1 + 2 * pair + offset, 1 + (2 * pair + offset + 1) % 60))
        .toList();
  }

  private static SearchData line(int size) {
    List<Customer> customers =
        IntStream.rangeClosed(1, size)
            .mapToObj(
                id -> new Customer("c" + id, new Location(id, 0), List.of(new Visit(1, 1, 0))))
            .toList();
    Problem problem =
        new Problem(
            new Instance("line", 1, new Location(0, 0), customers, Rules.builder().build()));
    return new SearchData(problem, new PreviousPlan(problem, Settings.builder().build()));
  }

  private static WeekSnapshot week(double cost, int... stops) {
    return new WeekSnapshot(0, new int[][] {stops}, new double[1][1], cost, 0, true, new double[0]);
  }
}
