package org.contdvrp.search.template;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.contdvrp.check.Checker;
import org.contdvrp.milp.Linear;
import org.contdvrp.milp.Model;
import org.contdvrp.milp.Values;
import org.contdvrp.milp.Variable;
import org.contdvrp.milp.solver.Backend;
import org.contdvrp.milp.solver.SolverJob;
import org.contdvrp.milp.solver.SolverOutcome;
import org.contdvrp.model.Customer;
import org.contdvrp.model.Departures;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Location;
import org.contdvrp.model.Rules;
import org.contdvrp.model.Schedule;
import org.contdvrp.model.SpeedProfile;
import org.contdvrp.model.Traffic;
import org.contdvrp.model.Visit;
import org.contdvrp.problem.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DepartureRepairTest {
  private static final double HORIZON = 40;

  /** Returns customers for one driver, whose shift end or horizon may limit the departures. */
  private static Problem random(long seed, String profile, double maxSpread) {
    SplittableRandom random = new SplittableRandom(seed);
    int days = random.nextInt(2, 7);
    List<Customer> customers = new ArrayList<>();
    for (int id = random.nextInt(2, 8); id > 0; id--) {
      int sure = random.nextInt(days) + 1;
      List<Visit> visits =
          IntStream.rangeClosed(1, days)
              .filter(day -> day == sure || random.nextBoolean())
              .mapToObj(day -> new Visit(day, 1, random.nextDouble(2)))
              .toList();
      customers.add(
          new Customer(
              "c" + id, new Location(random.nextDouble(10), random.nextDouble(10)), visits));
    }
    Rules rules =
        Rules.builder()
            .departures(Departures.FLEXIBLE)
            .maxSpread(maxSpread)
            .horizon(random.nextInt(4) == 0 ? random.nextDouble(1, 6) : HORIZON)
            .shiftEnd(random.nextInt(4) == 0 ? Double.POSITIVE_INFINITY : random.nextDouble(25, 50))
            .build();
    return new Problem(
        new Instance("week", days, new Location(0, 0), customers, rules)
            .withTraffic(Traffic.of(SpeedProfile.named(profile, HORIZON))));
  }

  private static ResolvedWeek inOrder(TemplateData data) {
    int[] order = IntStream.rangeClosed(1, data.problem.customers()).toArray();
    ResolvedWeek week = new ResolvedWeek(data);
    week.resolve(order, order.length);
    return week;
  }

  /** Checks that the spread is the only rule that a week may break, and returns the checker's. */
  private static double checkedSpread(Problem problem, ResolvedWeek week) {
    Rules anySpread = problem.rules().toBuilder().maxSpread(Double.POSITIVE_INFINITY).build();
    Schedule schedule =
        Checker.check(
            new Problem(problem.instance().withRules(anySpread)),
            ResolvedWeek.toPlan(List.of(week)));
    assertThat(schedule.violations()).isEmpty();
    return schedule.maxSpread();
  }

  /** Solves equations 33 to 37 as the paper writes them, with a variable per arrival. */
  private static double linearProgram(Problem problem) {
    Model model = new Model();
    Variable spread = model.continuous("lmax", 0, 1000);
    Variable[][] arrivals = new Variable[problem.days()][problem.customers() + 1];
    for (int day = 0; day < problem.days(); day++) {
      arrivals[day][0] = model.continuous("a0_" + day, 0, problem.rules().horizon());
      int from = 0;
      for (int to : problem.dueOn(day)) {
        String name = to + "_" + day;
        Variable arrival = model.continuous("a" + name, 0, 1000);
        arrivals[day][to] = arrival;
        model.equal(
            "link" + name,
            Linear.of(arrival).add(-1, arrivals[day][from]),
            problem.service(day, from) + problem.travel().distance(from, to));
        model.atMost(
            "back" + name,
            Linear.of(arrival).add(problem.service(day, to) + problem.travel().distance(to, 0)),
            Math.min(1000, problem.rules().shiftEnd()));
        for (int other : problem.visitDays(to)) {
          if (other < day) {
            Linear gap = Linear.of(arrival).add(-1, arrivals[other][to]);
            model.atLeast("late" + name + "_" + other, Linear.of(spread).add(-1, gap), 0);
            model.atLeast("early" + name + "_" + other, Linear.of(spread).add(1, gap), 0);
          }
        }
        from = to;
      }
    }
    model.minimise(Linear.of(spread));
    List<Values> found = new ArrayList<>();
    SolverOutcome outcome =
        Backend.forSolutions()
            .solve(
                new SolverJob(model, null, 60, 1e-9, 1, 1, found::add, bound -> {}, () -> false));
    assertThat(outcome.ending()).isEqualTo(SolverOutcome.Ending.OPTIMAL);
    return found.get(found.size() - 1).get(spread);
  }

  @Test
  void reachesTheOptimumOfTheLinearProgram() {
    int narrowed = 0;
    for (int seed = 0; seed < 60; seed++) {
      Problem problem = random(seed, "constant", 0);
      TemplateData data = new TemplateData(problem);
      ResolvedWeek week = inOrder(data);
      if (week.overtime() == 0) {
        double before = week.spread();
        new DepartureRepair(data).repair(week);
        assertThat(checkedSpread(problem, week))
            .as("seed %d", seed)
            .isCloseTo(linearProgram(problem), within(1e-5));
        narrowed += week.spread() < before - 1e-3 ? 1 : 0;
      }
    }
    assertThat(narrowed).isGreaterThan(25);
  }

  @Test
  void adjustmentRepairsNearlyAllThatTheExactMethodDoes() {
    int repairable = 0;
    int repaired = 0;
    for (int seed = 0; seed < 1500; seed++) {
      TemplateData data = new TemplateData(random(seed, "constant", 4));
      ResolvedWeek exact = inOrder(data);
      ResolvedWeek adjusted = inOrder(data);
      if (exact.overtime() == 0 && exact.excessSpread() > 0) {
        new DepartureLp(data).solve(exact);
        new DepartureAdjustment(data).adjust(adjusted);
        assertThat(adjusted.spread()).isGreaterThan(exact.spread() - 1e-6);
        repairable += exact.violation() == 0 ? 1 : 0;
        repaired += adjusted.violation() == 0 ? 1 : 0;
      }
    }
    assertThat(repairable).isGreaterThan(100);
    assertThat((double) repaired).isGreaterThan(0.95 * repairable);
  }

  @Test
  void adjustmentKeepsEveryOtherRuleInRushHours() {
    int repaired = 0;
    for (int seed = 0; seed < 1500; seed++) {
      Problem problem = random(seed, "p3", seed % 3 * 2);
      TemplateData data = new TemplateData(problem);
      ResolvedWeek week = inOrder(data);
      if (week.overtime() == 0 && week.excessSpread() > 0) {
        double before = week.spread();
        new DepartureRepair(data).repair(week);
        assertThat(checkedSpread(problem, week))
            .as("seed %d", seed)
            .isLessThan(before + 1e-6)
            .isCloseTo(week.spread(), within(1e-9));
        repaired += week.violation() == 0 ? 1 : 0;
      }
    }
    assertThat(repaired).isGreaterThan(100);
  }

  /** Figures 4 and 5 of Kovacs and others: leaving one unit later on day 3 removes the spread. */
  @ParameterizedTest
  @EnumSource(Departures.class)
  void shiftsThePapersExampleOnlyWhereAllowed(Departures departures) {
    List<Customer> customers =
        List.of(
            new Customer("1", new Location(1, 0), List.of(new Visit(1, 1, 0), new Visit(2, 1, 0))),
            new Customer(
                "2",
                new Location(0.5, Math.sqrt(0.75)),
                List.of(new Visit(1, 1, 0), new Visit(3, 1, 0))));
    Rules rules = Rules.builder().maxSpread(0).departures(departures).build();
    TemplateData data =
        new TemplateData(
            new Problem(new Instance("figure", 3, new Location(0, 0), customers, rules)));
    ResolvedWeek week = inOrder(data);
    new DepartureRepair(data).repair(week);
    double delay = departures == Departures.FLEXIBLE ? 1 : 0;
    assertThat(week.day(2).departure()).isCloseTo(delay, within(1e-9));
    assertThat(week.spread()).isCloseTo(1 - delay, within(1e-9));
    assertThat(week.cost()).isCloseTo(7, within(1e-9));
    week.resolve(new int[] {1, 2}, 2);
    assertThat(week.day(2).departure()).isZero();
  }
}
