package org.contdvrp.search.hybrid.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.contdvrp.model.Plan;
import org.contdvrp.model.Route;
import org.contdvrp.problem.Problem;
import org.contdvrp.run.PreviousPlan;
import org.contdvrp.search.hybrid.data.Bisection.Part;
import org.jspecify.annotations.Nullable;

/** What the search starts from: the part of an earlier plan that still fits, and fixed drivers. */
public final class InitialWeeks {
  private final Problem problem;
  private final PreviousPlan previous;
  private final Map<Integer, List<Route>> routes;

  public InitialWeeks(Problem problem, PreviousPlan previous, @Nullable Plan earlier) {
    this.problem = problem;
    this.previous = previous;
    routes =
        earlier == null
            ? Map.of()
            : earlier.routes().stream()
                .filter(route -> route.day() >= 1 && route.day() <= problem.days())
                .sorted(Comparator.comparingInt(Route::trip))
                .collect(Collectors.groupingBy(Route::driver));
  }

  /** Returns a unit for each known driver with its series, and one for each other series. */
  public List<Part> units() {
    Map<Integer, List<Integer>> byDriver =
        IntStream.rangeClosed(1, problem.seriesCount())
            .boxed()
            .collect(Collectors.groupingBy(this::driver, TreeMap::new, Collectors.toList()));
    List<Part> units = new ArrayList<>();
    byDriver.forEach(
        (driver, members) -> {
          if (driver == 0) {
            members.forEach(series -> units.add(new Part(List.of(), new int[] {series})));
          } else {
            units.add(
                new Part(
                    List.of(week(driver, members)),
                    members.stream().mapToInt(Integer::intValue).toArray()));
          }
        });
    return units;
  }

  private int driver(int series) {
    int fixed = problem.fixedDriver(series);
    return fixed != 0 ? fixed : Math.max(0, previous.of(problem.customer(series).id()).driver());
  }

  /** Keeps the series that the driver's earlier routes visit on every day that is now due. */
  private WeekSnapshot week(int driver, List<Integer> members) {
    List<List<Integer>> visited =
        Stream.<List<Integer>>generate(ArrayList::new).limit(problem.days()).toList();
    double[][] departures = new double[problem.days()][1];
    for (Route route : routes.getOrDefault(driver, List.of())) {
      Double departure = route.departure();
      if (problem.flexible() && departure != null && visited.get(route.day() - 1).isEmpty()) {
        departures[route.day() - 1][0] =
            Math.max(0, Math.min(problem.rules().horizon(), departure));
      }
      List<Integer> today = visited.get(route.day() - 1);
      if (!today.isEmpty() && problem.driver().maxTrips() > 1) {
        today.add(0);
      }
      route.stops().stream()
          .map(problem::node)
          .filter(stop -> stop != 0 && !today.contains(stop))
          .forEachOrdered(today::add);
    }
    Set<Integer> kept =
        members.stream()
            .filter(
                series ->
                    Arrays.stream(problem.visitDays(series))
                        .allMatch(day -> visited.get(day).contains(series)))
            .collect(Collectors.toSet());
    int[][] stops = new int[problem.days()][];
    Arrays.setAll(
        stops,
        day ->
            visited.get(day).stream()
                .filter(stop -> stop == 0 || (kept.contains(stop) && problem.due(day, stop)))
                .mapToInt(Integer::intValue)
                .toArray());
    boolean named =
        previous.keepDrivers()
            || members.stream().anyMatch(series -> problem.fixedDriver(series) != 0);
    return WeekSnapshot.unscored(named ? driver : 0, stops, departures);
  }
}
