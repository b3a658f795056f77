package org.contdvrp.exact.slots.day;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.contdvrp.model.TimedRoute;
import org.contdvrp.model.TimedStop;
import org.contdvrp.problem.Problem;
import org.contdvrp.timing.TimeLimits;
import org.contdvrp.travel.TravelTimes;

/**
 * Customers of one day with the same roads and window, no service time and nothing between them.
 * Twins in a row are served at one moment in any order, so a model need only hold the rising one.
 */
public final class Twins {
  private Twins() {}

  /** Returns whether the arc between two customers who are due leads down from twin to twin. */
  static boolean descend(Problem problem, int day, int from, int to) {
    return from > to
        && problem.service(day, from) + problem.service(day, to) == 0
        && problem.travel().slowest(day, from, to) == 0
        && problem.opens(day, from) == problem.opens(day, to)
        && problem.closes(day, from) == problem.closes(day, to)
        && sameRoads(problem, day, from, to);
  }

  /**
   * Returns the nodes of a trip's stops, in an order with the same times where no twins descend.
   */
  static int[] sorted(Problem problem, int day, List<String> stops) {
    int[] nodes = stops.stream().mapToInt(problem::node).toArray();
    for (int place = 1; place < nodes.length; place++) {
      for (int at = place; at > 0 && descend(problem, day, nodes[at - 1], nodes[at]); at--) {
        int higher = nodes[at - 1];
        nodes[at - 1] = nodes[at];
        nodes[at] = higher;
      }
    }
    return nodes;
  }

  /** Returns a trip with the same times and cost, in which no twins descend. */
  public static TimedRoute sorted(Problem problem, TimedRoute trip) {
    int[] nodes =
        sorted(problem, trip.day() - 1, trip.stops().stream().map(TimedStop::customer).toList());
    List<TimedStop> stops =
        IntStream.range(0, nodes.length)
            .mapToObj(
                place -> atTimesOf(trip.stops().get(place), problem.customer(nodes[place]).id()))
            .toList();
    return new TimedRoute(
        trip.day(),
        trip.driver(),
        trip.trip(),
        trip.loadingTime(),
        trip.departure(),
        trip.returnTime(),
        trip.load(),
        trip.distance(),
        trip.travelTime(),
        stops);
  }

  private static TimedStop atTimesOf(TimedStop times, String customer) {
    return new TimedStop(customer, times.arrival(), times.start(), times.departure());
  }

  /** The two are among the sites, so the arcs between them must be like none at all. */
  private static boolean sameRoads(Problem problem, int day, int a, int b) {
    double end = TimeLimits.dayEnd(problem, day);
    TravelTimes travel = problem.travel();
    return IntStream.concat(IntStream.of(0), Arrays.stream(problem.dueOn(day)))
        .allMatch(
            site ->
                travel.distance(a, site) == travel.distance(b, site)
                    && travel.distance(site, a) == travel.distance(site, b)
                    && travel.slots(day, a, site, 0, end).equals(travel.slots(day, b, site, 0, end))
                    && travel
                        .slots(day, site, a, 0, end)
                        .equals(travel.slots(day, site, b, 0, end)));
  }
}
