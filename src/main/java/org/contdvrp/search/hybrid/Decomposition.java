package org.contdvrp.search.hybrid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntUnaryOperator;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Rules;
import org.contdvrp.problem.Problem;
import org.contdvrp.run.Workers;
import org.contdvrp.search.hybrid.data.Bisection;
import org.contdvrp.search.hybrid.data.SearchData;
import org.contdvrp.search.hybrid.data.Subproblem;
import org.contdvrp.search.hybrid.data.WeekSnapshot;

/**
 * Cuts a large problem into subproblems of nearby weeks, which the threads work on side by side.
 */
final class Decomposition {
  private static final int FEWEST_WEEKS = 3;

  private final HybridRun hybrid;
  private final Problem problem;
  private final SplittableRandom random;

  /** Returns new weeks for a subproblem. */
  interface Work {
    List<WeekSnapshot> on(Subproblem subproblem, long seed);
  }

  Decomposition(HybridRun hybrid) {
    this.hybrid = hybrid;
    problem = hybrid.problem();
    random = new SplittableRandom(hybrid.seed());
  }

  /** Works on units that may have no week yet, with any number of vehicles. */
  List<WeekSnapshot> first(List<Bisection.Part> units, Work work) {
    int largest = hybrid.parameters().largestWhole();
    return each(Bisection.of(units, problem, random, largest, 1), part -> Rules.UNLIMITED, work);
  }

  /**
   * Works on a new cut of the weeks, with spare or missing vehicles shared out evenly.
   *
   * @param mostDropped the most vehicles that a subproblem gives up
   */
  List<WeekSnapshot> round(List<WeekSnapshot> weeks, int fleet, int mostDropped, Work work) {
    List<Bisection.Part> units =
        weeks.stream().map(week -> new Bisection.Part(List.of(week), week.series())).toList();
    List<Bisection.Part> parts =
        Bisection.of(units, problem, random, hybrid.parameters().subproblemSize(), FEWEST_WEEKS);
    long spare = (long) fleet - WeekSnapshot.vehicles(weeks);
    int offset = random.nextInt(parts.size());
    IntUnaryOperator vehicles =
        part -> {
          long share = Math.floorDiv(spare + (part + offset) % parts.size(), parts.size());
          int used = WeekSnapshot.vehicles(parts.get(part).weeks());
          return (int) Math.max(Math.min(1, used), used + Math.max(-mostDropped, share));
        };
    return each(parts, vehicles, work);
  }

  private List<WeekSnapshot> each(
      List<Bisection.Part> parts, IntUnaryOperator vehicles, Work work) {
    long[] seeds = random.longs(parts.size()).toArray();
    List<List<WeekSnapshot>> results =
        new ArrayList<>(Collections.nCopies(parts.size(), List.of()));
    AtomicInteger next = new AtomicInteger();
    Workers.run(
        hybrid.run(),
        Math.min(hybrid.clock().threads(), parts.size()),
        thread -> {
          for (int p = next.getAndIncrement(); p < parts.size(); p = next.getAndIncrement()) {
            results.set(p, workOn(parts.get(p), vehicles.applyAsInt(p), work, seeds[p]));
          }
        });
    return results.stream().flatMap(List::stream).toList();
  }

  /** Works on a part in a numbering of its own, which keeps its tables small. */
  private List<WeekSnapshot> workOn(Bisection.Part part, int vehicles, Work work, long seed) {
    int[] series = part.series();
    Set<String> ids = new HashSet<>(problem.ids(series, 0, series.length));
    Instance instance = problem.instance().keeping(customer -> ids.contains(customer.id()));
    SearchData data = new SearchData(new Problem(instance), hybrid.previous());
    List<WeekSnapshot> local =
        WeekSnapshot.renumbered(part.weeks(), stop -> Arrays.binarySearch(series, stop) + 1);
    return WeekSnapshot.renumbered(
        work.on(new Subproblem(data, local, vehicles), seed), stop -> series[stop - 1]);
  }
}
