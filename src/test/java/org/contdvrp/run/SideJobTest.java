package org.contdvrp.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.contdvrp.model.Customer;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Location;
import org.contdvrp.model.Plan;
import org.contdvrp.model.Route;
import org.contdvrp.model.Rules;
import org.contdvrp.model.Settings;
import org.contdvrp.model.Visit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SideJobTest {
  private static final Instance TWO =
      new Instance(
          "two",
          1,
          new Location(0, 0),
          List.of(customer("a", 3), customer("b", 4)),
          Rules.builder().build());
  private static final Plan APART =
      new Plan(List.of(new Route(1, 1, List.of("a")), new Route(1, 2, List.of("b"))));
  private static final Plan TOGETHER = new Plan(List.of(new Route(1, 1, List.of("a", "b"))));

  @ParameterizedTest
  @CsvSource({"1,1", "2,1", "5,2"})
  void handsPlansToTheMainWorkAndEndsWithIt(int threads, int ofJob) {
    List<String> phases = new ArrayList<>();
    Run run = new Run(TWO, limit().threads(threads).onProgress(s -> phases.add(s.phase())).build());
    run.offer(APART);
    SideJob job =
        new Given(
            0.5,
            aside -> {
              assertThat(aside.settings().threads()).isEqualTo(ofJob);
              aside.phase("aside");
              aside.offer(TOGETHER);
              while (!aside.stopped()) {
                Thread.yield();
              }
            });
    assertThat(job.beside(run, () -> awaitCost(run, 8))).isEqualTo(8);
    assertThat(run.stopped()).isFalse();
    assertThat(phases).doesNotContain("aside");
  }

  @Test
  void aJobWithNoShareNeverStarts() {
    AtomicBoolean worked = new AtomicBoolean();
    Run run = new Run(TWO, limit().timeLimit(0.1).build());
    new Given(0, aside -> worked.set(true)).beside(run, () -> awaitCost(run, 0));
    assertThat(worked).isFalse();
  }

  @Test
  void aFaultInTheJobEndsTheRun() {
    Run run = new Run(TWO, limit().build());
    SideJob job = new Given(0.5, aside -> Integer.parseInt("broken"));
    assertThatThrownBy(() -> job.beside(run, () -> awaitCost(run, 0)))
        .isInstanceOf(NumberFormatException.class);
  }

  @Test
  void aFullHeapEndsOnlyTheJob() {
    Run run = new Run(TWO, limit().build());
    Consumer<Run> work =
        aside ->
            Workers.run(
                aside,
                2,
                worker -> {
                  aside.offer(TOGETHER);
                  throw new OutOfMemoryError();
                });
    assertThat(new Given(0.5, work).beside(run, () -> awaitCost(run, 8))).isEqualTo(8);
    assertThat(run.stopped()).isFalse();
  }

  @Test
  void eachFeedGetsEachWeekOfAnyFeasiblePlanOnce() {
    Run run = new Run(TWO, limit().build());
    OfferedWeeks.Feed feed = run.weeks().feed();
    run.offer(TOGETHER);
    run.offer(new Plan(List.of(new Route(1, 1, List.of("a")))));
    assertThat(feed.poll()).extracting(OfferedWeeks.Column::nodes).containsExactly(List.of(1, 2));
    run.offer(APART);
    run.offer(TOGETHER);
    assertThat(feed.poll()).extracting(OfferedWeeks.Column::cost).containsExactly(6.0, 8.0);
    assertThat(feed.poll()).isEmpty();
    assertThat(run.weeks().feed().poll()).hasSize(3);
  }

  private static double awaitCost(Run run, double cost) {
    while (run.upperBound() > cost && !run.stopped()) {
      Thread.yield();
    }
    return run.upperBound();
  }

  private static Settings.Builder limit() {
    return Settings.builder().timeLimit(60);
  }

  private static Customer customer(String id, double x) {
    return new Customer(id, new Location(x, 0), List.of(new Visit(1, 1, 0)));
  }

  private record Given(double fixedShare, Consumer<Run> task) implements SideJob {
    @Override
    public double share(Run aside) {
      return fixedShare;
    }

    @Override
    public void work(Run aside) {
      task.accept(aside);
    }
  }
}
