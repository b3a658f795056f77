package org.contdvrp.diagnosis.clash;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.contdvrp.check.InfeasibilityChecks;
import org.contdvrp.check.Workloads;
import org.contdvrp.model.Clash;
import org.contdvrp.model.Rules;
import org.contdvrp.model.Violation.Rule;
import org.contdvrp.problem.Coverage;
import org.contdvrp.problem.Feature;
import org.contdvrp.problem.Problem;
import org.contdvrp.timing.Timing;

/** The clashes of one problem. Each is shrunk until it needs all of its visits and rules. */
public final class Clashes {
  /** The most customers for whom trying every plan stands a chance. */
  public static final int FEW = 12;

  /** A rule that relaxes the problem could make these proofs false, so they skip any new one. */
  private static final Coverage COVERAGE =
      new Coverage("the proofs of clashes", Feature.PUBLISHED, "they are skipped");

  private static final long STEPS_TO_SHRINK = 5_000_000;
  private static final double SECONDS_TO_SHRINK = 2;
  private static final int ROADS_PER_STEP = 16;

  /** Where either of two rules would do, the later one is named. */
  private static final List<Rule> RULES =
      List.of(
          Rule.NO_ROAD,
          Rule.DEPARTURE,
          Rule.TRIPS,
          Rule.FLEET,
          Rule.SPREAD,
          Rule.TRIP_DURATION,
          Rule.DURATION,
          Rule.SHIFT_END,
          Rule.CAPACITY,
          Rule.FIXED_DRIVER,
          Rule.TIME_WINDOW);

  private final Problem problem;
  private final Timing timing;
  private final boolean covered;
  private final Shortcuts shortcuts;
  private final List<Clash> found = new ArrayList<>();
  private final Set<String> named = new HashSet<>();
  private final List<Excerpt> unproved = new ArrayList<>();
  private boolean exhausted;

  /** Starts from the plain {@link InfeasibilityChecks}. */
  public Clashes(Problem problem) {
    this(problem, COVERAGE);
  }

  Clashes(Problem problem, Coverage coverage) {
    this.problem = problem;
    timing = Timing.exact(problem, 0);
    covered = coverage.covers(problem);
    shortcuts = new Shortcuts(problem, problem::dueOn);
    InfeasibilityChecks.clashes(problem).forEach(this::add);
  }

  /** Returns whether a {@link Placement} can settle a whole problem. */
  public static boolean canTryEveryPlan(Problem problem) {
    return problem.customers() <= FEW && COVERAGE.covers(problem);
  }

  /** Returns those found so far. */
  public List<Clash> list() {
    return List.copyOf(found);
  }

  /** Returns whether it is proved that the problem has no plan. */
  public boolean proved() {
    return exhausted || found.stream().anyMatch(Clash::proved);
  }

  /** Looks for proofs among the customers that no clash names yet, the smallest first. */
  public void search(Effort effort) {
    if (!covered) {
      return;
    }
    unproved.clear();
    if (mayFailSingly()) {
      Effort share = effort.share(0.5);
      for (int node : free()) {
        if (share.spent()) {
          break;
        }
        Excerpt own = Excerpt.of(timing, List.of(node));
        if (new Placement(own, null, share).refuted()) {
          confirm(own, share);
        }
      }
    }
    List<List<Integer>> rounds = fixedRounds();
    for (int k = 0; k < rounds.size() && !effort.spent(); k++) {
      Excerpt round = Excerpt.of(timing, rounds.get(k)).forOneDriver();
      searchAmong(round, effort.share(1.0 / (rounds.size() - k + 1)));
    }
    boolean fleetNamed = found.stream().anyMatch(clash -> clash.rules().contains(Rule.FLEET));
    if (problem.rules().vehicles() < problem.customers() && !fleetNamed && !effort.spent()) {
      searchAmong(Excerpt.of(timing, free()), effort.share(0.6));
    }
    for (int day = 0; day < problem.days() && found.isEmpty() && !effort.spent(); day++) {
      Stream.ofNullable(DeadEnds.find(problem, day, effort)).forEach(this::add);
    }
    if (found.isEmpty()) {
      addDriving(effort.share(0.5));
    }
    if (!proved() && problem.customers() <= FEW) {
      exhausted = Placement.of(problem, effort).refuted();
    }
  }

  /**
   * Where no clash is proved, looks for customers who have no plan on their own.
   *
   * @param infeasible whether it is proved in some other way that the whole problem has none
   */
  public void searchAlone(boolean infeasible, Effort effort) {
    if (!covered || !found.isEmpty()) {
      return;
    }
    if (infeasible) {
      // Rules go first: with fewer customers, one that had no part might stand in the way.
      Excerpt all = Excerpt.ofAll(timing).takenAlone();
      Excerpt least = shrink(waiveRules(all, effort.share(0.4)), effort);
      if (least.nodes().size() < problem.customers() || problem.customers() <= FEW) {
        addAlone(least);
        return;
      }
    }
    List<List<Integer>> groups = new ArrayList<>();
    free().forEach(node -> groups.add(List.of(node)));
    unproved.forEach(excerpt -> groups.add(excerpt.nodes()));
    groups.addAll(fixedRounds());
    for (int k = 0; k < groups.size() && found.isEmpty() && !effort.spent(); k++) {
      // That a road is missing says nothing where others may lead round it.
      Excerpt group = Excerpt.of(timing, groups.get(k)).takenAlone().waiving(Rule.NO_ROAD);
      if (refuted(group, effort.share(0.2))) {
        addAlone(shrink(group, effort));
      }
    }
  }

