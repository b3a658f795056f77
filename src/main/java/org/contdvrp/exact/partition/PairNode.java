package org.contdvrp.exact.partition;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.contdvrp.bound.tours.SetList;

/**
 * A node of the search, by Ryan and Foster's rule: two series share a driver, or do not. A series
 * that is paired with itself has a driver, or goes to the carrier.
 *
 * @param bound no plan of the node costs less
 * @param weeks the listed weeks that its parent may use
 * @param start those of them that the linear program starts with
 * @param cuts the triples that were tight at its parent
 * @param served the series that the carrier may not take
 * @param first one of the pair that was decided last, or 0
 * @param second the other
 * @param together whether they share a driver
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
record PairNode(
    double bound,
    int[] weeks,
    int[] start,
    List<int[]> cuts,
    BitSet served,
    int first,
    int second,
    boolean together) {
  static PairNode root(int[] weeks, int[] start) {
    return new PairNode(0, weeks, start, List.of(), new BitSet(), 0, 0, true);
  }

  /** Returns those of some weeks that keep the last decision. */
  int[] allowed(SetList list, int[] some) {
    return IntStream.of(some)
        .filter(
            week -> {
              boolean one = list.has(week, first);
              boolean other = list.has(week, second);
              return together ? one == other : !(one && other);
            })
        .toArray();
  }
}
