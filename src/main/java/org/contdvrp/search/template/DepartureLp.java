package org.contdvrp.search.template;

import org.contdvrp.model.Rules;

/**
 * The departures that give a week its least spread at constant speed (Kovacs and others, equations
 * 33 to 37).
 *
 * <p>For a spread l the rows are difference constraints: day b leaves no earlier than day a plus
 * lead(a, b) − l. They can be met unless a cycle of days has a mean lead above l, which Karp's
 * formula finds, or a chain of days pushes its last one past its latest departure.
 */
final class DepartureLp {
  private final TemplateData data;
  private final DailyRoute[] routes;

  /** The most by which a customer is further into the first route than into the second. */
  private final double[][] lead;

  /** The greatest sum of leads over a chain of so many links that ends at a route. */
  private final double[][] chain;

  private final double[] offsets;
  private int count;

  DepartureLp(TemplateData data) {
    this.data = data;
    int days = data.problem.days();
    routes = new DailyRoute[days];
    lead = new double[days][days];
    chain = new double[days + 1][days];
    offsets = new double[data.problem.customers() + 1];
  }

  /** Sets the earliest of the optimal departures. The week must have no overtime. */
  void solve(ResolvedWeek week) {
    count = 0;
    for (int day = 0; day < routes.length; day++) {
      if (week.day(day).size() > 0) {
        routes[count++] = week.day(day);
      }
    }
    findLeads();
    findChains();
    double spread = leastSpread();
    for (int route = 0; route < count; route++) {
      double departure = 0;
      for (int links = 1; links <= count; links++) {
        departure = Math.max(departure, chain[links][route] - links * spread);
      }
      routes[route].departAt(Math.min(departure, latestDeparture(routes[route])));
    }
    week.measure();
  }

  private void findLeads() {
    for (int first = 0; first < count; first++) {
      DailyRoute route = routes[first];
      for (int stop = 1; stop <= route.size(); stop++) {
        offsets[route.node(stop)] = route.start(stop) - route.departure();
      }
      for (int second = 0; second < count; second++) {
        lead[first][second] = leadOver(route.day(), routes[second]);
      }
    }
  }

  private double leadOver(int day, DailyRoute other) {
    double most = Double.NEGATIVE_INFINITY;
    for (int stop = 1; stop <= other.size(); stop++) {
      if (data.problem.due(day, other.node(stop))) {
        most = Math.max(most, offsets[other.node(stop)] - (other.start(stop) - other.departure()));
      }
    }
    return most;
  }

  /** A route's lead over itself is 0, so every chain is finite. */
  private void findChains() {
    for (int links = 1; links <= count; links++) {
      for (int last = 0; last < count; last++) {
        double most = Double.NEGATIVE_INFINITY;
        for (int before = 0; before < count; before++) {
          most = Math.max(most, chain[links - 1][before] + lead[before][last]);
        }
        chain[links][last] = most;
      }
    }
  }

  private double leastSpread() {
    double spread = 0;
    for (int route = 0; route < count; route++) {
      double latest = latestDeparture(routes[route]);
      double cycleMean = Double.POSITIVE_INFINITY;
      for (int links = 1; links <= count; links++) {
        spread = Math.max(spread, (chain[links][route] - latest) / links);
        cycleMean =
            Math.min(cycleMean, (chain[count][route] - chain[count - links][route]) / links);
      }
      spread = Math.max(spread, cycleMean);
    }
    return spread;
  }

  private double latestDeparture(DailyRoute route) {
    Rules rules = data.problem.rules();
    double duration = route.returnTime() - route.departure();
    return Math.max(0, Math.min(rules.horizon(), rules.shiftEnd() - duration));
  }
}
