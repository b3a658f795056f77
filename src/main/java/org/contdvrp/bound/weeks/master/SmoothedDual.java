package org.contdvrp.bound.weeks.master;

import java.util.Arrays;
import org.contdvrp.problem.Problem;

/**
 * Improves prices, by day and stop, for a mix of two Lagrangian duals: that of a partition into
 * weeks, and that of a partition of each day into tours. Their maxima over columns are made soft,
 * so Newton's method applies, with conjugate gradients for its steps. It only proposes prices.
 *
 * <p>Arrays by family have the days and then the week, whose prices are the sums of the days'.
 */
final class SmoothedDual {
  private static final int NEWTON_STEPS = 4;
  private static final int GRADIENT_STEPS = 20;
  private static final int HALVINGS = 12;

  private final Problem problem;
  private final ColumnSample[] samples;
  private final Drivers wanted;
  private final int days;
  private final int stops;

  // By family: its share of the mix, and how far a price moves for a visit that no column covers.
  private final double[] shares;
  private final double[] trusts;

  // By family and stop: the prices to stay near, and the curvature that is the stop's alone.
  private final double[][] centre;
  private final double[][] stiffness;

  /** The mixed soft maximum at which the number of drivers stays as it was. */
  private double neutral;

  // At the last prices: the number of drivers, and the gradient of the mixed soft maximum.
  private double drivers;
  private double[][] demandSlope = new double[0][];

  /**
   * A number of drivers that may be fractional. It moves to where one more is worth nothing.
   *
   * @param now its last value
   * @param excess what a driver is worth now
   * @param stiffness the worth that moves it by one
   */
  record Drivers(int fewest, int most, double now, double excess, double stiffness) {}

  SmoothedDual(
      Problem problem, ColumnSample[] samples, Drivers wanted, double dayShare, double trust) {
    this.problem = problem;
    this.samples = samples;
    this.wanted = wanted;
    days = problem.days();
    stops = problem.seriesCount() + 1;
    shares = new double[days + 1];
    Arrays.setAll(shares, family -> family < days ? dayShare : 1 - dayShare);
    trusts = new double[days + 1];
    Arrays.setAll(trusts, family -> family < days ? trust : trust * Math.sqrt(days));
    centre = new double[days + 1][];
    stiffness = new double[days + 1][stops];
  }

  /** Returns a family's prices. */
  static double[] prices(double[][] byDay, int family) {
    if (family < byDay.length) {
      return byDay[family];
    }
    double[] sums = new double[byDay[0].length];
    for (double[] day : byDay) {
      Arrays.setAll(sums, stop -> sums[stop] + day[stop]);
    }
    return sums;
  }

  double[][] improve(double[][] start) {
    Arrays.setAll(centre, family -> prices(start, family));
    double[][] prices = start;
    neutral = mixedMaximum(prices) + wanted.excess();
    double loss = loss(prices);
    for (int step = 0; step < NEWTON_STEPS; step++) {
      double[][] direction = newtonStep(prices);
      double before = loss;
      double[][] trial = prices;
      for (int halving = 0; halving < HALVINGS && !(loss < before); halving++) {
        trial = plus(prices, Math.scalb(1.0, -halving), direction);
        loss = loss(trial);
      }
      if (!(loss < before)) {
        break;
      }
      prices = trial;
    }
    return prices;
  }

  double drivers() {
    return drivers;
  }

  private double mixedMaximum(double[][] byDay) {
    double sum = 0;
    for (int family = 0; family <= days; family++) {
      sum +=
          shares[family]
              * samples[family].softMaximum(prices(byDay, family), samples[family].softness);
    }
    return sum;
  }

  /** Returns the negative of the mixed dual, and the cost of leaving the centre. */
  private double loss(double[][] byDay) {
    double profit = mixedMaximum(byDay) - neutral;
    drivers =
        Math.max(
            wanted.fewest(), Math.min(wanted.most(), wanted.now() + profit / wanted.stiffness()));
    double loss = drivers * profit - wanted.stiffness() * Math.pow(drivers - wanted.now(), 2) / 2;
    for (int family = 0; family <= days; family++) {
      double[] prices = prices(byDay, family);
      double soft = samples[family].softness;
      double own = 0;
      for (int stop = 1; stop < stops; stop++) {
        double moved = prices[stop] - centre[family][stop];
        double over = overCarrier(family, stop, prices[stop]);
        own += moved * moved / 2 / trusts[family] - prices[stop];
        own += soft * (over > 30 ? over : Math.log1p(Math.exp(over)));
      }
      loss += shares[family] * own;
    }
    return loss;
  }

