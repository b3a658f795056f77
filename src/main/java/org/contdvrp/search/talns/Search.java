package org.contdvrp.search.talns;

import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.contdvrp.model.Rules;
import org.contdvrp.run.Budget;
import org.contdvrp.run.Run;
import org.contdvrp.search.template.Annealing;
import org.contdvrp.search.template.Driving;
import org.contdvrp.search.template.Template;

/** One thread's search (algorithm 1). */
final class Search {
  /** How many objective values are remembered as visited; a power of two. */
  private static final int MEMORY = 1 << 16;

  private final Run run;
  private final Budget.Meter meter;
  private final Census census;
  private final Parameters parameters;
  private final SplittableRandom random;
  private final Driving driving;
  private final Rebuilder rebuilder;
  private final Resolver resolver;
  private final double[] visited = new double[MEMORY];
  private final Template incumbent;
  private final Template candidate;
  private Outcome current = Outcome.ABANDONED;
  private double bestCost = Double.POSITIVE_INFINITY;

  /** The artificial limits until the first feasible plan, and their lower bounds from then on. */
  private Limits lower;

  Search(
      Run run, Budget.Meter meter, Census census, Parameters parameters, SplittableRandom random) {
    this.run = run;
    this.meter = meter;
    this.census = census;
    this.parameters = parameters;
    this.random = random;
    driving = new Driving(run.problem());
    rebuilder = new Rebuilder(driving, census, parameters, random, meter::outOfTime);
    resolver = new Resolver(driving, census, parameters, random, meter::outOfTime);
    incumbent = new Template(driving);
    candidate = new Template(driving);
    lower = census.widest();
  }

  /**
   * Searches until the budget is spent.
   *
   * @param progress how much of the paper's schedule is over, from 0 to 1
   */
  void run(DoubleSupplier progress) {
    construct();
    double tightenedAt = 0;
    while (!current.feasible() && meter.next()) {
      seekFeasibility();
      // A budget shorter than the paper's must not be spent on waiting.
      double clock =
          Math.max((double) meter.done(), progress.getAsDouble() * parameters.schedule());
      if (!current.feasible() && clock >= tightenedAt + parameters.patience()) {
        tightenedAt = clock;
        tighten();
      }
    }
    Annealing annealing = new Annealing(current.cost(), parameters.startWorsening(), random);
    while (meter.next()) {
      double iteration = progress.getAsDouble() * parameters.schedule();
      annealing.coolTo(StrictMath.pow(parameters.cooling(), iteration));
      iterate(
          annealing,
          StrictMath.exp(iteration / parameters.penaltyGrowth() - parameters.penaltyOffset()));
    }
  }

  /** Section 3.2: tightens the limits until the routes are neither too full nor too long. */
  private void construct() {
    // A large template takes long to build, so it takes a step per batch at once.
    int batches = 1 + census.frequent().length / parameters.batch();
    double step = StrictMath.pow(parameters.tightening(), batches);
    while (!meter.outOfTime()) {
      Template template = new Template(driving);
      if (!rebuilder.construct(template, lower)) {
        return;
      }
      Outcome outcome = resolver.resolve(template, false);
      if (outcome.fitsVehicles() || outcome.violation() <= current.violation()) {
        adopt(template, outcome);
      }
      // Limits above what the template uses would only build it again.
      Limits tighter = lower.atMost(rebuilder.usedBy(template)).times(step);
      Limits next =
          new Limits(
              outcome.overload() > 0 ? tighter.capacity() : lower.capacity(),
              outcome.overtime() > 0 ? tighter.length() : lower.length());
      if (next.equals(lower) || rebuilder.overflowed() || !faultIsShared(template)) {
        return;
      }
      lower = next;
    }
  }

  /**
   * Returns whether a route of several customers is too full or too long, so that less may help.
   */
  private static boolean faultIsShared(Template template) {
    return IntStream.range(0, template.drivers())
        .mapToObj(template::route)
        .anyMatch(
            route -> route.size() > 1 && route.week().overload() + route.week().overtime() > 0);
  }

  private void seekFeasibility() {
    Outcome outcome = tryTemplate(lower, false);
    double slack = 1 + parameters.violationSlack() * random.nextDouble();
    if (outcome.violation() <= slack * current.violation()) {
      adopt(candidate, outcome);
    }
    rebuilder.reward(outcome.feasible() ? parameters.bestScore() : 0);
  }

  /** Tightens both limits, or widens them again where the fleet is too small for them. */
  private void tighten() {
    lower =
        rebuilder.overflowed()
            ? lower.times(1 / parameters.tightening()).atMost(census.widest())
            : lower.atMost(rebuilder.usedBy(incumbent)).times(parameters.tightening());
  }

  private void iterate(Annealing annealing, double price) {
    Outcome outcome = tryTemplate(lower.towards(census.widest(), random.nextDouble()), true);
    double score = 0;
    if (outcome.fitsVehicles()) {
      boolean unseen = visit(outcome.cost());
      double value = outcome.penalised(price);
      double toBeat = current.penalised(price);
      boolean best = isBest(outcome);
      if (best || annealing.accepts(value, toBeat)) {
        adopt(candidate, outcome);
        if (best) {
          score = parameters.bestScore();
        } else if (unseen) {
          score = value < toBeat ? parameters.betterScore() : parameters.acceptedScore();
        }
      }
    }
    rebuilder.reward(score);
  }

  private Outcome tryTemplate(Limits limits, boolean strict) {
    candidate.copyFrom(incumbent);
    return rebuilder.rebuild(candidate, limits)
        ? resolver.resolve(candidate, strict)
        : Outcome.ABANDONED;
  }

  /** Remembers an objective value, and returns whether it is new. */
  private boolean visit(double cost) {
    // The same routes under other drivers add up differently in the last digits.
    double rounded = Math.rint(cost / Rules.TOLERANCE);
    int slot = Long.hashCode((long) rounded) & (MEMORY - 1);
    boolean unseen = visited[slot] != rounded;
    visited[slot] = rounded;
    return unseen;
  }

  private boolean isBest(Outcome outcome) {
    return outcome.feasible() && outcome.cost() < bestCost - Rules.TOLERANCE;
  }

  /** Moves to the template that was resolved last. */
  private void adopt(Template template, Outcome outcome) {
    incumbent.copyFrom(template);
    current = outcome;
    if (isBest(outcome)) {
      bestCost = outcome.cost();
      meter.improved();
      run.offer(resolver.plan());
    }
  }
}
