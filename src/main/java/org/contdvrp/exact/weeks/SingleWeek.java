package org.contdvrp.exact.weeks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.contdvrp.model.Route;
import org.contdvrp.problem.Coverage;
import org.contdvrp.problem.Feature;
import org.contdvrp.problem.Problem;

/**
 * The cheapest week of one driver for some series of a problem of any size. Each question builds
 * tables for just its series, which double with each stop of a day. For one thread.
 */
public final class SingleWeek {
  /** With {@code vehicles,distance} a week costs its distance. */
  public static final Coverage COVERAGE =
      new Coverage(
          "the week search",
          Set.of(
              Feature.FIXED_DRIVERS,
              Feature.TIME_WINDOWS,
              Feature.DURATION_LIMIT,
              Feature.DISTANCE_OBJECTIVE,
              Feature.COST_OBJECTIVE,
              Feature.FLEET_OBJECTIVE),
          "use --formulation slots");

  private static final long MOST_BYTES = WorkGuard.MOST_BYTES / 8;

  /** The first search goes this share above the best tours, and each next one twice as far. */
  private static final double FIRST_MARGIN = 0.01;

  private static final int MOST_MARGINS = 6;

  private final Problem problem;
  private final TourCosts rates;

  /** How a question ended. */
  public enum Finding {
    /** The cost is that of the cheapest week, and is below the limit. */
    CHEAPEST,
    /** No week is below the limit. */
    NONE_BELOW,
    /** The search was stopped, or its tables would not fit. */
    GAVE_UP
  }

  /**
   * What is known of a week.
   *
   * @param finding how the question ended
   * @param cost no week costs less, whatever the finding; infinite where there is none at all
   * @param routes the cheapest week, as driver 1; empty for the other findings
   */
  public record WeekAnswer(Finding finding, double cost, List<Route> routes) {}

  /** Prepares for a problem that the {@link #COVERAGE} covers. */
  public SingleWeek(Problem problem) {
    COVERAGE.require(problem);
    this.problem = problem;
    rates = new TourCosts(problem);
  }

  /**
   * Searches the weeks that cost less than a limit, which may be infinite. Series of two fixed
   * drivers have no week. Whether they hold all of one fixed driver's is for the caller to see to.
   *
   * @param series distinct series, in any order
   * @param stopped polled every few thousand steps
   */
  public WeekAnswer below(int[] series, double limit, BooleanSupplier stopped) {
    double bound = 0;
    if (series.length > Members.MOST) {
      return new WeekAnswer(Finding.GAVE_UP, bound, List.of());
    }
    Members members = new Members(problem, Arrays.stream(series));
    long set = members.everyone();
    if (!members.allow(set, 0)) {
      return new WeekAnswer(Finding.NONE_BELOW, Double.POSITIVE_INFINITY, List.of());
    }
    WorkGuard guard = new WorkGuard(stopped, MOST_BYTES);
    try {
      List<DayOrders> working = new ArrayList<>();
      for (int day = 0; day < problem.days() && bound < limit; day++) {
        if (members.due(day) != 0) {
          DayTours tours = new DayTours(members, rates, guard, day);
          bound += tours.cost(set);
          working.add(new DayOrders(tours, set, guard));
        }
      }
      if (working.isEmpty() && bound < limit) {
        return new WeekAnswer(Finding.CHEAPEST, 0, List.of());
      }
      WeekSearch search = new WeekSearch(working, rates.timing);
      double tours = bound;
      for (int step = 0; bound < limit; step++) {
        double reach =
            step < MOST_MARGINS ? Math.min(limit, tours * (1 + FIRST_MARGIN * (1 << step))) : limit;
        bound = search.below(reach);
        if (bound < reach) {
          return new WeekAnswer(Finding.CHEAPEST, bound, search.routes(1));
        }
      }
      return new WeekAnswer(Finding.NONE_BELOW, bound, List.of());
    } catch (WorkGuard.Halt halt) {
      return new WeekAnswer(Finding.GAVE_UP, bound, List.of());
    }
  }
}
