package org.contdvrp.diagnosis;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.contdvrp.check.Wording;
import org.contdvrp.model.Departures;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Rules;
import org.contdvrp.model.Schedule;
import org.contdvrp.model.TimedRoute;
import org.contdvrp.model.Traffic;
import org.contdvrp.model.Violation.Rule;

/**
 * Raises one limit of the rules. Fixed departures are the level 0 of a switch to flexible ones, and
 * flexible ones are limited by the horizon.
 */
record LimitLever(Rule rule, Instance real) implements Lever {
  private static final List<String> ORDINALS =
      List.of("second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth", "tenth");

  /** A horizon must be finite, so this many times the real one stands for none. */
  private static final double FARTHEST = 1000;

  /** The model takes no number above this. */
  static final double LARGEST = 1e12;

  /** Returns a lever for each limit that the instance has. */
  static List<Lever> of(Instance real) {
    Rules rules = real.rules();
    List<Lever> levers = new ArrayList<>();
    for (Rule rule :
        List.of(
            Rule.FLEET,
            Rule.SHIFT_END,
            Rule.DURATION,
            Rule.TRIP_DURATION,
            Rule.CAPACITY,
            Rule.SPREAD,
            Rule.TRIPS,
            Rule.DEPARTURE)) {
      LimitLever lever = new LimitLever(rule, real);
      boolean timed =
          Double.isFinite(
              Math.min(rules.maxSpread(), Math.min(rules.maxDuration(), rules.maxTripDuration())));
      boolean binds =
          switch (rule) {
            case FLEET -> rules.vehicles() < real.customers().size();
            case SPREAD -> real.customers().stream().anyMatch(who -> who.visits().size() > 1);
            case TRIPS ->
                rules.maxTrips() < real.customers().size()
                    && Double.isFinite(Math.min(rules.capacity(), rules.maxTripDuration()));
            case DEPARTURE ->
                timed
                    && (lever.isSwitch()
                        || (rules.horizon() < rules.shiftEnd() && !lever.stretches()));
            default -> true;
          };
      if (binds && Double.isFinite(lever.level(real))) {
        levers.add(lever);
      }
    }
    return levers;
  }

  @Override
  public double level(Instance instance) {
    Rules rules = instance.rules();
    return switch (rule) {
      case FLEET -> rules.vehicles();
      case TRIPS -> rules.maxTrips();
      case SHIFT_END -> rules.shiftEnd();
      case DURATION -> rules.maxDuration();
      case TRIP_DURATION -> rules.maxTripDuration();
      case CAPACITY -> rules.capacity();
      case SPREAD -> rules.maxSpread();
      default -> isSwitch() ? rules.departures().ordinal() : rules.horizon();
    };
  }

  @Override
  public double stride() {
    return isSwitch()
        ? Double.POSITIVE_INFINITY
        : Math.max(level(real), rule == Rule.SPREAD ? real.rules().horizon() / 10 : 1);
  }

  @Override
  public double round(double level) {
    if (rule == Rule.FLEET || rule == Rule.TRIPS || isSwitch()) {
      return Math.ceil(level);
    }
    boolean minutes = rule != Rule.CAPACITY && real.labels().dayStart() != null;
    return roundUp(level, minutes ? (level > 120 ? 5 : 1) : step(level));
  }

  /** Returns the step that shows three digits, from 0.01 to 1. */
  static double step(double value) {
    return value < 10 ? 0.01 : value < 100 ? 0.1 : 1;
  }

  /** Returns the next multiple of a step, free of binary noise. */
  static double roundUp(double value, double step) {
    if (Double.isInfinite(value)) {
      return value;
    }
    BigDecimal unit = BigDecimal.valueOf(step);
    return BigDecimal.valueOf(value - Rules.TOLERANCE / 2)
        .divide(unit, 0, RoundingMode.CEILING)
        .multiply(unit)
        .doubleValue();
  }

  @Override
  public Instance at(Instance instance, double level) {
    Rules.Builder rules = instance.rules().toBuilder();
    return instance.withRules(
        (switch (rule) {
              case FLEET -> rules.vehicles((int) level);
              case TRIPS -> rules.maxTrips((int) level);
              case SHIFT_END -> rules.shiftEnd(level);
              case DURATION -> rules.maxDuration(level);
              case TRIP_DURATION -> rules.maxTripDuration(level);
              case CAPACITY -> rules.capacity(level);
              case SPREAD -> rules.maxSpread(level);
              default ->
                  isSwitch()
                      ? rules.departures(level > 0 ? Departures.FLEXIBLE : Departures.FIXED)
                      : rules.horizon(Math.min(LARGEST, Math.min(level, FARTHEST * level(real))));
            })
            .build());
  }

