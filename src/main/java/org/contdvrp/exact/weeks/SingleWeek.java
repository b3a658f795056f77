package org.contdvrp.exact.weeks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.contdvrp.exact.weeks.day.DayTable;
import org.contdvrp.exact.weeks.day.Members;
import org.contdvrp.exact.weeks.day.TourCosts;
import org.contdvrp.exact.weeks.day.WorkGuard;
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
      new Coverage("the week search", Feature.PUBLISHED, "use --formulation slots");

  private static final long MOST_BYTES = WorkGuard.MOST_BYTES / 8;

  private final Problem problem;
  private final TourCosts rates;

  /** How a question ended. */
  public enum Finding {
    /** The cost is that of the cheapest week, and is below the limit. */
    CHEAPEST,
    /** No week is below the limit. */
    NONE_BELOW,
    /** The search was stopped, its tables would not fit, or rounding left it with no routes. */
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
    List<DayTable> working = new ArrayList<>();
    WeekSearch search = null;
    try {
      for (int day = 0; day < problem.days() && bound < limit; day++) {
        if (members.due(day) != 0) {
          working.add(WeekSearch.table(members, rates, guard, day));
          bound += working.get(working.size() - 1).cost(set);
        }
      }
      if (bound >= limit || set == 0) {
        return new WeekAnswer(
            bound < limit ? Finding.CHEAPEST : Finding.NONE_BELOW, bound, List.of());
      }
      search = new WeekSearch(members, rates, working, set, guard);
      search.raise(bound, limit);
      if (search.week().isEmpty()) {
        return new WeekAnswer(Finding.NONE_BELOW, search.bound(), List.of());
      }
      List<Route> routes = WeekSearch.routes(rates, search.week(), search.bound(), guard);
      return new WeekAnswer(
          routes.isEmpty() ? Finding.GAVE_UP : Finding.CHEAPEST, search.bound(), routes);
    } catch (WorkGuard.Halt halt) {
      return new WeekAnswer(Finding.GAVE_UP, search == null ? bound : search.bound(), List.of());
    }
  }
}
