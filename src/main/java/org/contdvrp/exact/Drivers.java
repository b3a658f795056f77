package org.contdvrp.exact;

import org.contdvrp.milp.Values;

/**
 * The part of the slots model that shares customers out among drivers. It gives each customer one
 * driver and each driver one route a day, within the capacity and the fleet.
 */
interface Drivers {
  /** Sets this part's variables from the driver of each node. */
  void encode(int[] drivers, Values values);

  /** Returns the driver of each node, counted from 1. */
  int[] decode(Values solution);
}
