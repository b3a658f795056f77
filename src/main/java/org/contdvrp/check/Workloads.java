package org.contdvrp.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.contdvrp.model.Clash;
import org.contdvrp.model.Rules;
import org.contdvrp.model.Violation.Rule;
import org.contdvrp.problem.Coverage;
import org.contdvrp.problem.Feature;
import org.contdvrp.problem.Problem;
import org.jspecify.annotations.Nullable;

/** Proofs by adding up: a day asks more of the fleet, or of one fixed driver, than it has. */
public final class Workloads {
  private static final Coverage COVERAGE =
      new Coverage("the sums of work", Feature.PUBLISHED, "they are skipped");

  /** Keeps the search for a crowded part of the day linear in the customers. */
  private static final int MOST_OPENINGS = 48;

  private final Problem problem;
  private final Rules rules;
  private final Wording wording;
  private final int day;
  private final List<Integer> nodes;
  private final int fixedDriver;
  private final int drivers;
  private final double slack;

  private Workloads(Problem problem, int day, List<Integer> nodes, int fixedDriver) {
    this.problem = problem;
    this.day = day;
    this.nodes = nodes;
    this.fixedDriver = fixedDriver;
    rules = problem.rules();
    wording = new Wording(problem.instance().labels());
    drivers = fixedDriver == 0 ? rules.vehicles() : 1;
    slack = 4 * Rules.TOLERANCE * nodes.size();
  }

  /**
   * Returns a day's overloads.
   *
   * @param thorough whether to count the shortest drive to each visit, which takes quadratic time,
   *     and to look at parts of the day
   */
  public static List<Clash> find(Problem problem, int day, boolean thorough) {
    return find(problem, day, thorough, COVERAGE);
  }

  static List<Clash> find(Problem problem, int day, boolean thorough, Coverage coverage) {
    if (!coverage.covers(problem)) {
      return List.of();
    }
    List<Integer> all = Arrays.stream(problem.ownStops(day)).boxed().toList();
    Map<Integer, List<Integer>> byDriver =
        new TreeMap<>(all.stream().collect(Collectors.groupingBy(problem::fixedDriver)));
    byDriver.put(0, all);
    List<Clash> clashes = new ArrayList<>();
    for (Map.Entry<Integer, List<Integer>> group : byDriver.entrySet()) {
      Workloads loads = new Workloads(problem, day, group.getValue(), group.getKey());
      // A fleet of one is its fixed driver too, and needs telling only once.
      if (loads.nodes.size() > loads.drivers && (clashes.isEmpty() || loads.rules.vehicles() > 1)) {
        Clash time = loads.work(thorough);
        Stream.ofNullable(loads.demand()).forEach(clashes::add);
        Stream.ofNullable(time == null && thorough ? loads.crowding() : time).forEach(clashes::add);
      }
    }
    return clashes;
  }

  private @Nullable Clash demand() {
    double room = (double) drivers * rules.maxTrips() * rules.capacity();
    ToDoubleFunction<Integer> demand = node -> problem.demand(day, node);
    if (sum(nodes, demand) <= room + slack) {
      return null;
    }
    return clash(
        fewest(nodes, demand, room),
        "a demand of "
            + Wording.number(sum(nodes, demand))
            + whileDrivers(
                "with a capacity of " + Wording.number(rules.capacity()) + trips(), room),
        Rule.CAPACITY,
        Rule.TRIPS);
  }

  private @Nullable Clash work(boolean driving) {
    double onTrips = rules.maxTrips() * rules.maxTripDuration();
    double length = Math.min(rules.shiftEnd(), Math.min(rules.maxDuration(), onTrips));
    if (Double.isInfinite(length)) {
      return null;
    }
    double[] drives = new double[problem.customers() + 1];
    if (driving) {
      nodes.forEach(node -> drives[node] = shortestDrive(node));
    }
    ToDoubleFunction<Integer> work =
        node -> service(node) * (1 + rules.loadingShare()) + drives[node];
    double room = drivers * length;
    if (sum(nodes, work) <= room + slack) {
      return null;
    }
    double service = sum(nodes, this::service);
    List<String> parts = new ArrayList<>(List.of(wording.minutes(service) + " of service"));
    if (rules.loadingShare() > 0) {
      parts.add(Wording.number(service * rules.loadingShare()) + " of loading");
    }
    if (driving) {
      parts.add("at least " + Wording.number(Arrays.stream(drives).sum()) + " of driving");
    }
    return clash(
        fewest(nodes, work, room),
        Wording.list(parts) + whileDrivers("of " + wording.minutes(length), room),
        length == rules.shiftEnd()
            ? new Rule[] {Rule.SHIFT_END}
            : length == onTrips
                ? new Rule[] {Rule.TRIP_DURATION, Rule.TRIPS}
                : new Rule[] {Rule.DURATION});
  }

