package org.contdvrp.exact.weeks.trips;

import java.util.Arrays;
import java.util.List;
import org.contdvrp.exact.weeks.day.DaySearch;
import org.contdvrp.exact.weeks.day.Members;
import org.contdvrp.exact.weeks.day.StartLimits;
import org.contdvrp.exact.weeks.day.TimedOrder;
import org.contdvrp.exact.weeks.day.TourCosts;
import org.contdvrp.exact.weeks.day.WorkGuard;
import org.contdvrp.problem.Problem;
import org.contdvrp.timing.TimeLimits;
import org.jspecify.annotations.Nullable;

/**
 * Searches the ways to serve some stops in one day: which go on each trip, and in what order. An
 * order is built forwards for all of its departures at once, and the {@link WaysHome} bound the
 * rest. The limits on durations and the horizon are only partly kept, so a cost here is a lower
 * bound until {@link DepartureSearch} has confirmed it.
 */
final class TripOrders implements DaySearch {
  /** An order must be this share cheaper to count as better, which spares the search all ties. */
  private static final double BETTER = 2e-9;

  private final TripTable table;
  private final WaysHome ways;
  private final Members members;
  private final Problem problem;
  private final long stops;
  private final StartLimits limits;
  private final WorkGuard guard;
  private final double tolerance;

  // By place. At the depot a path is that of the next departure, and a return that of the last.
  private final int[] order;
  private final PathCurve[] paths;
  private final PathCurve[] returns;
  private final double[] loadings;

  /** By place and then by a stop's rank among those left, the bound with that stop there. */
  private final double[][] bounds;

  private double floor;
  private double budget;
  private List<TimedOrder> except = List.of();
  private @Nullable TimedOrder cheapest;

  /**
   * The trip that is being put in order.
   *
   * @param number its place among the day's trips, from 1
   * @param longest how long it may be away
   * @param later the stops that are left to later trips
   * @param laterCost a cost that those trips never beat
   * @param backBy when it must be back for their sake
   */
  private record OpenTrip(
      int number, double longest, long later, double laterCost, double backBy) {}

  TripOrders(TripTable table, long stops, StartLimits limits, WorkGuard guard) {
    this.table = table;
    this.stops = stops;
    this.limits = limits;
    this.guard = guard;
    ways = table.ways;
    members = ways.members;
    problem = ways.timing.problem;
    tolerance = TimeLimits.tolerance(problem);
    int size = Long.bitCount(stops);
    order = new int[size + Math.min(size, problem.rules().maxTrips()) + 1];
    paths = new PathCurve[order.length];
    returns = new PathCurve[order.length];
    Arrays.setAll(paths, place -> new PathCurve());
    Arrays.setAll(returns, place -> new PathCurve());
    loadings = new double[order.length];
    bounds = new double[order.length][size];
    returns[0].begin(table.rates.besides(ways.service(stops)));
  }

  @Override
  public @Nullable TimedOrder cheapest(double least, double limit, List<TimedOrder> passed) {
    cheapest = null;
    floor = least;
    budget = limit;
    except = passed;
    chooseTrip(0, 1, stops);
    return cheapest;
  }

  @Override
  public @Nullable TimedOrder retime(TimedOrder known) {
    int[] nodes = known.stops();
    System.arraycopy(nodes, 0, order, 0, nodes.length);
    for (int place = 0; place < nodes.length - 1; ) {
      int end = place + 1;
      double service = 0;
      for (; nodes[end] != Problem.DEPOT; end++) {
        service += problem.service(ways.day, nodes[end]);
      }
      double longest = leave(place, problem.rules().loadingShare() * service);
      while (++place < end) {
        if (!visit(place, nodes[place], 0)) {
          return null;
        }
      }
      if (!goHome(end, longest, ways.dayEnd)) {
        return null;
      }
    }
    return timed(Arrays.copyOf(order, nodes.length));
  }

  /** Tries each subset of the stops that are left as the trip that leaves from a place. */
  private void chooseTrip(int place, int number, long left) {
    TripSplits splits = number < problem.rules().maxTrips() ? table.splits : null;
    double paid = returns[place].leastCost();
    for (long own = left; own != 0 && floor < budget; own = splits == null ? 0 : (own - 1) & left) {
      guard.step();
      long later = left ^ own;
      double laterCost = 0;
      double backBy = ways.dayEnd;
      if (splits != null && later != 0) {
        boolean oneMore = number + 1 == problem.rules().maxTrips();
        laterCost = oneMore ? table.trip(later) : splits.cost(later);
        backBy = Math.min(backBy, splits.lastLoading(later));
      }
      if (paid + table.trip(own) + laterCost < budget) {
        double longest = leave(place, ways.loading(own));
        extend(new OpenTrip(number, longest, later, laterCost, backBy), place + 1, own);
      }
    }
  }

