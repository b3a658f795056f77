package org.contdvrp.exact.slots.day;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.contdvrp.exact.formulation.Leg;
import org.contdvrp.milp.Linear;
import org.contdvrp.milp.Model;
import org.contdvrp.milp.Values;
import org.contdvrp.milp.Variable;
import org.contdvrp.model.Rules;
import org.contdvrp.model.TimedRoute;
import org.contdvrp.model.TimedStop;
import org.contdvrp.problem.Problem;
import org.contdvrp.timing.TimeLimits;

/**
 * Chains one day's trips into working days. A link leads from the last stop of a trip, through the
 * depot, to the first stop of its driver's next trip. With one trip a day there are none.
 */
final class TripLinks {
  private final Model model;
  private final Problem problem;
  private final DayLegs legs;
  private final int[] stops;
  private final Map<List<Integer>, Variable> links = new LinkedHashMap<>();
  private final Map<Integer, Variable> earlierTrips = new HashMap<>();

  TripLinks(Model model, Problem problem, int day, DayLegs legs) {
    this.model = model;
    this.problem = problem;
    this.legs = legs;
    stops = TimeLimits.severalTrips(problem) ? problem.dueOn(day) : new int[0];
    int most = Math.min(problem.rules().maxTrips(), stops.length);
    for (int from : stops) {
      earlierTrips.put(from, model.integer(legs.name("trips_before", from), 0, most - 1));
      Arrays.stream(stops).filter(to -> to != from).forEach(to -> addLink(from, to));
    }
    for (int node : stops) {
      linkAtDepot(node);
      countTrips(node);
    }
  }

  /**
   * Returns 1 where the trip that ends at one customer is followed by one that starts at another.
   */
  Linear link(int from, int to) {
    Variable link = links.get(List.of(from, to));
    return link == null ? new Linear() : Linear.of(link);
  }

  /**
   * Returns 1 where a driver's next customer after one is another, in the same trip or the next.
   */
  Linear next(int from, int to) {
    return legs.driven(from, to).add(1, link(from, to));
  }

  /** Returns 1 where a customer is the first of a trip that follows another. */
  Linear into(int node) {
    Linear sum = new Linear();
    Arrays.stream(stops).forEach(from -> sum.add(1, link(from, node)));
    return sum;
  }

  Collection<Variable> choices() {
    return links.values();
  }

  void encode(List<TimedRoute> workingDay, Values values) {
    int last = 0;
    for (int trip = 0; trip < workingDay.size() && stops.length > 0; trip++) {
      Variable link =
          links.get(List.of(last, problem.node(workingDay.get(trip).stops().get(0).customer())));
      if (link != null) {
        values.set(link, 1);
      }
      for (TimedStop stop : workingDay.get(trip).stops()) {
        last = problem.node(stop.customer());
        values.set(earlierTrips(last), trip);
      }
    }
  }

  /** Returns the number of a customer's trip, counted from 1. */
  int trip(int node, Values solution) {
    return stops.length == 0 ? 1 : 1 + (int) Math.round(solution.get(earlierTrips(node)));
  }

  private void addLink(int from, int to) {
    double firstReturn =
        legs.between(from, 0).stream()
            .map(Leg::slot)
            .mapToDouble(slot -> slot.from() + slot.travelTime(slot.from()))
            .min()
            .orElse(Double.POSITIVE_INFINITY);
    List<Leg> out = legs.between(0, to);
    if (!out.isEmpty() && firstReturn <= Leg.lastDeparture(out) + Rules.TOLERANCE) {
      links.put(List.of(from, to), model.binary(legs.name("link", from, to)));
    }
  }

  /** A link needs an arc home and an arc out, each of its own. */
  private void linkAtDepot(int node) {
    Linear onward = new Linear();
    Arrays.stream(stops).forEach(to -> onward.add(1, link(node, to)));
    model.atMost(legs.name("link_from", node), onward.add(-1, legs.driven(node, 0)), 0);
    model.atMost(legs.name("link_to", node), into(node).add(-1, legs.driven(0, node)), 0);
  }

  /** The count starts at 0, stays along a trip and rises over a link, so links form no cycle. */
  private void countTrips(int node) {
    Linear first = legs.driven(0, node).add(-1, into(node));
    model.notPositiveIf(legs.name("first_trip", node), first, Linear.of(earlierTrips(node)));
    for (int to : stops) {
      if (to != node) {
        Linear fall = Linear.of(earlierTrips(node)).add(-1, earlierTrips(to));
        model.zeroIf(legs.name("same_trip", node, to), legs.driven(node, to), fall);
        model.zeroIf(legs.name("next_trip", node, to), link(node, to), fall.add(1));
      }
    }
  }

  private Variable earlierTrips(int node) {
    return Objects.requireNonNull(earlierTrips.get(node));
  }
}
