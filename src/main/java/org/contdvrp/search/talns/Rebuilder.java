package org.contdvrp.search.talns;

import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.contdvrp.search.template.Driving;
import org.contdvrp.search.template.Pool;
import org.contdvrp.search.template.Removal;
import org.contdvrp.search.template.Repair;
import org.contdvrp.search.template.Template;

/** Makes new templates by a pair of destroy and repair operators (sections 3.3.2 to 3.3.4). */
final class Rebuilder {
  private static final int[] REGRET_DEPTHS = {Repair.GREEDY, 2, 3, 4, Repair.ALL_ROUTES};

  private enum Destroy {
    RANDOM,
    WORST,
    RELATED,
    CLUSTER
  }

  private final Destroy[] destroys = Destroy.values();
  private final Driving driving;
  private final Census census;
  private final Parameters parameters;
  private final SplittableRandom random;
  private final Insertion insertion;
  private final Removal removal;
  private final ClusterRemoval clusters;
  private final Pool pool;
  private final AdaptiveWeights pairs;
  private final AdaptiveWeights noises;

  Rebuilder(
      Driving driving,
      Census census,
      Parameters parameters,
      SplittableRandom random,
      BooleanSupplier stop) {
    this.driving = driving;
    this.census = census;
    this.parameters = parameters;
    this.random = random;
    insertion = new Insertion(driving, census.artificial(), parameters.batch(), random, stop);
    removal = new Removal(driving.problem(), random);
    clusters = new ClusterRemoval(driving, census.frequent(), random);
    pool = new Pool(driving.problem());
    pairs = new AdaptiveWeights(destroys.length * REGRET_DEPTHS.length, parameters);
    noises = new AdaptiveWeights(2, parameters);
  }

  /** Fills an empty template greedily. Returns false where the time ran out halfway. */
  boolean construct(Template template, Limits limits) {
    insertion.prepare(census.artificial(), limits, 0, null);
    return insertion.placeGreedily(template, census.frequent());
  }

  /** Removes and reinserts some customers. Returns false where the time ran out halfway. */
  boolean rebuild(Template template, Limits limits) {
    int pair = pairs.draw(random);
    double noise = noises.draw(random) * parameters.noise() * census.longestArc();
    insertion.prepare(census.artificial(), limits, noise, null);
    int count = parameters.removal().draw(census.frequent().length, random);
    pool.clear();
    switch (destroys[pair % destroys.length]) {
      case RANDOM -> removal.random(template, count, pool);
      case WORST ->
          removal.worst(template, count, insertion::savings, parameters.worstBias(), pool);
      case RELATED ->
          removal.related(template, count, this::relatedness, parameters.relatedBias(), pool);
      case CLUSTER -> clusters.remove(template, count, pool);
    }
    return insertion.place(template, pool, REGRET_DEPTHS[pair / destroys.length]);
  }

  /** Credits the operators of the last {@link #rebuild}. */
  void reward(double score) {
    pairs.reward(score);
    noises.reward(score);
  }

  /** Returns whether the fleet was too small for the limits of the last template. */
  boolean overflowed() {
    return insertion.overflowed();
  }

  /** Returns the tightest limits that a template keeps. */
  Limits usedBy(Template template) {
    return insertion.usedBy(template);
  }

  /** Equation 30. */
  private double relatedness(int first, int second) {
    Workload mean = census.artificial();
    return parameters.distanceWeight() * driving.separation(first, second)
        + parameters.demandWeight() * Math.abs(mean.demand(first) - mean.demand(second))
        - parameters.daysWeight() * census.daysAlike(first, second);
  }
}
