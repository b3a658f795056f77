package org.contdvrp.search.template;

import org.contdvrp.problem.Problem;

/** The customers who wait for a place in a template, in no particular order. */
public final class CustomerPool {
  private final int[] customers;
  private int size;

  /** Makes room for all of a problem's customers. */
  public CustomerPool(Problem problem) {
    customers = new int[problem.customers()];
  }

  public int size() {
    return size;
  }

  public int get(int index) {
    return customers[index];
  }

  public void add(int customer) {
    customers[size++] = customer;
  }

  /** Removes and returns the customer at an index. The last customer takes its place. */
  public int take(int index) {
    int customer = customers[index];
    customers[index] = customers[--size];
    return customer;
  }

  public void clear() {
    size = 0;
  }
}