  /**
   * {@link InfeasibilityChecks} has settled the rules that one visit can break, except for these.
   */
  private boolean mayFailSingly() {
    Rules rules = problem.rules();
    return rules.loadingShare() > 0
        || Feature.DURATION_LIMIT.usedBy(problem)
        || (Double.isFinite(rules.maxSpread()) && problem.hasWindows());
  }

  private void addDriving(Effort effort) {
    for (int day = 0; day < problem.days() && !effort.spent(); day++) {
      long due = problem.dueOn(day).length;
      effort.spend(due * due / ROADS_PER_STEP);
      if (!effort.spent()) {
        Workloads.find(problem, day, true).forEach(this::add);
      }
    }
  }

  private void searchAmong(Excerpt group, Effort effort) {
    Excerpt suspects = Suspects.among(group, effort);
    while (suspects != null
        && confirm(Excerpt.of(timing, List.of()).with(suspects.errands()), effort)) {
      suspects =
          Suspects.among(
              group.keeping(e -> !named.contains(problem.customer(e.node()).id())), effort);
    }
  }

  /** Returns whether visits that do not fit on the direct roads are a proof, and keeps it. */
  private boolean confirm(Excerpt suspects, Effort effort) {
    Effort extra = effort.extra(STEPS_TO_SHRINK, SECONDS_TO_SHRINK);
    if (!Shortcuts.ruledOut(problem) && !refuted(suspects, effort)) {
      unproved.add(suspects);
      return false;
    }
    add(ClashWording.of(shrink(suspects, extra), true));
    return true;
  }

  private void addAlone(Excerpt excerpt) {
    add(ClashWording.of(excerpt, excerpt.errands().size() == problem.visits()));
  }

  private void add(Clash clash) {
    found.add(clash);
    named.addAll(clash.customers());
  }

  /** Drops each day, customer, visit and rule without which the rest is still refuted. */
  private Excerpt shrink(Excerpt refuted, Effort effort) {
    Excerpt least = refuted;
    // The rules are what a message rests on, so they keep a share.
    Effort share = effort.share(0.7);
    for (int size = Integer.MAX_VALUE; least.errands().size() < size; ) {
      size = least.errands().size();
      for (int day : least.days()) {
        least = either(least, least.keeping(errand -> errand.day() != day), share);
      }
      for (int node : least.nodes()) {
        least = either(least, least.keeping(errand -> errand.node() != node), share);
      }
    }
    boolean byVisit = least.days().size() > 1 && !least.alone();
    for (Excerpt.Errand visit : byVisit ? least.errands() : List.<Excerpt.Errand>of()) {
      least = either(least, least.keeping(errand -> !errand.equals(visit)), share);
    }
    return waiveRules(least, effort);
  }

  private Excerpt waiveRules(Excerpt refuted, Effort effort) {
    Excerpt least = refuted;
    for (Rule rule : RULES) {
      if (ClashWording.concerns(least, rule)) {
        least = either(least, least.waiving(rule), effort);
      }
    }
    return least;
  }

  private Excerpt either(Excerpt refuted, Excerpt smaller, Effort effort) {
    return !effort.spent() && refuted(smaller, effort.share(0.25)) ? smaller : refuted;
  }

  private boolean refuted(Excerpt excerpt, Effort effort) {
    if (!excerpt.alone()) {
      return new Placement(excerpt, Shortcuts.ruledOut(problem) ? null : shortcuts, effort)
          .refuted();
    }
    // Here a waiver may also tighten: the wait for a window can be what keeps the spread.
    return Placement.alone(excerpt, effort).refuted()
        && (excerpt.waived().isEmpty()
            || Placement.alone(excerpt.underAllRules(), effort).refuted());
  }

  /** Returns the customers who need a driver and are in no clash yet. */
  private List<Integer> free() {
    return IntStream.rangeClosed(1, problem.customers())
        .filter(node -> Double.isInfinite(problem.carrierCost(node)))
        .filter(node -> !named.contains(problem.customer(node).id()))
        .boxed()
        .toList();
  }

  private List<List<Integer>> fixedRounds() {
    Map<Integer, List<Integer>> byDriver =
        free().stream()
            .filter(node -> problem.fixedDriver(node) != 0)
            .collect(
                Collectors.groupingBy(problem::fixedDriver, TreeMap::new, Collectors.toList()));
    return byDriver.values().stream().filter(nodes -> nodes.size() > 1).toList();
  }
}
