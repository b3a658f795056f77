package org.contdvrp.search.thlns;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.contdvrp.model.Schedule;
import org.contdvrp.model.Violation;
import org.contdvrp.problem.Problem;
import org.contdvrp.search.template.ResolvedWeek;
import org.contdvrp.search.template.Template;
import org.contdvrp.search.template.TemplateData;
import org.contdvrp.search.template.TemplateRoute;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The search's own figures against the checker's. At constant speed, estimates must be exact. */
class EvaluationTest {
  private static final int CUSTOMERS = 18;
  private static final double ROUNDING = 1e-3;
  private final TemplateData data = new TemplateData(new Problem(Samples.week(CUSTOMERS, 20, 1)));

  @Test
  void weeksAgreeWithTheCheckerThroughChanges() {
    TemplateData rush = new TemplateData(new Problem(Samples.inRushHours(Samples.week(40, 20, 2))));
    Template template = Samples.dealt(rush, 3, 1);
    SplittableRandom random = new SplittableRandom(1);
    for (int step = 0; step < 30; step++) {
      int customer = random.nextInt(1, 41);
      template.remove(customer);
      template.insert(customer, random.nextInt(3), 0);
      Schedule checked = Samples.checked(rush, template);
      List<ResolvedWeek> weeks =
          IntStream.range(0, 3).mapToObj(d -> template.route(d).week()).toList();
      assertThat(template.cost()).isCloseTo(checked.travelTime(), within(1e-6));
      assertThat(template.spread()).isCloseTo(checked.maxSpread(), within(1e-6));
      assertThat(weeks.stream().mapToDouble(ResolvedWeek::overload).sum())
          .isPositive()
          .isCloseTo(excess(checked, Violation.Rule.CAPACITY), within(ROUNDING));
      assertThat(weeks.stream().mapToDouble(ResolvedWeek::overtime).sum())
          .isPositive()
          .isCloseTo(excess(checked, Violation.Rule.SHIFT_END), within(ROUNDING));
      assertThat(weeks.stream().mapToDouble(ResolvedWeek::excessSpread).sum())
          .isPositive()
          .isCloseTo(excess(checked, Violation.Rule.SPREAD), within(ROUNDING));
    }
  }

  @Test
  void detoursAndSavingsAreTheCheckersDifferences() {
    Template template = Samples.dealt(data, 2, 2);
    Detours detours = new Detours(data);
    double[] savings = new double[CUSTOMERS + 1];
    for (int customer = 1; customer <= CUSTOMERS; customer++) {
      double with = Samples.checked(data, template).travelTime();
      int driver = template.driverOf(customer);
      detours.savings(template.route(driver), savings);
      template.remove(customer);
      Schedule without = Samples.checked(data, template);
      assertThat(savings[customer]).isCloseTo(with - without.travelTime(), within(1e-6));

      TemplateRoute route = template.route(driver);
      double overload = Formulas.OVERLOAD_PENALTY * detours.addedOverload(route, customer);
      detours.cheapest(route, customer, Formulas.OVERTIME_PENALTY);
      for (int position = 0; position <= route.size(); position++) {
        template.insert(customer, driver, position);
        double added = withoutSpread(Samples.checked(data, template)) - withoutSpread(without);
        assertThat(overload + detours.cost(position)).isCloseTo(added, within(ROUNDING));
        template.remove(customer);
      }
      template.insert(customer, driver, 0);
    }
  }

  @ParameterizedTest
  @EnumSource(TemplateMove.Neighbourhood.class)
  void movesKeepEveryVisitAndCostWhatWasEstimated(TemplateMove.Neighbourhood kind) {
    Template template = Samples.dealt(data, 2, 3);
    double before = withoutSpread(Samples.checked(data, template));
    MoveEstimate estimate = new MoveEstimate(data);
    estimate.prepare(template);
    TemplateMove move = new TemplateMove(CUSTOMERS);
    Template moved = new Template(data);
    int made = 0;
    for (int customer = 1; customer <= CUSTOMERS; customer++) {
      for (int other = 1; other <= CUSTOMERS; other++) {
        if (other != customer && move.layOut(template, kind, customer, other)) {
          moved.copyFrom(template);
          move.applyTo(moved);
          Schedule after = Samples.checked(data, moved);
          assertThat(after.violations())
              .extracting(Violation::rule)
              .isSubsetOf(Violation.Rule.CAPACITY, Violation.Rule.SHIFT_END, Violation.Rule.SPREAD);
          assertThat(estimate.change(template, move))
              .isCloseTo(withoutSpread(after) - before, within(ROUNDING));
          made++;
        }
      }
    }
    assertThat(made).isGreaterThan(100);
  }

  private double withoutSpread(Schedule schedule) {
    return schedule.travelTime()
        + Formulas.OVERLOAD_PENALTY * excess(schedule, Violation.Rule.CAPACITY)
        + Formulas.OVERTIME_PENALTY * excess(schedule, Violation.Rule.SHIFT_END);
  }

  private static double excess(Schedule schedule, Violation.Rule rule) {
    return schedule.violations().stream()
        .filter(violation -> violation.rule() == rule)
        .mapToDouble(Violation::amount)
        .sum();
  }
}
