package org.contdvrp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NoFeasibleSolutionException;
import org.apache.commons.math3.optim.linear.NonNegativeConstraint;
import org.apache.commons.math3.optim.linear.PivotSelectionRule;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;
import org.contdvrp.TripOptions.Option;
import org.contdvrp.TripOptions.Timing;
import org.contdvrp.model.Departures;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Objective;
import org.contdvrp.model.Rules;
import org.contdvrp.model.Visit;

/** The best week of one driver: every choice of trips, with a small LP for free departures. */
final class BruteForceWeek {
  private static final double SLACK = 1e-8;

  private final Instance instance;
  private final Rules rules;
  private final int[] dueOn;
  private final Map<List<Object>, List<Option>> flexibleOptions = new HashMap<>();
  private final List<Option> trips = new ArrayList<>();
  private double best = Double.POSITIVE_INFINITY;

  BruteForceWeek(Instance instance, int set) {
    this.instance = instance;
    rules = instance.rules();
    dueOn = new int[instance.days() + 1];
    for (int index = 0; index < instance.customers().size(); index++) {
      for (Visit visit : instance.customers().get(index).visits()) {
        dueOn[visit.day() - 1] |= set & 1 << index;
      }
    }
  }

  double cost() {
    extend(0, dueOn[0], List.of(), 0);
    double perDay = rules.objective() == Objective.COST ? rules.vehicleCost() : 0;
    return best + perDay * Arrays.stream(dueOn).filter(due -> due != 0).count();
  }

  private void extend(int day, int left, List<Integer> open, int tripsToday) {
    if (day == instance.days()) {
      best = Math.min(best, settle());
    } else if (left == 0 && open.isEmpty()) {
      extend(day + 1, dueOn[day + 1], open, 0);
    }
    if (!open.isEmpty() && (left == 0 || tripsToday + 1 < rules.maxTrips())) {
      for (Option option : options(day, open, tripsToday)) {
        trips.add(option);
        if (trips.stream().mapToDouble(Option::leastCost).sum() < best - SLACK && rows() != null) {
          extend(day, left, List.of(), tripsToday + 1);
        }
        trips.remove(trips.size() - 1);
      }
    }
    for (int rest = left; rest != 0; rest &= rest - 1) {
      List<Integer> longer = new ArrayList<>(open);
      longer.add(Integer.numberOfTrailingZeros(rest) + 1);
      extend(day, left ^ Integer.lowestOneBit(rest), longer, tripsToday);
    }
  }

  private List<Option> options(int day, List<Integer> sites, int tripsToday) {
    if (rules.departures() == Departures.FIXED) {
      return new TripOptions(instance, day, sites)
          .fixed(tripsToday == 0 ? 0 : trips.get(trips.size() - 1).early().back());
    }
    return flexibleOptions.computeIfAbsent(
        List.of(day, sites), key -> new TripOptions(instance, day, sites).flexible());
  }

  /** Minimises over how far each trip leans from its early timing to its late one. */
  private double settle() {
    List<LinearConstraint> rows = rows();
    if (rows.isEmpty()) {
      return trips.stream().mapToDouble(Option::leastCost).sum();
    }
    double[] slopes = new double[trips.size()];
    for (int t = 0; t < slopes.length; t++) {
      slopes[t] = trips.get(t).late().cost() - trips.get(t).early().cost();
      double[] unit = new double[slopes.length];
      unit[t] = 1;
      rows.add(new LinearConstraint(unit, Relationship.LEQ, 1));
    }
    double base = trips.stream().mapToDouble(trip -> trip.early().cost()).sum();
    try {
      return new SimplexSolver(1e-9, 10, 1e-12)
          .optimize(
              new LinearObjectiveFunction(slopes, base),
              new LinearConstraintSet(rows),
              new NonNegativeConstraint(true),
              PivotSelectionRule.BLAND)
          .getValue();
    } catch (NoFeasibleSolutionException e) {
      return Double.POSITIVE_INFINITY;
    }
  }

  /** Returns the rules between trips that may bind, or null where one cannot hold. */
  private List<LinearConstraint> rows() {
    List<LinearConstraint> rows = new ArrayList<>();
    boolean possible = true;
    for (int a = 0; a < trips.size(); a++) {
      for (int b = 0; b < trips.size(); b++) {
        Option first = trips.get(a);
        Option second = trips.get(b);
        if (first.day() == second.day()) {
          double longest =
              a == b ? Math.min(rules.maxTripDuration(), rules.maxDuration()) : rules.maxDuration();
          possible &=
              limit(
                  rows,
                  a,
                  Timing::back,
                  b,
                  Timing::departure,
                  (a < b ? 0 : longest) - second.loading());
        }
        for (int k = 0; a != b && k < first.sites().size(); k++) {
          int here = k;
          int there = second.sites().indexOf(first.sites().get(k));
          possible &=
              there < 0
                  || limit(
                      rows,
                      a,
                      timing -> timing.starts()[here],
                      b,
                      timing -> timing.starts()[there],
                      rules.maxSpread());
        }
      }
    }
    return possible ? rows : null;
  }

  /** Asks that a time of trip a exceeds a time of trip b by at most the limit. */
  private boolean limit(
      List<LinearConstraint> rows,
      int a,
      ToDoubleFunction<Timing> ofA,
      int b,
      ToDoubleFunction<Timing> ofB,
      double limit) {
    double earlyA = ofA.applyAsDouble(trips.get(a).early());
    double earlyB = ofB.applyAsDouble(trips.get(b).early());
    double[] row = new double[trips.size()];
    row[a] += ofA.applyAsDouble(trips.get(a).late()) - earlyA;
    row[b] -= ofB.applyAsDouble(trips.get(b).late()) - earlyB;
    double room = limit + SLACK - earlyA + earlyB;
    if (Arrays.stream(row).filter(value -> value > 0).sum() > room) {
      rows.add(new LinearConstraint(row, Relationship.LEQ, room));
    }
    return Arrays.stream(row).filter(value -> value < 0).sum() <= room;
  }
}
