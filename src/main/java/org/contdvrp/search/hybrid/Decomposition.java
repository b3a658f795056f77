package org.contdvrp.search.hybrid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.contdvrp.model.Rules;
import org.contdvrp.problem.Problem;
import org.contdvrp.run.PreviousPlan;
import org.contdvrp.run.Run;
import org.contdvrp.run.Workers;
import org.contdvrp.search.hybrid.data.HybridParameters;
import org.contdvrp.search.hybrid.data.Partition;
import org.contdvrp.search.hybrid.data.Partition.Part;
import org.contdvrp.search.hybrid.data.SearchData;
import org.contdvrp.search.hybrid.data.Subproblem;
import org.contdvrp.search.hybrid.data.WeekSnapshot;
import org.contdvrp.search.hybrid.recombination.WeekPool;

/**
 * Searches a large instance in rounds. Each round cuts the roster into new districts, which the
 * threads anneal at one falling temperature, so an iteration takes as long at any size.
 */
final class Decomposition {
  private static final int ROUNDS = 40;
  private static final int FEWEST_WEEKS = 3;
  private static final int LEAST_EFFORT = 5;
  private static final int MOST_EFFORT = 100;
  private static final int MENDING = 2000;
  private static final double SLOWEST_SHRINKING = 0.8;

  /**
   * Among many customers even the last temperature leaves detours, so a cooling ends without it.
   */
  private static final double QUENCH_FROM = 0.94;

  /** The iterations per customer of a cooling where nothing else limits it. */
  private static final double LONGEST_COOLING = 50_000;

  private final SearchClock clock;
  private final Run run;
  private final Problem problem;
  private final PreviousPlan habits;
  private final HybridParameters parameters;
  private final SplittableRandom random;
  private final int threads;

  Decomposition(SearchClock clock, PreviousPlan habits, HybridParameters parameters) {
    this.clock = clock;
    this.habits = habits;
    this.parameters = parameters;
    run = clock.run;
    problem = run.problem();
    random = new SplittableRandom(run.settings().seed());
    threads = run.settings().threads();
  }

  private interface Work {
    List<WeekSnapshot> on(SearchData terrain, List<WeekSnapshot> weeks, int district, long seed);
  }

  /** Inserts the customers whom the units' weeks leave out, within the fleet if it can. */
  List<WeekSnapshot> complete(List<Part> units, int fleet) {
    // Where vehicles may run out, those who cannot go to the carrier have them first.
    List<Part> needed =
        fleet < problem.customers() ? units.stream().map(this::deferred).toList() : units;
    List<WeekSnapshot> weeks =
        each(
            Partition.of(needed, problem.travel(), random, parameters.largestWhole(), 1),
            (terrain, given, district, seed) ->
                Construction.weeks(
                    new Subproblem(terrain, given, Rules.UNLIMITED), parameters, seed));
    boolean again =
        WeekSnapshot.vehicles(weeks) > fleet || WeekSnapshot.vehicles(weeks) < weeks.size();
    while (again && fleet < problem.customers() && !run.cancelled()) {
      int excess = WeekSnapshot.vehicles(weeks) - fleet;
      weeks = round(weeks, fleet, Integer.MAX_VALUE, this::refit);
      int left = WeekSnapshot.vehicles(weeks) - fleet;
      // Rounds that hardly help are left to the annealing, which heeds the clock.
      again = left > 0 && left <= SLOWEST_SHRINKING * excess;
    }
    return weeks;
  }

  private Part deferred(Part unit) {
    int customer = unit.series()[0];
    double price = problem.carrierCost(customer);
    return unit.weeks().isEmpty() && Double.isFinite(price)
        ? new Part(List.of(WeekSnapshot.outsourced(customer, price, 0)), unit.series())
        : unit;
  }

  /** Fills a district's vehicles, and leaves its weeks as they are where those are too few. */
  private List<WeekSnapshot> refit(Subproblem district, long seed) {
    List<WeekSnapshot> own =
        district.weeks().stream().filter(week -> week.number != WeekSnapshot.CARRIER).toList();
    List<WeekSnapshot> weeks = Construction.weeks(district.startingFrom(own), parameters, seed);
    return WeekSnapshot.feasible(weeks) ? weeks : district.weeks();
  }

