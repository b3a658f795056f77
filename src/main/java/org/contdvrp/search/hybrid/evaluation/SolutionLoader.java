package org.contdvrp.search.hybrid.evaluation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.contdvrp.search.hybrid.data.HybridParameters;
import org.contdvrp.search.hybrid.data.Preferences;
import org.contdvrp.search.hybrid.data.Subproblem;
import org.contdvrp.search.hybrid.data.WeekSnapshot;
import org.contdvrp.search.hybrid.state.Solution;

/** Turns snapshots into a solution that can be changed. */
public final class SolutionLoader {
  private SolutionLoader() {}

  /** Loads a subproblem's weeks. Where they outnumber its vehicles, the smallest are left out. */
  public static Solution load(Subproblem subproblem, HybridParameters parameters) {
    Solution solution = new Solution(subproblem, parameters);
    List<WeekSnapshot> given = new ArrayList<>();
    for (WeekSnapshot source : subproblem.weeks()) {
      if (source.outsourced()) {
        solution.unassigned.toggle(source.stops[0][0]);
      } else {
        given.add(source);
      }
    }
    if (given.size() > subproblem.vehicles()) {
      given.sort(Comparator.comparingInt(week -> -week.series().length));
    }
    Preferences preferences = solution.data.preferences;
    given.sort(Comparator.comparing(week -> !preferences.needs(week.number)));
    WeekChange change = new WeekChange(solution);
    for (WeekSnapshot source : given) {
      if (solution.weeks.size() < subproblem.vehicles() || preferences.needs(source.number)) {
        change.begin(solution.addWeek(source.number, source.penalties));
        for (int day = 0; day < source.stops.length; day++) {
          change.replace(day).fill(source.stops[day], source.departures[day]);
        }
        change.evaluate();
        change.apply();
        solution.claimStops(change.week());
      }
    }
    solution.commit();
    return solution;
  }
}
