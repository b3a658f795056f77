package org.contdvrp.search.template;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.contdvrp.generate.Extras;
import org.contdvrp.generate.Generator;
import org.contdvrp.generate.Recipe;
import org.contdvrp.generate.Shape;
import org.contdvrp.problem.Problem;
import org.contdvrp.search.template.lns.Annealing;
import org.contdvrp.search.template.lns.InsertionPricing;
import org.contdvrp.search.template.lns.Ranking;
import org.contdvrp.search.template.lns.Removal;
import org.contdvrp.search.template.lns.Repair;
import org.contdvrp.search.template.lns.SpanningTree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TemplatePartsTest {
  @ParameterizedTest
  @CsvSource({"1, 0", "2, 0", "33, 0", "200, 0.02"})
  void theSpanningTreeIsAsShortAsPrims(int customers, double allowance) {
    for (Recipe.Layout layout : Recipe.Layout.values()) {
      TemplateData data = data(layout, customers);
      SpanningTree tree = SpanningTree.of(data, IntStream.rangeClosed(1, customers).toArray());
      double shortest = prim(data, customers);
      assertThat(tree.links()).hasSize(customers - 1);
      assertThat(tree.length()).isBetween(shortest - 1e-9, shortest * (1 + allowance) + 1e-9);
    }
  }

  @Test
  void rankingSelectsAsSortingDoes() {
    SplittableRandom random = new SplittableRandom(1);
    Ranking ranking = new Ranking();
    for (int size = 1; size < 150; size++) {
      int[] keys = random.ints(size, 0, 20).toArray();
      ranking.clear();
      Arrays.stream(keys).forEach(key -> ranking.add(key, key));
      Arrays.sort(keys);
      int rank = random.nextInt(size);
      assertThat(ranking.select(rank)).isEqualTo(keys[rank]);
      ranking.keepLowest(rank);
      assertThat(IntStream.range(0, ranking.size()).map(ranking::item).sorted().toArray())
          .isEqualTo(Arrays.copyOf(keys, rank));
    }
  }

  @Test
  void annealingFirstAcceptsTheStatedWorseningHalfOfTheTime() {
    Annealing annealing = new Annealing(1000, new SplittableRandom(1));
    assertThat(acceptedShare(annealing)).isCloseTo(0.5, within(0.02));
    annealing.cool(0.5);
    assertThat(acceptedShare(annealing)).isCloseTo(0.25, within(0.02));
  }

  @Test
  void aStrongBiasRemovesTheWorstAndTheMostRelated() {
    TemplateData data = data(Recipe.Layout.UNIFORM, 20);
    Template template = QuickStart.build(data, () -> false).orElseThrow();
    Removal removal = new Removal(data.problem, new SplittableRandom(1));
    CustomerPool pool = new CustomerPool(data.problem);
    removal.worst(template, 3, (route, saved) -> Arrays.setAll(saved, node -> node), 1e6, pool);
    assertThat(contents(pool)).containsExactly(20, 19, 18);
    assertThat(template.driverOf(19)).isEqualTo(Template.NONE);

    pool.clear();
    removal.related(template, 4, (first, second) -> (first + second) % 2, 1e6, pool);
    assertThat(contents(pool)).hasSize(4).allMatch(node -> node % 2 == pool.get(0) % 2);
  }

  /** Routes 0 and 1 have room for one more each. Customer 3 is cheapest, but 4 has more to lose. */
  @ParameterizedTest
  @CsvSource({"1, 3", "2, 4", "2147483647, 4"})
  void regretServesFirstWhoHasMostToLose(int depth, int onFirstRoute) {
    TemplateData data = data(Recipe.Layout.UNIFORM, 4);
    Template template = new Template(data);
    template.insert(1, template.idleDriver(), 0);
    template.insert(2, template.idleDriver(), 0);
    CustomerPool pool = new CustomerPool(data.problem);
    pool.add(3);
    pool.add(4);
    double[][] costs = {{1, 2}, {3, 9}};
    InsertionPricing pricing =
        new InsertionPricing() {
          @Override
          public double cheapest(TemplateRoute route, int customer) {
            return route.size() > 1
                ? Double.POSITIVE_INFINITY
                : costs[route.node(0) - 1][customer - 3];
          }

          @Override
          public int position() {
            return 1;
          }
        };
    assertThat(new Repair(() -> false).insert(template, pool, pricing, depth)).isTrue();
    assertThat(template.route(0).node(1)).isEqualTo(onFirstRoute);
    assertThat(template.route(1).node(1)).isEqualTo(7 - onFirstRoute);
  }

  private static double acceptedShare(Annealing annealing) {
    return IntStream.range(0, 10_000).filter(draw -> annealing.accepts(1010, 1000)).count() / 1e4;
  }

  private static List<Integer> contents(CustomerPool pool) {
    return IntStream.range(0, pool.size()).mapToObj(pool::get).toList();
  }

  private static double prim(TemplateData data, int customers) {
    Map<Integer, Double> gaps = new HashMap<>();
    IntStream.rangeClosed(2, customers).forEach(node -> gaps.put(node, data.distance(1, node)));
    double length = 0;
    while (!gaps.isEmpty()) {
      Map.Entry<Integer, Double> next =
          Collections.min(gaps.entrySet(), Map.Entry.comparingByValue());
      int joined = next.getKey();
      length += next.getValue();
      gaps.remove(joined);
      gaps.replaceAll((node, gap) -> Math.min(gap, data.distance(joined, node)));
    }
    return length;
  }

  private static TemplateData data(Recipe.Layout layout, int customers) {
    Recipe recipe =
        new Recipe(Shape.LARGE, layout, customers, 5, 0.7, 200, 200, 30, 10, 1, Extras.NONE);
    return new TemplateData(new Problem(Generator.generate(recipe)));
  }
}
