package org.contdvrp.search.thlns;

import java.util.SplittableRandom;
import org.contdvrp.model.Rules;
import org.contdvrp.run.Budget;
import org.contdvrp.run.Run;
import org.contdvrp.search.template.Annealing;
import org.contdvrp.search.template.Driving;
import org.contdvrp.search.template.Template;
import org.contdvrp.search.thlns.FirstStage.Outcome;

/** One thread's search (algorithm 1). */
final class Search {
  private final Budget.Meter meter;
  private final Parameters parameters;
  private final SplittableRandom random;
  private final Driving driving;
  private final Rebuilder rebuilder;
  private final FirstStage firstStage;
  private final LocalSearch localSearch;
  private final Template incumbent;
  private final Template candidate;
  private final Template searched;
  private Outcome incumbentOutcome = Outcome.UNFINISHED;
  private double spreadPenalty;

  /** The widest spread with which a template goes through the two stages. */
  private double gate;

  private int turnedAway;

  /** The last iteration that changed the incumbent's value. */
  private long lastChange;

  Search(Run run, Budget.Meter meter, Parameters parameters, SplittableRandom random) {
    this.meter = meter;
    this.parameters = parameters;
    this.random = random;
    driving = new Driving(run.problem());
    rebuilder = new Rebuilder(driving, parameters, random, meter::outOfTime);
    firstStage = new FirstStage(run, meter, driving, parameters);
    localSearch = new LocalSearch(driving, parameters, meter::outOfTime);
    incumbent = new Template(driving);
    candidate = new Template(driving);
    searched = new Template(driving);
    gate = parameters.gate() * run.problem().rules().maxSpread() + Rules.TOLERANCE;
  }

  /** Starts from this template, which may lack customers, if its plan is the best so far. */
  void consider(Template start) {
    candidate.copyFrom(start);
    if (rebuilder.complete(candidate) && !meter.outOfTime()) {
      Outcome outcome = firstStage.apply(candidate);
      if (outcome.betterThan(incumbentOutcome)) {
        adopt(candidate, outcome);
      }
    }
  }

  /** Searches until the budget is spent. */
  void run(double acceptancePenalty) {
    spreadPenalty = acceptancePenalty;
    Annealing annealing = new Annealing(incumbent.cost(), parameters.startWorsening(), random);
    while (meter.next()) {
      iterate(annealing);
      annealing.cool(parameters.cooling());
      annealing.coolTo(StrictMath.pow(parameters.finalTemperature(), meter.spent()));
    }
  }

  private void iterate(Annealing annealing) {
    boolean late = meter.done() > parameters.earlyIterations();
    candidate.copyFrom(incumbent);
    if (meter.done() - lastChange > parameters.shakePatience() && random.nextBoolean()) {
      rebuilder.shake(candidate);
      runStages(annealing);
      return;
    }
    if (!rebuilder.rebuild(
        candidate, late ? parameters.lateRemoval() : parameters.earlyRemoval())) {
      return;
    }
    boolean accepted =
        late
            || !incumbentOutcome.feasible()
            || annealing.accepts(penalised(candidate), penalised(incumbent));
    if (accepted && passesGate(candidate.spread())) {
      runStages(annealing);
    }
  }

  /** Equation 21. */
  private double penalised(Template template) {
    return template.cost() + spreadPenalty * driving.excessSpread(template.spread());
  }

  private boolean passesGate(double spread) {
    if (spread <= gate) {
      turnedAway = 0;
      return true;
    }
    if (++turnedAway % parameters.gatePatience() == 0) {
      gate += parameters.gateStep() * spread;
    }
    return false;
  }

  private void runStages(Annealing annealing) {
    searched.copyFrom(candidate);
    Template better = candidate;
    Outcome outcome = firstStage.apply(candidate);
    int moves =
        firstStage.hasPlan() ? parameters.movesOnceFeasible() : parameters.movesUntilFeasible();
    if (localSearch.improve(searched, moves)) {
      Outcome second = firstStage.apply(searched);
      if (second.betterThan(outcome)) {
        better = searched;
        outcome = second;
      }
    }
    if (replacesIncumbent(outcome, annealing)) {
      adopt(better, outcome);
    }
  }

  private boolean replacesIncumbent(Outcome outcome, Annealing annealing) {
    if (incumbentOutcome.feasible()) {
      return outcome.feasible() && annealing.accepts(outcome.cost(), incumbentOutcome.cost());
    }
    // Until there is a plan only the violation counts, which has no scale of its own.
    double slack = 1 + parameters.violationSlack() * random.nextDouble();
    return outcome.violation() <= slack * incumbentOutcome.violation();
  }

  private void adopt(Template template, Outcome outcome) {
    if (outcome.betterThan(incumbentOutcome) || incumbentOutcome.betterThan(outcome)) {
      lastChange = meter.done();
    }
    incumbent.copyFrom(template);
    incumbentOutcome = outcome;
  }
}
