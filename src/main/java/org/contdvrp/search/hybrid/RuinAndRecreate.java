package org.contdvrp.search.hybrid;

/**
 * Removes strings of nearby customers from all their days and inserts them again: the string
 * removal of Christiaens and Vanden Berghe (2020), with a driver's week in place of a route.
 */
final class RuinAndRecreate {
  private static final double DODGE_RATE = 0.3;
  private static final double SPLIT_RATE = 0.5;
  private static final double SPLIT_GROWTH = 0.7;
  private static final double SHIFT_RATE = 0.05;
  private static final double HOPE = 0.5;

  private final Roster roster;
  private final Terrain terrain;
  private final Dice dice;
  private final HybridParameters parameters;
  private final Inserter inserter;
  private final Draft draft;
  private final DepartureMoves shifts;
  private final boolean[] dropped;
  private final int[] removed;
  private final double[] keys;
  private int count;

  RuinAndRecreate(Roster roster, Dice dice, HybridParameters parameters) {
    this.roster = roster;
    this.dice = dice;
    this.parameters = parameters;
    terrain = roster.terrain;
    inserter = new Inserter(roster, dice, parameters);
    draft = new Draft(roster);
    shifts = new DepartureMoves(roster, dice);
    dropped = new boolean[terrain.customers + 1];
    removed = new int[terrain.customers];
    keys = new double[terrain.customers];
  }

  /** Returns false, with customers still out, where the roster would rise by more than allowed. */
  boolean apply(double allowance) {
    ruin();
    sortRemoved(dice.below(11));
    for (int r = 0; r < count; r++) {
      // An insertion may mend what the removal broke, so those penalties do not count yet.
      if (!inserter.insert(
          removed[r], allowance - roster.change() + HOPE * roster.editedPenalties())) {
        return false;
      }
    }
    for (int w = 0;
        shifts.wanted() && roster.change() > allowance && w < roster.edited().size();
        w++) {
      if (dice.chance(DODGE_RATE)) {
        shifts.dodge(roster.edited().get(w));
      }
    }
    return true;
  }

  /** Inserts every customer who has no driver, the farthest first. */
  void complete() {
    count = 0;
    for (int customer = 1; customer <= terrain.customers; customer++) {
      if (roster.weekOf[customer] == roster.nobody) {
        removed[count++] = customer;
      }
    }
    sortRemoved(8);
    for (int r = 0; r < count; r++) {
      inserter.insert(removed[r], Double.POSITIVE_INFINITY);
    }
    roster.commit();
  }

  private void ruin() {
    count = 0;
    int seed = 1 + dice.below(terrain.customers);
    int longest = Math.max(2, Math.min(parameters.longestString(), tourOf(seed).size));
    int strings = 1 + (int) (dice.fraction() * (4 * parameters.meanRemoved() / (1 + longest) - 1));
    for (int customer : terrain.neighbours(seed)) {
      Week week = roster.weekOf[customer];
      if (week != roster.nobody && !roster.edited().contains(week)) {
        int first = count;
        markString(tourOf(customer), customer, longest);
        removeMarked(week, first);
        if (--strings == 0) {
          return;
        }
      }
    }
  }

  private Tour tourOf(int customer) {
    int[] days = terrain.problem.visitDays(customer);
    return roster.weekOf[customer].tours[days[dice.below(days.length)]];
  }

  private void markString(Tour tour, int customer, int longest) {
    int length = 1 + dice.below(Math.min(tour.size, longest));
    int spared = 0;
    if (length > 1 && length < tour.size && dice.chance(SPLIT_RATE)) {
      do {
        spared++;
      } while (length + spared < tour.size && dice.chance(SPLIT_GROWTH));
    }
    int span = length + spared;
    int position = tour.position(customer);
    int lowest = Math.max(1, position - span + 1);
    int first = lowest + dice.below(Math.min(position, tour.size - span + 1) - lowest + 1);
    int gap = spared == 0 ? length : 1 + dice.below(length - 1);
    for (int k = 0; k < length; k++) {
      removed[count++] = tour.stops[first + k + (k < gap ? 0 : spared)];
    }
  }

  private void removeMarked(Week week, int first) {
    draft.begin(week);
    for (int r = first; r < count; r++) {
      dropped[removed[r]] = true;
    }
    for (int r = first; r < count; r++) {
      for (int day : terrain.problem.visitDays(removed[r])) {
        if (draft.tours[day] == week.tours[day]) {
          draft.replace(day).copyWithout(week.tours[day], dropped);
        }
      }
    }
    for (int r = first; r < count; r++) {
      dropped[removed[r]] = false;
      roster.weekOf[removed[r]] = roster.nobody;
    }
    if (shifts.wanted() && dice.chance(SHIFT_RATE)) {
      shifts.jump(draft);
    }
    draft.settle();
    roster.apply(draft);
  }

  private void sortRemoved(int draw) {
    for (int r = 0; r < count; r++) {
      int customer = removed[r];
      double key = key(draw, customer);
      int k = r;
      for (; k > 0 && keys[k - 1] < key; k--) {
        keys[k] = keys[k - 1];
        removed[k] = removed[k - 1];
      }
      keys[k] = key;
      removed[k] = customer;
    }
  }

  private double key(int draw, int customer) {
    if (draw < 4) {
      return dice.fraction();
    }
    int[] days = terrain.problem.visitDays(customer);
    if (draw < 6) {
      return days.length + dice.fraction();
    }
    if (draw < 8) {
      return terrain.demand[days[0]][customer] * days.length;
    }
    return (draw < 10 ? 1 : -1) * terrain.distance(0, customer);
  }
}
