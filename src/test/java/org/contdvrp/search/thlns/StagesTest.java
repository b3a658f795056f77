package org.contdvrp.search.thlns;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.contdvrp.check.Checker;
import org.contdvrp.model.Schedule;
import org.contdvrp.model.Violation;
import org.contdvrp.problem.Problem;
import org.contdvrp.search.template.ResolvedWeek;
import org.contdvrp.search.template.Template;
import org.contdvrp.search.template.TemplateData;
import org.contdvrp.search.template.TemplateRoute;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each stage on its own, judged by the checker. */
class StagesTest {
  private static final BooleanSupplier NEVER = () -> false;
  private final TemplateData data =
      new TemplateData(new Problem(Samples.inRushHours(Samples.week(40, 10, 1))));

  @Test
  void theFirstTemplateBreaksOnlyTheSpread() {
    assertThat(broken(GreedyStart.build(data, NEVER))).containsOnly(Violation.Rule.SPREAD);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void shiftsCureLoadAndLength(int drivers) {
    Template template = Samples.dealt(data, drivers, drivers);
    assertThat(broken(template)).contains(Violation.Rule.CAPACITY, Violation.Rule.SHIFT_END);
    new ShiftRepair(data, NEVER).repair(template);
    assertThat(broken(template)).containsOnly(Violation.Rule.SPREAD);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 4, 8})
  void splittingCuresEveryRule(int drivers) {
    Template template = Samples.dealt(data, drivers, drivers);
    assertThat(broken(template)).contains(Violation.Rule.SPREAD);
    Splitter splitter = new Splitter(data, NEVER);
    for (int driver = 0; driver < drivers; driver++) {
      splitter.split(template, driver);
    }
    assertThat(splitter.reinsert(template)).isTrue();
    assertThat(broken(template)).isEmpty();
    assertThat(Samples.checked(data, template).vehicles()).isLessThan(20);
  }

  @Test
  void generalImprovementLowersThePenalisedCostAndAddsNoOvertime() {
    Template template = Samples.dealt(data, 8, 1);
    new ShiftRepair(data, NEVER).repair(template);
    List<ResolvedWeek> weeks = new ArrayList<>();
    for (int driver = 0; driver < template.drivers(); driver++) {
      TemplateRoute route = template.route(driver);
      ResolvedWeek week = new ResolvedWeek(data);
      week.resolve(route.order(), route.size());
      new GeneralImprovement(data, NEVER).improve(week);
      assertThat(Formulas.penalised(week)).isLessThanOrEqualTo(Formulas.penalised(route.week()));
      weeks.add(week);
    }
    Schedule improved = Checker.check(data.problem, ResolvedWeek.toPlan(weeks));
    assertThat(improved.violations()).allMatch(fault -> fault.rule() == Violation.Rule.SPREAD);
    assertThat(penalised(improved)).isLessThan(penalised(Samples.checked(data, template)));
  }

  @Test
  void everyMoveOfTheLocalSearchLowersThePenalisedCost() {
    Template template = Samples.dealt(data, 4, 1);
    LocalSearch search = new LocalSearch(data, NEVER);
    List<Double> values = new ArrayList<>();
    do {
      values.add(penalised(Samples.checked(data, template)));
    } while (search.improve(template, 1));
    assertThat(values)
        .hasSizeGreaterThan(3)
        .doesNotHaveDuplicates()
        .isSortedAccordingTo(Comparator.reverseOrder());
  }

  @Test
  void rebuildingPlacesEveryoneWithinTheLargestArtificialCapacity() {
    Template template = Samples.dealt(data, 10, 1);
    RemovalAndRepair operators = new RemovalAndRepair(data, new SplittableRandom(1), NEVER);
    for (int step = 0; step < 100; step++) {
      assertThat(operators.rebuild(template, Thlns.LATE_REMOVAL)).isTrue();
      assertThat(broken(template))
          .isSubsetOf(Violation.Rule.CAPACITY, Violation.Rule.SHIFT_END, Violation.Rule.SPREAD);
      for (int driver = 0; driver < template.drivers(); driver++) {
        assertThat(template.route(driver).artificialLoad())
            .isLessThanOrEqualTo(Formulas.largestCapacity(data));
      }
    }
  }

  private List<Violation.Rule> broken(Template template) {
    return Samples.checked(data, template).violations().stream().map(Violation::rule).toList();
  }

  private double penalised(Schedule schedule) {
    double value = schedule.travelTime();
    for (Violation fault : schedule.violations()) {
      value += (fault.rule() == Violation.Rule.SPREAD ? 75 : 10) * fault.amount();
    }
    return value;
  }
}
