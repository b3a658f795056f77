package org.contdvrp.search.thlns;

import org.contdvrp.search.template.Template;
import org.contdvrp.search.template.TemplateRoute;

/** A change to one or two routes of a template, laid out so that it can be judged and then made. */
final class Move {
  /** What happens to a customer, in relation to another. */
  enum Kind {
    RELOCATE_BEFORE,
    RELOCATE_AFTER,
    EXCHANGE,
    /**
     * Reverses the stretch from the customer's successor to the other, across the depot if need be.
     */
    REVERSE,
    /** Relocates the customer to an empty route; the other plays no part. */
    RELOCATE_ALONE
  }

  private final int longestReversal;
  private final int[] drivers = new int[2];
  private final int[] sizes = new int[2];
  private final int[][] orders;
  private int routes;

  Move(int customers, int longestReversal) {
    this.longestReversal = longestReversal;
    orders = new int[2][customers + 1];
  }

  /** Lays out a move, or returns false where there is no such move. */
  boolean layOut(Template template, Kind kind, int customer, int other) {
    drivers[0] = template.driverOf(customer);
    drivers[1] = kind == Kind.RELOCATE_ALONE ? template.idleDriver() : template.driverOf(other);
    if (drivers[1] == Template.NONE) {
      return false;
    }
    routes = drivers[0] == drivers[1] ? 1 : 2;
    TemplateRoute first = template.route(drivers[0]);
    TemplateRoute second = template.route(drivers[1]);
    int from = template.positionOf(customer);
    int to = template.positionOf(other);
    return switch (kind) {
      case RELOCATE_BEFORE -> relocate(first, from, second, to);
      case RELOCATE_AFTER -> relocate(first, from, second, to + 1);
      case RELOCATE_ALONE -> relocate(first, from, second, 0);
      case EXCHANGE -> exchange(first, from, second, to);
      case REVERSE -> routes == 1 ? reverse(first, from, to) : reverse(first, from, second, to);
    };
  }

  /** Returns how many routes change. */
  int routes() {
    return routes;
  }

  int driver(int route) {
    return drivers[route];
  }

  int[] order(int route) {
    return orders[route];
  }

  int size(int route) {
    return sizes[route];
  }

  void applyTo(Template template) {
    for (int route = 0; route < routes; route++) {
      template.assign(drivers[route], orders[route], sizes[route]);
    }
  }

  private boolean relocate(TemplateRoute source, int from, TemplateRoute target, int to) {
    sizes[0] = source.without(from, orders[0]);
    if (routes == 2) {
      sizes[1] = target.with(source.node(from), to, orders[1]);
      return true;
    }
    int position = to > from ? to - 1 : to;
    System.arraycopy(orders[0], position, orders[0], position + 1, sizes[0]++ - position);
    orders[0][position] = source.node(from);
    return position != from;
  }

  private boolean exchange(TemplateRoute first, int from, TemplateRoute second, int to) {
    copy(first, 0);
    copy(second, routes - 1);
    orders[0][from] = second.node(to);
    orders[routes - 1][to] = first.node(from);
    return true;
  }

  private boolean reverse(TemplateRoute route, int from, int to) {
    // Either way the two customers end up next to each other.
    int first = from < to ? from + 1 : to;
    int last = from < to ? to : from - 1;
    if (last <= first || last - first >= longestReversal) {
      return false;
    }
    copy(route, 0);
    for (int position = first; position <= last; position++) {
      orders[0][position] = route.node(first + last - position);
    }
    return true;
  }

  /** The first route's tail and the second's head change places, each reversed. */
  private boolean reverse(TemplateRoute first, int from, TemplateRoute second, int to) {
    int tail = first.size() - from - 1;
    int head = to + 1;
    if (tail + head > longestReversal) {
      return false;
    }
    System.arraycopy(first.order(), 0, orders[0], 0, from + 1);
    for (int index = 0; index < head; index++) {
      orders[0][from + 1 + index] = second.node(to - index);
    }
    for (int index = 0; index < tail; index++) {
      orders[1][index] = first.node(first.size() - 1 - index);
    }
    System.arraycopy(second.order(), head, orders[1], tail, second.size() - head);
    sizes[0] = from + 1 + head;
    sizes[1] = tail + second.size() - head;
    return true;
  }

  private void copy(TemplateRoute source, int route) {
    System.arraycopy(source.order(), 0, orders[route], 0, source.size());
    sizes[route] = source.size();
  }
}
