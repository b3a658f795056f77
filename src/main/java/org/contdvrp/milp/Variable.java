package org.contdvrp.milp;

/**
 * A column of a {@link Model}.
 *
 * @param index its place in the model, counted from 0
 * @param name letters, digits and underscores, so that any model file can hold it
 * @param integer whether it takes whole values only
 * @param lower its least value, finite
 * @param upper its greatest value, finite
 */
public record Variable(int index, String name, boolean integer, double lower, double upper) {}
