package org.contdvrp.exact.sets.tours;

import java.util.Arrays;
import org.contdvrp.model.Rules;

/** When each customer may be served, given the spread and the tours of some other days. */
final class Appointments {
  private final double spread;
  private final double[] earliest;
  private final double[] latest;

  /** Starts with no tours, so that any time will do. */
  Appointments(int customers, double spread) {
    this.spread = spread;
    earliest = new double[customers];
    latest = new double[customers];
    Arrays.fill(earliest, Double.POSITIVE_INFINITY);
    Arrays.fill(latest, Double.NEGATIVE_INFINITY);
  }

  /** Becomes the same as some others, with one more tour. */
  void narrow(Appointments wider, TimedOrder tour) {
    System.arraycopy(wider.earliest, 0, earliest, 0, earliest.length);
    System.arraycopy(wider.latest, 0, latest, 0, latest.length);
    for (int place = 0; place < tour.size(); place++) {
      int bit = tour.bit(place);
      earliest[bit] = Math.min(earliest[bit], tour.start(place));
      latest[bit] = Math.max(latest[bit], tour.start(place));
    }
  }

  double opens(int bit) {
    return latest[bit] - spread - Rules.TOLERANCE;
  }

  double closes(int bit) {
    return earliest[bit] + spread + Rules.TOLERANCE;
  }

  /** Judges a finite start with the checker's arithmetic. */
  boolean admit(int bit, double start) {
    return start - earliest[bit] - spread <= Rules.TOLERANCE
        && latest[bit] - start - spread <= Rules.TOLERANCE;
  }

  boolean admit(TimedOrder tour) {
    for (int place = 0; place < tour.size(); place++) {
      if (!admit(tour.bit(place), tour.start(place))) {
        return false;
      }
    }
    return true;
  }
}
