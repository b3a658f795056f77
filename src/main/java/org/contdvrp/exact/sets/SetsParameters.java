package org.contdvrp.exact.sets;

import org.contdvrp.exact.weeks.WorkGuard;

/**
 * The tuning constants of the sets formulation. None of them changes the optimum.
 *
 * @param columnsPerRound the most sets that join the master after one pricing
 * @param candidatesPerRound how many of the most promising sets a pricing keeps at first
 * @param mostSearchedDrivers with more drivers than this, the solver partitions the sets
 * @param bytes the most that the tables may take
 */
record SetsParameters(
    int columnsPerRound, int candidatesPerRound, int mostSearchedDrivers, long bytes) {
  static final SetsParameters STANDARD = new SetsParameters(150, 2_000, 5, WorkGuard.MOST_BYTES);
}
