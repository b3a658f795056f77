package org.contdvrp.travel;

import java.util.Arrays;
import org.contdvrp.model.SpeedProfile;

/** A speed profile laid out for driving it quickly (Ichoua, Gendreau and Potvin). */
public final class Pace {
  private final double[] ends;
  private final double[] speeds;
  private final double[] paces;
  private final double fastest;
  private final double slowest;

  Pace(SpeedProfile profile) {
    int periods = profile.speeds().size();
    ends = new double[periods];
    speeds = new double[periods];
    paces = new double[periods];
    for (int p = 0; p < periods; p++) {
      ends[p] = p + 1 < periods ? profile.starts().get(p + 1) : Double.POSITIVE_INFINITY;
      speeds[p] = profile.speeds().get(p);
      paces[p] = 1 / speeds[p];
    }
    fastest = Arrays.stream(paces).min().orElseThrow();
    slowest = Arrays.stream(paces).max().orElseThrow();
  }

  /** Returns the period that holds a time. */
  public int period(double time) {
    int p = 0;
    while (time > ends[p]) {
      p++;
    }
    return p;
  }

  /** Returns when a period ends; the last never does. */
  public double end(int period) {
    return ends[period];
  }

  /** Returns the time per unit of distance in a period. */
  public double pace(int period) {
    return paces[period];
  }

  /** Returns the least time per unit of distance. */
  public double fastest() {
    return fastest;
  }

  /** Returns the most time per unit of distance. */
  public double slowest() {
    return slowest;
  }

  /** Returns when a vehicle has covered a distance. */
  public double arrival(double departure, double distance) {
    int p = period(departure);
    double arrival = departure + distance * paces[p];
    while (arrival > ends[p]) {
      arrival = ends[p] + (arrival - ends[p]) * speeds[p] * paces[p + 1];
      p++;
    }
    return arrival;
  }

  /** The inverse of {@link #arrival}. The first speed also holds before time 0. */
  public double departure(double arrival, double distance) {
    int p = period(arrival);
    double departure = arrival - distance * paces[p];
    while (p > 0 && departure < ends[p - 1]) {
      departure = ends[p - 1] - (ends[p - 1] - departure) * speeds[p] * paces[p - 1];
      p--;
    }
    return departure;
  }

  double[] changes() {
    return Arrays.copyOf(ends, ends.length - 1);
  }
}
