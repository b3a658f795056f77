package org.contdvrp.diagnosis.clash;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.contdvrp.model.Rules;
import org.contdvrp.model.Violation.Rule;
import org.contdvrp.problem.Problem;
import org.contdvrp.timing.TimeLimits;
import org.contdvrp.timing.Timing;

/**
 * Some of a problem's visits under some of its rules.
 *
 * @param errands the visits, each customer's together
 * @param waived the rules that do not count
 * @param fleet the number of drivers, unless that rule is waived
 * @param alone whether the routes hold no other visit. Otherwise any may lie in between, so a
 *     vehicle may be held up, or find a quicker way, and what has no plan rules out the whole.
 */
record Excerpt(Timing timing, List<Errand> errands, Set<Rule> waived, int fleet, boolean alone) {
  /** One visit, on a day counted from 0. */
  record Errand(int node, int day) {}

  /** Takes the customers' visits on all days, under every rule. */
  static Excerpt of(Timing timing, List<Integer> nodes) {
    Problem problem = timing.problem;
    List<Errand> errands =
        nodes.stream()
            .flatMap(n -> Arrays.stream(problem.visitDays(n)).mapToObj(day -> new Errand(n, day)))
            .toList();
    return new Excerpt(timing, errands, Set.of(), problem.rules().vehicles(), false);
  }

  static Excerpt ofAll(Timing timing) {
    return of(timing, IntStream.rangeClosed(1, timing.problem.customers()).boxed().toList());
  }

  Problem problem() {
    return timing.problem;
  }

  Excerpt with(List<Errand> others) {
    return new Excerpt(timing, List.copyOf(others), waived, fleet, alone);
  }

  Excerpt keeping(Predicate<Errand> test) {
    return with(errands.stream().filter(test).toList());
  }

  Excerpt waiving(Rule rule) {
    Set<Rule> more = EnumSet.of(rule);
    more.addAll(waived);
    return new Excerpt(timing, errands, more, fleet, alone);
  }

  Excerpt underAllRules() {
    return new Excerpt(timing, errands, Set.of(), fleet, alone);
  }

  Excerpt forOneDriver() {
    return new Excerpt(timing, errands, waived, 1, alone);
  }

  Excerpt takenAlone() {
    return new Excerpt(timing, errands, waived, fleet, true);
  }

  List<Integer> nodes() {
    return errands.stream().map(Errand::node).distinct().toList();
  }

  List<Integer> days() {
    return errands.stream().map(Errand::day).distinct().sorted().toList();
  }

  boolean keeps(Rule rule) {
    return !waived.contains(rule);
  }

  int fixedDriver(int node) {
    return keeps(Rule.FIXED_DRIVER) ? problem().fixedDriver(node) : 0;
  }

  /**
   * Returns a rule's limit: infinite where it is waived, and the latest departure for that rule.
   */
  double limit(Rule rule) {
    Rules rules = problem().rules();
    if (!keeps(rule)) {
      return Double.POSITIVE_INFINITY;
    }
    return switch (rule) {
      case SPREAD -> rules.maxSpread();
      case CAPACITY -> rules.capacity();
      case SHIFT_END -> rules.shiftEnd();
      case DEPARTURE -> TimeLimits.horizon(problem());
      case TRIPS -> count(rules.maxTrips());
      case FLEET -> count(fleet);
      case TRIP_DURATION -> rules.maxTripDuration();
      case DURATION -> rules.maxDuration();
      default -> throw new IllegalArgumentException(rule + " has no limit");
    };
  }

  private static double count(int most) {
    return most == Rules.UNLIMITED ? Double.POSITIVE_INFINITY : most;
  }
}
