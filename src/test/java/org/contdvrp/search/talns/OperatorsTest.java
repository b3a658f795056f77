package org.contdvrp.search.talns;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.contdvrp.model.Customer;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Location;
import org.contdvrp.model.Rules;
import org.contdvrp.model.Visit;
import org.contdvrp.problem.Problem;
import org.contdvrp.search.template.CustomerPool;
import org.contdvrp.search.template.ResolvedWeek;
import org.contdvrp.search.template.Template;
import org.contdvrp.search.template.TemplateData;
import org.contdvrp.search.template.TemplateRoute;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OperatorsTest {
  private final SplittableRandom random = new SplittableRandom(1);

  /** Returns customers on a line from the depot, each with a demand of 3 on the given days. */
  private static TemplateData line(Rules rules, int[] places, int[]... days) {
    List<Customer> customers =
        IntStream.range(0, places.length)
            .mapToObj(
                index ->
                    new Customer(
                        "c" + index,
                        new Location(places[index], 0),
                        IntStream.of(days[index % days.length])
                            .mapToObj(day -> new Visit(day, 3, 0))
                            .toList()))
            .toList();
    return new TemplateData(
        new Problem(new Instance("line", 3, new Location(0, 0), customers, rules)));
  }

  private static Template oneRoute(TemplateData data, int... order) {
    Template template = new Template(data);
    template.assign(template.idleDriver(), order, order.length);
    return template;
  }

  /** The demand pattern is the paper's table 1. */
  @Test
  void statisticsFollowThePapersEquations() {
    TemplateData data =
        line(
            Rules.builder().capacity(6).shiftEnd(5).build(),
            new int[] {1, 2, 3, 4, 5, 6, 7, 8},
            new int[][] {{1, 2}, {2, 3}, {1}, {2}, {3}, {1, 2, 3}, {2, 3}, {1, 3}});
    InstanceStatistics statistics = new InstanceStatistics(data, () -> false);
    assertThat(statistics.frequent).containsExactly(1, 2, 6, 7, 8);
    assertThat(statistics.onlyOn[1]).containsExactly(4);
    assertThat(statistics.artificial.demand[1]).isEqualTo(2);
    assertThat(statistics.daysAlike(1, 2)).isEqualTo(1);
    // Two vehicles carry 12 on day 2, and two drive the tree of 8 and the arc of 2 on day 3.
    assertThat(statistics.widest.capacity()).isCloseTo(11 / 1.0001, within(1e-9));
    assertThat(statistics.widest.length()).isCloseTo((8 + 1) / 1.0001, within(1e-9));
  }

  @Test
  void weightsFollowTheScores() {
    AdaptiveWeights wheel = new AdaptiveWeights(3);
    int[] drawn = new int[3];
    for (int round = 0; round < 20_000; round++) {
      int choice = wheel.draw(random);
      drawn[choice] += round < 10_000 ? 0 : 1;
      wheel.reward(3 * choice);
    }
    assertThat(drawn[0]).isBetween(1, 50);
    assertThat((double) drawn[2] / drawn[1]).isCloseTo(2, within(0.15));
  }

  @Test
  void clusterRemovalCutsAtTheWidestGap() {
    TemplateData data =
        line(Rules.builder().build(), new int[] {1, 21, 2, 23, 4}, new int[] {1, 2});
    int[] all = {1, 2, 3, 4, 5};
    Set<List<Integer>> clusters = new HashSet<>();
    for (int round = 0; round < 20; round++) {
      CustomerPool pool = new CustomerPool(data.problem);
      new ClusterRemoval(data, all, random).remove(oneRoute(data, all), 1, pool);
      clusters.add(IntStream.range(0, pool.size()).map(pool::get).boxed().toList());
    }
    assertThat(clusters).containsExactlyInAnyOrder(List.of(1, 3, 5), List.of(2, 4));
  }

  @Test
  void insertionFitsExactlyWhereTheRouteEndsInTime() {
    TemplateData data =
        new TemplateData(
            new Problem(
                TalnsTest.generated(40, 1, 10).keeping(customer -> !customer.visits().isEmpty())));
    Problem problem = data.problem;
    Insertion insertion = new Insertion(data, Workload.of(data, 0), random, () -> false);
    TemplateRoute route = oneRoute(data, 1, 2, 3, 4).route(0);
    double length = route.week().day(0).returnTime() + 20;
    insertion.prepare(
        Workload.of(data, 0), new RouteLimits(Double.POSITIVE_INFINITY, length), 0, null);
    ResolvedWeek trial = new ResolvedWeek(data);
    int[] order = new int[5];
    Set<Boolean> seen = new HashSet<>();
    for (int customer = 5; customer <= problem.customers(); customer++) {
      double[] returns = new double[order.length];
      for (int position = 0; position < order.length; position++) {
        trial.resolve(order, route.with(customer, position, order));
        returns[position] = trial.day(0).returnTime();
      }
      boolean fits = Double.isFinite(insertion.cheapest(route, customer));
      seen.add(fits);
      assertThat(fits).isEqualTo(Arrays.stream(returns).anyMatch(time -> time <= length));
      assertThat(!fits || returns[insertion.position()] <= length).isTrue();
    }
    assertThat(seen).hasSize(2);
  }

  /**
   * Reversing the first two saves 2 on day 1, and brings the third there 2 earlier than on day 2.
   */
  @ParameterizedTest
  @CsvSource({"0, 8", "2, 6"})
  void twoOptKeepsTheSpread(double maxSpread, double cost) {
    List<Customer> customers =
        List.of(
            new Customer("a", new Location(2, 0), List.of(new Visit(1, 1, 0))),
            new Customer("b", new Location(1, 0), List.of(new Visit(1, 1, 0))),
            new Customer("c", new Location(4, 0), List.of(new Visit(2, 1, 0))),
            new Customer("d", new Location(3, 0), List.of(new Visit(1, 1, 0), new Visit(2, 1, 0))));
    TemplateData data =
        new TemplateData(
            new Problem(
                new Instance(
                    "line",
                    2,
                    new Location(0, 0),
                    customers,
                    Rules.builder().maxSpread(maxSpread).build())));
    ResolvedWeek week = new ResolvedWeek(data);
    week.resolve(new int[] {1, 2, 3, 4}, 4);
    new TruncatedTwoOpt(data, () -> false).improve(week);
    assertThat(week.day(0).cost()).isEqualTo(cost);
    assertThat(week.violation()).isZero();
  }
}
