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
import org.contdvrp.search.template.DriverWeek;
import org.contdvrp.search.template.Driving;
import org.contdvrp.search.template.Template;
import org.contdvrp.search.template.TemplateRoute;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each stage on its own, judged by the checker. */
class StagesTest {
  private static final BooleanSupplier NEVER = () -> false;
  private final Parameters parameters = Parameters.DEFAULT;
  private final Driving driving =
      new Driving(new Problem(Samples.inRushHours(Samples.week(40, 10, 1))));

  @Test
  void theFirstTemplateBreaksOnlyTheSpread() {
    assertThat(broken(GreedyStart.build(driving, parameters, NEVER)))
        .containsOnly(Violation.Rule.SPREAD);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void shiftsCureLoadAndLength(int drivers) {
    Template template = Samples.dealt(driving, drivers, drivers);
    assertThat(broken(template)).contains(Violation.Rule.CAPACITY, Violation.Rule.SHIFT_END);
    new ShiftRepair(driving, parameters, NEVER).repair(template);
    assertThat(broken(template)).containsOnly(Violation.Rule.SPREAD);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 4, 8})
  void splittingCuresEveryRule(int drivers) {
    Template template = Samples.dealt(driving, drivers, drivers);
    assertThat(broken(template)).contains(Violation.Rule.SPREAD);
    Splitter splitter = new Splitter(driving, NEVER);
    for (int driver = 0; driver < drivers; driver++) {
      splitter.split(template, driver);
    }
    assertThat(splitter.reinsert(template)).isTrue();
    assertThat(broken(template)).isEmpty();
    assertThat(Samples.checked(driving, template).vehicles()).isLessThan(20);
  }

  @Test
  void generalImprovementLowersThePenalisedCostAndAddsNoOvertime() {
    Template template = Samples.dealt(driving, 8, 1);
    new ShiftRepair(driving, parameters, NEVER).repair(template);
    List<DriverWeek> weeks = new ArrayList<>();
    for (int driver = 0; driver < template.drivers(); driver++) {
      TemplateRoute route = template.route(driver);
      DriverWeek week = new DriverWeek(driving);
      week.resolve(route.order(), route.size());
      new GeneralImprovement(driving, parameters, NEVER).improve(week);
      assertThat(parameters.penalised(week))
          .isLessThanOrEqualTo(parameters.penalised(route.week()));
      weeks.add(week);
    }
    Schedule improved = Checker.check(driving.problem(), DriverWeek.toPlan(weeks));
    assertThat(improved.violations()).allMatch(fault -> fault.rule() == Violation.Rule.SPREAD);
    assertThat(penalised(improved)).isLessThan(penalised(Samples.checked(driving, template)));
  }

  @Test
  void everyMoveOfTheLocalSearchLowersThePenalisedCost() {
    Template template = Samples.dealt(driving, 4, 1);
    LocalSearch search = new LocalSearch(driving, parameters, NEVER);
    List<Double> values = new ArrayList<>();
    do {
      values.add(penalised(Samples.checked(driving, template)));
    } while (search.improve(template, 1));
    assertThat(values)
        .hasSizeGreaterThan(3)
        .doesNotHaveDuplicates()
        .isSortedAccordingTo(Comparator.reverseOrder());
  }

  @Test
  void rebuildingPlacesEveryoneWithinTheLargestArtificialCapacity() {
    Template template = Samples.dealt(driving, 10, 1);
    Rebuilder rebuilder = new Rebuilder(driving, parameters, new SplittableRandom(1), NEVER);
    for (int step = 0; step < 100; step++) {
      assertThat(rebuilder.rebuild(template, parameters.lateRemoval())).isTrue();
      assertThat(broken(template))
          .isSubsetOf(Violation.Rule.CAPACITY, Violation.Rule.SHIFT_END, Violation.Rule.SPREAD);
      for (int driver = 0; driver < template.drivers(); driver++) {
        assertThat(template.route(driver).artificialLoad())
            .isLessThanOrEqualTo(Formulas.largestCapacity(driving));
      }
    }
  }

  private List<Violation.Rule> broken(Template template) {
    return Samples.checked(driving, template).violations().stream().map(Violation::rule).toList();
  }

  private double penalised(Schedule schedule) {
    double value = schedule.travelTime();
    for (Violation fault : schedule.violations()) {
      value += (fault.rule() == Violation.Rule.SPREAD ? 75 : 10) * fault.amount();
    }
    return value;
  }
}
