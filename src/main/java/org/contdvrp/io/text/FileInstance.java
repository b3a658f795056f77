package org.contdvrp.io.text;

import org.contdvrp.model.Instance;

/**
 * An instance as its file gives it, with what the file leaves to the options.
 *
 * @param instance the instance, with defaults where the file is silent
 * @param statesSpread whether the file gives the spread, if only as "no limit"
 * @param statesHorizon whether the file gives the horizon, which then ignores the shift end
 * @param oftenRounded whether published values for such files tend to use rounded distances
 * @param freeFlowing whether its road times are a routing service's, which a profile slows down
 */
public record FileInstance(
    Instance instance,
    boolean statesSpread,
    boolean statesHorizon,
    boolean oftenRounded,
    boolean freeFlowing) {
  /** An instance whose file says none of these. */
  public FileInstance(Instance instance) {
    this(instance, false, false, false, false);
  }
}
