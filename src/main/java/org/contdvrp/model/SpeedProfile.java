package org.contdvrp.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Speed as a step function of the time of day. The last speed holds for ever.
 *
 * @param starts when each period starts, rising from 0
 * @param speeds the distance covered per unit of time in each period
 */
public record SpeedProfile(List<Double> starts, List<Double> speeds) {
  /** Speed 1 all day. */
  public static final SpeedProfile CONSTANT = new SpeedProfile(List.of(0.0), List.of(1.0));

  private static final Map<String, List<Double>> NAMED = namedSpeeds();

  /** Checks the values. */
  public SpeedProfile {
    starts = List.copyOf(starts);
    speeds = List.copyOf(speeds);
    Require.that(starts.size() == speeds.size(), "a speed profile needs one speed per period");
    Require.periodStarts(starts);
    for (double speed : speeds) {
      Require.positive(speed, "a speed");
      Require.finite(speed, "a speed");
      Require.finite(1 / speed, "the time per unit of distance");
    }
  }

  /** Splits the horizon into equal periods, one for each speed. */
  public static SpeedProfile equalPeriods(double horizon, List<Double> speeds) {
    Require.positive(horizon, "the horizon");
    Require.finite(horizon, "the horizon");
    return new SpeedProfile(
        IntStream.range(0, speeds.size()).mapToObj(p -> horizon * p / speeds.size()).toList(),
        speeds);
  }

  /** Returns one of the {@linkplain #names published profiles}, stretched over the horizon. */
  public static SpeedProfile named(String name, double horizon) {
    List<Double> speeds = NAMED.get(name.toLowerCase(Locale.ROOT));
    if (speeds == null) {
      throw new InputException(
          "no profile is called " + name + "; use one of " + String.join(", ", names()));
    }
    return equalPeriods(horizon, speeds);
  }

  /** Returns the names of the published profiles. */
  public static List<String> names() {
    return List.copyOf(NAMED.keySet());
  }

  private static Map<String, List<Double>> namedSpeeds() {
    Map<String, List<Double>> named = new LinkedHashMap<>();
    named.put("constant", List.of(1.0));
    named.put("p1", List.of(1.1, 0.85, 1.1, 0.85, 1.1));
    named.put("p2", List.of(1.2, 0.8, 1.0, 0.8, 1.2));
    named.put("p3", List.of(1.2, 0.7, 1.2, 0.7, 1.2));
    double[] fast = {1.6, 2, 2.5};
    double[] midday = {1.05, 1.5, 1.75};
    for (int level = 0; level < fast.length; level++) {
      String prefix = "td" + (level + 1);
      double f = fast[level];
      double m = midday[level];
      named.put(prefix + "a", List.of(1.0, f, m, f, 1.0));
      named.put(prefix + "b", List.of(f, 1.0, m, 1.0, f));
      named.put(prefix + "c", List.of(f, f, m, 1.0, 1.0));
      named.put(prefix + "d", List.of(1.0, 1.0, m, f, f));
    }
    return named;
  }
}
