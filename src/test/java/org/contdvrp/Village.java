package org.contdvrp;

import java.time.LocalTime;
import java.util.List;
import org.contdvrp.model.Customer;
import org.contdvrp.model.Departures;
import org.contdvrp.model.Distances;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Labels;
import org.contdvrp.model.Location;
import org.contdvrp.model.Objective;
import org.contdvrp.model.Plan;
import org.contdvrp.model.Route;
import org.contdvrp.model.Rules;
import org.contdvrp.model.Schedule;
import org.contdvrp.model.SpeedProfile;
import org.contdvrp.model.TimeWindow;
import org.contdvrp.model.Traffic;
import org.contdvrp.model.Visit;

/** A two-day plan that meets every rule, with times that can be worked out by hand. */
public final class Village {
  /** Text that would be markup in a page, or a formula in a sheet. */
  public static final String MARKUP = "</script><img src=x><!-- {{data}} $1 Zoë";

  public static final String FORMULA = "=SUM(1,2)";

  /**
   * Speed is 1, and 0.5 from 09:00 to 10:00. Loading takes half the service time. 007 lies 30 from
   * the depot and opens at 08:50; 7 lies 40 further, and 50 from the depot.
   */
  public static final Instance INSTANCE =
      new Instance(
          "<b>village</b>",
          2,
          new Location(0, 0),
          List.of(
              customer("007", MARKUP, 30, 0, new TimeWindow(50, 70)),
              customer("7", FORMULA, 30, 40, TimeWindow.ALWAYS),
              customer("-3", "Mill", -10, 0, TimeWindow.ALWAYS),
              customer("4", "'@Farm", 0, -20, TimeWindow.ALWAYS),
              customer("5", "Island", -40, 40, TimeWindow.ALWAYS).withCarrierPrice(25.0)),
          Rules.builder()
              .capacity(4)
              .shiftEnd(300)
              .maxSpread(15)
              .departures(Departures.FLEXIBLE)
              .maxTrips(2)
              .loadingShare(0.5)
              .objective(Objective.COST)
              .vehicleCost(100)
              .build(),
          Distances.EUCLIDEAN,
          Traffic.of(new SpeedProfile(List.of(0.0, 60.0, 120.0), List.of(1.0, 0.5, 1.0))),
          new Labels(
              LocalTime.of(8, 0),
              List.of("Mon 2027-01-04", "Tue 2027-01-05"),
              List.of("+Anna", "<i>Ben</i>")));

  /** Anna waits for 007, and Ben makes two trips. The carrier takes the island. */
  public static final Plan PLAN =
      new Plan(
          List.of(
              new Route(1, 1, 1, 10.0, List.of("007", "7")),
              new Route(1, 2, 1, 5.0, List.of("-3")),
              new Route(1, 2, 2, 40.0, List.of("4")),
              new Route(2, 1, 1, 30.0, List.of("007", "7")),
              new Route(2, 2, 1, 5.25, List.of("-3")),
              new Route(2, 2, 2, 40.25, List.of("4"))),
          List.of("5"));

  public static final Schedule SCHEDULE = ConTdvrp.check(INSTANCE, PLAN);

  private Village() {}

  private static Customer customer(String id, String name, double x, double y, TimeWindow window) {
    return new Customer(
        id,
        name,
        new Location(x, y),
        List.of(new Visit(1, 2, 10, window), new Visit(2, 2, 10, window)),
        null,
        null);
  }
}
