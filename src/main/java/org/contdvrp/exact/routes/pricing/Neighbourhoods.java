package org.contdvrp.exact.routes.pricing;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import org.contdvrp.exact.routes.graph.DayGraph;
import org.contdvrp.exact.routes.graph.Sweep;
import org.contdvrp.travel.TravelTimes;

/**
 * The ng-neighbourhoods (Baldacci, Mingozzi and Roberti 2011): a path may return to a customer only
 * after a stop that does not have it as a neighbour. They grow to forbid the cycles that matter
 * (Roberti and Mingozzi 2014). A memory is a set of places in one stop's list.
 */
public final class Neighbourhoods {
  static final int LARGEST = 32;

  private final int[][] lists;

  /** By stop and customer: the bit of the customer's place in the stop's list, or 0. */
  private final int[][] bits;

  /** Gives each customer its nearest, of those that can come both before and after it. */
  Neighbourhoods(DayGraph graph, int size) {
    lists = new int[graph.size][0];
    bits = new int[graph.size][graph.size];
    TravelTimes travel = graph.problem.travel();
    for (int customer = 1; customer < graph.size; customer++) {
      int stop = customer;
      double[] apart = new double[graph.size];
      Arrays.setAll(
          apart, other -> Math.min(travel.fastest(0, stop, other), travel.fastest(0, other, stop)));
      graph
          .customers()
          .filter(other -> other != stop)
          .filter(other -> graph.mayPrecede(stop, other) && graph.mayPrecede(other, stop))
          .boxed()
          .sorted(Comparator.comparingDouble(other -> apart[other]))
          .limit(size)
          .forEach(other -> add(stop, other));
    }
  }

  /** Returns whether a route is an ng-route. */
  public boolean allow(int[] stops) {
    long memory = 0;
    for (int position = 1; position < stops.length; position++) {
      if (remembers(stops[position - 1], memory, stops[position])) {
        return false;
      }
      memory = after(stops[position - 1], memory, stops[position]);
    }
    return true;
  }

  /** Forbids a route's shortest cycle that there is room for, and returns whether it is now out. */
  public boolean forbid(int[] stops) {
    for (int span = 2; span < stops.length && allow(stops); span++) {
      for (int first = 0; first + span < stops.length; first++) {
        int repeated = stops[first];
        if (repeated == stops[first + span]) {
          int[] between = Arrays.copyOfRange(stops, first + 1, first + span);
          if (Arrays.stream(between).allMatch(stop -> hasRoom(stop, repeated))) {
            Arrays.stream(between).forEach(stop -> add(stop, repeated));
          }
        }
      }
    }
    return !allow(stops);
  }

  boolean remembers(int stop, long memory, int customer) {
    return (memory & bit(stop, customer)) != 0;
  }

  /** Returns the memory after a step. */
  long after(int from, long memory, int to) {
    long next = bit(to, from);
    for (long rest = memory; rest != 0; rest &= rest - 1) {
      next |= bit(to, lists[from][Long.numberOfTrailingZeros(rest)]);
    }
    return next;
  }

  /** Returns the memory that holds all of some customers that it can. */
  long among(int stop, BitSet customers) {
    long memory = 0;
    for (int place = 0; place < lists[stop].length; place++) {
      memory |= customers.get(lists[stop][place]) ? 1L << place : 0;
    }
    return memory;
  }

  /** Returns the neighbours that have closed by a time. */
  long closed(Sweep sweep, int stop, double time) {
    long closed = 0;
    for (int place = 0; place < lists[stop].length; place++) {
      closed |= time > sweep.closes(lists[stop][place]) ? 1L << place : 0;
    }
    return closed;
  }

  private long bit(int stop, int customer) {
    return Integer.toUnsignedLong(bits[stop][customer]);
  }

  private boolean hasRoom(int stop, int customer) {
    return stop != customer && (bits[stop][customer] != 0 || lists[stop].length < LARGEST);
  }

  private void add(int stop, int customer) {
    if (bits[stop][customer] == 0) {
      int place = lists[stop].length;
      lists[stop] = Arrays.copyOf(lists[stop], place + 1);
      lists[stop][place] = customer;
      bits[stop][customer] = 1 << place;
    }
  }
}
