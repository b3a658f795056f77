package org.contdvrp.io.option;

import java.time.LocalTime;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.contdvrp.io.sheet.place.Coordinates;
import org.contdvrp.io.text.FileInstance;
import org.contdvrp.io.text.Numbers;
import org.contdvrp.io.text.Times;
import org.contdvrp.model.Customer;
import org.contdvrp.model.Departures;
import org.contdvrp.model.Distances;
import org.contdvrp.model.InputException;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Labels;
import org.contdvrp.model.Location;
import org.contdvrp.model.Objective;
import org.contdvrp.model.Rules;
import org.contdvrp.model.Traffic;
import org.jspecify.annotations.Nullable;

/** Applies the options to an instance of any format, and tells of the defaults that matter. */
public record OptionOverrides(
    FileInstance source, InstanceOptions options, Consumer<String> notices) {
  private static final int HOURS_IN_A_DAY = 24;

  public Instance apply() {
    RoadOptions roads = new RoadOptions(options, notices);
    Instance instance =
        roads.given()
            ? firstCustomers(roads.apply(ruled(source.instance())))
            : new SpeedOptions(source.instance(), options, notices)
                .apply(ruled(firstCustomers(source.instance())));
    noteSpread(instance);
    noteHorizon(instance);
    noteUnits(instance);
    noteCosts(instance);
    return instance;
  }

  private Instance ruled(Instance instance) {
    return new Instance(
        instance.name(),
        instance.days(),
        depot(instance),
        instance.customers(),
        rules(),
        distances(instance),
        instance.traffic(),
        labels(instance));
  }

  private Instance firstCustomers(Instance instance) {
    List<Customer> customers = instance.customers();
    int first = options.get(Option.FIRST).orElse(customers.size());
    if (first > customers.size()) {
      notices.accept("--first " + first + " keeps all " + customers.size() + " customers");
    }
    if (first >= customers.size()) {
      return instance;
    }
    Set<String> kept =
        customers.stream().limit(first).map(Customer::id).collect(Collectors.toSet());
    return instance.keeping(customer -> kept.contains(customer.id()));
  }

  private Rules rules() {
    Rules given = source.instance().rules();
    double shiftEnd = options.get(Option.SHIFT).orElse(given.shiftEnd());
    Rules.Builder rules = given.toBuilder().shiftEnd(shiftEnd);
    if (!source.statesHorizon()) {
      double open = hasClock(source.instance()) ? given.horizon() : Rules.DEFAULT_HORIZON;
      rules.horizon(Double.isFinite(shiftEnd) ? shiftEnd : open);
    }
    options.get(Option.HORIZON).ifPresent(rules::horizon);
    options.get(Option.CAPACITY).ifPresent(rules::capacity);
    options.get(Option.MAX_SPREAD).ifPresent(rules::maxSpread);
    options.get(Option.VEHICLES).ifPresent(rules::vehicles);
    options.get(Option.DEPARTURES).ifPresent(rules::departures);
    options.get(Option.OBJECTIVE).ifPresent(rules::objective);
    options.get(Option.MAX_TRIPS).ifPresent(rules::maxTrips);
    options.get(Option.LOADING_SHARE).ifPresent(rules::loadingShare);
    options.get(Option.MAX_TRIP).ifPresent(rules::maxTripDuration);
    options.get(Option.MAX_DURATION).ifPresent(rules::maxDuration);
    options.get(Option.VEHICLE_COST).ifPresent(rules::vehicleCost);
    options.get(Option.DISTANCE_COST).ifPresent(rules::distanceCost);
    return rules.build();
  }

  private Distances distances(Instance instance) {
    Distances.Rounding rounding = options.get(Option.ROUND).orElse(null);
    if (rounding == null) {
      if (source.oftenRounded()) {
        notices.accept(
            "distances are not rounded; to compare with published values, use --round nearest"
                + " for TSPLIB and the A, E, P and X sets and --round trunc1 for Homberger's");
      }
    } else if (instance.distances() instanceof Distances.Euclidean) {
      return new Distances.Euclidean(rounding);
    } else if (rounding != Distances.Rounding.NONE) {
      notices.accept("--round has no effect: it applies only to straight lines on the plane");
    }
    return instance.distances();
  }

  private Labels labels(Instance instance) {
    Labels labels = instance.labels();
    LocalTime start = options.get(Option.DAY_START).orElse(null);
    if (start == null || start.equals(labels.dayStart())) {
      return labels;
    }
    if (hasClock(instance)) {
      notices.accept(
          "the file's day starts at "
              + labels.dayStart()
              + "; its opening hours and rush hours move with --day-start");
    }
    return new Labels(start, labels.days(), labels.drivers());
  }

  /** A customer list has its depot by now; this moves that of any other format. */
  private @Nullable Location depot(Instance instance) {
    Coordinates depot = options.get(Option.DEPOT).orElse(null);
    if (depot == null) {
      return instance.depot();
    }
    if (instance.distances() instanceof Distances.Explicit
        || !(instance.traffic() instanceof Traffic.Speeds)) {
      throw new InputException(
          "--depot cannot move a depot whose distances or times are in the file; leave it out");
    }
    return depot.ofOption(instance.distances() instanceof Distances.GreatCircle);
  }

  private void noteUnits(Instance instance) {
    for (Option<Double> option : Option.LENGTHS) {
      String text = options.asMap().getOrDefault(option.name(), "");
      String given = "--" + option.name() + " " + text;
      if (!hasClock(instance) && Times.hasUnit(text)) {
        notices.accept(given + " takes the file's times to be minutes; --day-start confirms that");
      }
      boolean hoursMeant =
          !option.equals(Option.MAX_SPREAD)
              && Numbers.isNumber(text)
              && option.parse(text) <= HOURS_IN_A_DAY;
      if (hasClock(instance) && hoursMeant) {
        notices.accept(given + " means minutes; write " + text + "h for hours");
      }
    }
  }

  private void noteCosts(Instance instance) {
    if (instance.rules().objective() == Objective.COST) {
      return;
    }
    if (instance.customers().stream().anyMatch(customer -> customer.carrierPrice() != null)) {
      notices.accept("the carrier's prices are unused: only --objective cost outsources visits");
    }
    if (options.get(Option.VEHICLE_COST).isPresent()
        || options.get(Option.DISTANCE_COST).isPresent()) {
      notices.accept("vehicle and distance costs shape the plan only with --objective cost");
    }
  }

  private static boolean hasClock(Instance instance) {
    return instance.labels().dayStart() != null;
  }

  private void noteSpread(Instance instance) {
    boolean stated = source.statesSpread() || options.get(Option.MAX_SPREAD).isPresent();
    if (!stated
        && instance.customers().stream().anyMatch(customer -> customer.visits().size() > 1)) {
      notices.accept(
          (hasClock(source.instance()) ? "no spread is given" : "the file has no MAX_SPREAD")
              + ", so a customer's times may differ freely between days; set a limit with --max-spread");
    }
  }

  private void noteHorizon(Instance instance) {
    Rules rules = instance.rules();
    boolean stated =
        source.statesHorizon()
            || hasClock(source.instance())
            || options.get(Option.HORIZON).isPresent()
            || Double.isFinite(rules.shiftEnd());
    boolean stretched = options.get(Option.PROFILE).isPresent() && changesSpeed(instance.traffic());
    if (!stated && (stretched || rules.departures() == Departures.FLEXIBLE)) {
      notices.accept(
          "there is no shift end, so the horizon is "
              + Numbers.plain(rules.horizon())
              + "; set another with --horizon");
    }
  }

  private static boolean changesSpeed(Traffic traffic) {
    return traffic instanceof Traffic.Speeds speeds
        && speeds.profiles().stream()
            .flatMap(List::stream)
            .anyMatch(profile -> profile.speeds().size() > 1);
  }
}
