package org.contdvrp.exact.partition;

import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The nodes that wait or are being worked on, the lowest bound first. Safe for threads. */
final class OpenNodes {
  private static final long MOST_STORED = Math.min(1L << 27, Runtime.getRuntime().maxMemory() / 40);
  private static final int POLL_MILLISECONDS = 5;

  private final PriorityQueue<PairNode> waiting =
      new PriorityQueue<>(Comparator.comparingDouble(PairNode::bound));
  private final Set<PairNode> taken = Collections.newSetFromMap(new IdentityHashMap<>());
  private long stored;

  /** The least bound of the nodes that have been given up, or cut off. */
  private double closed = Double.POSITIVE_INFINITY;

  /** Returns false, and does not keep the node, where memory is short. */
  synchronized boolean offer(PairNode node) {
    if (stored > MOST_STORED) {
      return false;
    }
    stored += size(node);
    waiting.add(node);
    notifyAll();
    return true;
  }

  private static long size(PairNode node) {
    return node.weeks().length + 1000L;
  }

  /** Waits for a node, and returns null once all are done or the search is stopped. */
  @Nullable PairNode take(BooleanSupplier stopped) {
    // The stop is polled outside the lock, as it may wait for a turn on a processor.
    while (!stopped.getAsBoolean()) {
      synchronized (this) {
        PairNode node = waiting.poll();
        if (node != null) {
          stored -= size(node);
          taken.add(node);
        }
        if (node != null || taken.isEmpty()) {
          return node;
        }
        try {
          wait(POLL_MILLISECONDS);
        } catch (InterruptedException e) {
          Thread.currentThread().interrupt();
          return null;
        }
      }
    }
    return null;
  }

  /** Ends a node, with a bound on those of its plans that no waiting node holds. */
  synchronized void finish(PairNode node, double bound) {
    taken.remove(node);
    closed = Math.min(closed, bound);
    notifyAll();
  }

  synchronized double bound() {
    return Stream.concat(taken.stream(), Stream.ofNullable(waiting.peek()))
        .mapToDouble(PairNode::bound)
        .reduce(closed, Math::min);
  }
}
