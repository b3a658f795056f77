package org.contdvrp.timing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.contdvrp.TinyInstances;
import org.contdvrp.check.Checker;
import org.contdvrp.model.Plan;
import org.contdvrp.model.Route;
import org.contdvrp.model.Schedule;
import org.contdvrp.model.TimedRoute;
import org.contdvrp.model.Violation;
import org.contdvrp.problem.Feature;
import org.contdvrp.problem.Problem;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The joined functions against the checker, which re-times a route for one departure. */
class ReadyTimesTest {
  private static final int SEEDS = 300;
  private static final int SAMPLES = 25;

  /** Keeps sampled departures clear of the checker's tolerance at the last one. */
  private static final double MARGIN = 1e-4;

  private static final Set<Violation.Rule> TIMING =
      Set.of(Violation.Rule.TIME_WINDOW, Violation.Rule.SHIFT_END, Violation.Rule.NO_ROAD);

  /** A route in random order, with a span of departures. */
  private record Trial(Problem problem, int day, int[] stops, double first, double last) {
    static Trial of(int seed) {
      Problem problem = new Problem(TinyInstances.random(seed, 1 + seed % 4, Feature.TIME_WINDOWS));
      Random random = new Random(seed);
      int day = random.nextInt(problem.days());
      List<Integer> stops = new ArrayList<>(Arrays.stream(problem.dueOn(day)).boxed().toList());
      Collections.shuffle(stops, random);
      double first = random.nextDouble(5);
      double last = seed % 10 == 0 ? first : first + random.nextDouble(40);
      return new Trial(problem, day, stops.stream().mapToInt(node -> node).toArray(), first, last);
    }

    ReadyTimes joined(boolean keepWaiting) {
      ReadyTimes times = new ReadyTimes(problem);
      times.start(day, first, last, keepWaiting);
      for (int node : Arrays.copyOf(stops, stops.length + 1)) {
        boolean left = times.join(node);
        assertThat(left).isEqualTo(times.size() > 0);
      }
      return times;
    }

    /** Returns the checker's timing, or null where it is late or has no road. */
    @Nullable TimedRoute timed(double departure) {
      Route route = new Route(day + 1, 1, 1, departure, problem.ids(stops, 0, stops.length));
      Schedule schedule = Checker.check(problem, new Plan(List.of(route)));
      return schedule.violations().stream().anyMatch(fault -> TIMING.contains(fault.rule()))
          ? null
          : schedule.routes().get(0);
    }

    double[] samples() {
      return IntStream.rangeClosed(0, SAMPLES)
          .mapToDouble(k -> first + (last - first) * k / SAMPLES)
          .toArray();
    }
  }

  private static List<Trial> trials() {
    return IntStream.range(0, SEEDS)
        .mapToObj(Trial::of)
        .filter(trial -> trial.stops().length > 0)
        .toList();
  }

  @Test
  void theFunctionIsThePlainTimingOfEveryDepartureThatIsInTime() {
    int inTime = 0;
    int late = 0;
    for (Trial trial : trials()) {
      ReadyTimes times = trial.joined(true);
      double last = times.size() == 0 ? -1 : times.departure(times.size() - 1);
      for (double departure : trial.samples()) {
        TimedRoute plain = trial.timed(departure);
        if (departure <= last) {
          assertThat(plain).isNotNull();
          assertThat(read(times, times::ready, departure))
              .isCloseTo(plain.returnTime(), within(1e-7));
          assertThat(read(times, times::driving, departure))
              .isCloseTo(plain.travelTime(), within(1e-7));
          inTime++;
        } else if (departure > last + MARGIN) {
          assertThat(plain).isNull();
          late++;
        }
      }
    }
    assertThat(Math.min(inTime, late)).isGreaterThan(SEEDS);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aBreakpointHasTheShortestDuration(boolean keepWaiting) {
    for (Trial trial : trials()) {
      ReadyTimes times = trial.joined(keepWaiting);
      double shortest = Double.POSITIVE_INFINITY;
      for (int point = 0; point < times.size(); point++) {
        TimedRoute plain = trial.timed(times.departure(point));
        assertThat(plain).isNotNull();
        assertThat(times.ready(point)).isCloseTo(plain.returnTime(), within(1e-7));
        assertThat(times.driving(point)).isCloseTo(plain.travelTime(), within(1e-7));
        shortest = Math.min(shortest, plain.duration());
      }
      for (double departure : trial.samples()) {
        TimedRoute plain = trial.timed(departure);
        if (plain != null) {
          assertThat(shortest).isLessThanOrEqualTo(plain.duration() + 1e-5);
        }
      }
    }
  }

  private static double read(ReadyTimes times, IntToDoubleFunction value, double departure) {
    int next = 0;
    while (times.departure(next) < departure) {
      next++;
    }
    if (next == 0) {
      return value.applyAsDouble(0);
    }
    double share =
        (departure - times.departure(next - 1))
            / (times.departure(next) - times.departure(next - 1));
    return (1 - share) * value.applyAsDouble(next - 1) + share * value.applyAsDouble(next);
  }
}
