package org.contdvrp.exact.weeks;

import java.util.BitSet;
import java.util.List;
import org.contdvrp.model.Route;
import org.contdvrp.run.Run;

/** The cost of each set's week: bounded by its best tours, and searched only as far as is asked. */
public final class WeekCosts {
  /** A search goes this share beyond its limit, because the next question is often a bit wider. */
  private static final double OVERSHOOT = 0.01;

  /** A week mostly lies near its best tours, so this share above them is searched first. */
  private static final double FIRST_TRY = 0.06;

  private final Members members;
  private final TourCosts rates;
  private final double ceiling;
  private final WorkGuard guard;
  private final List<DayTours> days;
  private final SetIndex searched;
  private final BitSet exact = new BitSet();
  private double[] bounds = new double[0];

  /** Builds the tables of each day. Every route must be one trip that leaves at time 0. */
  public WeekCosts(Run run, WorkGuard guard) {
    this.guard = guard;
    members = new Members(run.problem());
    rates = new TourCosts(run.problem());
    ceiling = rates.ceiling();
    days = guard.eachDay(run, (day, own) -> new DayTours(members, rates, own, day));
    searched = new SetIndex(guard);
  }

  public Members members() {
    return members;
  }

  /** Returns a cost that every plan is below. */
  public double ceiling() {
    return ceiling;
  }

  /** Builds the tree of each day's tours. */
  public TourTree[] trees(Run run) {
    return guard
        .eachDay(run, (day, own) -> new TourTree(days.get(day), own))
        .toArray(TourTree[]::new);
  }

  /** Returns the best lower bound known for a set, given the cost of its best tours. */
  public double bound(long set, double tours) {
    int number = searched.find(set);
    return number == SetIndex.ABSENT ? tours : bounds[number];
  }

  /** Returns the exact cost of a set's week if it is below a finite limit, and else infinity. */
  public double below(long set, double limit) {
    double tours = bestTours(set);
    if (tours >= limit) {
      return Double.POSITIVE_INFINITY;
    }
    int number = searched.find(set);
    if (number == SetIndex.ABSENT) {
      number = searched.add(set);
      bounds = guard.grown(bounds, number + 1);
      bounds[number] = tours;
    }
    if (!exact.get(number) && bounds[number] < limit) {
      WeekSearch search = search(set, guard);
      if (tours * (1 + FIRST_TRY) < limit) {
        raise(number, search, tours * (1 + FIRST_TRY));
      }
      raise(number, search, limit + OVERSHOOT * tours);
    }
    return bounds[number] < limit ? bounds[number] : Double.POSITIVE_INFINITY;
  }

  /** Returns the exact cost of a set again, after {@link #below} has returned it. */
  public double cost(long set) {
    return bounds[searched.find(set)];
  }

  /** Returns the routes of a set whose exact cost {@link #below} has returned. */
  public List<Route> routes(long set, int driver) {
    // A plan that has been found is written out even when the run has just stopped.
    WeekSearch search = search(set, new WorkGuard(() -> false, 0));
    double cost = cost(set);
    search.below(cost + DayOrders.ROUNDING * (1 + cost));
    return search.routes(driver);
  }

  private WeekSearch search(long set, WorkGuard limits) {
    List<DayOrders> working =
        days.stream()
            .filter(day -> day.stops(set) != 0)
            .map(day -> new DayOrders(day, set, limits))
            .toList();
    return new WeekSearch(working, rates.timing);
  }

  private void raise(int number, WeekSearch search, double limit) {
    if (!exact.get(number) && bounds[number] < limit) {
      bounds[number] = search.below(limit);
      exact.set(number, bounds[number] < limit);
    }
  }

  /** Returns the cost of a set's best tours; infinite where no driver can have it. */
  public double bestTours(long set) {
    double sum = members.allow(set, 0) ? 0 : Double.POSITIVE_INFINITY;
    for (int day = 0; day < days.size() && sum < Double.POSITIVE_INFINITY; day++) {
      sum += days.get(day).cost(set);
    }
    return sum;
  }
}
