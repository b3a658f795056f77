package org.contdvrp.exact.slots;

import java.util.List;
import org.contdvrp.exact.slots.day.DayRoutes;
import org.contdvrp.exact.slots.day.Outsourcing;
import org.contdvrp.milp.Linear;
import org.contdvrp.milp.Model;
import org.contdvrp.milp.Values;

/**
 * The part of the slots model that shares customers out among drivers. It gives each customer one
 * driver and each driver one working day at a time, within the capacity and the fleet.
 */
interface DriverAssignment {
  /** Adds one form of this part to a model. */
  interface Factory {
    DriverAssignment addTo(Model model, List<DayRoutes> days, Outsourcing carrier);
  }

  /** Sets this part's variables from the driver of each node, which is 0 for the carrier. */
  void encode(int[] drivers, Values values);

  /** Returns the number of drivers, where the fleet is limited or is to be kept low. */
  Linear count();

  /** Returns the driver of each node, counted from 1, or 0 for the carrier. */
  int[] decode(Values solution);
}
