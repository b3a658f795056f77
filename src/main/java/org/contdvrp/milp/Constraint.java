package org.contdvrp.milp;

import java.util.List;

/**
 * A constraint: the sum of its terms lies between two limits.
 *
 * @param name letters, digits and underscores
 * @param terms the left-hand side
 * @param lower the least sum; may be minus infinity
 * @param upper the greatest sum; may be infinite
 */
public record Constraint(String name, List<Linear.Summand> terms, double lower, double upper) {}
