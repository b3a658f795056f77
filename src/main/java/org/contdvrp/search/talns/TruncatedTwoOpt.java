package org.contdvrp.search.talns;

import java.util.function.BooleanSupplier;
import org.contdvrp.search.template.DailyRoute;
import org.contdvrp.search.template.ResolvedWeek;
import org.contdvrp.search.template.TemplateData;
import org.contdvrp.timing.StartRanges;

/**
 * Reverses a few successive visits of one day (section 3.4). A reversal must cost less, end in time
 * and add no excess spread.
 */
final class TruncatedTwoOpt {
  private static final int LONGEST_REVERSAL = 3;

  /** A gain below this share of a route's cost is rounding noise. */
  private static final double LEAST_GAIN = 1e-9;

  private final TemplateData data;
  private final BooleanSupplier stop;
  private final int[] trial;
  private final double[] starts;

  /** The starts on the days other than the one at hand. */
  private final StartRanges others;

  TruncatedTwoOpt(TemplateData data, BooleanSupplier stop) {
    this.data = data;
    this.stop = stop;
    trial = new int[data.problem.customers() + 2];
    starts = new double[trial.length];
    others = new StartRanges(data);
  }

  /** Reverses until no day gains. */
  void improve(ResolvedWeek week) {
    int settled = 0;
    for (int day = 0; settled < data.problem.days(); day = (day + 1) % data.problem.days()) {
      settled = improve(week, week.day(day)) && !stop.getAsBoolean() ? 0 : settled + 1;
    }
    week.measure();
  }

  private boolean improve(ResolvedWeek week, DailyRoute route) {
    boolean improved = false;
    for (int first = 1; first < route.size(); first++) {
      trial[first - 1] = route.node(first - 1);
      for (int last = first + 1; last < first + LONGEST_REVERSAL && last <= route.size(); last++) {
        improved |= reverse(week, route, first, last);
      }
    }
    return improved;
  }

  private boolean reverse(ResolvedWeek week, DailyRoute route, int first, int last) {
    int day = route.day();
    int end = route.size() + 1;
    starts[first - 1] = route.start(first - 1);
    double gain = 0;
    for (int at = first; at <= end; at++) {
      trial[at] = route.node(at <= last ? first + last - at : at);
      starts[at] = data.nextStart(day, trial[at - 1], trial[at], starts[at - 1]);
      gain +=
          route.arcCost(at)
              - data.stepCost(day, trial[at - 1], trial[at], starts[at - 1], starts[at]);
      // The replaced arcs must get cheaper, and so must the whole route.
      if ((at == last + 1 || at == end) && gain <= LEAST_GAIN * route.cost()) {
        return false;
      }
    }
    if (data.overtime(starts[end]) > 0 || addsExcess(week, route, first)) {
      return false;
    }
    route.assign(trial, 1, end, true);
    return true;
  }

  private boolean addsExcess(ResolvedWeek week, DailyRoute route, int first) {
    week.startTimes(route.day(), others);
    double before = 0;
    double after = 0;
    for (int at = first; at <= route.size(); at++) {
      before += others.excessWith(route.node(at), route.start(at));
      after += others.excessWith(trial[at], starts[at]);
    }
    return after > before;
  }
}
