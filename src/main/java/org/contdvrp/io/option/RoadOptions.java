package org.contdvrp.io.option;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.contdvrp.io.roads.MatrixFiles;
import org.contdvrp.io.roads.RoadNetwork;
import org.contdvrp.io.roads.SiteIndex;
import org.contdvrp.model.InputException;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Matrix;
import org.contdvrp.model.SpeedProfile;
import org.contdvrp.model.Traffic;

/** Applies {@code --road-times}, or {@code --roads} with {@code --road-speeds}. */
public record RoadOptions(InstanceOptions options, Consumer<String> notices) {

  /** Returns whether road times take the place of speeds. */
  public boolean given() {
    return Stream.of(Option.ROAD_TIMES, Option.ROADS, Option.ROAD_SPEEDS)
        .anyMatch(option -> options.get(option).isPresent());
  }

  /** The instance must have all of its file's customers, as a matrix may go by their order. */
  Instance apply(Instance instance) {
    if (options.get(Option.SPEED).isPresent()) {
      throw new InputException("--speed has no meaning beside road times; leave it out");
    }
    return inTraffic(onRoads(instance));
  }

  /** Returns the options that leave an instance's own road times for {@link #inTraffic}. */
  public InstanceOptions withoutProfile() {
    Map<String, String> others = new HashMap<>(options.asMap());
    others.remove(Option.PROFILE.name());
    return InstanceOptions.of(others);
  }

  /** Applies any profile to an instance that has road times. */
  public Instance inTraffic(Instance timed) {
    return options
        .get(Option.PROFILE)
        .map(profile -> slowed(timed, profile.factors(timed, options, notices)))
        .orElse(timed);
  }

  private Instance onRoads(Instance instance) {
    Optional<MatrixFiles> matrices = options.get(Option.ROAD_TIMES);
    Optional<Path> roads = options.get(Option.ROADS);
    Optional<Path> speeds = options.get(Option.ROAD_SPEEDS);
    if (matrices.isPresent() && roads.isEmpty() && speeds.isEmpty()) {
      return matrices.get().applyTo(instance, notices);
    }
    if (matrices.isEmpty() && roads.isPresent() && speeds.isPresent()) {
      return RoadNetwork.apply(instance, roads.get(), speeds.get(), notices);
    }
    throw new InputException("give either --road-times, or both --roads and --road-speeds");
  }

  /**
   * A routing service without traffic data gives one matrix, which a profile spreads over a day.
   */
  private static Instance slowed(Instance instance, Traffic.Speeds factors) {
    if (factors.equals(Traffic.CONSTANT)) {
      return instance;
    }
    List<Matrix> times = ((Traffic.RoadTimes) instance.traffic()).times();
    if (times.size() > 1) {
      throw new InputException(
          "the road times already change through the day; leave out --profile, or give one period");
    }
    if (Set.copyOf(factors.profiles()).size() > 1) {
      throw new InputException(
          "road times are the same on all days; give --profile one set of factors for all days");
    }
    SpeedProfile profile = factors.profiles().get(0).get(0);
    new SiteIndex(instance).requireRoomFor(profile.starts().size());
    return instance.withTraffic(
        new Traffic.RoadTimes(
            profile.starts(),
            profile.speeds().stream().map(factor -> divided(times.get(0), factor)).toList()));
  }

  private static Matrix divided(Matrix times, double factor) {
    double[][] rows = new double[times.size()][times.size()];
    for (int from = 0; from < rows.length; from++) {
      for (int to = 0; to < rows.length; to++) {
        rows[from][to] = times.get(from, to) / factor;
      }
    }
    return Matrix.of(rows);
  }
}
