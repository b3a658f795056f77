package org.contdvrp.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.contdvrp.BruteForce;
import org.contdvrp.ConTdvrp;
import org.contdvrp.TinyInstances;
import org.contdvrp.check.Workloads;
import org.contdvrp.diagnosis.clash.Clashes;
import org.contdvrp.diagnosis.clash.Effort;
import org.contdvrp.diagnosis.clash.Placement;
import org.contdvrp.model.Clash;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Remedy;
import org.contdvrp.model.Result;
import org.contdvrp.model.Rules;
import org.contdvrp.model.Schedule;
import org.contdvrp.model.Settings;
import org.contdvrp.problem.Feature;
import org.contdvrp.problem.Problem;
import org.junit.jupiter.api.Test;

/** Sets proofs and remedies against brute force. {@code -Dclashes=N} draws more instances. */
class RandomClashesTest {
  private static final int INSTANCES = Integer.getInteger("clashes", 300);

  /** Any rules, drawn so tight that about half of the instances have no plan. */
  private static Instance tight(int seed) {
    SplittableRandom random = new SplittableRandom(~seed);
    Feature[] extensions =
        Arrays.stream(Feature.values())
            .filter(any -> random.nextInt(3) == 0)
            .toArray(Feature[]::new);
    List<Feature> used = List.of(extensions);
    // Brute force is slow at choosing departures, most of all for several trips.
    int size =
        !used.contains(Feature.FLEXIBLE_DEPARTURES)
            ? 4
            : used.contains(Feature.SEVERAL_TRIPS) ? 2 : 3;
    Instance instance =
        TinyInstances.random(seed, size, extensions).keeping(who -> !who.visits().isEmpty());
    Rules.Builder rules = instance.rules().toBuilder();
    boolean fixed = used.contains(Feature.FIXED_DRIVERS);
    rules.vehicles(fixed ? 2 : random.nextInt(1, 3));
    switch (random.nextInt(5)) {
      case 0 -> rules.shiftEnd(random.nextInt(8, 30));
      case 1 -> rules.maxDuration(random.nextInt(8, 25));
      case 2 -> rules.maxSpread(random.nextInt(2));
      default -> {}
    }
    return instance.withRules(rules.build());
  }

  private static Effort ample() {
    return new Effort(5_000_000, Double.POSITIVE_INFINITY, () -> false);
  }

  @Test
  void proofsHoldAndLeaveHardlyAnyTinyInstanceOpen() {
    int infeasible = 0;
    int open = 0;
    for (int seed = 0; seed < INSTANCES; seed++) {
      Instance instance = tight(seed);
      Problem problem = new Problem(instance);
      boolean none = Double.isInfinite(BruteForce.optimum(instance));
      infeasible += none ? 1 : 0;
      Clashes clashes = new Clashes(problem);
      clashes.search(ample());
      assertThat(none || !clashes.proved()).as("%s %s", instance.name(), clashes.list()).isTrue();
      open += none && !clashes.proved() ? 1 : 0;
      for (int day = 0; day < problem.days() && !none; day++) {
        assertThat(Workloads.find(problem, day, true)).as(instance.name()).isEmpty();
      }
      if (!none) {
        open += ConTdvrp.check(instance, Placement.of(problem, ample()).plan()).feasible() ? 0 : 1;
      }
      clashes.searchAlone(none, ample());
      for (Clash clash : clashes.list()) {
        assertThat(
                BruteForce.optimum(instance.keeping(who -> clash.customers().contains(who.id()))))
            .as("%s %s", instance.name(), clash)
            .isInfinite();
      }
    }
    assertThat(open).isLessThanOrEqualTo(INSTANCES / 100);
    assertThat(infeasible).isBetween(INSTANCES / 4, INSTANCES * 3 / 4);
  }

  @Test
  void remediesGivePlansAndNoSmallerOneDoes() {
    int limits = 0;
    for (int seed = 0; seed < INSTANCES / 10; seed++) {
      Instance instance = tight(seed);
      Result result = ConTdvrp.solve(instance, Settings.builder().iterations(0).threads(1).build());
      assertThat(result.schedule() == null)
          .as(instance.name())
          .isEqualTo(Double.isInfinite(BruteForce.optimum(instance)));
      if (result.schedule() != null) {
        assertThat(result.diagnosis()).isNull();
        continue;
      }
      assertThat(result.status()).isEqualTo(Result.Status.INFEASIBLE);
      assertThat(result.diagnosis().clashes()).as(instance.name()).isNotEmpty();
      for (Remedy remedy : result.diagnosis().remedies()) {
        assertThat(ConTdvrp.check(remedy.instance(), remedy.schedule().plan()).violations())
            .isEmpty();
        for (Lever lever : LimitLever.of(instance)) {
          double level = lever.level(remedy.instance());
          if (level > lever.level(instance) && !remedy.message().contains(" and ")) {
            limits++;
            double less =
                lever.round(level - 0.5) == level
                    ? level - 1
                    : level - 1.01 * LimitLever.step(level);
            assertThat(
                    BruteForce.optimum(lever.at(instance, Math.max(lever.level(instance), less))))
                .as("%s %s", instance.name(), remedy.message())
                .isInfinite();
          }
        }
      }
      if (!result.diagnosis().remedies().isEmpty()) {
        Schedule broken = result.brokenPlan();
        assertThat(broken.violations())
            .isNotEmpty()
            .isEqualTo(ConTdvrp.check(instance, broken.plan()).violations());
      }
    }
    assertThat(limits).isGreaterThan(INSTANCES / 40);
  }
}
