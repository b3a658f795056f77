package org.contdvrp.exact.sets;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.contdvrp.exact.formulation.FixedDrivers;
import org.contdvrp.exact.weeks.Members;
import org.contdvrp.exact.weeks.WeekCosts;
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

  Partitions(Run run, WeekCosts weeks) {
    this.run = run;
    members = weeks.members();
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
    List<Route> routes = new ArrayList<>();
    for (int index = 0; index < sets.size(); index++) {
      routes.addAll(weeks.routes(sets.get(index), index + 1));
    }
    Schedule schedule = run.offer(FixedDrivers.plan(run.problem(), routes));
    if (!schedule.feasible()) {
      throw new IllegalStateException(
          "a partition breaks a rule: " + schedule.violations().get(0).message());
    }
  }
}
