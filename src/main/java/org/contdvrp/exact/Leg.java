package org.contdvrp.exact;

import java.util.List;
import org.contdvrp.milp.Linear;
import org.contdvrp.milp.Variable;
import org.contdvrp.travel.Slot;

/**
 * An arc in one of its time slots on one day.
 *
 * @param from the node that it leaves
 * @param to the node that it reaches
 * @param slot its span of departures, with θ and ω
 * @param taken whether a vehicle drives it (x)
 * @param departure when that vehicle sets out, or 0 where none does (t)
 */
record Leg(int from, int to, Slot slot, Variable taken, Variable departure) {
  /** Returns the number of the legs that are taken. */
  static Linear count(List<Leg> legs) {
    return Linear.sum(legs.stream().map(Leg::taken).toList());
  }

  /** Returns the departure on the one leg of these that is taken. */
  static Linear departure(List<Leg> legs) {
    return Linear.sum(legs.stream().map(Leg::departure).toList()).exclusive();
  }

  /** Returns the arrival by the one leg of these that is taken. */
  static Linear arrival(List<Leg> legs) {
    Linear arrival = departure(legs);
    legs.forEach(leg -> arrival.add(1, leg.travelTime()));
    return arrival.exclusive();
  }

  /** Returns a time after which none of these legs sets out. */
  static double lastDeparture(List<Leg> legs) {
    return legs.stream().mapToDouble(leg -> leg.slot().until()).max().orElse(0);
  }

  /** Returns θ·t + ω·x. */
  Linear travelTime() {
    return new Linear().add(slot.slope(), departure).add(slot.intercept(), taken);
  }

  /** Returns how far a departure lies outside the slot. */
  double miss(double time) {
    return Math.max(slot.from() - time, time - slot.until());
  }
}
