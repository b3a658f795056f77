package org.contdvrp.generate;

import org.contdvrp.model.Departures;
import org.contdvrp.model.Objective;
import org.contdvrp.model.Rules;

/** The named kinds of instance. Two lay a paper's recipe over generated customers. */
public enum Family {
  SMALL,
  LARGE,
  /** After Pan and others (2021). */
  PAN,
  /** After Poon and others (2022). */
  POON;

  private static final double PAN_LOADING_SHARE = 0.2;

  /** About the share of the day that the windows of Solomon's type 2 are open. */
  private static final double PAN_WINDOW_SHARE = 0.3;

  /** The longest working day in estimated route lengths; the paper finds it by a trial run. */
  private static final double POON_DURATION = 1.2;

  /** The depot's opening hours in longest working days. */
  private static final double POON_DAY = 1.5;

  /** Like Solomon's R2. */
  private static final Shape SCATTERED = new Shape(70, 35, 30, 1, 1000, 1000, 100, 10);

  /** Like Solomon's C2. */
  private static final Shape CLUSTERED = new Shape(90, 45, 35, 1, 700, 3390, 300, 90);

  /** Like the 50 customers of Christofides and Eilon. */
  private static final Shape DELIVERIES =
      new Shape(70, 35, 30, 1, 160, Double.POSITIVE_INFINITY, 30, 0);

  /** Returns the map, the demands and the usual rules. */
  public Shape shape(Recipe.Layout layout) {
    return switch (this) {
      case SMALL -> Shape.SMALL;
      case LARGE -> Shape.LARGE;
      case PAN -> layout == Recipe.Layout.CLUSTERED ? CLUSTERED : SCATTERED;
      case POON -> DELIVERIES;
    };
  }

  /** Returns the usual rules beyond consistency. */
  public Extras extras(Recipe.Layout layout, int customers, Market market) {
    return switch (this) {
      case SMALL, LARGE -> Extras.NONE;
      case PAN -> pan(layout, customers);
      case POON -> poon(market);
    };
  }

  /** The rules of their Table 1: T15-5-2 up to 15 customers, then T50-5-5 and T100-5-5. */
  private static Extras pan(Recipe.Layout layout, int customers) {
    boolean small = customers <= 15;
    double longestTrip =
        layout == Recipe.Layout.CLUSTERED ? (small ? 1500 : 750) : (small ? 550 : 300);
    Rules rules =
        Rules.builder()
            .objective(Objective.DISTANCE)
            .departures(Departures.FLEXIBLE)
            .vehicles(small ? 2 : Math.max(3, (int) Math.ceil(customers / 20.0)))
            .maxTrips(small ? 2 : 5)
            .maxTripDuration(longestTrip)
            .loadingShare(PAN_LOADING_SHARE)
            .build();
    return new Extras(
        Math.rint(PAN_WINDOW_SHARE * PAN.shape(layout).shiftEnd()), RoadClasses.USUAL_ZONES, rules);
  }

  /** Their rules, with the depot's close (L) as the shift end. */
  private static Extras poon(Market market) {
    double longestDay = Math.ceil(POON_DURATION * market.routeLength());
    Rules rules =
        Rules.builder()
            .objective(Objective.COST)
            .departures(Departures.FLEXIBLE)
            .maxDuration(longestDay)
            .shiftEnd(POON_DAY * longestDay)
            .build();
    return new Extras(0, RoadClasses.USUAL_ZONES, rules);
  }
}
