package org.contdvrp.search.thlns;

import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.contdvrp.model.Rules;
import org.contdvrp.problem.Problem;
import org.contdvrp.search.template.CustomerPool;
import org.contdvrp.search.template.Template;
import org.contdvrp.search.template.TemplateData;
import org.contdvrp.search.template.TemplateRoute;
import org.contdvrp.search.template.lns.InsertionPricing;
import org.contdvrp.search.template.lns.Removal;
import org.contdvrp.search.template.lns.RemovalSize;
import org.contdvrp.search.template.lns.Repair;

/** One step of the large neighbourhood search: a random removal and repair (section 4.1.2). */
final class RemovalAndRepair implements InsertionPricing {
  /** The most customers that a shake moves. */
  private static final int SHAKE_SIZE = 4;

  private enum RemovalOperator {
    RANDOM,
    WORST,
    RELATED
  }

  private final RemovalOperator[] operators = RemovalOperator.values();
  private final TemplateData data;
  private final Problem problem;
  private final SplittableRandom random;
  private final Detours detours;
  private final Removal removal;
  private final Repair repair;
  private final CustomerPool pool;
  private final Removal.Savings savings;
  private final Removal.Relatedness relatedness = this::relatedness;
  private final double capacityRange;
  private double artificialCapacity;

  /** Whether every route is open, at a price, as it is once the whole fleet is out. */
  private boolean penalised;

  RemovalAndRepair(TemplateData data, SplittableRandom random, BooleanSupplier stop) {
    this.data = data;
    this.random = random;
    problem = data.problem;
    detours = new Detours(data);
    savings = detours::savings;
    removal = new Removal(problem, random);
    repair = new Repair(stop);
    pool = new CustomerPool(problem);
    double capacity = problem.rules().capacity();
    capacityRange = Double.isFinite(capacity) ? Formulas.largestCapacity(data) - capacity : 0;
  }

  /** Removes and reinserts some customers. Returns false where the time ran out halfway. */
  boolean rebuild(Template template, RemovalSize size) {
    int count = size.draw(problem.customers(), random);
    artificialCapacity = problem.rules().capacity() + random.nextDouble() * capacityRange;
    pool.clear();
    switch (operators[random.nextInt(operators.length)]) {
      case RANDOM -> removal.random(template, count, pool);
      case WORST -> removal.worst(template, count, savings, Removal.WORST_BIAS, pool);
      case RELATED -> removal.related(template, count, relatedness, Removal.RELATED_BIAS, pool);
    }
    int depth = Repair.DEPTHS.get(random.nextInt(Repair.DEPTHS.size()));
    return insert(template, depth, false) || insert(template, depth, true);
  }

  /**
   * Moves a few customers to random places. The repairs are blind to the spread and have no noise,
   * so on a small instance they lead to the same few templates for ever.
   */
  void shake(Template template) {
    pool.clear();
    removal.random(template, 1 + random.nextInt(SHAKE_SIZE), pool);
    while (pool.size() > 0) {
      int other = 1 + random.nextInt(problem.customers());
      int driver = template.driverOf(other);
      driver = driver == Template.NONE ? template.idleDriver() : driver;
      driver = driver == Template.NONE ? random.nextInt(template.drivers()) : driver;
      template.insert(pool.take(0), driver, random.nextInt(template.route(driver).size() + 1));
    }
  }

  /** Places the customers who are on no route. Returns false where the time ran out halfway. */
  boolean complete(Template template) {
    pool.clear();
    for (int customer = 1; customer <= problem.customers(); customer++) {
      if (template.driverOf(customer) == Template.NONE) {
        pool.add(customer);
        if (!insert(template, Repair.GREEDY, true)) {
          return false;
        }
      }
    }
    return true;
  }

  private double relatedness(int first, int second) {
    double demandGap = Math.abs(data.peakDemand(first) - data.peakDemand(second));
    return Removal.DISTANCE_WEIGHT * data.separation(first, second)
        + Removal.DEMAND_WEIGHT * demandGap;
  }

  private boolean insert(Template template, int depth, boolean atPenalties) {
    penalised = atPenalties;
    return repair.insert(template, pool, this, depth);
  }

  @Override
  public double cheapest(TemplateRoute route, int customer) {
    if (penalised) {
      return Formulas.OVERLOAD_PENALTY * detours.addedOverload(route, customer)
          + detours.cheapest(route, customer, Formulas.OVERTIME_PENALTY);
    }
    // The paper's rule: the artificial capacity (Q_a) is the only limit.
    double load = route.artificialLoad() + data.peakDemand(customer);
    return load > artificialCapacity + Rules.TOLERANCE
        ? Double.POSITIVE_INFINITY
        : detours.cheapest(route, customer, 0);
  }

  @Override
  public int position() {
    return detours.position();
  }
}
