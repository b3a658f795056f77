package org.contdvrp.diagnosis.clash;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.contdvrp.diagnosis.clash.Excerpt.Errand;
import org.contdvrp.model.Plan;
import org.contdvrp.model.Route;
import org.contdvrp.model.Violation.Rule;
import org.contdvrp.problem.Problem;
import org.contdvrp.timing.Timing;
import org.jspecify.annotations.Nullable;

/** Tries every driver and every place in a route for a few visits, until they all fit. */
public final class Placement {
  /** Each visit deepens the recursion. */
  private static final int MOST_VISITS = 300;

  private final Excerpt excerpt;
  private final Problem problem;
  private final @Nullable Shortcuts shortcuts;
  private final Effort effort;
  private final List<EarliestTimes> drivers = new ArrayList<>();
  private final Map<EarliestTimes, Integer> numbers = new HashMap<>();
  private final Map<Integer, EarliestTimes> driverOf = new HashMap<>();
  private final Set<Integer> outsourced = new TreeSet<>();
  private final boolean fits;
  private boolean gaveUp;

  /** Searches at once. With no shortcuts, only the direct roads count. */
  Placement(Excerpt excerpt, @Nullable Shortcuts shortcuts, Effort effort) {
    this.excerpt = excerpt;
    this.shortcuts = shortcuts;
    this.effort = effort;
    problem = excerpt.problem();
    // Only a full day shows that nothing can fill a wait, so the days are filled in turn.
    fits =
        add(
            excerpt.alone()
                ? excerpt.errands().stream().sorted(Comparator.comparingInt(Errand::day)).toList()
                : excerpt.errands());
  }

  /** Searches a whole problem that {@link Clashes#canTryEveryPlan} allows. */
  public static Placement of(Problem problem, Effort effort) {
    return alone(Excerpt.ofAll(Timing.exact(problem, 0)), effort);
  }

  /** Searches some visits as if there were no others. */
  static Placement alone(Excerpt excerpt, Effort effort) {
    Shortcuts among =
        new Shortcuts(
            excerpt.problem(),
            day ->
                excerpt.errands().stream()
                    .filter(e -> e.day() == day)
                    .mapToInt(Errand::node)
                    .toArray());
    return new Placement(
        excerpt.takenAlone(), Shortcuts.ruledOut(excerpt.problem()) ? null : among, effort);
  }

  /** Returns whether it is proved that the visits do not fit. */
  public boolean refuted() {
    return !fits && !gaveUp;
  }

  boolean fits() {
    return fits;
  }

  /** Returns the routes that were found, if any. The checker has the last word on them. */
  public @Nullable Plan plan() {
    if (!fits) {
      return null;
    }
    Set<Integer> taken = new HashSet<>(numbers.values());
    List<Route> routes = new ArrayList<>();
    int free = 1;
    for (EarliestTimes driver : drivers) {
      while (taken.contains(free)) {
        free++;
      }
      int number = numbers.getOrDefault(driver, free);
      taken.add(number);
      routes.addAll(driver.routes(number));
    }
    return new Plan(routes, outsourced.stream().map(n -> problem.customer(n).id()).toList());
  }

  /** Places more visits and moves none of the earlier ones. Returns whether they fit. */
  boolean add(List<Errand> errands) {
    gaveUp |= errands.size() > MOST_VISITS;
    return place(errands, 0);
  }

  private boolean place(List<Errand> errands, int next) {
    if (excerpt.alone() && next > 0) {
      int day = errands.get(next - 1).day();
      boolean full = next == errands.size() || errands.get(next).day() != day;
      if (full && !drivers.stream().allMatch(driver -> driver.holds(day))) {
        return false;
      }
    }
    if (next == errands.size()) {
      return true;
    }
    gaveUp |= effort.spent();
    Errand errand = errands.get(next);
    if (gaveUp || outsourced.contains(errand.node())) {
      return !gaveUp && place(errands, next + 1);
    }
    EarliestTimes driver = driverOf.get(errand.node());
    return driver == null
        ? assign(errands, next)
        : driver.insert(errand, true, () -> holds(driver, errand) && place(errands, next + 1));
  }

  private boolean assign(List<Errand> errands, int next) {
    int node = errands.get(next).node();
    if (Double.isFinite(problem.carrierCost(node))) {
      outsourced.add(node);
      if (place(errands, next + 1)) {
        return true;
      }
      outsourced.remove(node);
    }
    int fixed = excerpt.fixedDriver(node);
    boolean atWork = numbers.containsValue(fixed);
    if (!atWork && drivers.size() < excerpt.limit(Rule.FLEET)) {
      EarliestTimes fresh = new EarliestTimes(excerpt, shortcuts, effort);
      drivers.add(fresh);
      if (give(fresh, errands, next)) {
        return true;
      }
      drivers.remove(fresh);
    }
    for (EarliestTimes driver : List.copyOf(drivers)) {
      boolean allowed = fixed == 0 || numbers.getOrDefault(driver, 0) == (atWork ? fixed : 0);
      if (allowed && !gaveUp && give(driver, errands, next)) {
        return true;
      }
    }
    return false;
  }

  private boolean give(EarliestTimes driver, List<Errand> errands, int next) {
    int node = errands.get(next).node();
    // A day that fails in any case must not be found anew for each order of the days before it.
    for (int k = next + 1; k < errands.size() && errands.get(k).node() == node; k++) {
      Errand later = errands.get(k);
      if (!driver.insert(later, false, () -> driver.holds(-1))) {
        return false;
      }
    }
    int fixed = excerpt.fixedDriver(node);
    boolean named = fixed != 0 && numbers.putIfAbsent(driver, fixed) == null;
    driverOf.put(node, driver);
    Errand errand = errands.get(next);
    if (driver.insert(errand, true, () -> holds(driver, errand) && place(errands, next + 1))) {
      return true;
    }
    driverOf.remove(node);
    if (named) {
      numbers.remove(driver);
    }
    return false;
  }

  private boolean holds(EarliestTimes driver, Errand placed) {
    gaveUp |= effort.spent();
    return !gaveUp && driver.holds(excerpt.alone() ? placed.day() - 1 : -1);
  }
}
