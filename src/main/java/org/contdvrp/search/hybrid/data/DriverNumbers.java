package org.contdvrp.search.hybrid.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.contdvrp.model.Plan;
import org.contdvrp.model.Route;
import org.contdvrp.problem.Problem;
import org.contdvrp.run.PreviousPlan;

/** Turns weeks into a plan. A week gets the number that most of its series knew before. */
public final class DriverNumbers {
  private record Overlap(int week, int driver, long series) {}

  private DriverNumbers() {}

  public static Plan plan(Problem problem, PreviousPlan previous, List<WeekSnapshot> all) {
    List<WeekSnapshot> weeks = WeekSnapshot.driven(all);
    int[] drivers = number(problem, previous, weeks);
    List<Route> routes = new ArrayList<>();
    for (int w = 0; w < drivers.length; w++) {
      WeekSnapshot week = weeks.get(w);
      for (int day = 0; day < week.stops.length; day++) {
        int[] stops = week.stops[day];
        for (int k = 1, first = 0, trip = 0; k <= stops.length; k++) {
          if (k == stops.length || stops[k] == 0) {
            routes.add(
                new Route(
                    day + 1,
                    drivers[w],
                    trip + 1,
                    week.departures[day][trip],
                    problem.ids(stops, first, k)));
            first = k + 1;
            trip++;
          }
        }
      }
    }
    int[] outsourced =
        all.stream()
            .filter(WeekSnapshot::outsourced)
            .mapToInt(week -> week.stops[0][0])
            .sorted()
            .toArray();
    return new Plan(routes, problem.ids(outsourced, 0, outsourced.length));
  }

  private static int[] number(Problem problem, PreviousPlan previous, List<WeekSnapshot> weeks) {
    int[] drivers = weeks.stream().mapToInt(week -> week.number).toArray();
    Set<Integer> taken =
        Arrays.stream(drivers).boxed().collect(Collectors.toCollection(HashSet::new));
    List<Overlap> overlaps = new ArrayList<>();
    for (int w = 0; w < drivers.length; w++) {
      int week = w;
      Arrays.stream(weeks.get(w).series())
          .mapToObj(series -> previous.of(problem.customer(series).id()).driver())
          .collect(Collectors.groupingBy(driver -> driver, TreeMap::new, Collectors.counting()))
          .forEach((driver, count) -> overlaps.add(new Overlap(week, driver, count)));
    }
    overlaps.sort(Comparator.comparingLong(overlap -> -overlap.series));
    for (Overlap overlap : overlaps) {
      if (drivers[overlap.week] == 0 && overlap.driver > 0 && taken.add(overlap.driver)) {
        drivers[overlap.week] = overlap.driver;
      }
    }
    Iterator<Integer> free =
        IntStream.iterate(1, driver -> driver + 1)
            .filter(driver -> !taken.contains(driver))
            .iterator();
    Arrays.setAll(drivers, w -> drivers[w] != 0 ? drivers[w] : free.next());
    return drivers;
  }
}