  /** Tries each of a trip's stops that are left at a place, the most promising first. */
  private void extend(OpenTrip trip, int place, long left) {
    if (left == 0) {
      close(trip, place);
      return;
    }
    int count = boundEach(trip, place, left);
    double[] bound = bounds[place];
    while (floor < budget) {
      int best = 0;
      long bit = Long.lowestOneBit(left);
      long rest = left;
      for (int rank = 0; rank < count; rank++, rest &= rest - 1) {
        if (bound[rank] < bound[best]) {
          best = rank;
          bit = Long.lowestOneBit(rest);
        }
      }
      if (bound[best] >= budget) {
        return;
      }
      bound[best] = Double.POSITIVE_INFINITY;
      visit(place, members.firstNode(bit), (left ^ bit) | trip.later());
      extend(trip, place + 1, left ^ bit);
    }
  }

  private int boundEach(OpenTrip trip, int place, long left) {
    int number = ways.find(left);
    double spare = budget - trip.laterCost() - paths[place - 1].leastCost();
    int rank = 0;
    for (long rest = left; rest != 0; rest &= rest - 1, rank++) {
      guard.step();
      int node = members.firstNode(rest);
      int way = ways.way(number, rank);
      boolean open =
          way != WaysHome.NONE
              && ways.arc(order[place - 1], node).leastCost + ways.leastCost(way) < spare
              && visit(place, node, (left ^ Long.lowestOneBit(rest)) | trip.later())
              && inTime(trip, paths[place], ways.leastTime(way) - TourCosts.ROUNDING);
      bounds[place][rank] =
          open ? ways.completed(paths[place], way) + trip.laterCost() : Double.POSITIVE_INFINITY;
    }
    return rank;
  }

  private boolean inTime(OpenTrip trip, PathCurve path, double toGo) {
    return path.firstStart() + toGo <= trip.backBy()
        && (trip.longest() == Double.POSITIVE_INFINITY
            || path.leastAway() + toGo <= trip.longest());
  }

  private void close(OpenTrip trip, int place) {
    if (!goHome(place, trip.longest(), trip.backBy())
        || returns[place].leastCost() + trip.laterCost() >= budget) {
      return;
    }
    if (trip.later() != 0) {
      chooseTrip(place, trip.number() + 1, trip.later());
      return;
    }
    int[] nodes = Arrays.copyOf(order, place + 1);
    if (!TimedOrder.among(except, nodes)) {
      cheapest = timed(nodes);
      budget = cheapest.cost() * (1 - BETTER);
    }
  }

  /** Starts a trip at a place, and returns how long it may be away. */
  private double leave(int place, double loading) {
    loadings[place] = loading;
    paths[place].leave(returns[place], loading, TimeLimits.horizon(problem));
    return ways.longestTrip - loading;
  }

  /** Puts a node at a place, and returns whether a departure leaves time for the stops after it. */
  private boolean visit(int place, int node, long after) {
    double last = Math.min(limits.last[node], ways.timing.closes[ways.day][node] + tolerance);
    double[] gaps = ways.gaps[node];
    for (long rest = after; rest != 0; rest &= rest - 1) {
      int other = members.firstNode(rest);
      double latest = limits.last[other] - gaps[other];
      last = latest < last ? latest : last;
    }
    order[place] = node;
    paths[place].extend(
        paths[place - 1], ways.arc(order[place - 1], node), limits.first[node], last);
    return !paths[place].isEmpty();
  }

  private boolean goHome(int place, double longest, double backBy) {
    order[place] = Problem.DEPOT;
    double dayBegun = paths[0].lastDeparture();
    for (int at = place - 1; at > 0; at--) {
      dayBegun = order[at] == Problem.DEPOT ? returns[at].lastDeparture() : dayBegun;
    }
    double last = dayBegun - loadings[0] + problem.rules().maxDuration() + tolerance;
    returns[place].extend(
        paths[place - 1], ways.arc(order[place - 1], Problem.DEPOT), 0, Math.min(backBy, last));
    returns[place].keepAway(longest);
    return !returns[place].isEmpty();
  }

  /** Reads the times of a finished order off its paths, from the last trip back. */
  private TimedOrder timed(int[] nodes) {
    double[][] times = new double[5][nodes.length];
    double backBy = Double.POSITIVE_INFINITY;
    for (int place = nodes.length - 1; place > 0; ) {
      PathCurve back = returns[place];
      double[] span = back.cheapestSpan(backBy);
      double[] departures = {
        (span[0] + span[1]) / 2, span[0], span[1], back.firstDeparture(), back.lastDeparture()
      };
      do {
        place--;
        for (int kind = 0; kind < times.length; kind++) {
          times[kind][place] = paths[place].start(departures[kind]);
        }
      } while (nodes[place] != Problem.DEPOT);
      backBy = departures[0] - loadings[place];
    }
    double cost = returns[nodes.length - 1].leastCost();
    return new TimedOrder(ways.day, nodes, cost, times[0], times[1], times[2], times[3], times[4]);
  }
}
