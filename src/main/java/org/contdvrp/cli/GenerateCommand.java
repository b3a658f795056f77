package org.contdvrp.cli;

import java.util.List;
import java.util.Optional;
import org.contdvrp.cli.console.Console;
import org.contdvrp.cli.console.Exit;
import org.contdvrp.cli.delivery.InstanceOutput;
import org.contdvrp.cli.parsing.Arguments;
import org.contdvrp.cli.parsing.Flag;
import org.contdvrp.cli.parsing.Usage;
import org.contdvrp.generate.Extras;
import org.contdvrp.generate.Family;
import org.contdvrp.generate.Generator;
import org.contdvrp.generate.Market;
import org.contdvrp.generate.Recipe;
import org.contdvrp.generate.Recipe.Layout;
import org.contdvrp.generate.Shape;
import org.contdvrp.io.InstanceFormat;
import org.contdvrp.model.Departures;
import org.contdvrp.model.Objective;
import org.contdvrp.model.Rules;

/** {@code generate}: writes a seeded random instance. */
final class GenerateCommand implements Command {
  private static final int USUAL_CUSTOMERS = 50;

  /** The day that windows and zones are laid over, where the shape has no shift end. */
  private static final double USUAL_DAY = 300;

  private static final Flag CUSTOMERS =
      new Flag("customers", "N", "How many customers (default: " + USUAL_CUSTOMERS + ").");
  private static final Flag SHAPE =
      Flag.choice(
          "shape",
          Family.class,
          "small: a 10 by 10 map, the depot in a corner, demands of 1 to 3."
              + " large (default): 70 by 70, the depot in the middle, demands of 1 to 30."
              + " pan: one day with windows and several trips. poon: one day with outsourcing.");
  private static final Flag LAYOUT =
      Flag.choice("layout", Layout.class, "How customers lie on the map (default: uniform).");
  private static final Flag FREQUENCY =
      new Flag("frequency", "SHARE", "The chance of a visit on each day (default: 0.7).");
  private static final Flag SEED = new Flag("seed", "N", "Picks the instance (default: 1).");
  private static final Flag DAYS = new Flag("days", "N", "How many days (small: 3, large: 5).");
  private static final Flag CAPACITY =
      new Flag("capacity", "LOAD", "What a vehicle carries (small: 15, large: 200).");
  private static final Flag SHIFT_END =
      new Flag(
          "shift",
          "TIME|none",
          "When vehicles must be back; customers stay within reach (small: 35, large: none).");
  private static final Flag MAX_SPREAD =
      new Flag(
          "max-spread",
          "TIME|none",
          "How far a customer's visit times may differ (small: 5, large: 30).");
  private static final Flag SERVICE_TIME =
      new Flag("service-time", "TIME", "How long a visit lasts (small: 1, large: 0).");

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

  @Override
  public Usage usage() {
    return new Usage(
        "generate",
        List.of(),
        "Make a random instance; the same options give the same file.",
        List.of(
            new Flag.Group("Customers", CUSTOMERS, SHAPE, LAYOUT, FREQUENCY, SEED),
            new Flag.Group(
                "Rules (default: the shape's)",
                DAYS,
                CAPACITY,
                SHIFT_END,
                MAX_SPREAD,
                SERVICE_TIME),
            new Flag.Group(
                "More rules (default: the shape's)",
                WINDOWS,
                MAX_TRIPS,
                LOADING,
                MAX_TRIP,
                MAX_DURATION,
                VEHICLES,
                OUTSOURCING,
                ZONES),
            InstanceOutput.GROUP),
        List.of(
            "generate --customers 100 --layout clustered --output week.vrp",
            "generate --shape small --customers 15 --seed 7 --output small.vrp",
            "generate --shape pan --days 3 --outsourcing --output trips.json"));
  }

  @Override
  public Exit run(Arguments arguments, Console console) {
    Recipe recipe = recipe(arguments);
    InstanceFormat usual =
        recipe.extras().equals(Extras.NONE) ? InstanceFormat.VRPLIB : InstanceFormat.JSON;
    InstanceOutput.of(arguments, usual).write(Generator.generate(recipe), console);
    return Exit.DONE;
  }

  private static Recipe recipe(Arguments arguments) {
    Family family = arguments.choice(SHAPE, Family.class).orElse(Family.LARGE);
    Layout layout = arguments.choice(LAYOUT, Layout.class).orElse(Layout.UNIFORM);
    Shape shape = family.shape(layout);
    int customers = arguments.count(CUSTOMERS).orElse(USUAL_CUSTOMERS);
    int days = arguments.count(DAYS).orElse(shape.days());
    double frequency = arguments.amount(FREQUENCY).orElse(Recipe.USUAL_FREQUENCY);
    double capacity = arguments.amount(CAPACITY).orElse(shape.capacity());
    Market market = Market.of(shape, customers, days, frequency, capacity);
    Extras extras = extras(arguments, family.extras(layout, customers, market), market);
    return new Recipe(
        shape,
        layout,
        customers,
        days,
        frequency,
        capacity,
        limit(arguments, SHIFT_END).orElse(usualShiftEnd(shape, extras)),
        limit(arguments, MAX_SPREAD).orElse(shape.maxSpread()),
        arguments.amount(SERVICE_TIME).orElse(shape.serviceTime()),
        arguments.whole(SEED, Long.MIN_VALUE, Long.MAX_VALUE).orElse(1L),
        extras);
  }

  /** Lays the options over a shape's own extras. */
  private static Extras extras(Arguments arguments, Extras usual, Market market) {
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

  private static double usualShiftEnd(Shape shape, Extras extras) {
    double shiftEnd = Math.min(shape.shiftEnd(), extras.rules().shiftEnd());
    return Double.isInfinite(shiftEnd) && extras.needShiftEnd() ? USUAL_DAY : shiftEnd;
  }

  private static Optional<Double> limit(Arguments arguments, Flag flag) {
    return arguments.text(flag).filter("none"::equalsIgnoreCase).isPresent()
        ? Optional.of(Double.POSITIVE_INFINITY)
        : arguments.amount(flag);
  }
}
