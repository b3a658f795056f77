package org.contdvrp.exact.routes.pricing;

import org.contdvrp.exact.routes.graph.Sweep;

/**
 * How one pass of labelling runs.
 *
 * @param sweep its direction
 * @param kind which paths it makes, and which it drops
 * @param neighbours how many of each stop's neighbours a path remembers
 * @param byLoad whether a path must be no heavier to be better; if not, an exact pass has no
 *     capacity
 * @param byLength the same for the number of stops
 * @param threshold only routes of a lower reduced cost are wanted
 * @param mostLabels it gives up with more labels than this
 */
record PassRules(
    Sweep sweep,
    Kind kind,
    int neighbours,
    boolean byLoad,
    boolean byLength,
    double threshold,
    long mostLabels) {
  /** Which paths a pass makes, and which it drops. */
  enum Kind {
    /** Elementary paths, compared whatever they have visited. */
    GREEDY,
    /** The ng-paths, compared only by the nearest neighbours that they remember. */
    FORGETFUL,
    /** The ng-paths, with no charge for cuts. */
    RELAXED,
    /** The ng-paths. */
    EXACT,
    /** Elementary paths, compared only where they have visited the same customers. */
    LISTING;

    boolean heuristic() {
      return this == GREEDY || this == FORGETFUL;
    }

    boolean elementary() {
      return this == GREEDY || this == LISTING;
    }

    /** Returns whether the pass's labels bound what any path can cost. */
    boolean bounds() {
      return this == RELAXED || this == EXACT;
    }
  }
}
