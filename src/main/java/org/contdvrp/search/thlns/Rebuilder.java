package org.contdvrp.search.thlns;

import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.contdvrp.model.Rules;
import org.contdvrp.problem.Problem;
import org.contdvrp.search.template.Driving;
import org.contdvrp.search.template.Pool;
import org.contdvrp.search.template.Pricing;
import org.contdvrp.search.template.Removal;
import org.contdvrp.search.template.RemovalSize;
import org.contdvrp.search.template.Repair;
import org.contdvrp.search.template.Template;
import org.contdvrp.search.template.TemplateRoute;

/** One step of the large neighbourhood search: a random removal and repair (section 4.1.2). */
final class Rebuilder {
  private static final int[] REGRET_DEPTHS = {Repair.GREEDY, 2, 3, 4, Repair.ALL_ROUTES};

  private enum Operator {
    RANDOM,
    WORST,
    RELATED
  }

  private final Operator[] operators = Operator.values();
  private final Driving driving;
  private final Problem problem;
  private final Parameters parameters;
  private final SplittableRandom random;
  private final Detours detours;
  private final Removal removal;
  private final Repair repair;
  private final Pool pool;
  private final Removal.Savings savings;
  private final Removal.Relatedness relatedness = this::relatedness;
  private final Pricing withinCapacity = new WithinArtificialCapacity();
  private final Pricing penalised = new Penalised();
  private final double capacityRange;
  private double artificialCapacity;

  Rebuilder(Driving driving, Parameters parameters, SplittableRandom random, BooleanSupplier stop) {
    this.driving = driving;
    this.parameters = parameters;
    this.random = random;
    problem = driving.problem();
    detours = new Detours(driving);
    savings = detours::savings;
    removal = new Removal(problem, random);
    repair = new Repair(stop);
    pool = new Pool(problem);
    double capacity = problem.rules().capacity();
    capacityRange = Double.isFinite(capacity) ? Formulas.largestCapacity(driving) - capacity : 0;
  }

  /** Removes and reinserts some customers. Returns false where the time ran out halfway. */
  boolean rebuild(Template template, RemovalSize size) {
    int count = size.draw(problem.customers(), random);
    artificialCapacity = problem.rules().capacity() + random.nextDouble() * capacityRange;
    pool.clear();
    switch (operators[random.nextInt(operators.length)]) {
      case RANDOM -> removal.random(template, count, pool);
      case WORST -> removal.worst(template, count, savings, parameters.worstBias(), pool);
      case RELATED -> removal.related(template, count, relatedness, parameters.relatedBias(), pool);
    }
    int depth = REGRET_DEPTHS[random.nextInt(REGRET_DEPTHS.length)];
    return repair.insert(template, pool, withinCapacity, depth)
        || repair.insert(template, pool, penalised, depth);
  }

  /**
   * Moves a few customers to random places. The repairs are blind to the spread and have no noise,
   * so on a small instance they lead to the same few templates for ever.
   */
  void shake(Template template) {
    pool.clear();
    removal.random(template, 1 + random.nextInt(parameters.shakeSize()), pool);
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
        if (!repair.insert(template, pool, penalised, Repair.GREEDY)) {
          return false;
        }
      }
    }
    return true;
  }

  private double relatedness(int first, int second) {
    double demandGap = Math.abs(driving.peakDemand(first) - driving.peakDemand(second));
    return parameters.distanceWeight() * driving.separation(first, second)
        + parameters.demandWeight() * demandGap;
  }

  /** The paper's rule: the artificial capacity (Q_a) is the only limit. */
  private final class WithinArtificialCapacity implements Pricing {
    @Override
    public double cheapest(TemplateRoute route, int customer) {
      double load = route.artificialLoad() + driving.peakDemand(customer);
      return load > artificialCapacity + Rules.TOLERANCE
          ? Double.POSITIVE_INFINITY
          : detours.cheapest(route, customer, 0);
    }

    @Override
    public int position() {
      return detours.position();
    }
  }

  /** For when the whole fleet is out: every route is open, at a price. */
  private final class Penalised implements Pricing {
    @Override
    public double cheapest(TemplateRoute route, int customer) {
      return parameters.overloadPenalty() * detours.addedOverload(route, customer)
          + detours.cheapest(route, customer, parameters.overtimePenalty());
    }

    @Override
    public int position() {
      return detours.position();
    }
  }
}
