package org.contdvrp.problem;

/**
 * A recurring visit, made at most once a day. The spread holds within a series.
 *
 * @param customer whose it is
 * @param site its row in the distances and travel times
 * @param maxSpread the most by which its starts of service may differ
 */
record Series(CustomerTerms customer, int site, double maxSpread) {}
