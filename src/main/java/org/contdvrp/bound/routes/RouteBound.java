package org.contdvrp.bound.routes;

import java.util.List;
import java.util.Objects;
import org.contdvrp.bound.day.BoundDeadline;
import org.contdvrp.bound.day.DayBound;
import org.contdvrp.bound.day.DayProblem;
import org.contdvrp.bound.pricing.CapacityCut;
import org.contdvrp.bound.pricing.Labelling;
import org.contdvrp.bound.pricing.Network;
import org.contdvrp.bound.pricing.NgMemory;
import org.contdvrp.bound.pricing.PricedRoute;
import org.contdvrp.bound.pricing.Prices;
import org.contdvrp.bound.pricing.PricingResult;
import org.contdvrp.bound.pricing.QuickPricing;
import org.contdvrp.bound.pricing.RouteClock;
import org.contdvrp.bound.pricing.Shortlist;
import org.contdvrp.milp.solver.Backend;
import org.jspecify.annotations.Nullable;

/**
 * Column and cut generation for one day. A subgradient ascent and then an LP steer the prices, with
 * heuristic pricing. Only pricing over all arcs, a proof, turns prices into a bound.
 */
public final class RouteBound implements DayBound {
  /** The gap between the LP and the best prices at which cuts are sought. */
  private static final double CUT_GAP = 0.008;

  /** The gap at which the LP counts as solved in the end. */
  private static final double FINAL_GAP = 1e-7;

  /** The least gain, as a share, that is worth a proof before the LP is solved. */
  private static final double WORTH_PROVING = 0.002;

  /** Such a proof waits this many times as long as the last one took. */
  private static final double PATIENCE = 2;

  /** The most rounds of quick pricing between two labellings, which take far longer. */
  private static final int QUICK_ROUNDS = 8;

  /** The neighbours that an ng-route remembers, at first and in the end. */
  private static final int FIRST_MEMORY = 4;

  private static final int LAST_MEMORY = 12;

  /** The weight of the best prices so far against the LP's. */
  private static final double SMOOTHING = 0.5;

  private static final int ASCENT_STEPS = 100;
  private static final int SUCCESSORS = 8;
  private static final int CUTS_PER_ROUND = 30;
  private static final int COLUMNS_PER_CUSTOMER = 12;
  private static final double FIRST_SLACK = 0.008;
  private static final double LEAST_SLACK = 1e-4;
  private static final double MOST_SLACK = 0.3;
  private static final double LP_SECONDS = 1;
  private static final int MOST_LP_FAILURES = 30;
  private static final int SPARE_COLUMNS = 100;

  private final Network network;
  private final int mostLabels;
  private final BoundDeadline limit;
  private final Shortlist shortlist;
  private final QuickPricing quick;
  private @Nullable Subgradient ascent;
  private @Nullable RouteMaster master;
  private NgMemory memory;

  /** The prices that promise most, and what they promise. */
  private Prices centre;

  private double promise;
  private double bound;

  /** The share of a bound that pricing gives up to save labels. */
  private double slack;

  /** The seconds of other work before a proof is due. */
  private double untilProof;

  private int quickRounds;
  private int lpFailures;
  private boolean outOfMemory;

  public RouteBound(DayProblem day, boolean timedCosts, int mostLabels, BoundDeadline limit) {
    this.mostLabels = mostLabels;
    this.limit = limit;
    network = new Network(day, new RouteClock(day, timedCosts));
    memory = new NgMemory(network, FIRST_MEMORY);
    shortlist = new Shortlist(network, SUCCESSORS);
    quick = new QuickPricing(network, shortlist, limit.run().settings().seed());
    ascent = new Subgradient(network, quick, Math.min(ASCENT_STEPS, 5 * day.size));
    centre = ascent.best();
    slack = FIRST_SLACK;
  }

  @Override
  public boolean step() {
    if (ascent != null) {
      return ascend(ascent) && !outOfMemory;
    }
    double from = limit.elapsed();
    boolean more = generate(Objects.requireNonNull(master));
    untilProof -= limit.elapsed() - from;
    if (untilProof < 0 && promise * (1 - slack - WORTH_PROVING) > bound) {
      prove(centre);
    }
    return more && !outOfMemory;
  }

  @Override
  public double bound() {
    return bound;
  }

  @Override
  public boolean outOfMemory() {
    return outOfMemory;
  }

  @Override
  public void close() {
    if (master != null) {
      master.close();
      master = null;
    }
  }

