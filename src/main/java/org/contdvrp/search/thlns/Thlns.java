package org.contdvrp.search.thlns;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.contdvrp.model.Rules;
import org.contdvrp.run.Budget;
import org.contdvrp.run.Run;
import org.contdvrp.search.template.QuickStart;
import org.contdvrp.search.template.Template;
import org.contdvrp.search.template.TemplateData;
import org.contdvrp.search.template.TemplateSearch;
import org.contdvrp.search.template.lns.Annealing;
import org.contdvrp.search.template.lns.RemovalSize;
import org.contdvrp.search.thlns.FirstStage.StageResult;

/** THLNS (algorithm 1): from one first template, an independent search on each thread. */
public final class Thlns {
  /** How long few customers are removed, and rejected templates are dropped. */
  private static final int EARLY_ITERATIONS = 2000;

  private static final RemovalSize EARLY_REMOVAL = new RemovalSize(0.1, 30, 0.2, 60);
  static final RemovalSize LATE_REMOVAL = new RemovalSize(0.2, 30, 0.4, 60);

  // The first gate in multiples of L (l_max_constant), and by how much and how soon it widens.
  private static final double GATE = 1.75;
  private static final double GATE_STEP = 0.2;
  private static final int GATE_PATIENCE = 50;

  // The most moves of a local search.
  private static final int MOVES_UNTIL_FEASIBLE = 8;
  private static final int MOVES_ONCE_FEASIBLE = 3;

  /** The most that is left of the temperature at the end of the budget. */
  private static final double FINAL_TEMPERATURE = 0.01;

  /** After how many iterations at one value every other one is a random shake. */
  private static final int SHAKE_PATIENCE = 30;

  private final Budget.Meter meter;
  private final SplittableRandom random;
  private final TemplateData data;
  private final RemovalAndRepair operators;
  private final FirstStage firstStage;
  private final LocalSearch localSearch;
  private final Template incumbent;
  private final Template candidate;
  private final Template searched;
  private StageResult incumbentOutcome = StageResult.UNFINISHED;

  /** The widest spread with which a template goes through the two stages. */
  private double gate;

  private int turnedAway;

  /** The last iteration that changed the incumbent's value. */
  private long lastChange;

  Thlns(Run run, Budget.Meter meter, SplittableRandom random) {
    this.meter = meter;
    this.random = random;
    data = new TemplateData(run.problem());
    operators = new RemovalAndRepair(data, random, meter::outOfTime);
    firstStage = new FirstStage(run, meter, data);
    localSearch = new LocalSearch(data, meter::outOfTime);
    incumbent = new Template(data);
    candidate = new Template(data);
    searched = new Template(data);
    gate = GATE * run.problem().rules().maxSpread() + Rules.TOLERANCE;
  }

  /**
   * Offers the run ever better plans until the budget is spent.
   *
   * @throws InputException where the instance has rules that THLNS does not cover
   */
  public static void run(Run run, Budget budget) {
    TemplateSearch.run("THLNS", run, budget, Thlns::start);
  }

  private static void start(Run run, Budget budget) {
    TemplateData data = new TemplateData(run.problem());
    BooleanSupplier stop = budget.start(run)::outOfTime;
    Optional<Template> quick = QuickStart.build(data, stop);
    quick.ifPresent(template -> run.offer(template.toPlan()));
    Template first = GreedyStart.build(data, stop);
    if (stop.getAsBoolean()) {
      return;
    }
    double spreadPenalty = Formulas.spreadPenalty(data, first, stop);
    TemplateSearch.onEachThread(
        run,
        budget,
        (meter, random) -> {
          Thlns search = new Thlns(run, meter, random);
          search.consider(first);
          quick.ifPresent(search::consider);
          search.improve(spreadPenalty);
        });
  }

  /** Starts from this template, which may lack customers, if its plan is the best so far. */
  void consider(Template start) {
    candidate.copyFrom(start);
    if (operators.complete(candidate) && !meter.outOfTime()) {
      StageResult outcome = firstStage.apply(candidate);
      if (outcome.betterThan(incumbentOutcome)) {
        adopt(candidate, outcome);
      }
    }
  }

  /** Searches until the budget is spent. */
  void improve(double spreadPenalty) {
    Annealing annealing = new Annealing(incumbent.cost(), random);
    while (meter.next()) {
      candidate.copyFrom(incumbent);
      if (meter.done() - lastChange > SHAKE_PATIENCE && random.nextBoolean()) {
        operators.shake(candidate);
        runStages(annealing);
      } else if (operators.rebuild(candidate, late() ? LATE_REMOVAL : EARLY_REMOVAL)
          && accepts(annealing, spreadPenalty)
          && passesGate(candidate.spread())) {
        runStages(annealing);
      }
      annealing.cool(Annealing.COOLING);
      annealing.coolTo(StrictMath.pow(FINAL_TEMPERATURE, meter.spent()));
    }
  }

  private boolean late() {
    return meter.done() > EARLY_ITERATIONS;
  }

  private boolean accepts(Annealing annealing, double price) {
    return late()
        || !incumbentOutcome.feasible()
        || annealing.accepts(penalised(candidate, price), penalised(incumbent, price));
  }

  /** Equation 21. */
  private double penalised(Template template, double spreadPenalty) {
    return template.cost() + spreadPenalty * data.excessSpread(template.spread());
  }

  private boolean passesGate(double spread) {
    if (spread <= gate) {
      turnedAway = 0;
      return true;
    }
    if (++turnedAway % GATE_PATIENCE == 0) {
      gate += GATE_STEP * spread;
    }
    return false;
  }

  private void runStages(Annealing annealing) {
    searched.copyFrom(candidate);
    Template better = candidate;
    StageResult outcome = firstStage.apply(candidate);
    int moves = firstStage.hasPlan() ? MOVES_ONCE_FEASIBLE : MOVES_UNTIL_FEASIBLE;
    if (localSearch.improve(searched, moves)) {
      StageResult second = firstStage.apply(searched);
      if (second.betterThan(outcome)) {
        better = searched;
        outcome = second;
      }
    }
    if (replacesIncumbent(outcome, annealing)) {
      adopt(better, outcome);
    }
  }

  private boolean replacesIncumbent(StageResult outcome, Annealing annealing) {
    return incumbentOutcome.feasible()
        ? outcome.feasible() && annealing.accepts(outcome.cost(), incumbentOutcome.cost())
        : Annealing.tolerates(outcome.violation(), incumbentOutcome.violation(), random);
  }

  private void adopt(Template template, StageResult outcome) {
    if (outcome.betterThan(incumbentOutcome) || incumbentOutcome.betterThan(outcome)) {
      lastChange = meter.done();
    }
    incumbent.copyFrom(template);
    incumbentOutcome = outcome;
  }
}
