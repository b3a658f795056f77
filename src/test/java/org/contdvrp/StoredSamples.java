package org.contdvrp;

import java.nio.file.Path;
import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import org.contdvrp.model.Customer;
import org.contdvrp.model.Departures;
import org.contdvrp.model.Distances;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Labels;
import org.contdvrp.model.Location;
import org.contdvrp.model.Matrix;
import org.contdvrp.model.Objective;
import org.contdvrp.model.Plan;
import org.contdvrp.model.Route;
import org.contdvrp.model.Rules;
import org.contdvrp.model.SpeedProfile;
import org.contdvrp.model.TimeWindow;
import org.contdvrp.model.Traffic;
import org.contdvrp.model.Visit;

/**
 * The files that release 1.0 wrote, and what they hold. Every later release must read them, so they
 * are never written anew: a new format gets a new folder.
 */
public final class StoredSamples {
  public static final Path FOLDER = Path.of("src/test/resources/release-1.0");

  /** All that the ConVRP dialect holds. */
  public static final Instance WEEK =
      new Instance(
          "week",
          2,
          new Location(0, 0),
          List.of(
              new Customer(
                  "1", new Location(3, 4), List.of(new Visit(1, 4, 1), new Visit(2, 0, 0.5))),
              new Customer("2", new Location(3, 0), List.of(new Visit(1, 5, 1))),
              new Customer("9", new Location(-1.5, 2), List.of())),
          Rules.builder().capacity(10).shiftEnd(50).maxSpread(2).vehicles(2).build());

  /** Every rule and label, with speeds by day and class of road. */
  public static final Instance CARE =
      new Instance(
          "care",
          2,
          new Location(0, 0),
          List.of(
              new Customer(
                  "007", "Zoë", new Location(30, 0), visits(new TimeWindow(50, 70)), 1, null),
              new Customer(
                  "mill", "=Mill", new Location(-10, 0), visits(TimeWindow.ALWAYS), null, null),
              new Customer(
                  "isle", "", new Location(-40, 40), visits(TimeWindow.ALWAYS), null, 25.0)),
          Rules.builder()
              .capacity(3)
              .shiftEnd(300)
              .maxSpread(15)
              .vehicles(2)
              .departures(Departures.FLEXIBLE)
              .horizon(240)
              .objective(Objective.COST)
              .maxTrips(2)
              .loadingShare(0.5)
              .maxTripDuration(150)
              .maxDuration(280)
              .vehicleCost(100)
              .distanceCost(0.5)
              .build(),
          new Distances.Euclidean(Distances.Rounding.TRUNC1),
          new Traffic.Speeds(
              List.of(List.of(speeds(1, 0.5), speeds(2, 1)), List.of(speeds(1, 1), speeds(2, 2))),
              Matrix.of(new double[][] {{0, 0, 1, 0}, {0, 0, 0, 0}, {1, 0, 0, 0}, {0, 0, 0, 0}})),
          new Labels(LocalTime.of(8, 0), List.of("Mon", "Tue"), List.of("Anna")));

  /** Matrices, one with a closed road. */
  public static final Instance ROADS =
      new Instance(
          "roads",
          1,
          new Location(8.5, 47.25),
          List.of(new Customer("a", new Location(8.75, 47.5), List.of(new Visit(1, 1, 2)))),
          Rules.builder().objective(Objective.VEHICLES_DISTANCE).build(),
          new Distances.Explicit(twoWays(12, 13.5), true),
          new Traffic.RoadTimes(
              List.of(0.0, 60.0), List.of(twoWays(20, 25), twoWays(15, Double.POSITIVE_INFINITY))),
          Labels.NONE);

  /** A feasible plan for {@link #CARE}, with a wait, two trips a day and the carrier. */
  public static final Plan PLAN =
      new Plan(
          List.of(
              new Route(1, 1, 1, 10.0, List.of("007")),
              new Route(1, 1, 2, 130.25, List.of("mill")),
              new Route(2, 1, 1, 25.0, List.of("007")),
              new Route(2, 1, 2, 1000 / 7.0, List.of("mill"))),
          List.of("isle"));

  /** The options that the plans record. They repeat the instance's own values. */
  public static final Map<String, String> OPTIONS = Map.of("max-spread", "15min", "max-trips", "2");

  private StoredSamples() {}

  private static List<Visit> visits(TimeWindow window) {
    return List.of(new Visit(1, 2, 10, window), new Visit(2, 2, 10, window));
  }

  private static SpeedProfile speeds(double early, double late) {
    return new SpeedProfile(List.of(0.0, 60.0), List.of(early, late));
  }

  private static Matrix twoWays(double out, double back) {
    return Matrix.of(new double[][] {{0, out}, {back, 0}});
  }
}
