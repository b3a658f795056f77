package org.contdvrp.exact.sets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.contdvrp.exact.formulation.FixedDrivers;
import org.contdvrp.exact.sets.tours.Members;
import org.contdvrp.exact.sets.tours.WeekCosts;
import org.contdvrp.model.Plan;
import org.contdvrp.model.Route;
import org.contdvrp.model.Schedule;
import org.contdvrp.model.TimedRoute;
import org.contdvrp.model.TimedStop;
import org.contdvrp.run.Run;

/** Turns partitions of the customers into plans. */
final class Partitions {
  private final Run run;
  private final Members members;
  private final WeekCosts weeks;

  Partitions(Run run, Members members, WeekCosts weeks) {
    this.run = run;
    this.members = members;
    this.weeks = weeks;
  }

  /** Returns the sets of a plan's drivers. */
  Collection<Long> of(Schedule schedule) {
    Map<Integer, Long> sets = new TreeMap<>();
    for (TimedRoute route : schedule.routes()) {
      for (TimedStop stop : route.stops()) {
        int served = run.problem().node(stop.customer());
        sets.merge(route.driver(), members.those(node -> node == served), (a, b) -> a | b);
      }
    }
    return sets.values();
  }

  /** Offers the run the plan with a driver for each set. The other customers go to the carrier. */
  void offer(List<Long> sets) {
    int[] drivers = new int[members.size() + 1];
    for (int index = 0; index < sets.size(); index++) {
      for (long rest = sets.get(index); rest != 0; rest &= rest - 1) {
        drivers[members.node(Members.first(rest))] = index + 1;
      }
    }
    int[] outsourced =
        IntStream.range(1, drivers.length).filter(node -> drivers[node] == 0).toArray();
    // They pass for customers of the first driver, so that they use up no driver's number.
    Arrays.stream(outsourced).forEach(node -> drivers[node] = 1);
    int[] numbers = FixedDrivers.renumber(run.problem(), drivers);
    List<Route> routes = new ArrayList<>();
    for (long set : sets) {
      routes.addAll(weeks.routes(set, numbers[members.node(Members.first(set))]));
    }
    Schedule schedule =
        run.offer(new Plan(routes, run.problem().ids(outsourced, 0, outsourced.length)));
    if (!schedule.feasible()) {
      throw new IllegalStateException(
          "a partition breaks a rule: " + schedule.violations().get(0).message());
    }
  }
}
