package org.contdvrp;

import java.util.Arrays;
import java.util.List;
import org.contdvrp.model.Customer;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Objective;
import org.contdvrp.model.Rules;

/**
 * The true optimum of a tiny instance under every rule, by trying every partition into drivers and
 * every order of stops. It uses nothing of the product but the model. Quick for six customers with
 * fixed departures, and for four with flexible ones.
 */
public final class BruteForce {
  private final Instance instance;
  private final double[] weekCosts;

  /**
   * How good a plan is.
   *
   * @param vehicles the vehicles where they count first, and else 0
   * @param objective as a schedule reports it; infinite for no plan
   */
  public record Optimum(int vehicles, double objective) {}

  private BruteForce(Instance instance) {
    this.instance = instance;
    weekCosts = new double[1 << instance.customers().size()];
    Arrays.fill(weekCosts, Double.NaN);
  }

  /** Returns the least objective, as a schedule reports it; infinite where there is no plan. */
  public static double optimum(Instance instance) {
    return best(instance).objective();
  }

  /** Returns the optimum with its vehicles. */
  public static Optimum best(Instance instance) {
    BruteForce search = new BruteForce(instance.keeping(customer -> !customer.visits().isEmpty()));
    int everyone = search.weekCosts.length - 1;
    Rules rules = instance.rules();
    if (rules.objective() != Objective.VEHICLES_DISTANCE) {
      return new Optimum(0, search.partition(everyone, rules.vehicles()));
    }
    for (int fleet = 0; fleet <= Math.min(rules.vehicles(), Integer.bitCount(everyone)); fleet++) {
      double distance = search.partition(everyone, fleet);
      if (Double.isFinite(distance)) {
        return new Optimum(fleet, distance);
      }
    }
    return new Optimum(Integer.MAX_VALUE, Double.POSITIVE_INFINITY);
  }

  private double partition(int left, int vehicles) {
    if (left == 0) {
      return 0;
    }
    int first = Integer.lowestOneBit(left);
    Customer customer = instance.customers().get(Integer.numberOfTrailingZeros(first));
    double best = Double.POSITIVE_INFINITY;
    if (instance.rules().objective() == Objective.COST
        && customer.carrierPrice() != null
        && customer.driver() == null) {
      best = customer.carrierPrice() * customer.visits().size() + partition(left ^ first, vehicles);
    }
    for (int set = left; set > 0 && vehicles > 0; set = (set - 1) & left) {
      if ((set & first) != 0 && weekCost(set) < best) {
        best = Math.min(best, weekCost(set) + partition(left ^ set, vehicles - 1));
      }
    }
    return best;
  }

  private double weekCost(int set) {
    if (Double.isNaN(weekCosts[set])) {
      weekCosts[set] =
          respectsFixedDrivers(set)
              ? new BruteForceWeek(instance, set).cost()
              : Double.POSITIVE_INFINITY;
    }
    return weekCosts[set];
  }

  private boolean respectsFixedDrivers(int set) {
    List<Customer> customers = instance.customers();
    for (int a = 0; a < customers.size(); a++) {
      for (int b = 0; b < customers.size(); b++) {
        Integer first = customers.get(a).driver();
        Integer second = customers.get(b).driver();
        if ((set >> a & 1) == 1
            && first != null
            && second != null
            && first.equals(second) != ((set >> b & 1) == 1)) {
          return false;
        }
      }
    }
    return true;
  }
}
