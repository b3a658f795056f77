package org.contdvrp.travel;

import java.util.Arrays;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Matrix;
import org.contdvrp.model.Traffic;
import org.jspecify.annotations.Nullable;

/** Distances driven at a speed profile per day and road class. */
final class SpeedTravelTimes extends TravelTimes {
  private final Pace[][] paces;
  private final @Nullable Matrix roadClasses;
  private final boolean constant;

  SpeedTravelTimes(Instance instance, Traffic.Speeds speeds) {
    super(instance);
    roadClasses = speeds.roadClasses();
    Pace[][] given =
        speeds.profiles().stream()
            .map(day -> day.stream().map(Pace::new).toArray(Pace[]::new))
            .toArray(Pace[][]::new);
    paces = new Pace[instance.days()][];
    Arrays.setAll(paces, day -> given[day % given.length]);
    constant =
        Arrays.stream(given)
            .flatMap(Arrays::stream)
            .allMatch(pace -> pace.fastest() == pace.slowest());
  }

  @Override
  public double arrival(int day, int from, int to, double departure) {
    return pace(day, from, to).arrival(departure, distance(from, to));
  }

  @Override
  public double latestDeparture(int day, int from, int to, double arrival) {
    double distance = distance(from, to);
    return distance == Double.POSITIVE_INFINITY
        ? Double.NEGATIVE_INFINITY
        : pace(day, from, to).departure(arrival, distance);
  }

  @Override
  public double estimate(int day, int from, int to, double time) {
    Pace pace = pace(day, from, to);
    return distance(from, to) * pace.pace(pace.period(time));
  }

  @Override
  public double fastest(int day, int from, int to) {
    return distance(from, to) * pace(day, from, to).fastest();
  }

  @Override
  public double slowest(int day, int from, int to) {
    return distance(from, to) * pace(day, from, to).slowest();
  }

  @Override
  public boolean constant() {
    return constant;
  }

  @Override
  public @Nullable Pace commonPace(int day) {
    return roadClasses == null ? paces[day][0] : null;
  }

  @Override
  public double[] speedChanges(int day, int from, int to) {
    return pace(day, from, to).changes();
  }

  @Override
  public double[] speedChanges(int day) {
    return Arrays.stream(paces[day])
        .flatMapToDouble(pace -> Arrays.stream(pace.changes()))
        .sorted()
        .distinct()
        .toArray();
  }

  @Override
  public Pace pace(int day, int from, int to) {
    return paces[day][roadClasses == null ? 0 : (int) roadClasses.get(from, to)];
  }
}
