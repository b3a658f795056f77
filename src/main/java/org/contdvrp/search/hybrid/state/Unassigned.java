package org.contdvrp.search.hybrid.state;

import java.util.Arrays;
import java.util.List;
import org.contdvrp.search.hybrid.data.SearchData;
import org.contdvrp.search.hybrid.data.WeekSnapshot;

/** The customers whom no driver serves, with what is needed to undo an iteration. */
public final class Unassigned {
  private final SearchData terrain;
  private final boolean[] has;
  private int[] toggled = new int[8];
  private int toggles;
  private double cost;
  private double change;

  Unassigned(SearchData terrain) {
    this.terrain = terrain;
    has = new boolean[terrain.seriesCount + 1];
  }

  public boolean has(int customer) {
    return has[customer];
  }

  /** Returns a customer's price, with that of losing its driver; infinite where it cannot go. */
  public double price(int customer) {
    return terrain.carrierCost[customer] + terrain.wishes.price * brokenWishes(customer);
  }

  private int brokenWishes(int customer) {
    return terrain.wishes.lostDriver(customer, 0);
  }

  /** Gives a customer to the carrier, or takes it back. */
  public void toggle(int customer) {
    if (toggles == toggled.length) {
      toggled = Arrays.copyOf(toggled, 2 * toggles);
    }
    toggled[toggles++] = customer;
    has[customer] = !has[customer];
    change += has[customer] ? price(customer) : -price(customer);
  }

  double cost() {
    return cost + change;
  }

  /** Returns how much this iteration has added to the cost. */
  double change() {
    return change;
  }

  void commit() {
    toggles = 0;
    cost += change;
    change = 0;
  }

  /** Undoes the iteration. Customers who come back have no week. */
  void rollBack(Week[] weekOf, Week nobody) {
    for (int t = 0; t < toggles; t++) {
      has[toggled[t]] = !has[toggled[t]];
    }
    for (int t = 0; t < toggles; t++) {
      if (has[toggled[t]]) {
        weekOf[toggled[t]] = nobody;
      }
    }
    toggles = 0;
    change = 0;
  }

  void freezeInto(List<WeekSnapshot> weeks) {
    for (int customer = 1; terrain.hasCarrier && customer < has.length; customer++) {
      if (has[customer]) {
        weeks.add(WeekSnapshot.outsourced(customer, price(customer), brokenWishes(customer)));
      }
    }
  }
}
