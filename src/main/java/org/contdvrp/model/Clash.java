package org.contdvrp.model;

import java.util.List;

/**
 * Customers who cannot all be served on some days under some rules. Only the library makes one.
 *
 * @param customers their ids
 * @param days the days, counted from 1
 * @param rules the rules that stand in the way
 * @param proved whether this alone proves that the instance has no plan; else visits to other
 *     customers might resolve it, by a quicker road or by filling time
 * @param message the same in a sentence, whose wording may change
 */
public record Clash(
    List<String> customers,
    List<Integer> days,
    List<Violation.Rule> rules,
    boolean proved,
    String message) {
  /** Copies the lists. */
  public Clash {
    customers = List.copyOf(customers);
    days = List.copyOf(days);
    rules = List.copyOf(rules);
  }
}