  @Override
  public Instance fit(Instance instance, Schedule plan) {
    Collection<List<TimedRoute>> days =
        plan.routes().stream()
            .collect(Collectors.groupingBy(route -> List.of(route.day(), route.driver())))
            .values();
    double used =
        switch (rule) {
          case FLEET -> plan.vehicles();
          case TRIPS -> most(days, List::size);
          case SHIFT_END -> most(plan.routes(), TimedRoute::returnTime);
          case DURATION -> most(days, LimitLever::worked);
          case TRIP_DURATION -> most(plan.routes(), TimedRoute::duration);
          case CAPACITY -> most(plan.routes(), TimedRoute::load);
          case SPREAD -> plan.maxSpread();
          default -> isSwitch() ? level(instance) : most(plan.routes(), TimedRoute::departure);
        };
    return at(
        instance,
        used <= level(real) + Rules.TOLERANCE
            ? level(real)
            : Math.min(round(used), level(instance)));
  }

  private static double worked(List<TimedRoute> trips) {
    TimedRoute first = trips.get(0);
    return trips.get(trips.size() - 1).returnTime() - first.departure() + first.loadingTime();
  }

  private static <T> double most(Collection<T> items, ToDoubleFunction<T> value) {
    return items.stream().mapToDouble(value).max().orElse(0);
  }

  @Override
  public String words(Instance instance) {
    Wording wording = new Wording(real.labels());
    double level = level(instance);
    int count = (int) level;
    return switch (rule) {
      case FLEET ->
          count == level(real) + 1 && count - 2 < ORDINALS.size()
              ? (count == 8 ? "an " : "a ") + ORDINALS.get(count - 2) + " driver"
              : count + " drivers";
      case TRIPS -> count + " trips a day";
      case SHIFT_END -> "a shift of " + wording.hours(level);
      case DURATION -> "a longest working day of " + wording.hours(level);
      case TRIP_DURATION -> "a longest trip of " + wording.hours(level);
      case CAPACITY -> "a capacity of " + Wording.number(level);
      case SPREAD -> "a spread of " + wording.hours(level);
      default -> isSwitch() ? "flexible departures" : "departures until " + wording.time(level);
    };
  }

  @Override
  public Map<String, String> options(Instance instance) {
    String number = Wording.number(level(instance));
    String length = length(level(instance));
    return switch (rule) {
      case FLEET -> Map.of("vehicles", number);
      case TRIPS -> Map.of("max-trips", number);
      // The horizon may follow the shift, and must not take the speeds' periods along.
      case SHIFT_END ->
          stretches()
              ? Map.of("shift", length, "horizon", length(real.rules().horizon()))
              : Map.of("shift", length);
      case DURATION -> Map.of("max-duration", length);
      case TRIP_DURATION -> Map.of("max-trip-duration", length);
      case CAPACITY -> Map.of("capacity", number);
      case SPREAD -> Map.of("max-spread", length);
      default -> isSwitch() ? Map.of("departures", "flexible") : Map.of("horizon", length);
    };
  }

  private String length(double time) {
    String number = BigDecimal.valueOf(time).stripTrailingZeros().toPlainString();
    if (real.labels().dayStart() == null) {
      return number;
    }
    String hours = new Wording(real.labels()).hours(time);
    return hours.contains("h") ? hours.replace(" ", "") : number + "min";
  }

  private boolean isSwitch() {
    return rule == Rule.DEPARTURE && real.rules().departures() == Departures.FIXED;
  }

  /** Returns whether the speeds change at equal parts of the horizon, as a named profile's do. */
  private boolean stretches() {
    return real.traffic() instanceof Traffic.Speeds speeds
        && speeds.profiles().stream()
            .map(day -> day.get(0).starts())
            .anyMatch(
                starts ->
                    starts.size() > 1
                        && Math.abs(starts.get(1) * starts.size() - real.rules().horizon())
                            < Rules.TOLERANCE);
  }
}
