package org.contdvrp.exact.partition;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import org.contdvrp.bound.tours.SetList;
import org.contdvrp.exact.formulation.FixedDrivers;
import org.contdvrp.exact.weeks.SingleWeek;
import org.contdvrp.exact.weeks.SingleWeek.WeekAnswer;
import org.contdvrp.model.Route;
import org.contdvrp.problem.Problem;
import org.contdvrp.run.Run;

/** What is known of the costs of weeks under all rules, the spread included. Safe for threads. */
final class WeekLedger {
  private final Run run;
  private final Map<BitSet, WeekAnswer> answers = new ConcurrentHashMap<>();

  /** The series of each fixed driver. */
  private final List<BitSet> teams = new ArrayList<>();

  WeekLedger(Run run) {
    this.run = run;
    Problem problem = run.problem();
    Map<Integer, BitSet> byDriver = new TreeMap<>();
    for (int series = 1; series <= problem.seriesCount(); series++) {
      if (problem.fixedDriver(series) > 0) {
        byDriver.computeIfAbsent(problem.fixedDriver(series), driver -> new BitSet()).set(series);
      }
    }
    teams.addAll(byDriver.values());
  }

  /** Returns a cost that a week never beats, given another. It is infinite if it splits a team. */
  double least(long[] week, double relaxed) {
    BitSet set = BitSet.valueOf(week);
    long touched = teams.stream().filter(set::intersects).count();
    if (touched > 1
        || teams.stream()
            .anyMatch(team -> set.intersects(team) && !team.stream().allMatch(set::get))) {
      return Double.POSITIVE_INFINITY;
    }
    WeekAnswer known = answers.get(set);
    return known == null ? relaxed : Math.max(relaxed, known.cost());
  }

  /** Returns whether more search would tell nothing new of a week. */
  boolean settled(long[] week) {
    WeekAnswer known = answers.get(BitSet.valueOf(week));
    return known != null && known.finding() != SingleWeek.Finding.NONE_BELOW;
  }

  /** Searches a week up to a limit, and returns a cost that it never beats. */
  double search(long[] week, double limit, BooleanSupplier stopped) {
    WeekAnswer found = new SingleWeek(run.problem()).below(SetList.members(week), limit, stopped);
    return answers.merge(BitSet.valueOf(week), found, WeekLedger::further).cost();
  }

  /** Returns the answer that says more, as two threads may have searched a week at once. */
  private static WeekAnswer further(WeekAnswer old, WeekAnswer next) {
    boolean less = next.finding() == SingleWeek.Finding.NONE_BELOW && next.cost() < old.cost();
    return less || !old.routes().isEmpty() ? old : next;
  }

  /**
   * Offers the run the plan of some weeks, if their routes are known. The rest go to the carrier.
   */
  void offer(List<long[]> weeks) {
    List<Route> routes = new ArrayList<>();
    for (int driver = 1; driver <= weeks.size(); driver++) {
      WeekAnswer week = answers.get(BitSet.valueOf(weeks.get(driver - 1)));
      if (week == null || week.routes().isEmpty()) {
        return;
      }
      for (Route route : week.routes()) {
        routes.add(new Route(route.day(), driver, route.trip(), route.departure(), route.stops()));
      }
    }
    run.offer(FixedDrivers.plan(run.problem(), routes));
  }
}
