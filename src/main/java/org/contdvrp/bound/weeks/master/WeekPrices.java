package org.contdvrp.bound.weeks.master;

import java.util.stream.DoubleStream;
import org.contdvrp.bound.tours.TourRules;
import org.contdvrp.problem.Problem;

/**
 * Dual prices, and what the known columns say of them. Any prices give a valid bound.
 *
 * @param byDay by day and stop; a series' price is their sum
 * @param levels by day, a reduced cost below which the days have about as many tours
 * @param cheapest by day, the least reduced cost of a tour
 * @param least the least reduced cost of a week
 * @param share below 1 where the fitted prices were scaled down, to be quicker to prove
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
public record WeekPrices(
    double[][] byDay, double[] levels, double[] cheapest, double least, double share) {
  /** Returns the least reduced cost of a week that the days alone would prove. */
  public double floor() {
    return DoubleStream.of(cheapest).sum();
  }

  public double[] series() {
    return SmoothedDual.prices(byDay, byDay.length);
  }

  /** Returns what the series' prices add to a bound. A carrier's price caps them. */
  public double free(Problem problem) {
    double[] series = series();
    double sum = 0;
    for (int stop = 1; stop < series.length; stop++) {
      sum += Math.min(series[stop], problem.carrierCost(stop));
      for (double[] day : byDay) {
        sum -= TourRules.ROUNDING * Math.abs(day[stop]);
      }
    }
    return sum;
  }
}
