package org.contdvrp.travel;

import java.util.Arrays;
import java.util.List;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Matrix;
import org.contdvrp.model.Traffic;
import org.jspecify.annotations.Nullable;

/** Road times per period: a vehicle covers the share of an arc that the period's pace allows. */
final class MatrixTravelTimes extends TravelTimes {
  /**
   * An arc that is instant in some periods only gets this time there, so arrival stays invertible.
   */
  private static final double SHORTEST_TIME = 1e-4;

  private final int sites;
  private final double[] ends;

  /** By origin, then destination and period, so that one arc's periods share a cache line. */
  private final double[][] times;

  MatrixTravelTimes(Instance instance, Traffic.RoadTimes roadTimes) {
    super(instance);
    sites = instance.customers().size() + 1;
    int periods = roadTimes.starts().size();
    ends = new double[periods];
    Arrays.setAll(
        ends, p -> p + 1 < periods ? roadTimes.starts().get(p + 1) : Double.POSITIVE_INFINITY);
    times = new double[sites][sites * periods];
    for (int from = 0; from < sites; from++) {
      for (int to = 0; to < sites; to++) {
        if (from != to) {
          copyArc(roadTimes.times(), from, to);
        }
      }
    }
  }

  private void copyArc(List<Matrix> matrices, int from, int to) {
    double longest =
        super.distance(from, to) == Double.POSITIVE_INFINITY ? Double.POSITIVE_INFINITY : 0;
    for (Matrix matrix : matrices) {
      longest = Math.max(longest, matrix.get(from, to));
    }
    double least = longest == Double.POSITIVE_INFINITY ? longest : Math.min(longest, SHORTEST_TIME);
    for (int p = 0; p < ends.length; p++) {
      times[from][to * ends.length + p] = Math.max(least, matrices.get(p).get(from, to));
    }
  }

  @Override
  public double distance(int from, int to) {
    return time(from, to, 0) == Double.POSITIVE_INFINITY
        ? Double.POSITIVE_INFINITY
        : super.distance(from, to);
  }

  @Override
  public double arrival(int day, int from, int to, double departure) {
    int p = period(departure);
    double arrival = departure + time(from, to, p);
    while (arrival > ends[p] && arrival < Double.POSITIVE_INFINITY) {
      arrival = ends[p] + (arrival - ends[p]) / time(from, to, p) * time(from, to, p + 1);
      p++;
    }
    return arrival;
  }

  @Override
  public double latestDeparture(int day, int from, int to, double arrival) {
    int p = period(arrival);
    if (time(from, to, p) == Double.POSITIVE_INFINITY) {
      return Double.NEGATIVE_INFINITY;
    }
    double departure = arrival - time(from, to, p);
    while (p > 0 && departure < ends[p - 1]) {
      departure =
          ends[p - 1] - (ends[p - 1] - departure) / time(from, to, p) * time(from, to, p - 1);
      p--;
    }
    return departure;
  }

  @Override
  public double estimate(int day, int from, int to, double time) {
    return time(from, to, period(time));
  }

  @Override
  public double fastest(int day, int from, int to) {
    double least = Double.POSITIVE_INFINITY;
    for (int p = 0; p < ends.length; p++) {
      least = Math.min(least, time(from, to, p));
    }
    return least;
  }

  @Override
  public double slowest(int day, int from, int to) {
    double most = 0;
    for (int p = 0; p < ends.length; p++) {
      most = Math.max(most, time(from, to, p));
    }
    return most;
  }

  @Override
  public boolean constant() {
    return ends.length == 1;
  }

  @Override
  public @Nullable Pace commonPace(int day) {
    return null;
  }

  @Override
  public double[] speedChanges(int day, int from, int to) {
    return Arrays.copyOf(ends, ends.length - 1);
  }

  @Override
  public double[] speedChanges(int day) {
    return speedChanges(day, 0, 0);
  }

  private double time(int from, int to, int period) {
    return times[from][to * ends.length + period];
  }

  private int period(double time) {
    int p = 0;
    while (time > ends[p]) {
      p++;
    }
    return p;
  }

  @Override
  public @Nullable Pace pace(int day, int from, int to) {
    return null;
  }
}
