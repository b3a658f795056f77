package org.contdvrp;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.contdvrp.model.Algorithm;
import org.contdvrp.model.Customer;
import org.contdvrp.model.Departures;
import org.contdvrp.model.Formulation;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Location;
import org.contdvrp.model.Matrix;
import org.contdvrp.model.Objective;
import org.contdvrp.model.Plan;
import org.contdvrp.model.Result;
import org.contdvrp.model.Rules;
import org.contdvrp.model.Schedule;
import org.contdvrp.model.Settings;
import org.contdvrp.model.SpeedProfile;
import org.contdvrp.model.TimeWindow;
import org.contdvrp.model.Traffic;
import org.contdvrp.model.Visit;

/**
 * Prints a line for each of many seeded runs, for {@code tools/same-plans}. It stands alone and
 * uses only the API of release 1.0, so that it runs on every build. A case is named by its method
 * and by words for its rules.
 */
public final class PlanRecorder {
  private static final double DAY = 240;
  private static final List<String> TRAFFIC = List.of("constant", "rush", "classes", "roads");
  private static final List<String> TEMPLATE_RULES =
      List.of("core", "flexible", "distance", "fleet duration");
  private static final List<String> MORE_RULES =
      List.of(
          "drivers",
          "windows",
          "windows flexible",
          "windows flexible duration longest",
          "windows vehicles",
          "trips",
          "trips flexible loading longest",
          "carrier fleet",
          "windows flexible trips loading longest carrier drivers");

  private final Pattern wanted;

  private PlanRecorder(String pattern) {
    wanted = Pattern.compile(pattern);
  }

  /** Takes a pattern for the names of the cases to run. */
  public static void main(String[] args) {
    PlanRecorder recorder = new PlanRecorder(args[0]);
    recorder.searches();
    recorder.largeAndLongSearches();
    recorder.nextPeriods();
    recorder.proofs();
  }

  private void searches() {
    for (String traffic : TRAFFIC) {
      for (String rules : TEMPLATE_RULES) {
        solve(Algorithm.HYBRID, 40, 4, traffic + " " + rules, 2500, 2);
        solve(Algorithm.THLNS, 25, 4, traffic + " " + rules, 40, 2);
        solve(Algorithm.TALNS, 25, 4, traffic + " " + rules, 300, 2);
      }
      for (String rules : MORE_RULES) {
        solve(Algorithm.HYBRID, 30, 3, traffic + " " + rules, 2000, 1);
      }
    }
  }

  private void largeAndLongSearches() {
    solve(Algorithm.HYBRID, 60, 1, "rush windows flexible trips", 3000, 2);
    solve(Algorithm.HYBRID, 10, 3, "rush windows flexible", 15_000, 1);
    solve(Algorithm.HYBRID, 500, 5, "rush core", 6000, 2);
    solve(Algorithm.HYBRID, 500, 4, "rush carrier fleet drivers", 5000, 2);
    solve(Algorithm.HYBRID, 1600, 1, "constant vehicles", 6000, 2);
    solve(Algorithm.HYBRID, 70, 2, "rush core", 130_000, 1);
  }

  private void nextPeriods() {
    for (String rules : List.of("rush core", "rush flexible", "roads windows carrier")) {
      for (String kept : List.of("plan", "drivers", "times", "drivers times")) {
        print(
            "hybrid next period, " + rules + ", keeps " + kept,
            () -> {
              Instance both = instance(50, 3, rules);
              Instance before = both.keeping(customer -> !customer.id().endsWith("3"));
              Plan earlier = ConTdvrp.solve(before, counted(300, 1).build()).schedule().plan();
              Settings.Builder settings = counted(1500, 1).initialPlan(earlier);
              settings.keepDrivers(kept.contains("drivers")).keepTimes(kept.contains("times"));
              Instance after = both.keeping(customer -> !customer.id().endsWith("7"));
              return plan(ConTdvrp.solve(after, settings.build()));
            });
      }
    }
  }

  /** A proof's warm start follows the clock, so only its optimum must repeat. */
  private void proofs() {
    for (int size : List.of(6, 10, 12)) {
      for (int number = 1; number <= 5; number++) {
        Path file = Path.of("instances-small", "gen-" + size + "-" + number + ".vrp");
        for (String profile : List.of("constant", "p1", "p2", "p3")) {
          prove(
              file.getFileName() + " " + profile,
              () -> ConTdvrp.read(file, Map.of("profile", profile)),
              Formulation.SLOTS);
        }
      }
    }
    for (List<String> list : List.of(TEMPLATE_RULES, MORE_RULES)) {
      list.forEach(rules -> prove(rules, () -> instance(5, 2, "rush " + rules), Formulation.SLOTS));
    }
    for (String rules : List.of("core", "distance", "windows duration", "carrier fleet drivers")) {
      prove(rules, () -> instance(14, 3, "rush " + rules), Formulation.SETS);
    }
    prove("core", () -> instance(4, 2, "constant core"), Formulation.PAPER);
  }

  private void solve(
      Algorithm algorithm, int size, int days, String rules, long iterations, int threads) {
    Settings settings = counted(iterations, threads).algorithm(algorithm).build();
    print(
        algorithm + " " + size + "x" + days + " " + rules,
        () -> plan(ConTdvrp.solve(instance(size, days, rules), settings)));
  }

