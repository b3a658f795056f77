package org.contdvrp.exact.weeks;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.contdvrp.exact.formulation.FixedDrivers;
import org.contdvrp.exact.weeks.day.DayTable;
import org.contdvrp.exact.weeks.day.Members;
import org.contdvrp.exact.weeks.day.TimedOrder;
import org.contdvrp.exact.weeks.day.TourCosts;
import org.contdvrp.exact.weeks.day.TourTree;
import org.contdvrp.exact.weeks.day.WorkGuard;
import org.contdvrp.model.Route;
import org.contdvrp.problem.Problem;
import org.contdvrp.run.Run;

/**
 * The cost of each set's week: bounded by its best days, and searched only as far as is asked.
 * Several threads may ask at once, each with a guard of its own.
 */
public final class WeekCosts {
  /** A search goes this share beyond its limit, because the next question is often a bit wider. */
  private static final double OVERSHOOT = 0.002;

  // What is booked for remembering a searched set, and for each visit of its cheapest week.
  private static final long BYTES_PER_SET = 100;
  private static final long BYTES_PER_VISIT = 80;

  private final Members members;
  private final TourCosts rates;
  private final double ceiling;
  private final List<DayTable> days;
  private final Map<Long, SearchedSet> searched = new ConcurrentHashMap<>();

  /** A cost that a set's week never beats. With the week itself, that is its exact cost. */
  private record SearchedSet(double bound, List<TimedOrder> week) {
    SearchedSet better(SearchedSet other) {
      return !week.isEmpty() || (other.week.isEmpty() && bound >= other.bound) ? this : other;
    }
  }

  /** Builds the table of each day, on the run's threads. */
  public WeekCosts(Run run, WorkGuard guard) {
    Problem problem = run.problem();
    members = new Members(problem);
    rates = new TourCosts(problem);
    ceiling = rates.ceiling();
    // The fullest day goes first, so that the threads end together.
    List<Integer> turns =
        IntStream.range(0, problem.days())
            .boxed()
            .sorted(Comparator.comparingInt(day -> -problem.dueOn(day).length))
            .toList();
    List<DayTable> built =
        guard.each(
            run,
            turns.size(),
            (turn, own) -> WeekSearch.table(members, rates, own, turns.get(turn)));
    days = IntStream.range(0, turns.size()).mapToObj(day -> built.get(turns.indexOf(day))).toList();
  }

  public Members members() {
    return members;
  }

  /** Returns a cost that every plan is below. */
  public double ceiling() {
    return ceiling;
  }

  /** Builds the tree of each day's tours. */
  public TourTree[] trees(Run run, WorkGuard guard) {
    return guard
        .each(run, days.size(), (day, own) -> new TourTree(days.get(day), own))
        .toArray(TourTree[]::new);
  }

  /** Returns the cost of a set's best days; infinite where no driver can have it. */
  public double bestDays(long set) {
    double sum = members.allow(set, 0) ? 0 : Double.POSITIVE_INFINITY;
    for (int day = 0; day < days.size() && sum < Double.POSITIVE_INFINITY; day++) {
      sum += days.get(day).cost(set);
    }
    return sum;
  }

  /** Returns the best lower bound that is known for a set, given one from before. */
  public double bound(long set, double before) {
    SearchedSet known = searched.get(set);
    return known == null ? before : known.bound();
  }

  /** Returns whether a set's {@link #bound} is the cost of a week that has been found. */
  public boolean exact(long set) {
    SearchedSet known = searched.get(set);
    return known != null && !known.week().isEmpty();
  }

  /** Returns a set's bound, once it is exact or has been raised to a limit at least. */
  public double raise(long set, double limit, WorkGuard guard) {
    double least = bestDays(set);
    double bound = bound(set, least);
    if (bound >= limit || exact(set)) {
      return bound;
    }
    List<DayTable> working =
        IntStream.range(0, days.size())
            .filter(day -> (set & members.due(day)) != 0)
            .mapToObj(days::get)
            .toList();
    WeekSearch search = new WeekSearch(members, rates, working, set, guard);
    search.raise(bound, limit + OVERSHOOT * least);
    long visits = search.week().stream().mapToLong(day -> day.stops().length).sum();
    guard.reserve((bound == least ? BYTES_PER_SET : 0) + BYTES_PER_VISIT * visits);
    return searched
        .merge(set, new SearchedSet(search.bound(), search.week()), SearchedSet::better)
        .bound();
  }

  /**
   * Returns the routes of a set whose cost is {@link #exact}. They are empty in the rare case that
   * rounding lets no departures pass the checker.
   */
  public List<Route> routes(long set, int driver) {
    // A plan that has been found is written out even when the run has just stopped.
    List<TimedOrder> week = Objects.requireNonNull(searched.get(set)).week();
    return WeekSearch.routes(rates, week, bound(set, 0), new WorkGuard(() -> false, 0)).stream()
        .map(route -> FixedDrivers.withDriver(route, driver))
        .toList();
  }
}
