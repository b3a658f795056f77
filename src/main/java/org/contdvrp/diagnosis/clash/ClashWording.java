package org.contdvrp.diagnosis.clash;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.contdvrp.check.Wording;
import org.contdvrp.diagnosis.clash.Excerpt.Errand;
import org.contdvrp.model.Clash;
import org.contdvrp.model.Customer;
import org.contdvrp.model.Rules;
import org.contdvrp.model.TimeWindow;
import org.contdvrp.model.Violation.Rule;
import org.contdvrp.problem.Problem;

/** Tells a planner who clashes, and the facts and rules that make them. */
final class ClashWording {
  private final Excerpt excerpt;
  private final Problem problem;
  private final Wording wording;
  private final List<Errand> errands;
  private final List<Integer> nodes;
  private final List<Rule> rules;
  private final List<String> facts = new ArrayList<>();

  private ClashWording(Excerpt excerpt) {
    this.excerpt = excerpt;
    problem = excerpt.problem();
    wording = new Wording(problem.instance().labels());
    errands =
        excerpt.errands().stream()
            .sorted(Comparator.comparingInt(Errand::node).thenComparingInt(Errand::day))
            .toList();
    nodes = errands.stream().map(Errand::node).distinct().toList();
    rules = Arrays.stream(Rule.values()).filter(rule -> concerns(excerpt, rule)).toList();
  }

  static Clash of(Excerpt excerpt, boolean proved) {
    return new ClashWording(excerpt).clash(proved);
  }

  /** Returns whether the instance has the rule, and it can bear on these visits. */
  static boolean concerns(Excerpt excerpt, Rule rule) {
    Problem problem = excerpt.problem();
    Rules limits = problem.rules();
    List<Integer> nodes = excerpt.nodes();
    boolean repeated = excerpt.errands().size() > nodes.size();
    return excerpt.keeps(rule)
        && switch (rule) {
          case CAPACITY, SHIFT_END, TRIP_DURATION, DURATION -> Double.isFinite(excerpt.limit(rule));
          case SPREAD -> repeated && Double.isFinite(limits.maxSpread());
          case ONE_DRIVER -> repeated && nodes.size() > 1;
          case FLEET -> excerpt.fleet() < nodes.size();
          case FIXED_DRIVER -> nodes.stream().anyMatch(node -> problem.fixedDriver(node) != 0);
          case TIME_WINDOW ->
              excerpt.errands().stream()
                  .anyMatch(e -> !window(problem, e).equals(TimeWindow.ALWAYS));
          case TRIPS ->
              limits.maxTrips() < nodes.size()
                  && Double.isFinite(Math.min(limits.capacity(), limits.maxTripDuration()));
          case DEPARTURE ->
              Stream.of(limits.maxSpread(), limits.maxDuration(), limits.maxTripDuration())
                  .anyMatch(Double::isFinite);
          case NO_ROAD -> !missingRoads(problem, nodes).isEmpty();
          default -> false;
        };
  }

  private Clash clash(boolean proved) {
    List<Customer> customers = nodes.stream().map(problem::customer).toList();
    List<Integer> days = excerpt.days().stream().map(day -> day + 1).toList();
    if (rules.contains(Rule.TIME_WINDOW)) {
      addWindows();
    }
    if (has(Rule.TIME_WINDOW, Rule.SHIFT_END, Rule.DURATION, Rule.TRIP_DURATION, Rule.SPREAD)) {
      addWork();
    }
    rules.forEach(this::addRule);
    return new Clash(
        customers.stream().map(Customer::id).toList(),
        days,
        rules,
        proved,
        (proved ? "" : pick("on its own, ", "on their own, ", "on their own, "))
            + wording.customers(customers)
            + pick(" cannot", " cannot both", " cannot all")
            + " be served on "
            + Wording.list(days.stream().map(wording::day).toList())
            + ": "
            + String.join("; ", facts));
  }

  private void addWindows() {
    addEach("must start", "must start", errand -> span(window(problem, errand)));
    double gap = most(e -> window(problem, e).opens()) + most(e -> -window(problem, e).closes());
    boolean acrossDays = nodes.size() == 1 || excerpt.days().size() == 1;
    if (gap > 0 && acrossDays && has(Rule.DURATION, Rule.TRIP_DURATION, Rule.SPREAD)) {
      facts.add(pick("its", "their", "their") + " windows are " + wording.minutes(gap) + " apart");
    }
  }

  private String span(TimeWindow window) {
    if (Double.isFinite(window.closes())) {
      return window.opens() == window.closes()
          ? "at " + wording.time(window.opens())
          : "from " + wording.window(window);
    }
    return window.opens() > 0 ? "at " + wording.time(window.opens()) + " or later" : "";
  }

