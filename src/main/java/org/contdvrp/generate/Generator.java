package org.contdvrp.generate;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import org.contdvrp.model.Customer;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Rules;
import org.contdvrp.model.TimeWindow;
import org.contdvrp.model.Visit;

/**
 * Makes a random instance from a recipe. A vehicle of its own can serve each customer under every
 * named speed profile, so the instance has a plan unless its fleet is limited.
 *
 * <p>A recipe gives the same instance on every JDK: only those methods of {@link Random} are used
 * whose algorithms its specification fixes.
 */
public final class Generator {
  /** Spreads seeds out, as {@link Random} starts almost alike from neighbouring ones. */
  private static final long SCRAMBLE = 0x9E3779B97F4A7C15L;

  private final Recipe recipe;
  private final Random random;

  private Generator(Recipe recipe) {
    this.recipe = recipe;
    // With the size mixed in, a small instance is not the start of a larger one.
    random = new Random((recipe.seed() * SCRAMBLE + recipe.customers()) * SCRAMBLE);
  }

  /** Returns the recipe's instance, named {@code gen-CUSTOMERS-SEED}. */
  public static Instance generate(Recipe recipe) {
    return new Generator(recipe).instance();
  }

  private Instance instance() {
    Extras extras = recipe.extras();
    Rules rules =
        extras.rules().toBuilder()
            .capacity(recipe.capacity())
            .shiftEnd(recipe.shiftEnd())
            .horizon(Double.isFinite(recipe.shiftEnd()) ? recipe.shiftEnd() : Rules.DEFAULT_HORIZON)
            .maxSpread(recipe.maxSpread())
            .build();
    Territory territory = new Territory(recipe, random);
    List<Customer> customers = new ArrayList<>();
    for (int id = 1; id <= recipe.customers(); id++) {
      customers.add(new Customer(Integer.toString(id), territory.draw(), visits()));
    }
    // The extras draw last, so that they leave the seed's customers as they are.
    if (extras.windowWidth() > 0) {
      customers.replaceAll(customer -> withWindow(customer, territory));
    }
    if (extras.outsourcing()) {
      customers.replaceAll(customer -> withPrice(customer, territory));
    }
    String name = "gen-" + recipe.customers() + "-" + recipe.seed();
    Instance instance = new Instance(name, recipe.days(), territory.depot(), customers, rules);
    return extras.zones() == 0
        ? instance
        : instance.withTraffic(
            RoadClasses.draw(customers.size() + 1, extras.zones(), recipe.shiftEnd(), random));
  }

  /** As in Solomon (1987), the window's middle is any time that a vehicle of its own could make. */
  private Customer withWindow(Customer customer, Territory territory) {
    double drive = territory.longestDrive(Objects.requireNonNull(customer.location()));
    double earliest = recipe.loadingTime() + drive;
    double latest = recipe.shiftEnd() - recipe.serviceTime() - drive;
    double middle = earliest + (latest - earliest) * random.nextDouble();
    double half = recipe.extras().windowWidth() / 2;
    TimeWindow window =
        new TimeWindow(
            Math.max(0, Math.floor(middle - half)),
            Math.min(recipe.shiftEnd(), Math.ceil(middle + half)));
    return customer.withVisits(
        customer.visits().stream()
            .map(visit -> new Visit(visit.day(), visit.demand(), visit.serviceTime(), window))
            .toList());
  }

  private Customer withPrice(Customer customer, Territory territory) {
    double distance = territory.distance(Objects.requireNonNull(customer.location()));
    double demand = customer.visits().stream().mapToDouble(Visit::demand).average().orElseThrow();
    return customer.withCarrierPrice(
        recipe.market().price(distance, demand, recipe.extras().rules()));
  }

  /** At least one visit, so that the instance is as large as was asked. */
  private List<Visit> visits() {
    List<Visit> visits = new ArrayList<>();
    for (int day = 1; day <= recipe.days(); day++) {
      if (random.nextDouble() < recipe.frequency()) {
        visits.add(visitOn(day));
      }
    }
    return visits.isEmpty() ? List.of(visitOn(1 + random.nextInt(recipe.days()))) : visits;
  }

  private Visit visitOn(int day) {
    int maxDemand = (int) Math.min(recipe.shape().maxDemand(), recipe.capacity());
    return new Visit(day, 1 + random.nextInt(maxDemand), recipe.serviceTime());
  }
}
