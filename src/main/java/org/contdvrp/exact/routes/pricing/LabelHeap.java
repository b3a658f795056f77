package org.contdvrp.exact.routes.pricing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The labels that wait to be extended: the earliest first, and of those the lowest value. Most are
 * dominated by their turn, so they lie unsorted in slices of time, and only the rest are sorted.
 */
final class LabelHeap {
  private static final int SLICES = 512;

  private final double start;
  private final double slicesPerTime;
  private final List<List<PathLabel>> slices = new ArrayList<>();
  private int slice;
  private int unsorted;

  private PathLabel[] labels = new PathLabel[64];

  /** The labels' first times, side by side so that sifting stays in the cache. */
  private double[] times = new double[64];

  private int size;

  /** Prepares for labels that mostly begin within a span of time. */
  LabelHeap(double start, double end) {
    this.start = start;
    slicesPerTime = SLICES / (end - start);
    while (slices.size() <= SLICES) {
      slices.add(new ArrayList<>());
    }
  }

  int size() {
    return size + unsorted;
  }

  /** Returns whether a label that waits may be earlier than a time. */
  boolean hasBefore(double time) {
    return (size > 0 && times[0] < time) || sliceOf(time) > slice;
  }

  void add(PathLabel label) {
    int own = sliceOf(label.from);
    if (own > slice) {
      slices.get(own).add(label);
      unsorted++;
      return;
    }
    if (size == labels.length) {
      labels = Arrays.copyOf(labels, 2 * size);
      times = Arrays.copyOf(times, 2 * size);
    }
    rise(size++, label);
  }

  /** Takes out the first label, or returns null. On the way it may drop any that fail a test. */
  @Nullable PathLabel poll(Predicate<PathLabel> useful) {
    while (size == 0 && unsorted > 0) {
      List<PathLabel> due = slices.set(++slice, List.of());
      unsorted -= due.size();
      for (PathLabel label : due) {
        if (useful.test(label)) {
          add(label);
        }
      }
    }
    return size == 0 ? null : removeFirst();
  }

  private int sliceOf(double time) {
    return Math.min(SLICES, (int) ((time - start) * slicesPerTime));
  }

  private PathLabel removeFirst() {
    PathLabel first = labels[0];
    size--;
    int hole = 0;
    for (int child = 1; child < size; child = 2 * hole + 1) {
      if (child + 1 < size && before(times[child + 1], labels[child + 1], child)) {
        child++;
      }
      labels[hole] = labels[child];
      times[hole] = times[child];
      hole = child;
    }
    rise(hole, labels[size]);
    return first;
  }

  private void rise(int place, PathLabel label) {
    int hole = place;
    while (hole > 0 && before(label.from, label, (hole - 1) / 2)) {
      labels[hole] = labels[(hole - 1) / 2];
      times[hole] = times[(hole - 1) / 2];
      hole = (hole - 1) / 2;
    }
    labels[hole] = label;
    times[hole] = label.from;
  }

  private boolean before(double time, PathLabel label, int place) {
    return time < times[place]
        || (time == times[place] && label.firstValue < labels[place].firstValue);
  }
}
