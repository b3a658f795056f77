package org.contdvrp.bound.weeks;

import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import org.contdvrp.bound.tours.SetList;

/** Searches the plans that are made of listed weeks, and offers the run any that beat its best. */
public interface WeekClosing {
  /**
   * Returns a lower bound on those plans. It is the target or the run's best cost once all are
   * seen.
   *
   * @param weeks each with a cost that it never beats, and the most promising first
   * @param drivers how many of them a plan has
   * @param target plans of this cost or more do not matter
   * @param progress told of lower bounds on the way
   */
  double close(
      SetList weeks, int drivers, double target, DoubleConsumer progress, BooleanSupplier stopped);
}
