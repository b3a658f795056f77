package org.contdvrp.exact.slots;

import java.util.List;
import java.util.stream.IntStream;
import org.contdvrp.exact.sets.SetsRelaxation;
import org.contdvrp.exact.sets.SetsRelaxation.CheapestWeek;
import org.contdvrp.exact.slots.day.ArcWindows;
import org.contdvrp.model.Route;
import org.contdvrp.problem.Problem;
import org.contdvrp.run.Run;
import org.contdvrp.timing.TimeLimits;
import org.jspecify.annotations.Nullable;

/**
 * Prunes by reduced cost. Drivers do not affect each other, so only the arcs of each set's cheapest
 * week are kept: they hold a plan that is no dearer for every plan within the cutoff.
 */
final class RelaxedSets implements SetBounds {
  /** More sets than this leave nearly every arc in the model. */
  private static final int MOST_SETS = 50_000;

  private final Run run;
  private final SetsRelaxation relaxation;

  /** Those within the last cutoff; null where they could not be listed. */
  private @Nullable List<CheapestWeek> weeks;

  RelaxedSets(Run run, SetsRelaxation relaxation) {
    this.run = run;
    this.relaxation = relaxation;
  }

  @Override
  public double lowerBound() {
    return relaxation.lowerBound();
  }

  @Override
  public void tighten(double cutoff) {
    weeks = relaxation.within(Pruning.withRounding(cutoff), MOST_SETS);
  }

  /** A solver takes far longer to find departures than to confirm them. Other plans are its job. */
  @Override
  public void offerPlan(double below) {
    if (weeks != null && (run.problem().flexible() || TimeLimits.heldAtDepot(run.problem()))) {
      WeekPartition.offer(run, weeks, below);
    }
  }

  @Override
  public boolean sharp() {
    return false;
  }

  @Override
  public Pruning prune(double cutoff) {
    Problem problem = run.problem();
    if (weeks == null) {
      return Pruning.byReach(run);
    }
    List<Route> trips = weeks.stream().flatMap(week -> week.routes().stream()).toList();
    List<ArcWindows> windows =
        IntStream.range(0, problem.days())
            .mapToObj(day -> ArcWindows.byTrips(problem, day, trips))
            .toList();
    return new Pruning(
        run, windows, weeks.stream().map(week -> CandidateSet.of(problem, week)).toList(), cutoff);
  }
}
