package org.contdvrp.io;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.contdvrp.io.text.FileInstance;
import org.contdvrp.io.text.Numbers;
import org.contdvrp.model.Customer;
import org.contdvrp.model.Departures;
import org.contdvrp.model.Distances;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Rules;
import org.contdvrp.model.Traffic;

/** Applies the options to an instance of any format, and tells of the defaults that matter. */
final class Adjustments {
  private final FileInstance source;
  private final InstanceOptions options;
  private final Consumer<String> notices;

  Adjustments(FileInstance source, InstanceOptions options, Consumer<String> notices) {
    this.source = source;
    this.options = options;
    this.notices = notices;
  }

  Instance apply() {
    Instance instance = withProfile(rounded(firstCustomers(source.instance()).withRules(rules())));
    noteSpread(instance);
    noteHorizon(instance);
    return instance;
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
      rules.horizon(Double.isFinite(shiftEnd) ? shiftEnd : Rules.DEFAULT_HORIZON);
    }
    options.get(Option.HORIZON).ifPresent(rules::horizon);
    options.get(Option.CAPACITY).ifPresent(rules::capacity);
    options.get(Option.MAX_SPREAD).ifPresent(rules::maxSpread);
    options.get(Option.VEHICLES).ifPresent(rules::vehicles);
    options.get(Option.DEPARTURES).ifPresent(rules::departures);
    options.get(Option.OBJECTIVE).ifPresent(rules::objective);
    return rules.build();
  }

  private Instance rounded(Instance instance) {
    Distances.Rounding rounding = options.get(Option.ROUND).orElse(null);
    if (rounding == null) {
      if (source.oftenRounded()) {
        notices.accept(
            "distances are not rounded; to compare with published values, use --round nearest"
                + " for the A, E, P and X sets and --round trunc1 for Homberger's");
      }
      return instance;
    }
    if (instance.distances() instanceof Distances.Euclidean) {
      return instance.withDistances(new Distances.Euclidean(rounding));
    }
    if (rounding != Distances.Rounding.NONE) {
      notices.accept("--round has no effect: it applies only to straight lines on the plane");
    }
    return instance;
  }

  private Instance withProfile(Instance instance) {
    return options
        .get(Option.PROFILE)
        .map(
            profile ->
                instance.withTraffic(profile.traffic(instance.rules().horizon(), instance.days())))
        .orElse(instance);
  }

  private void noteSpread(Instance instance) {
    boolean stated = source.statesSpread() || options.get(Option.MAX_SPREAD).isPresent();
    if (!stated
        && instance.customers().stream().anyMatch(customer -> customer.visits().size() > 1)) {
      notices.accept(
          "the file has no MAX_SPREAD, so a customer's times may differ freely between days; set a limit with --max-spread");
    }
  }

  private void noteHorizon(Instance instance) {
    Rules rules = instance.rules();
    boolean stated =
        source.statesHorizon()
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