  void improve(List<WeekSnapshot> first, int vehicles, Consumer<List<WeekSnapshot>> offer) {
    List<WeekSnapshot> weeks = first;
    double start = run.elapsed();
    double end = start + clock.secondsLeft();
    double length =
        Math.min((double) clock.iterationsLeft(), LONGEST_COOLING * problem.customers() / threads);
    while (!clock.over()) {
      double expected = clock.done() + clock.expectedIterations();
      double effort =
          clock.done() == 0 && !clock.counted()
              ? LEAST_EFFORT
              : Math.max(
                  LEAST_EFFORT,
                  Math.min(MOST_EFFORT, expected * threads / problem.customers() / ROUNDS));
      double perCustomer =
          Math.min(effort, (double) clock.iterationsLeft() * threads / problem.customers());
      long roundLength = (long) Math.ceil(perCustomer * problem.customers() / threads);
      double share = (clock.done() % length + roundLength / 2.0) / length;
      weeks =
          round(
              weeks,
              vehicles,
              1,
              (district, seed) ->
                  anneal(
                      district, perCustomer, heat(Math.max(share, clock.share(start, end))), seed));
      clock.advance(roundLength);
      offer.accept(weeks);
    }
  }

  private double heat(double share) {
    return share > QUENCH_FROM
        ? 0
        : parameters.temperature(parameters.warmTemperature(), share / QUENCH_FROM);
  }

  /**
   * Works on new districts, among which spare or missing vehicles are shared out evenly.
   *
   * @param mostDropped the most vehicles that a district gives up
   */
  private List<WeekSnapshot> round(
      List<WeekSnapshot> all,
      int fleet,
      int mostDropped,
      BiFunction<Subproblem, Long, List<WeekSnapshot>> work) {
    List<Part> units = all.stream().map(week -> new Part(List.of(week), week.series())).toList();
    List<Part> parts =
        Partition.of(units, problem.travel(), random, parameters.districtSize(), FEWEST_WEEKS);
    long spare = (long) fleet - WeekSnapshot.vehicles(all);
    int offset = random.nextInt(parts.size());
    return each(
        parts,
        (terrain, weeks, district, seed) -> {
          long share = Math.floorDiv(spare + (district + offset) % parts.size(), parts.size());
          int used = WeekSnapshot.vehicles(weeks);
          int vehicles = (int) Math.max(Math.min(1, used), used + Math.max(-mostDropped, share));
          return work.apply(new Subproblem(terrain, weeks, vehicles), seed);
        });
  }

  private List<WeekSnapshot> anneal(
      Subproblem district, double perCustomer, double heat, long seed) {
    if (clock.outOfTime()) {
      return district.weeks();
    }
    int iterations = (int) Math.ceil(perCustomer * district.terrain().seriesCount);
    Annealer annealer = new Annealer(district, parameters, new WeekPool(0, 0), seed);
    if (heat == 0 && WeekSnapshot.feasible(district.weeks())) {
      annealer.harden();
    }
    annealer.complete();
    int done = 0;
    for (; done < iterations && !clock.outOfTime(); done += Annealer.BATCH) {
      annealer.run(Annealer.BATCH, heat);
    }
    for (int most = done + Math.max(iterations, MENDING);
        done < most && !annealer.feasible() && !clock.outOfTime(); ) {
      done += annealer.mend(Annealer.BATCH, heat);
    }
    run.countIterations(done);
    if (annealer.feasible() && !clock.outOfTime()) {
      return annealer.current();
    }
    return Double.isFinite(annealer.bestCost()) || !WeekSnapshot.feasible(district.weeks())
        ? annealer.best()
        : district.weeks();
  }

  /** Works on each part in a numbering of its own, which keeps its tables small. */
  private List<WeekSnapshot> each(List<Part> parts, Work work) {
    long[] seeds = random.longs(parts.size()).toArray();
    List<List<WeekSnapshot>> results =
        new ArrayList<>(Collections.nCopies(parts.size(), List.of()));
    AtomicInteger next = new AtomicInteger();
    Workers.run(
        run,
        Math.min(clock.threads(), parts.size()),
        thread -> {
          for (int p = next.getAndIncrement(); p < parts.size(); p = next.getAndIncrement()) {
            results.set(p, workOn(parts.get(p), work, p, seeds[p]));
          }
        });
    return results.stream().flatMap(List::stream).toList();
  }

  private List<WeekSnapshot> workOn(Part part, Work work, int district, long seed) {
    int[] customers = part.series();
    Set<String> ids = new HashSet<>(problem.ids(customers, 0, customers.length));
    SearchData terrain =
        new SearchData(
            new Problem(problem.instance().keeping(customer -> ids.contains(customer.id()))),
            habits);
    List<WeekSnapshot> local =
        part.weeks().stream()
            .map(
                week ->
                    week.renumbered(
                        node -> node == 0 ? 0 : Arrays.binarySearch(customers, node) + 1))
            .toList();
    return work.on(terrain, local, district, seed).stream()
        .map(week -> week.renumbered(node -> node == 0 ? 0 : customers[node - 1]))
        .toList();
  }
}
