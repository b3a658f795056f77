package org.contdvrp.exact.weeks.trips;

import java.util.Arrays;
import org.contdvrp.exact.weeks.day.LeastGaps;
import org.contdvrp.exact.weeks.day.Members;
import org.contdvrp.exact.weeks.day.SetIndex;
import org.contdvrp.exact.weeks.day.TourCosts;
import org.contdvrp.exact.weeks.day.WorkGuard;
import org.contdvrp.model.Rules;
import org.contdvrp.problem.Problem;
import org.contdvrp.timing.Reach;
import org.contdvrp.timing.TimeLimits;
import org.contdvrp.timing.Timing;

/**
 * For each set of a day's stops that fits a trip, and each of them as the first, what the way
 * through them to the depot costs at least. This is the dynamic program of Held and Karp run
 * backwards, with a {@link CostCurve} of the first start as each label. So it holds for every
 * departure, and counts rush hours and waiting where they fall. Service is left out of the costs.
 */
final class WaysHome {
  static final int NONE = -1;

  /** A curve is stored with fewer points where that lowers it by at most this share. */
  private static final double TOLERANCE = 1e-3;

  /** To keep a large table small, the share grows with its sets, up to this many times as much. */
  private static final double MOST_COARSENING = 16;

  private static final double SETS_PER_COARSENING = 8_000;

  private static final int MOST_ENTRIES = 2 * 48;
  private static final int PAGE_BITS = 13;
  private static final int PAGE = 1 << PAGE_BITS;

  // What stands before a stored curve's points.
  private static final int LENGTH = 0;
  private static final int LEAST_COST = 1;
  private static final int LEAST_TIME = 2;
  private static final int HEADER = 3;

  final Members members;
  final Timing timing;
  final int day;

  /** The time by which every trip is back, with the tolerance. */
  final double dayEnd;

  /** The longest that a trip may last with its loading, with the tolerance. */
  final double longestTrip;

  final double[][] gaps;

  private final Problem problem;
  private final WorkGuard guard;
  private final ArcCurve[][] arcs;
  private final SetIndex sets;

  /** Where each set's labels begin. It has one for each member as the first stop, by rising bit. */
  private int[] offsets = new int[0];

  private int[] labels = new int[0];
  private int labelCount;
  private double[][] pages = new double[1][];
  private int used;

  // By set, for the whole trip.
  private double[] costs = new double[0];
  private double[] durations = new double[0];
  private double[] lastLoadings = new double[0];

  /** The way from the depot, which is kept only where there are several trips. */
  private int[] trips = new int[0];

  private CostCurve envelope = new CostCurve();
  private CostCurve spare = new CostCurve();
  private CostCurve way = new CostCurve();

  WaysHome(Members members, TourCosts rates, WorkGuard guard, int day) {
    this.members = members;
    this.guard = guard;
    this.day = day;
    timing = rates.timing;
    problem = timing.problem;
    dayEnd = rates.lastBack(day);
    longestTrip = problem.driver().longestTrip() + TimeLimits.tolerance(problem);
    gaps = LeastGaps.of(members, timing, day);
    arcs = arcs(rates.reach(day));
    sets = new SetIndex(guard);
    // The empty set's only way is to be at the depot already.
    double[] home = page(0);
    home[LENGTH] = 4;
    home[HEADER + 2] = dayEnd + TourCosts.ROUNDING;
    used = HEADER + 4;
    add(0);
    for (int number = 0; number < sets.size(); number++) {
      long set = sets.set(number);
      double loading = loading(set);
      if (set != 0) {
        leaveDepot(number, loading);
      }
      double room = problem.rules().capacity() + Rules.TOLERANCE - members.load(day, set);
      for (long rest = members.due(day) & ~set; rest != 0; rest &= rest - 1) {
        if (problem.demand(day, members.firstNode(rest)) <= room) {
          prepend(number, Members.first(rest), loading);
        }
      }
    }
  }

