package org.contdvrp.problem;

import java.util.Objects;
import org.contdvrp.model.Customer;
import org.contdvrp.model.Objective;
import org.contdvrp.model.Rules;

/**
 * What holds for all series of one customer.
 *
 * @param source the customer as the instance gives it
 * @param fixedDriver the driver who must serve it, counted from 1, or 0 for any
 * @param carrierPrice what a carrier charges for a visit; infinite where none may take it
 */
record CustomerTerms(Customer source, int fixedDriver, double carrierPrice) {
  static CustomerTerms of(Customer customer, Rules rules) {
    Double price = customer.carrierPrice();
    int driver = Objects.requireNonNullElse(customer.driver(), 0);
    return new CustomerTerms(
        customer,
        driver,
        price == null || rules.objective() != Objective.COST || driver != 0
            ? Double.POSITIVE_INFINITY
            : price);
  }
}
