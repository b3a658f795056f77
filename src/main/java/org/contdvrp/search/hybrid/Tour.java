package org.contdvrp.search.hybrid;

import java.util.Arrays;

/** One driver's day. Positions 1 to {@code size} hold stops, and the depot stands at both ends. */
final class Tour {
  private static final int FIRST_CAPACITY = 8;

  int[] stops = new int[FIRST_CAPACITY];

  /** When service starts at each position; the last holds the return. */
  double[] starts = new double[FIRST_CAPACITY];

  /** The distance from each position to the next. */
  double[] legs = new double[FIRST_CAPACITY];

  int size;
  double departure;
  double load;
  double distance;

  /** The mean time per unit of distance. */
  double pace;

  double cost;
  double overload;
  double lateness;

  /** Makes room for a number of stops, which the caller then fills in. */
  void resize(int newSize) {
    if (newSize + 2 > stops.length) {
      int capacity = 2 * (newSize + 2);
      stops = Arrays.copyOf(stops, capacity);
      starts = new double[capacity];
      legs = new double[capacity];
    }
    size = newSize;
    stops[size + 1] = 0;
  }

  void copy(Tour source) {
    resize(source.size);
    System.arraycopy(source.stops, 1, stops, 1, size);
    departure = source.departure;
  }

  void copyInserting(Tour source, int after, int customer) {
    resize(source.size + 1);
    int[] from = source.stops;
    for (int k = 1; k <= after; k++) {
      stops[k] = from[k];
    }
    stops[after + 1] = customer;
    for (int k = after + 1; k < size; k++) {
      stops[k + 1] = from[k];
    }
    departure = source.departure;
  }

  void copyWithout(Tour source, boolean[] dropped) {
    resize(source.size);
    int kept = 0;
    for (int k = 1; k <= source.size; k++) {
      stops[kept + 1] = source.stops[k];
      kept += dropped[source.stops[k]] ? 0 : 1;
    }
    resize(kept);
    departure = source.departure;
  }

  void reverse(int first, int last) {
    for (int a = first, b = last; a < b; a++, b--) {
      int stop = stops[a];
      stops[a] = stops[b];
      stops[b] = stop;
    }
  }

  int position(int customer) {
    int k = 1;
    while (stops[k] != customer) {
      k++;
    }
    return k;
  }

  double back() {
    return starts[size + 1];
  }
}