  ArcCurve arc(int from, int to) {
    return arcs[from][to];
  }

  /** Returns how many sets have a way. They are numbered from the empty one. */
  int size() {
    return sets.size();
  }

  long set(int number) {
    return sets.set(number);
  }

  /** Returns the number of a set of stops, or {@link SetIndex#ABSENT}. */
  int find(long stops) {
    return sets.find(stops);
  }

  /** Returns a cost that no trip through a set beats; infinite only where it has none. */
  double cost(int number) {
    return costs[number];
  }

  /** As {@link #cost(int)} for one departure, where a driver makes several trips. */
  double cost(int number, double departure) {
    double[] page = pages[trips[number] >> PAGE_BITS];
    int from = (trips[number] & (PAGE - 1)) + HEADER;
    int until = from + (int) page[from - HEADER + LENGTH];
    int next = from;
    while (next < until && page[next] < departure) {
      next += 2;
    }
    return next == until ? Double.POSITIVE_INFINITY : CostCurve.costAt(page, from, next, departure);
  }

  /** Returns a time that no trip through a set beats, with its loading. */
  double duration(int number) {
    return durations[number];
  }

  /** Returns a time after which it is too late to start loading for a set. */
  double lastLoading(int number) {
    return lastLoadings[number];
  }

  /** Returns the way that begins at a set's n-th lowest member, or {@link #NONE}. */
  int way(int number, int rank) {
    return labels[offsets[number] + rank];
  }

  double leastCost(int address) {
    return pages[address >> PAGE_BITS][(address & (PAGE - 1)) + LEAST_COST];
  }

  double leastTime(int address) {
    return pages[address >> PAGE_BITS][(address & (PAGE - 1)) + LEAST_TIME];
  }

  /** Returns a cost that a path never beats once it has gone on by a way. */
  double completed(PathCurve path, int address) {
    double[] page = pages[address >> PAGE_BITS];
    int at = address & (PAGE - 1);
    return path.leastWith(page, at + HEADER, at + HEADER + (int) page[at + LENGTH]);
  }

  double service(long stops) {
    double service = 0;
    for (long rest = stops; rest != 0; rest &= rest - 1) {
      service += timing.service[day][members.firstNode(rest)];
    }
    return service;
  }

  double loading(long stops) {
    return problem.rules().loadingShare() > 0 ? problem.rules().loadingShare() * service(stops) : 0;
  }

  private ArcCurve[][] arcs(Reach reach) {
    ArcCurve[][] curves = new ArcCurve[problem.seriesCount() + 1][];
    int[] nodes = members.withDepot(day);
    double[] last = new double[curves.length];
    for (int node : nodes) {
      double closes = timing.closes[day][node] + TimeLimits.tolerance(problem);
      last[node] = Math.min(dayEnd, closes) + TourCosts.ROUNDING;
    }
    for (int from : nodes) {
      guard.poll();
      curves[from] = new ArcCurve[curves.length];
      double first = Math.max(0, reach.earliestStart(from) - TourCosts.ROUNDING);
      for (int to : nodes) {
        curves[from][to] = new ArcCurve(timing, day, from, to, first, last[from], last[to]);
      }
    }
    return curves;
  }

  private void leaveDepot(int number, double loading) {
    durations[number] = loading + gather(number, Problem.DEPOT, longestTrip - loading);
    costs[number] = Double.POSITIVE_INFINITY;
    if (envelope.length() > 0) {
      double last =
          TimeLimits.severalTrips(problem)
              ? dayEnd
              : Math.max(loading, TimeLimits.horizon(problem));
      double cost = envelope.least(loading, last + TourCosts.ROUNDING);
      // Where time is charged, the cost is a part of the trip's duration.
      boolean tooLong =
          problem.driver().costs().chargesTime()
              && cost + service(sets.set(number)) + loading > longestTrip + TourCosts.ROUNDING;
      costs[number] = tooLong ? Double.POSITIVE_INFINITY : Math.max(0, cost);
      lastLoadings[number] = envelope.lastTime() - loading;
      if (TimeLimits.severalTrips(problem)) {
        trips = guard.grown(trips, number + 1);
        trips[number] = store(0);
      }
    }
  }

