package org.contdvrp.model;

import java.util.List;

/**
 * The decisions of a plan, which may break rules. The checker turns it into a {@link Schedule}.
 *
 * @param routes the trips of all days
 * @param outsourced the ids of customers whose visits all go to a carrier
 */
public record Plan(List<Route> routes, List<String> outsourced) {
  /** Copies the lists. */
  public Plan {
    routes = List.copyOf(routes);
    outsourced = List.copyOf(outsourced);
  }

  /** A plan with no carrier. */
  public Plan(List<Route> routes) {
    this(routes, List.of());
  }
}
