package org.contdvrp.search.hybrid.state;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.contdvrp.search.hybrid.data.HybridParameters;
import org.contdvrp.search.hybrid.data.Rng;
import org.contdvrp.search.hybrid.data.Scale;
import org.contdvrp.search.hybrid.data.SearchData;
import org.contdvrp.search.hybrid.data.Subproblem;
import org.contdvrp.search.hybrid.data.WeekSnapshot;
import org.contdvrp.search.hybrid.evaluation.WeekChange;

/** The weeks of all drivers, changed through drafts. An iteration is committed or rolled back. */
public final class Solution {
  public final SearchData terrain;
  public final Scale scale;

  /** Each customer's week, or {@link #nobody} while it is removed or outsourced. */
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

  /** Loads the district's weeks. Where they outnumber its vehicles, the smallest are left out. */
  public Solution(Subproblem district, HybridParameters parameters) {
    this.parameters = parameters;
    terrain = district.terrain();
    scale = district.scale();
    fleet = district.vehicles();
    nobody = newWeek(new double[0]);
    weekOf = new Week[terrain.seriesCount + 1];
    Arrays.fill(weekOf, nobody);
    unassigned = new Unassigned(terrain);
    WeekChange draft = new WeekChange(this);
    List<WeekSnapshot> given = new ArrayList<>();
    for (WeekSnapshot source : district.weeks()) {
      if (source.number == WeekSnapshot.CARRIER) {
        unassigned.toggle(source.stops[0][0]);
      } else {
        given.add(source);
      }
    }
    if (given.size() > fleet) {
      given.sort(Comparator.comparingInt(week -> -week.series().length));
    }
    for (WeekSnapshot source : given) {
      if (terrain.wishes.needs(source.number)) {
        load(source, draft);
      }
    }
    for (WeekSnapshot source : given) {
      if (!terrain.wishes.needs(source.number) && weeks.size() < fleet) {
        load(source, draft);
      }
    }
    commit();
  }

  private void load(WeekSnapshot source, WeekChange draft) {
    Week week = newWeek(source.penalties);
    week.number = source.number;
    weeks.add(week);
    draft.begin(week);
    for (int day = 0; day < terrain.days; day++) {
      Tour tour = draft.replace(day);
      tour.resize(source.stops[day].length);
      System.arraycopy(source.stops[day], 0, tour.stops, 1, tour.size);
      tour.holdAll(source.departures[day]);
    }
    draft.evaluate();
    apply(draft);
    claimStops(week);
  }

  private Week newWeek(double[] penaltyFactors) {
    Week week = new Week(terrain.days, new Penalties(parameters, scale, penaltyFactors));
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

  /** Returns the customer around whom a move is made. */
  public int pick(Rng dice) {
    int customer = 1 + dice.below(terrain.seriesCount);
    for (int left = mending ? terrain.seriesCount : 0;
        left > 0 && weekOf[customer].score.feasible();
        left--) {
      customer = 1 + dice.below(terrain.seriesCount);
    }
    return customer;
  }

  void claimStops(Week week) {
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
    if (weeks.size() >= fleet) {
      return nobody;
    }
    Week week = newWeek(new double[0]);
    weeks.add(week);
    return week;
  }

  /** Returns what taking a settled draft would add to the penalised cost. */
  public double rise(WeekChange settled) {
    Week week = settled.week();
    return week.penalties.price(settled.score) - week.penalties.price(week.score);
  }

  public void apply(WeekChange settled) {
    change += rise(settled);
    if (settled.week().edit()) {
      edited.add(settled.week());
    }
    settled.handOver();
  }

  /** Settles and applies the drafts of two weeks that have traded stops. */
  public void exchange(WeekChange first, WeekChange second) {
    first.evaluate();
    second.evaluate();
    apply(first);
    apply(second);
    claimStops(first.week());
    claimStops(second.week());
  }

  /** Returns how much this iteration has added to the penalised cost. */
  public double change() {
    return change + unassigned.change();
  }

  /** Returns the penalties and broken wishes of the weeks that this iteration has changed. */
  public double editedPenalties() {
    double sum = 0;
    for (int w = 0; w < edited.size(); w++) {
      sum += edited.get(w).penalty() + edited.get(w).score.wishes * terrain.wishes.price;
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
    List<WeekSnapshot> frozen = new ArrayList<>(weeks.size());
    for (Week week : weeks) {
      if (week.visits > 0) {
        frozen.add(week.snapshot());
      }
    }
    unassigned.freezeInto(frozen);
    return frozen;
  }
}
