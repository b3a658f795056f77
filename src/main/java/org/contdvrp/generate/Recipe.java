package org.contdvrp.generate;

import org.contdvrp.model.InputException;
import org.contdvrp.model.Instance;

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
    long seed) {
  /** The visit frequency of the published instances. */
  public static final double USUAL_FREQUENCY = 0.7;

  private static final int MAX_CUSTOMERS = 10_000;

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
  }

  private static void require(boolean condition, String message) {
    if (!condition) {
      throw new InputException(message);
    }
  }
}
