package org.contdvrp.search.hybrid.moves;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** What each move has achieved, over all threads. */
public final class MoveCounters {
  private final Map<String, long[]> totals = new TreeMap<>();

  /** Takes in the counts of moves that are no longer used. */
  public synchronized void add(List<Move> moves) {
    for (Move move : moves) {
      long[] total =
          totals.computeIfAbsent(
              move.getClass().getSimpleName(), name -> new long[move.counts.length]);
      Arrays.setAll(total, c -> total[c] + move.counts[c]);
    }
  }

  /** Returns a line for each move. */
  public synchronized List<String> lines() {
    List<String> lines = new ArrayList<>();
    totals.forEach(
        (name, c) ->
            lines.add(
                String.format(
                    Locale.ROOT,
                    "%s: %d tried, %d made, %d accepted, %d gained",
                    name,
                    c[0],
                    c[1],
                    c[2],
                    c[3])));
    return lines;
  }
}
