package org.contdvrp.model;

/**
 * A visit with its times. Only the library makes one.
 *
 * @param customer the customer's id
 * @param arrival when the vehicle gets there
 * @param start when service starts
 * @param departure when service ends and the vehicle leaves
 */
public record TimedStop(String customer, double arrival, double start, double departure) {}
