package org.contdvrp.search.talns;

import java.util.SplittableRandom;
import org.contdvrp.search.template.CustomerPool;
import org.contdvrp.search.template.Template;
import org.contdvrp.search.template.TemplateData;
import org.contdvrp.search.template.lns.Removal;
import org.contdvrp.search.template.lns.RemovalSize;
import org.contdvrp.search.template.lns.Repair;

/** Makes new templates by a pair of destroy and repair operators (sections 3.3.2 to 3.3.4). */
final class AdaptiveOperators {
  /** How many customers an iteration removes (u). */
  private static final RemovalSize REMOVAL = new RemovalSize(0.1, 30, 0.4, 60);

  /** The weight of common days in relatedness (ν). */
  private static final double DAYS_WEIGHT = 12;

  private enum Destroy {
    RANDOM,
    WORST,
    RELATED,
    CLUSTER
  }

  private final Destroy[] destroys = Destroy.values();
  private final TemplateData data;
  private final InstanceStatistics statistics;
  private final SplittableRandom random;
  private final Insertion insertion;
  private final Removal removal;
  private final ClusterRemoval clusters;
  private final CustomerPool pool;
  private final AdaptiveWeights pairs;
  private final AdaptiveWeights noises;

  AdaptiveOperators(
      TemplateData data,
      InstanceStatistics statistics,
      Insertion insertion,
      SplittableRandom random) {
    this.data = data;
    this.statistics = statistics;
    this.random = random;
    this.insertion = insertion;
    removal = new Removal(data.problem, random);
    clusters = new ClusterRemoval(data, statistics.frequent, random);
    pool = new CustomerPool(data.problem);
    pairs = new AdaptiveWeights(destroys.length * Repair.DEPTHS.size());
    noises = new AdaptiveWeights(2);
  }

  /** Removes and reinserts some customers. Returns false where the time ran out halfway. */
  boolean rebuild(Template template, RouteLimits limits) {
    int pair = pairs.draw(random);
    double noise = noises.draw(random) * statistics.noise;
    insertion.prepare(statistics.artificial, limits, noise, null);
    int count = REMOVAL.draw(statistics.frequent.length, random);
    pool.clear();
    switch (destroys[pair % destroys.length]) {
      case RANDOM -> removal.random(template, count, pool);
      case WORST -> removal.worst(template, count, insertion::savings, Removal.WORST_BIAS, pool);
      case RELATED ->
          removal.related(template, count, this::relatedness, Removal.RELATED_BIAS, pool);
      case CLUSTER -> clusters.remove(template, count, pool);
    }
    return insertion.place(template, pool, Repair.DEPTHS.get(pair / destroys.length));
  }

  /** Credits the operators of the last {@link #rebuild}. */
  void reward(double score) {
    pairs.reward(score);
    noises.reward(score);
  }

  /** Equation 30. */
  private double relatedness(int first, int second) {
    Workload mean = statistics.artificial;
    return Removal.DISTANCE_WEIGHT * data.separation(first, second)
        + Removal.DEMAND_WEIGHT * Math.abs(mean.demand[first] - mean.demand[second])
        - DAYS_WEIGHT * statistics.daysAlike(first, second);
  }
}
