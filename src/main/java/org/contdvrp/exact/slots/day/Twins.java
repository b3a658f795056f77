package org.contdvrp.exact.slots.day;

import java.util.ArrayList;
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

  /** Returns a trip with the same times and cost, in which no twins descend. */
  public static TimedRoute sorted(Problem problem, TimedRoute trip) {
    List<TimedStop> stops = new ArrayList<>(trip.stops());
    for (int place = 1; place < stops.size(); place++) {
      for (int at = place; at > 0; at--) {
        TimedStop first = stops.get(at - 1);
        TimedStop second = stops.get(at);
        int from = problem.node(first.customer());
        if (!descend(problem, trip.day() - 1, from, problem.node(second.customer()))) {
          break;
        }
        stops.set(at - 1, atTimesOf(first, second));
        stops.set(at, atTimesOf(second, first));
      }
    }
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

  private static TimedStop atTimesOf(TimedStop times, TimedStop visit) {
    return new TimedStop(visit.customer(), times.arrival(), times.start(), times.departure());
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
