package org.contdvrp.exact.routes.pricing;

import java.util.Arrays;

/** The labels that wait to be extended: the earliest first, and of those the lowest value. */
final class LabelHeap {
  private PathLabel[] labels = new PathLabel[256];

  /** The labels' first times, side by side so that sifting stays in the cache. */
  private double[] times = new double[256];

  private int size;

  int size() {
    return size;
  }

  /** Returns whether a label that waits is earlier than a time. */
  boolean hasBefore(double time) {
    return size > 0 && times[0] < time;
  }

  void add(PathLabel label) {
    if (size == labels.length) {
      labels = Arrays.copyOf(labels, 2 * size);
      times = Arrays.copyOf(times, 2 * size);
    }
    rise(size++, label);
  }

  PathLabel remove() {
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
