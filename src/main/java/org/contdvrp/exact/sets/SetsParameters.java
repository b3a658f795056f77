package org.contdvrp.exact.sets;

/**
 * The tuning constants of the sets formulation. None of them changes the optimum.
 *
 * @param columnsPerRound the most sets that join the master after one pricing
 * @param candidatesPerRound how many of the most promising sets a pricing keeps at first
 * @param mostCandidates how many it keeps at most, after none of the others was worth adding
 * @param firstMargin how far above its bound a branch is searched at first, as a share
 * @param growth what each later search of a branch multiplies the margin by
 * @param mostSearchedDrivers with more drivers than this, the solver partitions the sets
 * @param mostListedSets the most sets that the direct search gets
 * @param mostSolverSets the most sets that a solver gets
 * @param bytes the most that the tables may take
 */
record SetsParameters(
    int columnsPerRound,
    int candidatesPerRound,
    int mostCandidates,
    double firstMargin,
    double growth,
    int mostSearchedDrivers,
    int mostListedSets,
    int mostSolverSets,
    long bytes) {
  /** Leaves room within 8 GB for garbage and the solver. */
  private static final long MOST_BYTES = 3L << 30;

  /** A list of sets takes memory beside the tables, so it gets only a part of their amount. */
  private static final long BYTES_PER_LISTED_SET = 400;

  private static final long BYTES_PER_SOLVER_SET = 16_000;

  static SetsParameters standard() {
    long bytes = Math.min(MOST_BYTES, Runtime.getRuntime().maxMemory() / 2);
    return new SetsParameters(
        150,
        2_000,
        250_000,
        0.004,
        1.5,
        5,
        (int) (bytes / BYTES_PER_LISTED_SET),
        (int) (bytes / BYTES_PER_SOLVER_SET),
        bytes);
  }
}
