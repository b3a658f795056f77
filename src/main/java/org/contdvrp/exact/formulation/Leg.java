package org.contdvrp.exact.formulation;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.contdvrp.milp.Linear;
import org.contdvrp.milp.Model;
import org.contdvrp.milp.Values;
import org.contdvrp.milp.Variable;
import org.contdvrp.travel.Slot;

/**
 * An arc in one of its time slots on one day.
 *
 * <p>In a steep slot θ·t and ω are huge and all but cancel, which no solver's tolerance survives: θ
 * is 10⁸ where a road takes no time in one period and hours in the next. There the variable counts
 * how much later than at the slot's start the vehicle arrives, and no coefficient exceeds a time.
 *
 * @param from the node that it leaves
 * @param to the node that it reaches
 * @param slot its span of departures, with θ and ω
 * @param taken whether a vehicle drives it (x)
 * @param time when that vehicle sets out (t), or in a steep slot its lag; 0 where none does
 * @param firstArrival when a vehicle arrives that sets out at the slot's start
 */
public record Leg(int from, int to, Slot slot, Variable taken, Variable time, double firstArrival) {
  private static final double STEEP = 3;

  /** Adds a leg's variables, given the arc's arrival for each departure and the day's end. */
  public static Leg add(
      Model model,
      String name,
      int from,
      int to,
      Slot slot,
      DoubleUnaryOperator arrival,
      double dayEnd) {
    Variable taken = model.binary("x" + name);
    double first = arrival.applyAsDouble(slot.from());
    Variable time =
        slot.slope() > STEEP
            ? model.continuous(
                "lag" + name,
                0,
                Math.max(0, Math.min(dayEnd, arrival.applyAsDouble(slot.until()) - first)))
            : model.continuous("t" + name, 0, slot.until());
    return new Leg(from, to, slot, taken, time, first);
  }

  /** Returns those of some legs that reach a node. */
  public static List<Leg> leadingTo(int to, List<Leg> legs) {
    return legs.stream().filter(leg -> leg.to() == to).toList();
  }

  /** Returns the number of the legs that are taken. */
  public static Linear count(List<Leg> legs) {
    return Linear.sum(legs.stream().map(Leg::taken).toList());
  }

  /** Returns the departure on the one leg of these that is taken. */
  public static Linear departure(List<Leg> legs) {
    return ofTaken(legs, Leg::setsOut);
  }

  /** Returns the arrival by the one leg of these that is taken. */
  public static Linear arrival(List<Leg> legs) {
    return ofTaken(legs, leg -> leg.setsOut().add(1, leg.travelTime()));
  }

  /** Returns a sum over legs of which at most one has a time above 0. */
  public static Linear ofTaken(List<Leg> legs, Function<Leg, Linear> part) {
    Linear sum = new Linear();
    legs.forEach(leg -> sum.add(1, part.apply(leg)));
    return sum.exclusive();
  }

  /** Returns a time after which none of these legs sets out. */
  public static double lastDeparture(List<Leg> legs) {
    return legs.stream().mapToDouble(leg -> leg.slot().until()).max().orElse(0);
  }

  public boolean steep() {
    return slot.slope() > STEEP;
  }

  /** Returns the departure, t. */
  public Linear setsOut() {
    return steep() ? new Linear().add(1 / growth(), time).add(slot.from(), taken) : Linear.of(time);
  }

  /** Returns θ·t + ω·x. */
  public Linear travelTime() {
    return steep()
        ? new Linear().add(1 - 1 / growth(), time).add(firstArrival - slot.from(), taken)
        : new Linear().add(slot.slope(), time).add(slot.intercept(), taken);
  }

  /** Returns what is above 0 where the leg sets out before its slot; constant where it cannot. */
  public Linear beforeSlot() {
    return steep() || slot.from() == 0
        ? new Linear()
        : new Linear().add(-1, time).add(slot.from(), taken);
  }

  /** Returns what is above 0 where the leg sets out after its slot, or has a time in vain. */
  public Linear afterSlot() {
    return Linear.of(time).add(-time.upper(), taken);
  }

  /** Sets the variables for a vehicle that sets out and arrives at some times. */
  public void take(double departure, double arrival, Values values) {
    values.set(taken, 1);
    values.set(time, steep() ? arrival - firstArrival : departure);
  }

  /** Returns how far a departure lies outside the slot. */
  public double miss(double departure) {
    return Math.max(slot.from() - departure, departure - slot.until());
  }

  private double growth() {
    return 1 + slot.slope();
  }
}
