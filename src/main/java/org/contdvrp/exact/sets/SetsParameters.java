package org.contdvrp.exact.sets;

import org.contdvrp.exact.weeks.day.WorkGuard;

/**
 * The tuning constants of the sets formulation. None of them changes the optimum.
 *
 * @param columnsPerRound the most sets that join the master after one pricing
 * @param candidatesPerRound how many of the most promising sets a walk through the trees keeps
 * @param mostSearchedDrivers with more drivers than this, branch and cut partitions the sets
 * @param mostCuts the most subset-row cuts in a master
 * @param longList with more sets than this within its margin, a branch is tightened first
 * @param bytes the most that the tables may take
 */
record SetsParameters(
    int columnsPerRound,
    int candidatesPerRound,
    int mostSearchedDrivers,
    int mostCuts,
    int longList,
    long bytes) {
  static final SetsParameters STANDARD =
      new SetsParameters(60, 30_000, 3, 150, 500_000, WorkGuard.MOST_BYTES);
}
