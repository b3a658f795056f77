package org.contdvrp.exact.enumeration;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.IntPredicate;
import org.contdvrp.problem.CostModel;
import org.contdvrp.problem.Problem;
import org.contdvrp.timing.TimeLimits;
import org.contdvrp.timing.Timing;

/**
 * Lists the ways to serve some customers in one day that may cost less than a limit: which of them
 * go on each trip, and in what order. Each trip is timed from its earliest departure.
 */
final class TripOrders {
  /** What timing a trip for all of its departures costs, in steps. */
  private static final int STEPS_PER_CURVE = 20;

  private final Problem problem;
  private final Timing timing;
  private final SubsetTours tours;
  private final CompletionBounds completions;
  private final CostModel rates;
  private final int day;
  private final int[] stops;
  private final double dayEnd;
  private final IntPredicate affords;
  private final DoubleSupplier limit;
  private final Consumer<Order> found;
  private final List<TourCurve> trips = new ArrayList<>();

  /** A day's trips in order, with a cost that they never beat. */
  record Order(List<TourCurve> trips, double leastCost) {}

  /**
   * The trip that is being put in order.
   *
   * @param path its stops so far
   * @param later the subset that is left to later trips
   * @param laterCost a cost that those trips never beat
   * @param first its earliest departure
   * @param last a time by which it has left
   * @param before a cost that the earlier trips never beat
   */
  private record OpenTrip(
      int[] path, int later, double laterCost, double first, double last, double before) {}

  /**
   * Prepares a listing.
   *
   * @param affords takes a number of steps, and tells whether the search may go on
   * @param limit may fall while orders are found
   */
  TripOrders(
      Timing timing,
      SubsetTours tours,
      IntPredicate affords,
      DoubleSupplier limit,
      Consumer<Order> found) {
    this.timing = timing;
    problem = timing.problem;
    this.tours = tours;
    this.affords = affords;
    this.limit = limit;
    this.found = found;
    completions = tours.completions();
    rates = problem.driver().costs();
    day = tours.day();
    stops = problem.dueOn(day);
    dayEnd = TimeLimits.dayEnd(problem, day);
  }

  void list(int set) {
    chooseTrip(tours.subset(set), 0, 0, 0);
  }

  /** Tries each subset as the next trip of a vehicle that is free between two times. */
  private void chooseTrip(int left, double firstFree, double lastFree, double cost) {
    int tripsAfter = problem.rules().maxTrips() - trips.size() - 1;
    for (int own = left;
        own != 0 && affords.test(1);
        own = tripsAfter == 0 ? 0 : (own - 1) & left) {
      int later = left ^ own;
      double laterCost = tours.cost(later, tripsAfter);
      double withOwn = cost + tours.cost(own, 1);
      if (withOwn + laterCost < limit.getAsDouble()) {
        laterCost = Math.max(laterCost, completions.fromDepot(later, tours.firstReturn(own)));
        double first = firstFree + tours.loading(own);
        double last = Math.max(TimeLimits.horizon(problem), lastFree + tours.loading(own));
        if (withOwn + laterCost < limit.getAsDouble()) {
          OpenTrip trip =
              new OpenTrip(new int[Integer.bitCount(own)], later, laterCost, first, last, cost);
          extend(trip, 0, first, own, cost);
        }
      }
    }
  }

  private void extend(OpenTrip trip, int from, double leave, int left, double cost) {
    if (left == 0) {
      close(trip, timing.arrival(day, from, 0, leave), cost + completions.price(from, 0));
    }
    for (int rest = left; rest != 0 && affords.test(1); rest &= rest - 1) {
      int k = Integer.numberOfTrailingZeros(rest);
      int to = stops[k];
      double arrival = timing.arrival(day, from, to, leave);
      double start = timing.start(day, to, arrival);
      double reached =
          cost
              + (problem.flexible()
                  ? completions.price(from, to)
                  : rates.of(arrival - leave, start - arrival, timing.distance(from, to)));
      double onward = completions.cost(left, k, start) + trip.laterCost();
      if (trip.later() != 0) {
        onward = Math.max(onward, completions.cost(left | trip.later(), k, start));
      }
      if (reached + onward < limit.getAsDouble() && start <= timing.closes[day][to]) {
        trip.path()[trip.path().length - Integer.bitCount(left)] = to;
        extend(trip, to, start + problem.service(day, to), left ^ 1 << k, reached);
      }
    }
  }

  private void close(OpenTrip trip, double back, double cost) {
    if (back > dayEnd
        || cost + completions.fromDepot(trip.later(), back) >= limit.getAsDouble()
        || !affords.test(STEPS_PER_CURVE)) {
      return;
    }
    TourCurve curve = new TourCurve(timing, day, trip.path(), trip.first(), trip.last(), dayEnd);
    double first = curve.earliest();
    double last = curve.latest();
    double least =
        first <= last ? trip.before() + curve.leastCost(first, last) : Double.POSITIVE_INFINITY;
    if (least + trip.laterCost() < limit.getAsDouble()) {
      trips.add(curve);
      if (trip.later() == 0) {
        found.accept(new Order(List.copyOf(trips), least));
      } else {
        chooseTrip(trip.later(), curve.start(0, first), curve.start(0, last), least);
      }
      trips.remove(trips.size() - 1);
    }
  }
}