  /** Returns by how many softnesses a price is above the carrier's. */
  private double overCarrier(int family, int stop, double price) {
    int parts = family < days ? problem.visitDays(stop).length : 1;
    return (price - problem.carrierCost(stop) / parts) / samples[family].softness;
  }

  private double[][] newtonStep(double[][] byDay) {
    double[][] slopes = new double[days + 1][stops];
    double[][] diagonal = new double[days + 1][stops];
    double[][] allChances = new double[days + 1][];
    for (int family = 0; family <= days; family++) {
      double[] prices = prices(byDay, family);
      double[] chances = samples[family].chances(stops);
      allChances[family] = chances;
      double soft = samples[family].softness;
      for (int stop = 1; stop < stops; stop++) {
        double carried = 1 / (1 + Math.exp(-overCarrier(family, stop, prices[stop])));
        double moved = (prices[stop] - centre[family][stop]) / trusts[family];
        double variance = chances[stop] * (1 - chances[stop]);
        slopes[family][stop] = 1 - drivers * chances[stop] - carried - moved;
        stiffness[family][stop] = 1 / trusts[family] + carried * (1 - carried) / soft;
        diagonal[family][stop] =
            shares[family] * (stiffness[family][stop] + drivers * variance / soft);
      }
    }
    demandSlope = mix(allChances);
    return conjugateGradients(mix(slopes), diagonal);
  }

  private double[][] conjugateGradients(double[][] slope, double[][] diagonal) {
    double[][] step = new double[days][stops];
    double[][] residual = slope;
    double[][] direction = precondition(residual, diagonal);
    double size = dot(residual, direction);
    double enough = 1e-3 * size;
    for (int iteration = 0; iteration < GRADIENT_STEPS && size > enough; iteration++) {
      double[][] bent = curvature(direction);
      double length = size / dot(direction, bent);
      step = plus(step, length, direction);
      residual = plus(residual, -length, bent);
      double[][] scaled = precondition(residual, diagonal);
      double next = dot(residual, scaled);
      direction = plus(scaled, next / size, direction);
      size = next;
    }
    return step;
  }

  private double[][] curvature(double[][] byDay) {
    double[][] bent = new double[days + 1][];
    for (int family = 0; family <= days; family++) {
      double[] direction = prices(byDay, family);
      bent[family] = samples[family].curvature(direction);
      for (int stop = 1; stop < stops; stop++) {
        bent[family][stop] =
            drivers * bent[family][stop] + stiffness[family][stop] * direction[stop];
      }
    }
    boolean free = drivers > wanted.fewest() && drivers < wanted.most();
    return plus(mix(bent), free ? dot(demandSlope, byDay) / wanted.stiffness() : 0, demandSlope);
  }

  /** Turns derivatives by the families' prices into those by the days'. */
  private double[][] mix(double[][] byFamily) {
    double[][] byDay = new double[days][stops];
    for (int day = 0; day < days; day++) {
      for (int stop : problem.dueOn(day)) {
        byDay[day][stop] = shares[day] * byFamily[day][stop] + shares[days] * byFamily[days][stop];
      }
    }
    return byDay;
  }

  /** Solves each series alone. Its days are tied by the week, which Sherman and Morrison undo. */
  private double[][] precondition(double[][] residual, double[][] diagonal) {
    double[][] solved = new double[days][stops];
    for (int stop = 1; stop < stops; stop++) {
      double sum = 0;
      double give = 1 / diagonal[days][stop];
      for (int day : problem.visitDays(stop)) {
        sum += residual[day][stop] / diagonal[day][stop];
        give += 1 / diagonal[day][stop];
      }
      for (int day : problem.visitDays(stop)) {
        solved[day][stop] = (residual[day][stop] - sum / give) / diagonal[day][stop];
      }
    }
    return solved;
  }

  private double[][] plus(double[][] base, double factor, double[][] added) {
    double[][] sum = new double[days][stops];
    for (int day = 0; day < days; day++) {
      for (int stop = 1; stop < stops; stop++) {
        sum[day][stop] = base[day][stop] + factor * added[day][stop];
      }
    }
    return sum;
  }

  private double dot(double[][] first, double[][] second) {
    double sum = 0;
    for (int day = 0; day < days; day++) {
      for (int stop = 1; stop < stops; stop++) {
        sum += first[day][stop] * second[day][stop];
      }
    }
    return sum;
  }
}
