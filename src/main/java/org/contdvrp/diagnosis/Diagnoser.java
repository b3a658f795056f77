package org.contdvrp.diagnosis;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.contdvrp.diagnosis.clash.Clashes;
import org.contdvrp.diagnosis.clash.Effort;
import org.contdvrp.exact.Prover;
import org.contdvrp.milp.solver.Backend;
import org.contdvrp.model.Clash;
import org.contdvrp.model.Diagnosis;
import org.contdvrp.model.Remedy;
import org.contdvrp.model.Result;
import org.contdvrp.model.Result.StoppedBy;
import org.contdvrp.model.Schedule;
import org.contdvrp.model.Settings;
import org.contdvrp.run.PreviousPlan;
import org.contdvrp.run.Run;
import org.jspecify.annotations.Nullable;

/** Looks for a proof that a run can have no plan before it starts, and explains one with none. */
public final class Diagnoser {
  private static final double LEAST_SECONDS = 3;
  private static final double MOST_SECONDS = 10;
  private static final double SHARE_OF_LIMIT = 0.1;
  private static final long LEAST_STEPS = 20_000;
  private static final long STEPS_PER_SECOND = 100_000;
  private static final long STEPS_FOR_CLASHES = 20_000_000;
  private static final int MOST_FOR_SOLVER = 20;
  private static final int CLASHES_TOLD = 20;
  private static final String NO_PLAN = "no plan keeps every rule";

  private final Run run;
  private final Clashes clashes;
  private final List<Remedy> remedies = new ArrayList<>();

  /**
   * Closes the run where a quick look proves that it has no plan.
   *
   * @param steps how far to look beyond the plain checks, in the steps of an {@link Effort}
   */
  public Diagnoser(Run run, long steps) {
    this.run = run;
    clashes = new Clashes(run.problem());
    if (steps > 0 && run.settings().diagnose()) {
      glance(Math.min(steps, Math.max(LEAST_STEPS, (long) (STEPS_PER_SECOND * run.remaining()))));
    }
    passOnProof();
  }

  /** Counts steps and not seconds, so that a slow machine finds the same small clashes. */
  private void glance(long steps) {
    if (!clashes.proved()) {
      clashes.search(new Effort(steps, MOST_SECONDS, run::cancelled));
    }
  }

  /**
   * Returns the run's result, with a diagnosis where it has no plan.
   *
   * @param otherwise why the run ended, if neither a proof, the caller nor the clock ended it
   * @param planWanted whether a missing plan needs explaining even where none is ruled out
   */
  public Result result(StoppedBy otherwise, boolean planWanted) {
    Result plain = run.result(otherwise);
    if (plain.schedule() != null || !(planWanted || run.closed())) {
      return plain;
    }
    Effort effort = new Effort(Long.MAX_VALUE, seconds(), run::cancelled);
    Trials trials = new Trials(run, effort);
    if (!effort.spent()) {
      run.phase("diagnosis");
      diagnose(trials, effort);
    }
    Schedule broken = trials.leastBroken();
    if (broken != null && broken.feasible()) {
      run.offer(broken.plan());
      run.note(
          "the search found no plan in its time; this one turned up while looking for the reason, so a longer search may well beat it");
      new PreviousPlan(run.problem(), run.settings()).report(run);
      return ended(plain, null);
    }
    run.forgetReasons();
    tell();
    return ended(plain, new Diagnosis(clashes.list(), remedies, broken));
  }

  private double seconds() {
    double limit = run.settings().timeLimit();
    if (!run.settings().diagnose() || (limit == 0 && !run.closed())) {
      return 0;
    }
    return Math.min(
        MOST_SECONDS, Math.max(run.remaining(), Math.max(LEAST_SECONDS, SHARE_OF_LIMIT * limit)));
  }

  private void diagnose(Trials trials, Effort effort) {
    glance(LEAST_STEPS);
    clashes.search(effort.share(0.25).atMost(STEPS_FOR_CLASHES));
    passOnProof();
    if (!run.closed()) {
      trials.find(run.problem().instance(), null, effort.share(0.05));
    }
    if (trials.solved()) {
      return;
    }
    boolean open = !run.closed() && run.problem().customers() <= MOST_FOR_SOLVER;
    Effort mending = effort.share(open ? 0.6 : 1);
    clashes.searchAlone(run.closed(), mending.share(0.15).atMost(STEPS_FOR_CLASHES));
    remedies.addAll(new Remedies(run.problem(), clashes.list(), trials).find(mending.share(0.8)));
    Omission omission = new Omission(run.problem(), trials);
    if (!trials.solved()) {
      Stream.ofNullable(omission.find(clashes.list(), mending)).forEach(remedies::add);
    }
    if (open && !trials.solved()) {
      askSolver(trials, effort.share(0.8));
      clashes.searchAlone(run.closed(), effort.atMost(STEPS_FOR_CLASHES));
    }
    if (trials.leastBroken() == null && !run.cancelled()) {
      omission.lastResort();
    }
  }

  /** Lets an exact method settle a small instance, where its native libraries load. */
  private void askSolver(Trials trials, Effort effort) {
    if (effort.spent() || !Backend.available()) {
      return;
    }
    Settings settings =
        Settings.builder()
            .timeLimit(effort.seconds())
            .threads(1)
            .warmStart(false)
            .cancelled(run::cancelled)
            .build();
    Run proof = new Run(run.problem().instance(), settings);
    Prover.proveOnly(proof);
    Schedule found = proof.best();
    if (found != null) {
      trials.consider(found.plan());
    } else if (proof.closed()) {
      run.proveInfeasible(NO_PLAN);
    }
  }

  private void passOnProof() {
    if (clashes.proved()) {
      run.proveInfeasible(NO_PLAN);
    }
  }

  private void tell() {
    List<Clash> all = clashes.list();
    if (run.closed() && all.stream().noneMatch(Clash::proved)) {
      run.note(NO_PLAN);
    } else if (!run.closed() && !run.cancelled()) {
      run.note("the search found no plan, but none is ruled out; a longer search may find one");
    }
    all.stream().limit(CLASHES_TOLD).map(Clash::message).forEach(run::note);
    if (all.size() > CLASHES_TOLD) {
      run.note("the JSON result lists " + (all.size() - CLASHES_TOLD) + " more such clashes");
    }
    if (!remedies.isEmpty()) {
      run.note(
          remedies.stream()
              .map(Diagnoser::told)
              .collect(Collectors.joining(", or ", "there is a plan ", "")));
    }
  }

  private static String told(Remedy remedy) {
    return remedy.message()
        + (remedy.options().isEmpty()
            ? ""
            : remedy.options().entrySet().stream()
                .map(option -> "--" + option.getKey() + " " + option.getValue())
                .collect(Collectors.joining(" ", " (", ")")));
  }

  /** The diagnosis' own time does not change why the search ended. */
  private Result ended(Result plain, @Nullable Diagnosis diagnosis) {
    Result now = run.result(plain.stoppedBy());
    return new Result(
        now.status(),
        now.stoppedBy() == StoppedBy.TIME_LIMIT ? plain.stoppedBy() : now.stoppedBy(),
        now.schedule(),
        now.lowerBound(),
        now.seconds(),
        now.iterations(),
        now.warmStart(),
        now.history(),
        now.notes(),
        diagnosis);
  }
}
