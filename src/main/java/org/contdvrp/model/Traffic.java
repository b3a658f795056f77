package org.contdvrp.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How long roads take through the day. A vehicle changes speed when a period ends, also halfway
 * along an arc, so leaving later never means arriving earlier.
 */
public sealed interface Traffic {
  /** Speed 1 everywhere and always. */
  Traffic CONSTANT = of(SpeedProfile.CONSTANT);

  /** Returns traffic with one profile for every arc and day. */
  static Traffic of(SpeedProfile profile) {
    return new Speeds(List.of(List.of(profile)), null);
  }

  /**
   * Speeds at which the distances are driven.
   *
   * @param profiles for each day, a profile per road class; a single entry holds for all days
   * @param roadClasses each arc's class, counted from 0; null where there is only one
   */
  record Speeds(List<List<SpeedProfile>> profiles, @Nullable Matrix roadClasses)
      implements Traffic {
    /** Checks that every arc has a profile on every day. */
    public Speeds {
      profiles = profiles.stream().map(List::copyOf).toList();
      int classes = profiles.stream().mapToInt(List::size).min().orElse(0);
      Require.that(classes > 0, "every day needs a speed profile");
      for (int from = 0; roadClasses != null && from < roadClasses.size(); from++) {
        for (int to = 0; to < roadClasses.size(); to++) {
          double roadClass = roadClasses.get(from, to);
          if (roadClass >= classes || roadClass != Math.rint(roadClass)) {
            throw new InputException(
                "road class " + roadClass + " has no speed profile; use 0 to " + (classes - 1));
          }
        }
      }
    }
  }

  /**
   * Measured road times, the same on all days. In each period a vehicle covers an arc at the pace
   * that would take that period's time. An arc that is infinite in any period cannot be used.
   *
   * @param starts when each period starts, rising from 0
   * @param times a matrix per period
   */
  record RoadTimes(List<Double> starts, List<Matrix> times) implements Traffic {
    /** Checks that there is a matrix per period. */
    public RoadTimes {
      starts = List.copyOf(starts);
      times = List.copyOf(times);
      Require.periodStarts(starts);
      Require.that(starts.size() == times.size(), "road times need one matrix per period");
    }
  }
}
