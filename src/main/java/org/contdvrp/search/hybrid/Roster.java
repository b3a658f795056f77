package org.contdvrp.search.hybrid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** The weeks of all drivers, changed through drafts. An iteration is committed or rolled back. */
final class Roster {
  final Terrain terrain;
  final Scale scale;

  /** Each customer's week, or {@link #nobody} while it is removed or outsourced. */
  final Week[] weekOf;

  final Week nobody;
  final Carrier carrier;
  final List<Week> weeks = new ArrayList<>();

  /** Whether moves should go to the weeks that break a rule. */
  boolean mending;

  private final HybridParameters parameters;
  private final List<Week> edited = new ArrayList<>();
  private final Score total = new Score();
  private final int fleet;
  private boolean hard;
  private double change;

  /** Loads the district's weeks. Where they outnumber its vehicles, the smallest are left out. */
  Roster(District district, HybridParameters parameters) {
    this.parameters = parameters;
    terrain = district.terrain();
    scale = district.scale();
    fleet = district.vehicles();
    nobody = newWeek(new double[0]);
    weekOf = new Week[terrain.customers + 1];
    Arrays.fill(weekOf, nobody);
    carrier = new Carrier(terrain);
    Draft draft = new Draft(this);
    List<DriverWeek> given = new ArrayList<>();
    for (DriverWeek source : district.weeks()) {
      if (source.driver == DriverWeek.CARRIER) {
        carrier.toggle(source.stops[0][0]);
      } else {
        given.add(source);
      }
    }
    if (given.size() > fleet) {
      given.sort(Comparator.comparingInt(week -> -week.customers().length));
    }
    for (DriverWeek source : given) {
      if (terrain.wishes.needs(source.driver)) {
        load(source, draft);
      }
    }
    for (DriverWeek source : given) {
      if (!terrain.wishes.needs(source.driver) && weeks.size() < fleet) {
        load(source, draft);
      }
    }
    commit();
  }

  private void load(DriverWeek source, Draft draft) {
    Week week = newWeek(source.penalties);
    week.driver = source.driver;
    weeks.add(week);
    draft.begin(week);
    for (int day = 0; day < terrain.days; day++) {
      Tour tour = draft.replace(day);
      tour.resize(source.stops[day].length);
      System.arraycopy(source.stops[day], 0, tour.stops, 1, tour.size);
      tour.holdAll(source.departures[day]);
    }
    draft.settle();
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

  void harden() {
    hard = true;
    weeks.forEach(week -> week.penalties.harden());
  }

  /** Returns a numbered driver's week, or {@link #nobody}. */
  Week weekOfDriver(int driver) {
    for (int w = 0; w < weeks.size(); w++) {
      if (weeks.get(w).driver == driver) {
        return weeks.get(w);
      }
    }
    return nobody;
  }

  /** Returns the customer around whom a move is made. */
  int pick(Dice dice) {
    int customer = 1 + dice.below(terrain.customers);
    for (int left = mending ? terrain.customers : 0;
        left > 0 && weekOf[customer].score.feasible();
        left--) {
      customer = 1 + dice.below(terrain.customers);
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
  Week idleWeek() {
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
  double rise(Draft settled) {
    Week week = settled.week();
    return week.penalties.price(settled.score) - week.penalties.price(week.score);
  }

  void apply(Draft settled) {
    change += rise(settled);
    if (settled.week().edit()) {
      edited.add(settled.week());
    }
    settled.handOver();
  }

  /** Settles and applies the drafts of two weeks that have traded stops. */
  void exchange(Draft first, Draft second) {
    first.settle();
    second.settle();
    apply(first);
    apply(second);
    claimStops(first.week());
    claimStops(second.week());
  }

  /** Returns how much this iteration has added to the penalised cost. */
  double change() {
    return change + carrier.change();
  }

  /** Returns the penalties and broken wishes of the weeks that this iteration has changed. */
  double editedPenalties() {
    double sum = 0;
    for (int w = 0; w < edited.size(); w++) {
      sum += edited.get(w).penalty() + edited.get(w).score.wishes * terrain.wishes.price;
    }
    return sum;
  }

  double penalties() {
    double sum = 0;
    for (int w = 0; w < weeks.size(); w++) {
      sum += weeks.get(w).penalty();
    }
    return sum;
  }

  List<Week> edited() {
    return edited;
  }

  void commit() {
    for (int w = 0; w < edited.size(); w++) {
      edited.get(w).commit();
    }
    carrier.commit();
    edited.clear();
    change = 0;
  }

  void rollBack() {
    for (int w = 0; w < edited.size(); w++) {
      edited.get(w).rollBack(weekOf);
    }
    carrier.rollBack(weekOf, nobody);
    edited.clear();
    change = 0;
  }

  /** Sums the weeks afresh, so that no rounding builds up. The next call reuses the result. */
  Score total() {
    total.clear();
    for (int w = 0; w < weeks.size(); w++) {
      total.add(weeks.get(w).score);
    }
    total.cost += carrier.cost();
    return total;
  }

  List<DriverWeek> freeze() {
    List<DriverWeek> frozen = new ArrayList<>(weeks.size());
    for (Week week : weeks) {
      if (week.visits > 0) {
        frozen.add(week.freeze());
      }
    }
    carrier.freezeInto(frozen);
    return frozen;
  }
}