  private double shortestDrive(int node) {
    double least = problem.travel().fastest(day, 0, node);
    for (int from : problem.dueOn(day)) {
      least = from == node ? least : Math.min(least, problem.travel().fastest(day, from, node));
    }
    return least;
  }

  /** Looks for a part of the day into which the windows put more service than fits. */
  private @Nullable Clash crowding() {
    if (!problem.hasWindows()) {
      return null;
    }
    int[] byEnd =
        nodes.stream().sorted(Comparator.comparingDouble(this::end)).mapToInt(n -> n).toArray();
    double[] openings =
        nodes.stream().mapToDouble(node -> problem.opens(day, node)).sorted().distinct().toArray();
    for (int k = 0; k < openings.length; k += 1 + openings.length / MOST_OPENINGS) {
      double from = openings[k];
      double service = 0;
      for (int node : byEnd) {
        if (problem.opens(day, node) >= from) {
          service += service(node);
          if (service > drivers * (end(node) - from) + slack && end(node) > from) {
            return crowded(from, end(node));
          }
        }
      }
    }
    return null;
  }

  private Clash crowded(double from, double until) {
    List<Integer> within =
        nodes.stream().filter(n -> problem.opens(day, n) >= from && end(n) <= until).toList();
    double room = drivers * (until - from);
    List<Integer> fewest = fewest(within, this::service, room);
    return clash(
        fewest,
        wording.minutes(sum(fewest, this::service))
            + " of service that the windows of "
            + wording.customers(fewest.stream().map(problem::customer).toList())
            + " put between "
            + wording.time(from)
            + " and "
            + wording.time(until)
            + whileDrivers("in that time", room),
        until == rules.shiftEnd()
            ? new Rule[] {Rule.TIME_WINDOW, Rule.SHIFT_END}
            : new Rule[] {Rule.TIME_WINDOW});
  }

  private double service(int node) {
    return problem.service(day, node);
  }

  private double end(int node) {
    return Math.min(rules.shiftEnd(), problem.closes(day, node) + service(node));
  }

  private String trips() {
    return rules.maxTrips() == 1 ? "" : " and " + rules.maxTrips() + " trips";
  }

  private String whileDrivers(String each, double room) {
    return (fixedDriver == 0 ? "" : " for " + wording.driver(fixedDriver))
        + ", while "
        + (drivers == 1 ? "1 driver " + each + " has " : drivers + " drivers " + each + " have ")
        + Wording.number(room);
  }

  /** Returns the fewest customers who overfill the room, the largest first. */
  private List<Integer> fewest(List<Integer> among, ToDoubleFunction<Integer> size, double room) {
    List<Integer> sorted =
        among.stream().sorted(Comparator.comparingDouble(size).reversed()).toList();
    int count = 0;
    for (double total = 0; total <= room + slack && count < sorted.size(); count++) {
      total += size.applyAsDouble(sorted.get(count));
    }
    return sorted.subList(0, count);
  }

  private Clash clash(List<Integer> who, String excess, Rule... limits) {
    Rule staff = fixedDriver == 0 ? Rule.FLEET : Rule.FIXED_DRIVER;
    return new Clash(
        who.stream().map(node -> problem.customer(node).id()).toList(),
        List.of(day + 1),
        Stream.concat(Stream.of(limits), Stream.of(staff)).sorted().toList(),
        true,
        wording.day(day + 1)
            + " has "
            + excess
            + (fixedDriver == 0
                ? ""
                : "; "
                    + wording.customers(who.stream().map(problem::customer).toList())
                    + " must see "
                    + wording.driver(fixedDriver)));
  }

  private static double sum(List<Integer> among, ToDoubleFunction<Integer> size) {
    return among.stream().mapToDouble(size).sum();
  }
}
