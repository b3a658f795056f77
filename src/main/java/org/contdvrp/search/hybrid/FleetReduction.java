package org.contdvrp.search.hybrid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.contdvrp.run.Workers;
import org.contdvrp.search.hybrid.data.SearchData;
import org.contdvrp.search.hybrid.data.Subproblem;
import org.contdvrp.search.hybrid.data.WeekSnapshot;

/**
 * The first stage under the objective {@code vehicles,distance} (Rincon-Garcia, section 3.1): drops
 * the smallest week and places its series, for as long as that succeeds.
 */
final class FleetReduction {
  private static final int ROUND = 2000;

  /** The share of the budget that it may take. */
  private static final double MOST = 0.7;

  /** An attempt's share is this, divided by the square of the fewest series left waiting. */
  private static final double PATIENCE = 0.6;

  private static final double ITERATIONS_PER_PAIR = 300;
  private static final int SQUEEZE_SIZE = 3;
  private static final int SQUEEZE_ITERATIONS = 600;
  private static final double SQUEEZE_HEAT = 1;

  private final HybridRun hybrid;
  private final SearchClock clock;
  private final SearchData data;
  private final SplittableRandom seeds;
  private final double start;
  private final double seconds;
  private final double iterations;

  FleetReduction(HybridRun hybrid, SearchData data) {
    this.hybrid = hybrid;
    clock = hybrid.clock();
    this.data = data;
    seeds = new SplittableRandom(hybrid.seed());
    start = hybrid.run().elapsed();
    seconds = clock.secondsLeft();
    iterations =
        Math.min(
            (double) Math.min(clock.iterationsLeft(), clock.stall()),
            ITERATIONS_PER_PAIR * data.seriesCount * data.seriesCount);
  }

  /** Returns feasible weeks that are as few as it can make them, given feasible ones. */
  List<WeekSnapshot> run(List<WeekSnapshot> first) {
    List<WeekSnapshot> best = first;
    int fewest = FleetSizes.fewestPossible(data);
    while (best.size() > fewest) {
      List<WeekSnapshot> fewer = attempt(new Subproblem(data, best, best.size() - 1));
      if (fewer.isEmpty()) {
        break;
      }
      best = fewer;
      hybrid.offer(best);
    }
    return best;
  }

  private double spent() {
    return Math.max(clock.done() / iterations, clock.share(start, start + seconds));
  }

  /** Returns complete weeks within the subproblem's fleet, or none. */
  private List<WeekSnapshot> attempt(Subproblem subproblem) {
    int threads = hybrid.run().settings().threads();
    List<RequestBank> banks =
        seeds
            .longs(threads)
            .mapToObj(seed -> new RequestBank(subproblem, hybrid.parameters(), seed))
            .toList();
    List<List<WeekSnapshot>> found = new ArrayList<>(Collections.nCopies(threads, List.of()));
    int[] closest = banks.stream().mapToInt(RequestBank::size).toArray();
    double from = spent();
    double least = 1;
    while (!clock.over() && spent() < MOST && spent() - from < PATIENCE / (least * least)) {
      long[] roundSeeds = seeds.longs(threads).toArray();
      int[] done = new int[threads];
      int length = (int) Math.max(1, Math.min(ROUND, iterations / 20));
      Workers.run(
          hybrid.run(),
          clock.threads(),
          thread -> {
            RequestBank bank = banks.get(thread);
            for (; done[thread] < length && bank.size() > 0 && !clock.outOfTime(); done[thread]++) {
              bank.iterate();
              closest[thread] = Math.min(closest[thread], bank.size());
            }
            found.set(
                thread,
                bank.size() == 0 ? bank.weeks() : squeeze(subproblem, bank, roundSeeds[thread]));
          });
      clock.advance(Math.max(1, Arrays.stream(done).max().orElseThrow()));
      hybrid.run().countIterations(Arrays.stream(done).sum());
      Optional<List<WeekSnapshot>> success =
          found.stream().filter(weeks -> !weeks.isEmpty()).findFirst();
      if (success.isPresent()) {
        return success.get();
      }
      least = Math.min(4, Arrays.stream(closest).min().orElseThrow());
    }
    return List.of();
  }

  /** Forces the last few series in, and lets rising penalties work the broken rules off. */
  private List<WeekSnapshot> squeeze(Subproblem subproblem, RequestBank bank, long seed) {
    if (bank.size() > SQUEEZE_SIZE || clock.outOfTime()) {
      return List.of();
    }
    Annealer annealer = hybrid.annealer(subproblem.startingFrom(bank.weeks()), seed, false);
    annealer.mend(SQUEEZE_ITERATIONS, SQUEEZE_HEAT);
    return WeekSnapshot.withoutPenalties(annealer.best());
  }
}
