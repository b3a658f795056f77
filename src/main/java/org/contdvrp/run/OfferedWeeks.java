package org.contdvrp.run;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.contdvrp.model.Schedule;
import org.contdvrp.model.TimedRoute;
import org.contdvrp.problem.CostModel;
import org.contdvrp.problem.Problem;

/**
 * The distinct drivers' weeks of the feasible plans offered to a run: columns for a prover. A set
 * of customers comes again only at a lower cost. Safe for several threads.
 */
public final class OfferedWeeks {
  /** The oldest weeks go beyond this many. */
  private static final int MOST_WEEKS = 5_000;

  /** No prover has a use for the weeks of more customers. */
  private static final int MOST_CUSTOMERS = 300;

  private final Problem problem;
  private final Map<List<Integer>, Column> cheapest = new HashMap<>();
  private final Deque<Column> latest = new ArrayDeque<>();
  private long added;

  /**
   * One driver's work in a checked plan.
   *
   * @param nodes its customers, rising
   * @param cost its part of the objective
   * @param routes its trips
   */
  public record Column(List<Integer> nodes, double cost, List<TimedRoute> routes) {}

  /** One reader's place. */
  public final class Feed {
    private long seen;

    private Feed() {}

    /** Returns the weeks that this reader has not had yet, oldest first. */
    public List<Column> poll() {
      synchronized (OfferedWeeks.this) {
        long known = Math.max(0, latest.size() - (added - seen));
        seen = added;
        return known == latest.size() ? List.of() : latest.stream().skip(known).toList();
      }
    }
  }

  OfferedWeeks(Problem problem) {
    this.problem = problem;
  }

  /** Returns a new reader, whose first poll gives all weeks so far. */
  public Feed feed() {
    return new Feed();
  }

  synchronized void addAll(Schedule plan) {
    if (problem.customers() <= MOST_CUSTOMERS) {
      plan.routes().stream()
          .collect(Collectors.groupingBy(TimedRoute::driver, TreeMap::new, Collectors.toList()))
          .values()
          .forEach(routes -> add(column(routes)));
    }
  }

  private void add(Column week) {
    Column known = cheapest.get(week.nodes());
    if (week.nodes().isEmpty() || (known != null && known.cost() <= week.cost())) {
      return;
    }
    cheapest.put(week.nodes(), week);
    latest.add(week);
    added++;
    if (latest.size() > MOST_WEEKS) {
      Column oldest = latest.remove();
      cheapest.remove(oldest.nodes(), oldest);
    }
  }

  private Column column(List<TimedRoute> routes) {
    CostModel rates = problem.driver().costs();
    double cost = rates.day() * routes.stream().mapToInt(TimedRoute::day).distinct().count();
    for (TimedRoute route : routes) {
      cost += rates.of(route.travelTime(), route.duration() - route.travelTime(), route.distance());
    }
    List<Integer> nodes =
        routes.stream()
            .flatMap(route -> route.stops().stream())
            .map(stop -> problem.node(stop.customer()))
            .distinct()
            .sorted()
            .toList();
    return new Column(nodes, cost, List.copyOf(routes));
  }
}
