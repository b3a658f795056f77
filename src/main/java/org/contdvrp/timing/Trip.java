package org.contdvrp.timing;

/**
 * Drives trips, and holds the totals of the last. A vehicle that comes too late goes on as if it
 * had been just in time, so that one delay is charged once. For one thread.
 */
public final class Trip {
  public double driving;

  /** The time spent serving and waiting. */
  public double standing;

  public double distance;
  public double load;
  public double lateness;

  private final Timing timing;

  public Trip(Timing timing) {
    this.timing = timing;
  }

  /**
   * Drives from position {@code first} of some stops to position {@code last}.
   *
   * @param starts receives the departure, the starts of service and the return, by position
   * @param legs receives the distance from each position to the next
   */
  public void drive(
      int day, int[] stops, int first, int last, double departure, double[] starts, double[] legs) {
    double[] service = timing.service[day];
    double[] demand = timing.demand[day];
    double[] opens = timing.opens[day];
    double[] closes = timing.closes[day];
    double time = departure;
    double driven = 0;
    double stood = 0;
    double covered = 0;
    double carried = 0;
    double missed = 0;
    starts[first] = departure;
    for (int k = first + 1, from = stops[first]; k <= last; k++) {
      int to = stops[k];
      double leg = timing.distance(from, to);
      double arrival = timing.arrival(day, from, to, leg, time);
      double start = arrival;
      if (arrival < opens[to]) {
        start = opens[to];
        stood += start - arrival;
      } else if (arrival > closes[to]) {
        start = closes[to];
        missed += arrival - start;
      }
      legs[k - 1] = leg;
      starts[k] = start;
      driven += arrival - time;
      stood += service[to];
      covered += leg;
      carried += demand[to];
      time = start + service[to];
      from = to;
    }
    driving = driven;
    standing = stood;
    distance = covered;
    load = carried;
    lateness = missed;
  }
}
