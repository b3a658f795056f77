package org.contdvrp.search.template.lns;

import org.contdvrp.search.template.TemplateRoute;

/** What it costs to put a customer on a template route. */
public interface InsertionPricing {
  /** Returns the least cost of adding a customer to a route, or infinity where it does not fit. */
  double cheapest(TemplateRoute route, int customer);

  /** Returns the position at which the last call of {@link #cheapest} found its cost. */
  int position();
}
