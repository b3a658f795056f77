package org.contdvrp.generate;

import org.contdvrp.model.InputException;
import org.contdvrp.model.Objective;
import org.contdvrp.model.Rules;

/**
 * What a generated instance has beyond the consistent problem.
 *
 * @param windowWidth how long each customer's window is open; 0 for no windows
 * @param zones the periods of the day in which three classes of road differ; 0 for constant speed
 * @param rules the further rules. The recipe has the last word on capacity, shift end and spread.
 *     Under the objective cost, each customer gets a carrier's price.
 */
public record Extras(double windowWidth, int zones, Rules rules) {
  /** The consistent problem alone. */
  public static final Extras NONE = new Extras(0, 0, Rules.builder().build());

  private static final int MAX_ZONES = 1440;

  /** Checks the values. */
  public Extras {
    if (!(windowWidth >= 0)) {
      throw new InputException("the windows' width must be 0 or more");
    }
    if (zones < 0 || zones > MAX_ZONES) {
      throw new InputException("the number of zones must be from 0 to " + MAX_ZONES);
    }
  }

  /** Returns whether a carrier can take every customer. */
  public boolean outsourcing() {
    return rules.objective() == Objective.COST;
  }

  /** Returns whether windows or zones are laid over the shift, which must then have an end. */
  public boolean needShiftEnd() {
    return windowWidth > 0 || zones > 0;
  }
}
