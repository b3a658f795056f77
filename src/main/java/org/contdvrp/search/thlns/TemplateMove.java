package org.contdvrp.search.thlns;

import org.contdvrp.search.template.Template;
import org.contdvrp.search.template.TemplateRoute;

/**
 * A change to one or two routes of a template, laid out so that it can be judged and then made. In
 * each route it replaces one stretch, so that judging it need not touch the rest.
 */
final class TemplateMove {
  /** What happens to a customer, in relation to another. */
  enum Neighbourhood {
    RELOCATE_BEFORE,
    RELOCATE_AFTER,
    EXCHANGE,
    /** Reverses the stretch between the two, across the depot if need be, so that they meet. */
    REVERSE,
    /** Relocates the customer to an empty route; the other plays no part. */
    RELOCATE_ALONE
  }

  /** The customers who take the place of positions {@code from} up to {@code until} of a route. */
  static final class Splice {
    final int[] customers;
    int size;
    int driver;
    int from;
    int until;

    private Splice(int room) {
      customers = new int[room];
    }

    /** Writes the whole changed route to an array, and returns its length. */
    int write(Template template, int[] target) {
      TemplateRoute route = template.route(driver);
      int rest = route.size() - until;
      System.arraycopy(route.order(), 0, target, 0, from);
      System.arraycopy(customers, 0, target, from, size);
      System.arraycopy(route.order(), until, target, from + size, rest);
      return from + size + rest;
    }

    private Splice replace(int first, int end) {
      from = first;
      until = end;
      size = 0;
      return this;
    }

    private Splice add(int customer) {
      customers[size++] = customer;
      return this;
    }

    private Splice add(TemplateRoute route, int first, int end) {
      System.arraycopy(route.order(), first, customers, size, end - first);
      size += end - first;
      return this;
    }

    private void addReversed(TemplateRoute route, int first, int end) {
      for (int position = end - 1; position >= first; position--) {
        add(route.node(position));
      }
    }
  }

  private static final int LONGEST_REVERSAL = 8;

  private final Splice own;
  private final Splice others;
  private final int[] order;
  private int routes;

  TemplateMove(int customers) {
    own = new Splice(customers);
    others = new Splice(customers);
    order = new int[customers];
  }

  /** Lays out a move for two different customers, or returns false where there is no such move. */
  boolean layOut(Template template, Neighbourhood kind, int customer, int other) {
    own.driver = template.driverOf(customer);
    others.driver =
        kind == Neighbourhood.RELOCATE_ALONE ? template.idleDriver() : template.driverOf(other);
    if (others.driver == Template.NONE) {
      return false;
    }
    routes = own.driver == others.driver ? 1 : 2;
    TemplateRoute first = template.route(own.driver);
    TemplateRoute second = template.route(others.driver);
    int from = template.positionOf(customer);
    int to = template.positionOf(other);
    return switch (kind) {
      case RELOCATE_BEFORE -> relocate(first, from, to);
      case RELOCATE_AFTER -> relocate(first, from, to + 1);
      case RELOCATE_ALONE -> relocate(first, from, 0);
      case EXCHANGE -> exchange(first, from, second, to);
      case REVERSE -> routes == 1 ? reverse(first, from, to) : reverse(first, from, second, to);
    };
  }

  /** Returns how many routes change. */
  int routes() {
    return routes;
  }

  /** Returns the change to the first or the second route. */
  Splice splice(int route) {
    return route == 0 ? own : others;
  }

  void applyTo(Template template) {
    for (int route = 0; route < routes; route++) {
      template.assign(splice(route).driver, order, splice(route).write(template, order));
    }
  }

  private boolean relocate(TemplateRoute source, int from, int to) {
    int customer = source.node(from);
    if (routes == 2) {
      own.replace(from, from + 1);
      others.replace(to, to).add(customer);
    } else if (to < from) {
      own.replace(to, from + 1).add(customer).add(source, to, from);
    } else if (to > from + 1) {
      own.replace(from, to).add(source, from + 1, to).add(customer);
    } else {
      return false;
    }
    return true;
  }

  private boolean exchange(TemplateRoute first, int from, TemplateRoute second, int to) {
    if (routes == 2) {
      own.replace(from, from + 1).add(second.node(to));
      others.replace(to, to + 1).add(first.node(from));
    } else {
      int low = Math.min(from, to);
      int high = Math.max(from, to);
      own.replace(low, high + 1).add(first.node(high));
      own.add(first, low + 1, high).add(first.node(low));
    }
    return true;
  }

  private boolean reverse(TemplateRoute route, int from, int to) {
    int first = from < to ? from + 1 : to;
    int end = from < to ? to + 1 : from;
    if (end - first < 2 || end - first > LONGEST_REVERSAL) {
      return false;
    }
    own.replace(first, end).addReversed(route, first, end);
    return true;
  }

  /** The first route's tail and the second's head change places, each reversed. */
  private boolean reverse(TemplateRoute first, int from, TemplateRoute second, int to) {
    if (first.size() - from + to > LONGEST_REVERSAL) {
      return false;
    }
    own.replace(from + 1, first.size()).addReversed(second, 0, to + 1);
    others.replace(0, to + 1).addReversed(first, from + 1, first.size());
    return true;
  }
}
