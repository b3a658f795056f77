package org.contdvrp.search.talns;

/**
 * What a template resolves to.
 *
 * @param cost the objective, without service (f)
 * @param overload the load above the capacity, over all routes
 * @param overtime the time after the shift end, over all routes
 * @param excessSpread the spread above the limit, over all customers
 * @param widestExcess the most of that at one customer (l_max − L)
 */
record Resolution(
    double cost, double overload, double overtime, double excessSpread, double widestExcess) {
  /** Stands for a resolution that was given up. */
  static final Resolution ABANDONED =
      new Resolution(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, 0, 0, 0);

  boolean fitsVehicles() {
    return overload + overtime == 0;
  }

  double violation() {
    return overload + overtime + excessSpread;
  }

  boolean feasible() {
    return violation() == 0;
  }

  /** Equation 26, at a price per unit of excess. */
  double penalised(double price) {
    return cost + price * widestExcess;
  }
}
