package org.contdvrp.generate;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.contdvrp.model.Customer;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Rules;
import org.contdvrp.model.Visit;

/**
 * Makes a random instance from a recipe. A vehicle of its own can serve each customer under every
 * named speed profile, so the instance always has a plan.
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
    Rules rules =
        Rules.builder()
            .capacity(recipe.capacity())
            .shiftEnd(recipe.shiftEnd())
            .maxSpread(recipe.maxSpread())
            .build();
    Territory territory = new Territory(recipe, random);
    List<Customer> customers = new ArrayList<>();
    for (int id = 1; id <= recipe.customers(); id++) {
      customers.add(new Customer(Integer.toString(id), territory.draw(), visits()));
    }
    String name = "gen-" + recipe.customers() + "-" + recipe.seed();
    return new Instance(name, recipe.days(), territory.depot(), customers, rules);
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
