package org.contdvrp.exact.routes.pricing;

import java.util.BitSet;
import org.contdvrp.exact.routes.graph.TimePiece;
import org.jspecify.annotations.Nullable;

/** A path from the depot, for one piece of its times. Its values are reduced by the prices. */
final class PathLabel extends TimePiece {
  @Nullable PathLabel parent;
  int stop;
  int length;
  double load;

  /** The neighbours of the stop that the path may not go to next, by their place in its list. */
  long memory;

  // The cuts that charge for the next visit to one of their customers.
  long lowCuts;
  long highCuts;

  /** Whether it stands for arrivals before the stop opens. */
  boolean early;

  /** Returns a label of the same path for a piece. */
  PathLabel with(TimePiece piece) {
    PathLabel label = new PathLabel();
    label.copy(piece);
    label.parent = parent;
    label.stop = stop;
    label.length = length;
    label.load = load;
    label.memory = memory;
    label.lowCuts = lowCuts;
    label.highCuts = highCuts;
    label.early = early;
    return label;
  }

  /** Returns the customers in the order in which they were added. */
  int[] stops() {
    int[] stops = new int[length];
    for (PathLabel label = this; label.parent != null; label = label.parent) {
      stops[label.length - 1] = label.stop;
    }
    return stops;
  }

  /** Adds the customers to a set, and returns it. */
  BitSet visited(BitSet set) {
    for (PathLabel label = this; label.parent != null; label = label.parent) {
      set.set(label.stop);
    }
    return set;
  }
}
