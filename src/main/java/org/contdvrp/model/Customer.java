package org.contdvrp.model;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A place to visit on some days.
 *
 * @param id what plans call the customer
 * @param name a label for people; may be empty
 * @param location where it is; null only where a matrix gives the distances
 * @param visits at most one a day, kept in the order of days; may be empty
 * @param driver the driver who must serve it, counted from 1; null for any
 * @param carrierPrice what a carrier charges for each visit; null where none will take it
 */
public record Customer(
    String id,
    String name,
    @Nullable Location location,
    List<Visit> visits,
    @Nullable Integer driver,
    @Nullable Double carrierPrice) {
  /** Checks the values. */
  public Customer {
    Objects.requireNonNull(name, "name");
    Require.that(!id.isBlank(), "a customer needs an id");
    visits = visits.stream().sorted(Comparator.comparingInt(Visit::day)).toList();
    for (int v = 1; v < visits.size(); v++) {
      if (visits.get(v).day() == visits.get(v - 1).day()) {
        throw new InputException(
            "customer "
                + id
                + " has two visits on day "
                + visits.get(v).day()
                + "; give the second visit an id of its own");
      }
    }
    Require.that(driver == null || driver >= 1, "drivers count from 1");
    if (carrierPrice != null) {
      Require.amount(carrierPrice, "a carrier's price");
    }
  }

  /** A customer with no name, whom any driver may serve. */
  public Customer(String id, @Nullable Location location, List<Visit> visits) {
    this(id, "", location, visits, null, null);
  }

  /** Returns a copy with other visits. */
  public Customer withVisits(List<Visit> newVisits) {
    return new Customer(id, name, location, newVisits, driver, carrierPrice);
  }

  /** Returns a copy that only the given driver may serve, or any driver for null. */
  public Customer withDriver(@Nullable Integer newDriver) {
    return new Customer(id, name, location, visits, newDriver, carrierPrice);
  }

  /** Returns a copy with another carrier's price, or none for null. */
  public Customer withCarrierPrice(@Nullable Double price) {
    return new Customer(id, name, location, visits, driver, price);
  }
}
