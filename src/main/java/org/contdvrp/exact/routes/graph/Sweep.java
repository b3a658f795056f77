package org.contdvrp.exact.routes.graph;

import static org.contdvrp.problem.Problem.DEPOT;

import java.util.Arrays;
import java.util.function.Consumer;
import org.contdvrp.model.Rules;
import org.contdvrp.problem.Problem;
import org.contdvrp.timing.TimeLimits;
import org.contdvrp.travel.Pace;
import org.contdvrp.travel.TravelTimes;
import org.jspecify.annotations.Nullable;

/**
 * Extends paths by an arc, forwards from the departure or backwards from the return. Backwards, all
 * times are negated, so that both ways an earlier path is a better one. For one thread.
 */
public final class Sweep {
  /** Times that are worked out backwards only prune, and get this much more for their rounding. */
  public static final double SLACK = Rules.TOLERANCE / 10;

  public final DayGraph graph;
  public final boolean backwards;

  private final Problem problem;
  private final TravelTimes travel;
  private final double longest;

  // The span of starts at each stop. The depot's is that of a path's end.
  private final double[] opens;
  private final double[] closes;
  private final double[] service;
  private final @Nullable SweptArc[][] roads;
  private final TimePiece moved = new TimePiece();
  private final TimePiece waiting = new TimePiece();

  /** An arc in the direction of travel, with the times at which this sweep's step over it bends. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
  private record SweptArc(int tail, int head, @Nullable Pace pace, double length, double[] bends) {}

  /** Prepares the steps for limits that are wider by a margin. */
  Sweep(DayGraph graph, boolean backwards, double margin) {
    this.graph = graph;
    this.backwards = backwards;
    problem = graph.problem;
    travel = problem.travel();
    longest = graph.longest + margin;
    roads = new SweptArc[graph.size][graph.size];
    opens = new double[graph.size];
    closes = new double[graph.size];
    service = new double[graph.size];
    double load = Math.min(graph.capacity, graph.customers().mapToDouble(graph::demand).sum() + 1);
    for (int stop = 0; stop < graph.size; stop++) {
      service[stop] = graph.timeless ? graph.demand(stop) : problem.service(0, stop);
      if (graph.timeless) {
        closes[stop] = load + (stop == DEPOT && !backwards ? 0 : SLACK) - service[stop];
      } else if (stop == DEPOT) {
        closes[stop] = backwards ? graph.lastDeparture : graph.lastReturn + margin;
      } else {
        double latest = Math.min(graph.reach.latestStart(stop), graph.lastReturn + margin);
        opens[stop] = backwards ? graph.reach.earliestStart(stop) : problem.opens(0, stop);
        closes[stop] = Math.min(problem.closes(0, stop) + margin, latest + SLACK);
      }
      if (backwards) {
        double first = opens[stop];
        opens[stop] = -closes[stop];
        closes[stop] = SLACK - first;
      }
    }
  }

  /** Returns the steps of the checker. */
  public static Sweep forwards(DayGraph graph) {
    return new Sweep(graph, false, TimeLimits.tolerance(graph.problem));
  }

  /** Returns steps that lose no route which those forwards allow. */
  public static Sweep backwards(DayGraph graph) {
    return new Sweep(graph, true, TimeLimits.tolerance(graph.problem) + SLACK);
  }

  public double opens(int stop) {
    return opens[stop];
  }

  public double closes(int stop) {
    return closes[stop];
  }

  /** Returns whether the departure decides how long a path may go on. */
  public boolean limitsDuration() {
    return Double.isFinite(longest);
  }

  /** Returns whether the steps themselves hold the capacity. */
  public boolean limitsLoad() {
    return graph.timeless;
  }

  /** Returns the graph's arc for a step. */
  public int arc(int from, int to) {
    return backwards ? graph.arc(to, from) : graph.arc(from, to);
  }

  /** Returns a cost that a step never beats. */
  public double leastCost(int from, int to) {
    return backwards ? graph.leastCost(to, from) : graph.leastCost(from, to);
  }

  /** Makes a piece the path that is still at the depot. */
  public void begin(TimePiece piece) {
    double lastReturn = graph.lastReturn + TimeLimits.tolerance(problem) + SLACK;
    piece.from = !backwards ? 0 : graph.timeless ? opens[DEPOT] : -lastReturn;
    piece.until = backwards ? 0 : graph.lastDeparture;
    if (graph.rate == 0 && !limitsDuration()) {
      piece.until = piece.from;
    }
    piece.firstValue = -graph.rate * piece.from;
    piece.lastValue = -graph.rate * piece.until;
    piece.firstDeparture = piece.from;
    piece.lastDeparture = piece.until;
  }

