package org.contdvrp.generate;

import org.contdvrp.model.InputException;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Rules;

/**
 * Everything that decides a generated instance.
 *
 * @param shape the map and the range of demands
 * @param layout how customers lie on the map
 * @param customers how many customers there are
 * @param days the length of the period (D)
 * @param frequency the chance that a customer wants a visit on a given day
 * @param capacity the most that a vehicle carries (Q)
 * @param shiftEnd when vehicles must be back (T); infinite for never
 * @param maxSpread the limit on a customer's spread (L); infinite for none
 * @param serviceTime how long each visit lasts
 * @param seed picks one of the instances that fit the rest
 * @param extras the rules beyond consistency
 */
public record Recipe(
    Shape shape,
    Layout layout,
    int customers,
    int days,
    double frequency,
    double capacity,
    double shiftEnd,
    double maxSpread,
    double serviceTime,
    long seed,
    Extras extras) {
  /** The visit frequency of the published instances. */
  public static final double USUAL_FREQUENCY = 0.7;

  private static final int MAX_CUSTOMERS = 10_000;

  /** Classes of road need a matrix, which must stay small enough to read back. */
  private static final int MAX_CUSTOMERS_IN_ZONES = 2000;

  /** How customers lie on the map. */
  public enum Layout {
    UNIFORM,
    CLUSTERED
  }

  /** Checks that the recipe can give an instance whose customers can all be served. */
  public Recipe {
    require(
        customers >= 1 && customers <= MAX_CUSTOMERS,
        "the number of customers must be from 1 to " + MAX_CUSTOMERS);
    require(
        days >= 1 && days <= Instance.MAX_DAYS,
        "the number of days must be from 1 to " + Instance.MAX_DAYS);
    require(
        frequency > 0 && frequency <= 1,
        "the visit frequency must be above 0 and at most 1, such as 0.7");
    require(capacity >= 1, "the capacity must be at least 1, the least demand");
    require(maxSpread >= 0, "the maximum spread must be 0 or more");
    require(serviceTime >= 0, "the service time must be 0 or more");
    require(shiftEnd > serviceTime, "the shift must be longer than the service time");
    require(
        longestTrip(shiftEnd, extras) > serviceTime * (1 + extras.rules().loadingShare()),
        "the shift, the longest trip and the longest day must be longer than loading and service");
    require(
        Double.isFinite(shiftEnd) || !extras.needShiftEnd(), "windows and zones need a shift end");
    require(
        extras.zones() == 0 || customers <= MAX_CUSTOMERS_IN_ZONES,
        "with zones, the number of customers must be at most " + MAX_CUSTOMERS_IN_ZONES);
  }

  Market market() {
    return Market.of(shape, customers, days, frequency, capacity);
  }

  /** Returns the loading time of a trip to one customer. */
  double loadingTime() {
    return serviceTime * extras.rules().loadingShare();
  }

  /** Returns how long a trip to one customer may drive. */
  double drivingTime() {
    return longestTrip(shiftEnd, extras) - serviceTime - loadingTime();
  }

  /** A carrier takes those whom no trip of the allowed length reaches. */
  private static double longestTrip(double shiftEnd, Extras extras) {
    Rules rules = extras.rules();
    return extras.outsourcing()
        ? shiftEnd
        : Math.min(shiftEnd, Math.min(rules.maxTripDuration(), rules.maxDuration()));
  }

  private static void require(boolean condition, String message) {
    if (!condition) {
      throw new InputException(message);
    }
  }
}
