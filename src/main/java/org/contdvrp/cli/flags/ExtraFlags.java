package org.contdvrp.cli.flags;

import org.contdvrp.cli.parsing.Arguments;
import org.contdvrp.cli.parsing.Flag;
import org.contdvrp.generate.Extras;
import org.contdvrp.generate.Market;
import org.contdvrp.model.Departures;
import org.contdvrp.model.Objective;
import org.contdvrp.model.Rules;

/** The options of {@code generate} that add rules beyond consistency. */
public final class ExtraFlags {
  private static final Flag WINDOWS =
      new Flag("windows", "WIDTH", "Give each customer a time window this wide; 0 for none.");
  private static final Flag MAX_TRIPS =
      new Flag("max-trips", "N", "The most trips that a driver makes in a day.");
  private static final Flag LOADING =
      new Flag("loading-share", "SHARE", "Loading time as a share of a trip's service time.");
  private static final Flag MAX_TRIP =
      new Flag("max-trip-duration", "TIME", "The longest trip, loading included.");
  private static final Flag MAX_DURATION =
      new Flag("max-duration", "TIME", "The longest working day.");
  private static final Flag VEHICLES =
      new Flag("vehicles", "N", "The size of the fleet; too few may leave no plan.");
  private static final Flag OUTSOURCING =
      new Flag(
          "outsourcing",
          "",
          "Add a carrier's prices, a vehicle cost, a small fleet and the objective cost.");
  private static final Flag ZONES =
      new Flag(
          "zones",
          "N",
          "Give roads one of three speed profiles with N periods; 0 for constant speed.");

  public static final Flag.Group GROUP =
      new Flag.Group(
          "More rules (default: the shape's)",
          WINDOWS,
          MAX_TRIPS,
          LOADING,
          MAX_TRIP,
          MAX_DURATION,
          VEHICLES,
          OUTSOURCING,
          ZONES);

  private ExtraFlags() {}

  /** Lays the options over a shape's own extras. */
  public static Extras read(Arguments arguments, Extras usual, Market market) {
    Rules.Builder rules = usual.rules().toBuilder();
    if (usual.outsourcing() || arguments.has(OUTSOURCING)) {
      rules.objective(Objective.COST).vehicleCost(market.routeLength());
      if (usual.rules().vehicles() == Rules.UNLIMITED) {
        rules.vehicles(market.vehicles());
      }
    }
    arguments.count(MAX_TRIPS).ifPresent(rules::maxTrips);
    arguments.amount(LOADING).ifPresent(rules::loadingShare);
    arguments.amount(MAX_TRIP).ifPresent(rules::maxTripDuration);
    arguments.amount(MAX_DURATION).ifPresent(rules::maxDuration);
    arguments.count(VEHICLES).ifPresent(rules::vehicles);
    double width = arguments.amount(WINDOWS).orElse(usual.windowWidth());
    if (width > 0) {
      rules.departures(Departures.FLEXIBLE);
    }
    int zones =
        arguments.whole(ZONES, 0, Integer.MAX_VALUE).map(Long::intValue).orElse(usual.zones());
    return new Extras(width, zones, rules.build());
  }
}