  private void addWork() {
    addEach(
        "takes",
        "",
        errand -> {
          double service = problem.service(errand.day(), errand.node());
          return service == 0 ? "" : wording.minutes(service);
        });
    if (problem.rules().loadingShare() > 0) {
      facts.add("loading adds " + Wording.number(100 * problem.rules().loadingShare()) + "%");
    }
    if (nodes.size() > 2) {
      return;
    }
    int day = errands.get(0).day();
    int first = nodes.get(0);
    int second = nodes.size() == 1 ? 0 : nodes.get(1);
    double there = problem.travel().fastest(day, first, second);
    double back = problem.travel().fastest(day, second, first);
    double drive = second == 0 ? there + back : Math.min(there, back);
    if (drive > 0 && Double.isFinite(drive)) {
      facts.add(
          "the drive "
              + (second == 0 ? "there and back" : "between them")
              + " takes "
              + wording.minutes(drive)
              + (problem.travel().constant() ? "" : " at the best time of day"));
    }
  }

  private void addRule(Rule rule) {
    switch (rule) {
      case ONE_DRIVER -> facts.add("each keeps one driver on all days");
      case FIXED_DRIVER ->
          addEach(
              "must see",
              "must see",
              e ->
                  problem.fixedDriver(e.node()) == 0
                      ? ""
                      : wording.driver(problem.fixedDriver(e.node())));
      case SPREAD -> facts.add("the spread is " + length(rule));
      case CAPACITY -> {
        addEach("has a demand of", "", e -> Wording.number(problem.demand(e.day(), e.node())));
        facts.add("the capacity is " + Wording.number(excerpt.limit(rule)));
      }
      case SHIFT_END -> facts.add("the shift ends at " + wording.time(excerpt.limit(rule)));
      case DEPARTURE ->
          facts.add(
              "routes leave "
                  + (problem.flexible() ? "by " : "at ")
                  + wording.time(excerpt.limit(rule)));
      case TRIPS -> facts.add("a driver makes " + count(rule, "trip") + " a day");
      case FLEET -> facts.add("the fleet has " + count(rule, "driver"));
      case NO_ROAD -> facts.add("no road leads " + Wording.list(missingRoads(problem, nodes)));
      case TRIP_DURATION -> facts.add("the longest trip is " + length(rule));
      case DURATION -> facts.add("the longest working day is " + length(rule));
      default -> {}
    }
  }

  /**
   * Adds what all visits share, or else what each has. An empty value is not told.
   *
   * @param plural the verb after "both" or "all"; empty to say "each"
   */
  private void addEach(String verb, String plural, Function<Errand, String> value) {
    List<String> values = errands.stream().map(value).distinct().toList();
    if (values.size() == 1) {
      String who =
          plural.isEmpty()
              ? pick("it ", "each ", "each ") + verb
              : pick("it ", "both ", "all ") + plural;
      if (!values.get(0).isEmpty()) {
        facts.add(who + " " + values.get(0));
      }
      return;
    }
    List<String> parts = new ArrayList<>();
    for (int node : nodes) {
      List<Errand> own = errands.stream().filter(errand -> errand.node() == node).toList();
      boolean daily = own.stream().map(value).distinct().count() > 1;
      for (Errand errand : daily ? own : own.subList(0, 1)) {
        if (!value.apply(errand).isEmpty()) {
          parts.add(
              (nodes.size() == 1 ? "it" : site(problem, node))
                  + (" " + verb + " " + value.apply(errand))
                  + (daily ? " on " + wording.day(errand.day() + 1) : ""));
        }
      }
    }
    facts.add(Wording.list(parts));
  }

  private static List<String> missingRoads(Problem problem, List<Integer> nodes) {
    List<Integer> sites = Stream.concat(Stream.of(0), nodes.stream()).toList();
    List<String> missing = new ArrayList<>();
    for (int from : sites) {
      for (int to : sites) {
        if (Double.isInfinite(problem.travel().distance(from, to))) {
          missing.add("from " + site(problem, from) + " to " + site(problem, to));
        }
      }
    }
    return missing;
  }

  private static String site(Problem problem, int node) {
    if (node == 0) {
      return "the depot";
    }
    // A bare number would be lost among the others.
    String id = problem.customer(node).id();
    return Character.isLetter(id.charAt(0)) ? id : "customer " + id;
  }

  private static TimeWindow window(Problem problem, Errand errand) {
    return new TimeWindow(
        problem.opens(errand.day(), errand.node()), problem.closes(errand.day(), errand.node()));
  }

  private String length(Rule rule) {
    return wording.minutes(excerpt.limit(rule));
  }

  private String count(Rule rule, String noun) {
    return Wording.number(excerpt.limit(rule)) + " " + noun + (excerpt.limit(rule) == 1 ? "" : "s");
  }

  private double most(ToDoubleFunction<Errand> value) {
    return errands.stream().mapToDouble(value).max().orElseThrow();
  }

  private boolean has(Rule... any) {
    return Arrays.stream(any).anyMatch(rules::contains);
  }

  private String pick(String one, String two, String more) {
    return nodes.size() == 1 ? one : nodes.size() == 2 ? two : more;
  }
}