  private void prove(String name, Supplier<Instance> instance, Formulation formulation) {
    Settings settings = counted(200, 1).formulation(formulation).build();
    print(
        "exact " + formulation + " " + name,
        () -> {
          Result result = ConTdvrp.prove(instance.get(), settings);
          double optimum = result.schedule() == null ? 0 : result.schedule().objective();
          return String.format(Locale.ROOT, "%s %.3f", result.status(), optimum);
        });
  }

  private void print(String name, Supplier<String> outcome) {
    String label = name.toLowerCase(Locale.ROOT);
    if (wanted.matcher(label).find()) {
      System.out.println(label + ": " + outcome.get());
    }
  }

  private static Settings.Builder counted(long iterations, int threads) {
    return Settings.builder()
        .iterations(iterations)
        .threads(threads)
        .timeLimit(Double.POSITIVE_INFINITY);
  }

  private static String plan(Result result) {
    Schedule schedule = result.schedule();
    if (schedule == null) {
      return "no plan";
    }
    List<Object> decisions = new ArrayList<>(schedule.outsourced());
    schedule
        .routes()
        .forEach(
            route -> {
              decisions.addAll(List.of(route.day(), route.driver(), route.departure()));
              route.stops().forEach(stop -> decisions.add(stop.customer()));
            });
    return String.format(
        "%s after %d iterations, plan %08x",
        schedule.objective(), result.iterations(), decisions.hashCode());
  }

  private static Instance instance(int size, int days, String words) {
    SplittableRandom random = new SplittableRandom(words.hashCode());
    List<Customer> customers = new ArrayList<>();
    List<Location> sites = new ArrayList<>(List.of(new Location(20, 20)));
    for (int id = 1; id <= size; id++) {
      Location site = new Location(random.nextDouble(40), random.nextDouble(40));
      double opens = random.nextDouble(0, DAY / 2);
      TimeWindow window =
          words.contains("windows") ? new TimeWindow(opens, opens + 60) : TimeWindow.ALWAYS;
      List<Visit> visits = new ArrayList<>();
      for (int day = 1; day <= days; day++) {
        if (random.nextDouble() < 0.7 || day == 1 + id % days) {
          visits.add(new Visit(day, random.nextInt(1, 6), random.nextDouble(2, 8), window));
        }
      }
      Integer driver = words.contains("drivers") && id % 2 == 0 && id < 8 ? id / 4 + 1 : null;
      Double price = words.contains("carrier") ? random.nextDouble(5, 40) : null;
      customers.add(new Customer("c" + id, "", site, visits, driver, price));
      sites.add(site);
    }
    return new Instance(words, days, sites.get(0), customers, rules(size, words))
        .withTraffic(traffic(words, sites, random));
  }

  private static Rules rules(int size, String words) {
    Rules.Builder rules = Rules.builder().capacity(25).shiftEnd(DAY).maxSpread(25);
    if (words.contains("flexible")) {
      rules.departures(Departures.FLEXIBLE);
    }
    if (words.contains("fleet")) {
      rules.vehicles(2 + size / (words.contains("carrier") ? 12 : 8));
    }
    if (words.contains("trips")) {
      rules.maxTrips(3).capacity(10);
    }
    if (words.contains("loading")) {
      rules.loadingShare(0.2);
    }
    if (words.contains("longest")) {
      rules.maxTripDuration(110).maxDuration(180);
    }
    if (words.contains("carrier")) {
      rules.objective(Objective.COST).vehicleCost(15).distanceCost(1.2);
    } else if (words.contains("vehicles")) {
      rules.objective(Objective.VEHICLES_DISTANCE);
    } else if (words.contains("distance")) {
      rules.objective(Objective.DISTANCE);
    } else if (words.contains("duration")) {
      rules.objective(Objective.DURATION);
    }
    return rules.build();
  }

  private static Traffic traffic(String words, List<Location> sites, SplittableRandom random) {
    SpeedProfile rush = SpeedProfile.named("p2", DAY);
    if (words.contains("classes")) {
      return new Traffic.Speeds(
          List.of(List.of(rush, SpeedProfile.named("p3", DAY))),
          matrix(sites, (from, distance) -> random.nextInt(2)));
    }
    if (words.contains("roads")) {
      DoubleBinaryOperator time = (site, distance) -> distance * random.nextDouble(0.8, 1.4);
      DoubleBinaryOperator gappy =
          (site, distance) ->
              site > 0 && random.nextDouble() < 0.03
                  ? Double.POSITIVE_INFINITY
                  : time.applyAsDouble(site, distance);
      return new Traffic.RoadTimes(
          List.of(0.0, 60.0, 150.0),
          List.of(matrix(sites, gappy), matrix(sites, time), matrix(sites, time)));
    }
    return words.contains("rush") ? Traffic.of(rush) : Traffic.CONSTANT;
  }

  /** Makes each entry from the lower of its two sites' numbers and their distance. */
  private static Matrix matrix(List<Location> sites, DoubleBinaryOperator entry) {
    double[][] rows = new double[sites.size()][sites.size()];
    for (int from = 0; from < rows.length; from++) {
      for (int to = 0; to < rows.length; to++) {
        Location a = sites.get(from);
        Location b = sites.get(to);
        double distance = Math.hypot(a.x() - b.x(), a.y() - b.y());
        rows[from][to] = from == to ? 0 : entry.applyAsDouble(Math.min(from, to), distance);
      }
    }
    return Matrix.of(rows);
  }
}
