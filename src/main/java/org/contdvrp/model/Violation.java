package org.contdvrp.model;

import org.jspecify.annotations.Nullable;

/**
 * A broken rule. Only the library makes one.
 *
 * @param rule which rule
 * @param customer the customer's id, where it concerns one
 * @param day the day, where it concerns one
 * @param driver the driver, where it concerns one
 * @param amount by how much, in the rule's unit; a count for rules that have none
 * @param message the same in a sentence, whose wording may change
 */
public record Violation(
    Rule rule,
    @Nullable String customer,
    @Nullable Integer day,
    @Nullable Integer driver,
    double amount,
    String message) {
  /** The rules that a plan can break. Later versions may add more. */
  public enum Rule {
    /** A stop names no customer of the instance. */
    UNKNOWN_CUSTOMER,
    /** A route lies outside the period. */
    UNKNOWN_DAY,
    /** A visit that is due is not made. */
    MISSING_VISIT,
    /** A visit is made twice, or on a day when none is due. */
    EXTRA_VISIT,
    /** A customer sees several drivers. */
    ONE_DRIVER,
    /** A customer does not see the driver fixed for it. */
    FIXED_DRIVER,
    /** A customer's starts of service differ too much. */
    SPREAD,
    /** A trip carries too much. */
    CAPACITY,
    /** A route is back too late. */
    SHIFT_END,
    /** A route leaves at a time that is not allowed. */
    DEPARTURE,
    /** A driver makes too many trips in a day. */
    TRIPS,
    /** The plan uses too many vehicles. */
    FLEET,
    /** A route takes an arc that has no road. */
    NO_ROAD,
    /** Service starts after its window has closed. */
    TIME_WINDOW,
    /** A trip lasts too long. */
    TRIP_DURATION,
    /** A working day lasts too long. */
    DURATION,
    /** A customer goes to a carrier who cannot take it. */
    CARRIER
  }
}