  private boolean ascend(Subgradient climbing) {
    if (climbing.step(memory)) {
      return true;
    }
    ascent = null;
    centre = climbing.best();
    if (!Backend.available()) {
      limit.run().note("the bound is weaker, because the native OR-Tools libraries do not load");
      prove(centre);
      return false;
    }
    master = new RouteMaster(network, centre);
    master.addCheapest(climbing.columns(), centre, keptColumns());
    PricingResult priced = label(shortlist.partners(), centre);
    if (priced != null) {
      priced.columns().forEach(master::add);
    }
    return true;
  }

  private boolean generate(RouteMaster lp) {
    Prices duals = lp.solve(Math.min(LP_SECONDS, limit.remaining()), limit::reached);
    if (duals == null) {
      return ++lpFailures < MOST_LP_FAILURES;
    }
    lpFailures = 0;
    if (quickRounds++ < QUICK_ROUNDS && addImproving(lp, quick.price(duals, memory), duals)) {
      return true;
    }
    quickRounds = 0;
    boolean added =
        addImproving(lp, label(shortlist.partners(), duals.towards(centre, SMOOTHING)), duals)
            || addImproving(lp, label(shortlist.partners(), duals), duals);
    double value = duals.value();
    if (!added || value - promise < CUT_GAP * value) {
      boolean raised = lp.raisePenalties();
      if (!addCuts(lp) && !raised && (!added || value - promise < slack / 4 * value)) {
        return settle(lp, duals);
      }
    }
    if (lp.columnCount() > 2 * keptColumns()) {
      lp.thin(duals, keptColumns(), memory);
    }
    return true;
  }

  /**
   * Prices over all arcs where the shortlist is spent, and then tightens the relaxation if it can.
   */
  private boolean settle(RouteMaster lp, Prices duals) {
    PricingResult priced = prove(duals);
    if (priced == null
        || (addImproving(lp, priced, duals)
            && -priced.rate() * network.totalWeight > (slack / 2 + FINAL_GAP) * duals.value())) {
      return true;
    }
    if (memory.size < Math.min(LAST_MEMORY, network.size - 1)) {
      memory = new NgMemory(network, memory.size + 2);
      slack /= 2;
      lp.thin(duals, keptColumns(), memory);
      return true;
    }
    boolean more = slack > 0;
    slack = slack > LEAST_SLACK ? slack / 8 : 0;
    return more;
  }

  private @Nullable PricingResult prove(Prices prices) {
    double from = limit.elapsed();
    // What the shortlist promised of these prices gives way to the truth.
    promise = prices.equals(centre) ? 0 : promise;
    PricingResult priced = label(network.nearest, prices);
    untilProof = PATIENCE * (limit.elapsed() - from);
    if (priced != null) {
      bound = Math.max(bound, prices.shifted(priced.rate()).value() - lost(prices));
      priced.columns().stream()
          .filter(column -> prices.reducedCost(column) < 0)
          .forEach(shortlist::learn);
    }
    return priced;
  }

  /** Returns null where time or labels ran out; more slack then saves labels from now on. */
  private @Nullable PricingResult label(int[][] predecessors, Prices prices) {
    PricingResult priced =
        limit.reached() || outOfMemory
            ? null
            : new Labelling(network, predecessors, memory, prices, lost(prices) / network.size)
                .price(mostLabels, limit::reached);
    if (priced != null) {
      Prices shifted = prices.shifted(priced.rate());
      if (shifted.value() > promise) {
        centre = shifted;
        promise = shifted.value();
      }
    } else if (!limit.reached()) {
      // After the relaxation was tightened, more slack would only lead back to an earlier bound.
      outOfMemory |= slack < FIRST_SLACK || slack > MOST_SLACK || memory.size > FIRST_MEMORY;
      slack *= 4;
    }
    return priced;
  }

  /** Returns what the slack takes off a bound. */
  private double lost(Prices prices) {
    return slack * Math.max(0, prices.value());
  }

  private boolean addImproving(RouteMaster lp, @Nullable PricingResult priced, Prices duals) {
    double least = FINAL_GAP * Math.abs(duals.value()) / network.size;
    boolean added = false;
    for (PricedRoute column : priced == null ? List.<PricedRoute>of() : priced.columns()) {
      added |= duals.reducedCost(column) < -least && lp.add(column);
    }
    return added;
  }

  private boolean addCuts(RouteMaster lp) {
    int added = 0;
    for (CapacityCut cut : Separation.find(network.day, lp.flows(), limit::reached)) {
      added += added < CUTS_PER_ROUND && lp.add(cut) ? 1 : 0;
    }
    return added > 0;
  }

  private int keptColumns() {
    return SPARE_COLUMNS + COLUMNS_PER_CUSTOMER * network.size / 2;
  }
}
