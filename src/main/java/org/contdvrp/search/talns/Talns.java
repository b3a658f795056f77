package org.contdvrp.search.talns;

import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.contdvrp.model.InputException;
import org.contdvrp.model.Rules;
import org.contdvrp.run.Budget;
import org.contdvrp.run.Run;
import org.contdvrp.search.template.QuickStart;
import org.contdvrp.search.template.Template;
import org.contdvrp.search.template.TemplateData;
import org.contdvrp.search.template.TemplateSearch;
import org.contdvrp.search.template.lns.Annealing;

/** TALNS (algorithm 1): an independent search on each thread. */
public final class Talns {
  /** The iterations of the paper's runs, which are stretched over the budget. */
  private static final int SCHEDULE = 30_000;

  // σ1 to σ3: for a new best plan, and for an unseen one that beats the incumbent or is accepted.
  private static final double BEST_SCORE = 24;
  private static final double BETTER_SCORE = 3;
  private static final double ACCEPTED_SCORE = 4;

  // A unit of excess spread costs e to the power of iteration / δ − p_penalty.
  private static final double PENALTY_GROWTH = 6000;
  private static final double PENALTY_OFFSET = 2;

  // The factor on artificial limits that are too wide, and the iterations between two uses of it.
  private static final double TIGHTENING = 0.99;
  private static final int PATIENCE = 50;

  /** How many objective values are remembered as visited; a power of two. */
  private static final int MEMORY = 1 << 16;

  private final Run run;
  private final Budget.Meter meter;
  private final InstanceStatistics statistics;
  private final SplittableRandom random;
  private final TemplateData data;
  private final Insertion insertion;
  private final AdaptiveOperators operators;
  private final Resolver resolver;
  private final double[] visited = new double[MEMORY];
  private final Template incumbent;
  private final Template candidate;
  private Resolution current = Resolution.ABANDONED;
  private double bestCost = Double.POSITIVE_INFINITY;

  /** The artificial limits until the first feasible plan, and their lower bounds from then on. */
  private RouteLimits lower;

  private Talns(
      Run run, Budget.Meter meter, InstanceStatistics statistics, SplittableRandom random) {
    this.run = run;
    this.meter = meter;
    this.statistics = statistics;
    this.random = random;
    data = new TemplateData(run.problem());
    insertion = new Insertion(data, statistics.artificial, random, meter::outOfTime);
    operators = new AdaptiveOperators(data, statistics, insertion, random);
    resolver = new Resolver(data, statistics, random, meter::outOfTime);
    incumbent = new Template(data);
    candidate = new Template(data);
    lower = statistics.widest;
  }

  /**
   * Offers the run ever better plans until the budget is spent.
   *
   * @throws InputException where the instance has rules that TALNS does not cover
   */
  public static void run(Run run, Budget budget) {
    TemplateSearch.run("TALNS", run, budget, Talns::start);
  }

  private static void start(Run run, Budget budget) {
    TemplateData data = new TemplateData(run.problem());
    BooleanSupplier stop = budget.start(run)::outOfTime;
    QuickStart.build(data, stop).ifPresent(template -> run.offer(template.toPlan()));
    InstanceStatistics statistics = new InstanceStatistics(data, stop);
    if (statistics.frequent.length == 0) {
      run.note(
          "no customer has two visits, so TALNS has no template to improve; use --algorithm hybrid");
    }
    boolean endless = budget.iterations() == Long.MAX_VALUE && Double.isInfinite(budget.until());
    TemplateSearch.onEachThread(
        run, budget, (meter, random) -> new Talns(run, meter, statistics, random).search(endless));
  }

  private void search(boolean endless) {
    construct();
    double tightenedAt = 0;
    while (!current.feasible() && meter.next()) {
      seekFeasibility();
      // A budget shorter than the paper's must not be spent on waiting.
      double clock = Math.max((double) meter.done(), scheduled(endless));
      if (!current.feasible() && clock >= tightenedAt + PATIENCE) {
        tightenedAt = clock;
        tighten();
      }
    }
    Annealing annealing = new Annealing(current.cost(), random);
    while (meter.next()) {
      double iteration = scheduled(endless);
      annealing.coolTo(StrictMath.pow(Annealing.COOLING, iteration));
      iterate(annealing, StrictMath.exp(iteration / PENALTY_GROWTH - PENALTY_OFFSET));
    }
  }

  /** Returns the iteration of the paper's schedule that the budget has reached. */
  private double scheduled(boolean endless) {
    return (endless ? Math.min(1, (double) meter.done() / SCHEDULE) : meter.spent()) * SCHEDULE;
  }

  /** Section 3.2: tightens the limits until the routes are neither too full nor too long. */
  private void construct() {
    // A large template takes long to build, so it takes a step per batch at once.
    int batches = 1 + statistics.frequent.length / Insertion.BATCH;
    double step = StrictMath.pow(TIGHTENING, batches);
    while (!meter.outOfTime()) {
      Template template = new Template(data);
      insertion.prepare(statistics.artificial, lower, 0, null);
      if (!insertion.placeGreedily(template, statistics.frequent)) {
        return;
      }
      Resolution outcome = resolver.resolve(template, false);
      if (outcome.fitsVehicles() || outcome.violation() <= current.violation()) {
        adopt(template, outcome);
      }
      // Limits above what the template uses would only build it again.
      RouteLimits tighter = lower.atMost(insertion.usedBy(template)).times(step);
      RouteLimits next =
          new RouteLimits(
              outcome.overload() > 0 ? tighter.capacity() : lower.capacity(),
              outcome.overtime() > 0 ? tighter.length() : lower.length());
      if (next.equals(lower) || insertion.overflowed() || !faultIsShared(template)) {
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
    Resolution outcome = tryTemplate(lower, false);
    if (Annealing.tolerates(outcome.violation(), current.violation(), random)) {
      adopt(candidate, outcome);
    }
    operators.reward(outcome.feasible() ? BEST_SCORE : 0);
  }

  /** Tightens both limits, or widens them again where the fleet is too small for them. */
  private void tighten() {
    lower =
        insertion.overflowed()
            ? lower.times(1 / TIGHTENING).atMost(statistics.widest)
            : lower.atMost(insertion.usedBy(incumbent)).times(TIGHTENING);
  }

  private void iterate(Annealing annealing, double price) {
    Resolution outcome = tryTemplate(lower.towards(statistics.widest, random.nextDouble()), true);
    double score = 0;
    if (outcome.fitsVehicles()) {
      boolean unseen = visit(outcome.cost());
      double value = outcome.penalised(price);
      double toBeat = current.penalised(price);
      boolean best = isBest(outcome);
      if (best || annealing.accepts(value, toBeat)) {
        adopt(candidate, outcome);
        if (best) {
          score = BEST_SCORE;
        } else if (unseen) {
          score = value < toBeat ? BETTER_SCORE : ACCEPTED_SCORE;
        }
      }
    }
    operators.reward(score);
  }

  private Resolution tryTemplate(RouteLimits limits, boolean strict) {
    candidate.copyFrom(incumbent);
    return operators.rebuild(candidate, limits)
        ? resolver.resolve(candidate, strict)
        : Resolution.ABANDONED;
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

  private boolean isBest(Resolution outcome) {
    return outcome.feasible() && outcome.cost() < bestCost - Rules.TOLERANCE;
  }

  /** Moves to the template that was resolved last. */
  private void adopt(Template template, Resolution outcome) {
    incumbent.copyFrom(template);
    current = outcome;
    if (isBest(outcome)) {
      bestCost = outcome.cost();
      meter.improved();
      run.offer(resolver.plan());
    }
  }
}