  private void prepend(int number, int bit, double loading) {
    int node = members.node(bit);
    double time = gather(number, node, longestTrip - loading - gaps[Problem.DEPOT][node]);
    if (envelope.length() == 0 || envelope.lastTime() < loading) {
      return;
    }
    long set = sets.set(number);
    int larger = sets.find(set | 1L << bit);
    if (larger == SetIndex.ABSENT) {
      larger = add(set | 1L << bit);
    }
    labels[offsets[larger] + Long.bitCount(set & ((1L << bit) - 1))] = store(time);
  }

  /** Makes the envelope of the ways from a node through a set, and returns their least time. */
  private double gather(int number, int from, double longest) {
    envelope.clear();
    long set = sets.set(number);
    if (set == 0) {
      return offer(arcs[from][Problem.DEPOT], 0, longest);
    }
    double quickest = Double.POSITIVE_INFINITY;
    int label = offsets[number];
    for (long rest = set; rest != 0; rest &= rest - 1, label++) {
      if (labels[label] != NONE) {
        double time = offer(arcs[from][members.firstNode(rest)], labels[label], longest);
        quickest = Math.min(quickest, time);
      }
    }
    return quickest;
  }

  private double offer(ArcCurve arc, int address, double longest) {
    guard.step();
    double[] page = pages[address >> PAGE_BITS];
    int at = address & (PAGE - 1);
    double time = arc.leastTime + page[at + LEAST_TIME];
    if (time > longest + TourCosts.ROUNDING) {
      return Double.POSITIVE_INFINITY;
    }
    way.join(arc, page, at + HEADER, at + HEADER + (int) page[at + LENGTH]);
    if (way.length() == 0) {
      return Double.POSITIVE_INFINITY;
    }
    CostCurve former = envelope;
    if (former.length() == 0) {
      envelope = way;
      way = former;
    } else {
      spare.lower(former, way);
      envelope = spare;
      spare = former;
    }
    return time;
  }

  private int store(double leastTime) {
    double least = envelope.least(0, Double.POSITIVE_INFINITY);
    double coarsening = Math.min(MOST_COARSENING, 1 + sets.size() / SETS_PER_COARSENING);
    double tolerance = coarsening * TOLERANCE * least + Rules.TOLERANCE / 1000;
    do {
      spare.simplify(envelope, least, tolerance);
      tolerance *= 2;
    } while (spare.length() > MOST_ENTRIES && tolerance < Problem.NO_LIMIT);
    if ((used & (PAGE - 1)) + HEADER + spare.length() >= PAGE) {
      used = (used | (PAGE - 1)) + 1;
    }
    int address = used;
    double[] page = page(address >> PAGE_BITS);
    int at = address & (PAGE - 1);
    page[at + LENGTH] = spare.length();
    page[at + LEAST_COST] = least;
    page[at + LEAST_TIME] = leastTime;
    spare.copyTo(page, at + HEADER);
    used += HEADER + spare.length();
    return address;
  }

  private double[] page(int index) {
    if (index == pages.length) {
      pages = Arrays.copyOf(pages, 2 * index);
    }
    if (pages[index] == null) {
      guard.reserve((long) PAGE * Double.BYTES);
      pages[index] = new double[PAGE];
    }
    return pages[index];
  }

  private int add(long set) {
    int number = sets.add(set);
    offsets = guard.grown(offsets, number + 1);
    costs = guard.grown(costs, number + 1);
    durations = guard.grown(durations, number + 1);
    lastLoadings = guard.grown(lastLoadings, number + 1);
    offsets[number] = labelCount;
    labelCount += Long.bitCount(set);
    labels = guard.grown(labels, labelCount);
    Arrays.fill(labels, offsets[number], labelCount, NONE);
    return number;
  }
}
