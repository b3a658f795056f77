package org.contdvrp.search.hybrid.moves;

import org.contdvrp.search.hybrid.data.Rng;
import org.contdvrp.search.hybrid.data.SearchData;
import org.contdvrp.search.hybrid.evaluation.Spreads;
import org.contdvrp.search.hybrid.evaluation.WeekChange;
import org.contdvrp.search.hybrid.state.Solution;
import org.contdvrp.search.hybrid.state.Tour;
import org.contdvrp.search.hybrid.state.Week;

/** Changes a stretch of the day on all days at once, which keeps customers' times together. */
public final class WeekMoves {
  private static final double TAIL_RATE = 0.4;

  private final Solution roster;
  private final SearchData terrain;
  private final Rng dice;
  private final WeekChange draft;
  private final WeekChange otherDraft;
  private final Spreads spreads;
  private final boolean[] inTail;

  public WeekMoves(Solution roster, Rng dice) {
    this.roster = roster;
    this.dice = dice;
    terrain = roster.terrain;
    draft = new WeekChange(roster);
    otherDraft = new WeekChange(roster);
    spreads = new Spreads(terrain);
    inTail = new boolean[terrain.seriesCount + 1];
  }

  public boolean apply() {
    int customer = roster.pick(dice);
    Week week = roster.weekOf[customer];
    if (week == roster.nobody) {
      return false;
    }
    draft.begin(week);
    if (dice.chance(TAIL_RATE)) {
      return swapTails(week, customer);
    }
    reverse(week, customer);
    draft.evaluate();
    roster.apply(draft);
    return true;
  }

  /** Reverses the whole week, or the customers whose usual times lie between those of two. */
  private void reverse(Week week, int customer) {
    spreads.measure(week.tours);
    boolean whole = dice.chance(0.3);
    double one = usualTime(customer);
    double other = usualTime(spreads.member(dice.below(spreads.size())));
    double from = whole ? 0 : Math.min(one, other);
    double until = whole ? Double.POSITIVE_INFINITY : Math.max(one, other);
    for (int day = 0; day < terrain.days; day++) {
      Tour tour = week.tours[day];
      int first = 1;
      int last = tour.size;
      while (first < last && (tour.stops[first] == 0 || usualTime(tour.stops[first]) < from)) {
        first++;
      }
      while (first < last && (tour.stops[last] == 0 || usualTime(tour.stops[last]) > until)) {
        last--;
      }
      if (first < last) {
        draft.edit(day).reverse(first, last);
      }
    }
  }

  /** Lets a customer's driver go on with a neighbour's later stops, and the other way round. */
  private boolean swapTails(Week week, int customer) {
    int[] neighbours = terrain.neighbours(customer);
    int neighbour = neighbours[dice.below(Math.min(neighbours.length, 15))];
    Week other = roster.weekOf[neighbour];
    if (other == week) {
      other = dice.chance(0.1) ? roster.idleWeek() : roster.nobody;
    }
    if (other == roster.nobody) {
      return false;
    }
    boolean turned = dice.chance(0.5);
    markTail(week, customer, false);
    markTail(other, neighbour, !turned);
    if (movesFixedCustomer(week, true) || movesFixedCustomer(other, !turned)) {
      return false;
    }
    otherDraft.begin(other);
    for (int day = 0; day < terrain.days; day++) {
      join(draft.replace(day), week.tours[day], false, false, other.tours[day], !turned, turned);
      join(
          otherDraft.replace(day),
          turned ? week.tours[day] : other.tours[day],
          turned,
          turned,
          turned ? other.tours[day] : week.tours[day],
          true,
          false);
      draft.tours[day].leaveAs(week.tours[day]);
      otherDraft.tours[day].leaveAs(other.tours[day]);
    }
    roster.exchange(draft, otherDraft);
    return true;
  }

  private boolean movesFixedCustomer(Week week, boolean movesTail) {
    for (int day = 0; week.number != 0 && day < terrain.days; day++) {
      Tour tour = week.tours[day];
      for (int k = 1; k <= tour.size; k++) {
        if (terrain.wishes.fixed[tour.stops[k]] && inTail[tour.stops[k]] == movesTail) {
          return true;
        }
      }
    }
    return false;
  }

  private void markTail(Week week, int customer, boolean included) {
    spreads.measure(week.tours);
    double cut = usualTime(customer);
    for (int m = 0; m < spreads.size(); m++) {
      inTail[spreads.member(m)] = usualTime(spreads.member(m)) > cut;
    }
    if (roster.weekOf[customer] == week) {
      inTail[customer] = included;
    }
  }

  private void join(
      Tour target,
      Tour first,
      boolean firstTail,
      boolean firstTurned,
      Tour second,
      boolean secondTail,
      boolean secondTurned) {
    target.resize(first.size + second.size);
    target.resize(
        append(
            target,
            append(target, 0, first, firstTail, firstTurned),
            second,
            secondTail,
            secondTurned));
  }

  private int append(Tour target, int filled, Tour source, boolean tail, boolean turned) {
    int size = filled;
    for (int k = 1; k <= source.size; k++) {
      int position = turned ? source.size + 1 - k : k;
      int stop = source.stops[position];
      // The depot between two trips goes with the trip that leaves it.
      if (inTail[stop == 0 ? source.stops[position + 1] : stop] == tail) {
        target.stops[++size] = stop;
      }
    }
    return size;
  }

  private double usualTime(int customer) {
    return (spreads.earliest(customer) + spreads.latest(customer)) / 2;
  }
}