  /** Hands on the pieces of a path after one more step. Each is valid only during its call. */
  public void step(TimePiece source, int from, int to, Consumer<TimePiece> sink) {
    SweptArc road = road(from, to);
    double cost = graph.fixedCost(road.tail, road.head);
    double time = source.from;
    double arrival = arrival(road, time);
    double value = source.firstValue;
    double departure = source.firstDeparture;
    int bend = 0;
    while (Math.max(arrival, opens[to]) <= closes[to]) {
      while (bend < road.bends.length && road.bends[bend] <= time) {
        bend++;
      }
      double next =
          bend < road.bends.length ? Math.min(road.bends[bend], source.until) : source.until;
      moved.from = arrival;
      moved.firstValue = value;
      moved.firstDeparture = departure;
      arrival = next == time ? arrival : Math.max(arrival, arrival(road, next));
      value = source.valueAt(next);
      departure = source.departureAt(next);
      moved.until = arrival;
      moved.lastValue = value;
      moved.lastDeparture = departure;
      moved.add(cost);
      enter(to, sink);
      if (next == source.until) {
        return;
      }
      time = next;
    }
  }

  /**
   * Turns a backward piece into that of the arrivals before its stop opens, which earn the credit
   * for waiting. Returns false where there are none.
   */
  public boolean arriveEarly(TimePiece piece, int stop) {
    double opening = problem.opens(0, stop);
    if (!backwards || graph.waitCredit == 0 || graph.reach.earliestStart(stop) > opening) {
      return false;
    }
    double value = Math.min(piece.firstValue, piece.lastValue);
    piece.from = Math.max(piece.from, -opening);
    piece.until = Math.max(piece.from, SLACK);
    piece.firstValue = value - graph.waitCredit * (piece.from + opening);
    piece.lastValue = value - graph.waitCredit * (piece.until + opening);
    piece.firstDeparture = piece.lastDeparture;
    return true;
  }

  /** Returns whether a vehicle that is at one stop as early as can be reaches another in time. */
  boolean connects(int from, int to) {
    if (graph.timeless) {
      return true;
    }
    double start = graph.reach.earliestStart(from);
    return start <= closes[from]
        && Math.max(opens[to], travel.arrival(0, from, to, start + service[from])) <= closes[to];
  }

  /** Cuts off the arrivals that are late, and lets those wait that are early. */
  private void enter(int stop, Consumer<TimePiece> sink) {
    if (moved.until > closes[stop]) {
      moved.keep(moved.from, closes[stop]);
    }
    double opening = opens[stop];
    if (moved.from < opening) {
      boolean goesOn = moved.until > opening;
      waiting.copy(moved);
      if (goesOn) {
        waiting.keep(waiting.from, opening);
        moved.keep(opening, moved.until);
      }
      double credit = backwards ? 0 : graph.waitCredit;
      waiting.firstValue -= credit * (opening - waiting.from);
      waiting.lastValue -= credit * (opening - waiting.until);
      waiting.from = opening;
      waiting.until = opening;
      boolean earlierIsCheaper = waiting.firstValue < waiting.lastValue;
      if (!earlierIsCheaper) {
        waiting.keepShares(1, 1);
      } else if (!limitsDuration()) {
        waiting.keepShares(0, 0);
      }
      if (earlierIsCheaper || !goesOn) {
        limit(waiting, sink);
      }
      if (!goesOn) {
        return;
      }
    }
    limit(moved, sink);
  }

  /** Cuts off what has been on the road for too long. */
  private void limit(TimePiece piece, Consumer<TimePiece> sink) {
    double first = piece.from - piece.firstDeparture - longest;
    double last = piece.until - piece.lastDeparture - longest;
    if (first > 0 && last > 0) {
      return;
    }
    if (first > 0 || last > 0) {
      double share = first / (first - last);
      piece.keepShares(first > 0 ? share : 0, last > 0 ? share : 1);
    }
    sink.accept(piece);
  }

  private double arrival(SweptArc road, double time) {
    if (graph.timeless) {
      return time + service[road.tail];
    }
    Pace pace = road.pace;
    if (backwards) {
      return service[road.tail]
          - (pace != null
              ? pace.departure(-time, road.length)
              : travel.latestDeparture(0, road.tail, road.head, -time));
    }
    double leaves = time + service[road.tail];
    return pace != null
        ? pace.arrival(leaves, road.length)
        : travel.arrival(0, road.tail, road.head, leaves);
  }

  private SweptArc road(int from, int to) {
    SweptArc road = roads[from][to];
    if (road == null) {
      int tail = backwards ? to : from;
      int head = backwards ? from : to;
      road =
          new SweptArc(
              tail,
              head,
              travel.pace(0, tail, head),
              travel.distance(tail, head),
              bends(tail, head));
      roads[from][to] = road;
    }
    return road;
  }

  /** An arc's time bends where a vehicle leaves or arrives as the speed changes. */
  private double[] bends(int tail, int head) {
    double[] changes = travel.speedChanges(0, tail, head);
    double[] bends = new double[2 * changes.length];
    for (int index = 0; index < changes.length; index++) {
      double change = changes[index];
      bends[2 * index] = backwards ? -change : change - service[tail];
      bends[2 * index + 1] =
          backwards
              ? -travel.arrival(0, tail, head, change)
              : travel.latestDeparture(0, tail, head, change) - service[tail];
    }
    Arrays.sort(bends);
    return bends;
  }
}
