package org.contdvrp.search.hybrid.state;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.contdvrp.search.hybrid.data.HybridParameters;
import org.contdvrp.search.hybrid.data.Rng;
import org.contdvrp.search.hybrid.data.Scale;
import org.contdvrp.search.hybrid.data.SearchData;
import org.contdvrp.search.hybrid.data.Subproblem;
import org.contdvrp.search.hybrid.data.WeekSnapshot;

/** The weeks of all drivers, as one thread changes them. A move is committed or rolled back. */
public final class Solution {
  public final SearchData data;
  public final Scale scale;

  /**
   * Each series' week, or {@link #nobody} while it is removed or outsourced. Entry 0 is scratch.
   */
  public final Week[] weekOf;

  public final Week nobody;
  public final Unassigned unassigned;
  public final List<Week> weeks = new ArrayList<>();

  /** Whether moves should go to the weeks that break a rule. */
  public boolean mending;

  private final HybridParameters parameters;
  private final List<Week> edited = new ArrayList<>();
  private final Score total = new Score();
  private final int fleet;
  private boolean hard;
  private double change;
  private double turnover;

  /** Starts with no weeks. */
  public Solution(Subproblem subproblem, HybridParameters parameters) {
    this.parameters = parameters;
    data = subproblem.data();
    scale = subproblem.scale();
    fleet = subproblem.vehicles();
    nobody = newWeek(new double[0]);
    weekOf = new Week[data.seriesCount + 1];
    Arrays.fill(weekOf, nobody);
    unassigned = new Unassigned(data);
  }

  /** Adds an empty week with a driver's number, or 0, and the factors of its penalties, or none. */
  public Week addWeek(int number, double[] penaltyFactors) {
    Week week = newWeek(penaltyFactors);
    week.number = number;
    weeks.add(week);
    return week;
  }

  private Week newWeek(double[] penaltyFactors) {
    Penalties penalties = new Penalties(parameters, scale, penaltyFactors);
    Week week = new Week(data.problem.driver(), data.days, penalties);
    if (hard) {
      week.penalties.harden();
    }
    return week;
  }

  public void harden() {
    hard = true;
    weeks.forEach(week -> week.penalties.harden());
  }

  /** Returns a numbered driver's week, or {@link #nobody}. */
  public Week weekNumbered(int driver) {
    for (int w = 0; w < weeks.size(); w++) {
      if (weeks.get(w).number == driver) {
        return weeks.get(w);
      }
    }
    return nobody;
  }

  /** Returns the series around which a move is made. */
  public int pick(Rng rng) {
    int series = 1 + rng.below(data.seriesCount);
    for (int left = mending ? data.seriesCount : 0;
        left > 0 && weekOf[series].score.feasible();
        left--) {
      series = 1 + rng.below(data.seriesCount);
    }
    return series;
  }

  /** Records that a week has the stops on its tours. */
  public void claimStops(Week week) {
    for (Tour tour : week.tours) {
      for (int k = 1; k <= tour.size; k++) {
        weekOf[tour.stops[k]] = week;
      }
    }
  }

  /** Returns a driver with no work, or {@link #nobody} where the whole fleet is out. */
  public Week idleWeek() {
    for (int w = weeks.size() - 1; w >= 0; w--) {
      if (weeks.get(w).visits == 0) {
        return weeks.get(w);
      }
    }
    return weeks.size() < fleet ? addWeek(0, new double[0]) : nobody;
  }

  /** Announces a change to a week, with what it adds to the penalised cost. */
  public void edit(Week week, double rise) {
    change += rise;
    turnover = Math.abs(rise) + (edited.isEmpty() ? 0 : turnover);
    if (week.edit()) {
      edited.add(week);
    }
  }

  /**
   * Returns the size of the terms that went into the last move's change, and so of its rounding.
   */
  public double turnover() {
    return turnover;
  }

  /** Returns how much this move has added to the penalised cost. */
  public double change() {
    return change + unassigned.change();
  }

  /** Returns the penalties and broken preferences of the weeks that this move has changed. */
  public double editedPenalties() {
    double sum = 0;
    for (int w = 0; w < edited.size(); w++) {
      sum += edited.get(w).penalty() + edited.get(w).score.preferences * data.preferences.price;
    }
    return sum;
  }

  public double penalties() {
    double sum = 0;
    for (int w = 0; w < weeks.size(); w++) {
      sum += weeks.get(w).penalty();
    }
    return sum;
  }

  public List<Week> edited() {
    return edited;
  }

  public void commit() {
    for (int w = 0; w < edited.size(); w++) {
      edited.get(w).commit();
    }
    unassigned.commit();
    edited.clear();
    change = 0;
  }

  public void rollBack() {
    for (int w = 0; w < edited.size(); w++) {
      edited.get(w).rollBack(weekOf);
    }
    unassigned.rollBack(weekOf, nobody);
    edited.clear();
    change = 0;
  }

  /** Sums the weeks afresh, so that no rounding builds up. The next call reuses the result. */
  public Score total() {
    total.clear();
    for (int w = 0; w < weeks.size(); w++) {
      total.add(weeks.get(w).score);
    }
    total.cost += unassigned.cost();
    return total;
  }

  public List<WeekSnapshot> snapshot() {
    List<WeekSnapshot> snapshot = new ArrayList<>(weeks.size());
    for (Week week : weeks) {
      if (week.visits > 0) {
        snapshot.add(week.snapshot());
      }
    }
    unassigned.addTo(snapshot);
    return snapshot;
  }
}
