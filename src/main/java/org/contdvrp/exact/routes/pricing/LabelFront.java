package org.contdvrp.exact.routes.pricing;

import java.util.Arrays;

/** The labels that have been extended from one stop, by falling last value. */
final class LabelFront {
  PathLabel[] labels = new PathLabel[2];

  // Copies of what a scan reads first.
  double[] values = new double[2];
  long[] memories = new long[2];
  int size;

  void add(PathLabel label) {
    if (size == labels.length) {
      labels = Arrays.copyOf(labels, 2 * size);
      values = Arrays.copyOf(values, 2 * size);
      memories = Arrays.copyOf(memories, 2 * size);
    }
    int place = size;
    while (place > 0 && values[place - 1] < label.lastValue) {
      place--;
    }
    System.arraycopy(labels, place, labels, place + 1, size - place);
    System.arraycopy(values, place, values, place + 1, size - place);
    System.arraycopy(memories, place, memories, place + 1, size - place);
    labels[place] = label;
    values[place] = label.lastValue;
    memories[place] = label.memory;
    size++;
  }
}
