package org.contdvrp;

import java.util.Arrays;
import java.util.List;
import org.contdvrp.model.Customer;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Objective;

/**
 * The true optimum of a tiny instance under every rule, by trying every partition into drivers and
 * every order of stops. It uses nothing of the product but the model. Quick for six customers with
 * fixed departures, and for four with flexible ones.
 */
public final class BruteForce {
  /** Outweighs any distance of a tiny instance. */
  private static final double PER_VEHICLE = 1e4;

  private final Instance instance;
  private final double[] weekCosts;
  private final double perVehicle;

  private BruteForce(Instance instance) {
    this.instance = instance;
    weekCosts = new double[1 << instance.customers().size()];
    Arrays.fill(weekCosts, Double.NaN);
    perVehicle = instance.rules().objective() == Objective.VEHICLES_DISTANCE ? PER_VEHICLE : 0;
  }

  /** Returns the least objective, as a schedule reports it; infinite where there is no plan. */
  public static double optimum(Instance instance) {
    BruteForce search = new BruteForce(instance.keeping(customer -> !customer.visits().isEmpty()));
    double best = search.partition(search.weekCosts.length - 1, instance.rules().vehicles());
    return search.perVehicle > 0 && Double.isFinite(best) ? best % PER_VEHICLE : best;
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
        best = Math.min(best, perVehicle + weekCost(set) + partition(left ^ set, vehicles - 1));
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
