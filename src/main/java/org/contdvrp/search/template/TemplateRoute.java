package org.contdvrp.search.template;

import java.util.Arrays;

/** One driver's customers in order. Positions count from 0. Change it through its template. */
public final class TemplateRoute {
  private final TemplateData data;
  private final ResolvedWeek week;
  private int[] order = new int[0];
  private int size;
  private double artificialLoad;
  private boolean resolved;

  TemplateRoute(TemplateData data) {
    this.data = data;
    week = new ResolvedWeek(data);
  }

  public int size() {
    return size;
  }

  public boolean isEmpty() {
    return size == 0;
  }

  /** Returns the customer at a position, or the depot beyond either end. */
  public int node(int position) {
    return position < 0 || position >= size ? 0 : order[position];
  }

  /** Returns the customers in its first {@link #size} places. The array is shared: only read it. */
  public int[] order() {
    return order;
  }

  /** Returns the sum of its customers' peak demands. */
  public double artificialLoad() {
    return artificialLoad;
  }

  /** Returns the daily routes in this order, timed again only after a change. Only read them. */
  public ResolvedWeek week() {
    if (!resolved) {
      week.resolve(order, size);
      resolved = true;
    }
    return week;
  }

  /** Returns whether both routes have the same customers in the same order. */
  public boolean sameAs(TemplateRoute other) {
    return Arrays.equals(order, 0, size, other.order, 0, other.size);
  }

  /** Writes the order with one more customer to an array, and returns its length. */
  public int with(int customer, int position, int[] target) {
    System.arraycopy(order, 0, target, 0, position);
    target[position] = customer;
    System.arraycopy(order, position, target, position + 1, size - position);
    return size + 1;
  }

  /** Writes the order without one position to an array, and returns its length. */
  public int without(int position, int[] target) {
    System.arraycopy(order, 0, target, 0, position);
    System.arraycopy(order, position + 1, target, position, size - position - 1);
    return size - 1;
  }

  void assign(int[] customers, int count) {
    if (order.length < count) {
      order = new int[2 * count];
    }
    System.arraycopy(customers, 0, order, 0, count);
    size = count;
    artificialLoad = 0;
    for (int position = 0; position < count; position++) {
      artificialLoad += data.peakDemand(order[position]);
    }
    resolved = false;
  }
}
