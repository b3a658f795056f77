package org.contdvrp.exact.slots.day;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.contdvrp.exact.formulation.Leg;
import org.contdvrp.milp.Linear;
import org.contdvrp.milp.Model;
import org.contdvrp.milp.Values;
import org.contdvrp.problem.Problem;
import org.contdvrp.timing.TimeLimits;
import org.contdvrp.travel.Slot;
import org.contdvrp.travel.TravelTimes;

/** The legs of one day of the slots model, each kept within its slot. */
public final class DayLegs {
  private final Model model;
  private final TravelTimes travel;
  private final int day;
  private final double dayEnd;
  private final List<List<Leg>> leaving = new ArrayList<>();
  private final List<List<Leg>> entering = new ArrayList<>();

  DayLegs(Model model, Problem problem, int day, ArcWindows windows) {
    this.model = model;
    this.day = day;
    travel = problem.travel();
    dayEnd = TimeLimits.dayEnd(problem, day);
    for (int node = 0; node <= problem.customers(); node++) {
      leaving.add(new ArrayList<>());
      entering.add(new ArrayList<>());
    }
    for (int from = 0; from <= problem.customers(); from++) {
      for (int to = 0; to <= problem.customers(); to++) {
        add(from, to, windows.slots(from, to));
      }
    }
    all().forEach(this::departWithinSlot);
  }

  public List<Leg> all() {
    return leaving.stream().flatMap(List::stream).toList();
  }

  public List<Leg> leaving(int node) {
    return leaving.get(node);
  }

  public List<Leg> entering(int node) {
    return entering.get(node);
  }

  List<Leg> between(int from, int to) {
    return Leg.leadingTo(to, leaving.get(from));
  }

  /** Returns 1 where an arc is driven, in any slot (X). */
  Linear driven(int from, int to) {
    return Leg.count(between(from, to));
  }

  /** Sets the variables of an arc that is driven from a time. */
  void take(int from, int to, double time, Values values) {
    between(from, to).stream()
        .min(Comparator.comparingDouble(leg -> leg.miss(time)))
        .ifPresent(leg -> leg.take(time, travel.arrival(day, from, to, time), values));
  }

  /** Returns the legs that leave a node in a solution. */
  List<Leg> taken(int from, Values solution) {
    return leaving.get(from).stream().filter(leg -> solution.chosen(leg.taken())).toList();
  }

  /** Returns the name of a family's variable or row for some nodes on this day. */
  public String name(String family, int... nodes) {
    return Arrays.stream(nodes)
        .mapToObj(node -> "_" + node)
        .collect(Collectors.joining("", family + "_d" + (day + 1), ""));
  }

  private void add(int from, int to, List<Slot> slots) {
    int number = 1;
    for (Slot slot : slots) {
      String name = name("", from, to) + "_m" + number++;
      Leg leg =
          Leg.add(model, name, from, to, slot, time -> travel.arrival(day, from, to, time), dayEnd);
      leaving.get(from).add(leg);
      entering.get(to).add(leg);
    }
  }

  /** Equations 14 and 15. The last slot of an arc home ends where the shift does. */
  private void departWithinSlot(Leg leg) {
    String name = leg.time().name();
    if (!leg.beforeSlot().isConstant()) {
      model.atMost("from_" + name, leg.beforeSlot(), 0);
    }
    if (leg.time().upper() > 0) {
      model.atMost("until_" + name, leg.afterSlot(), 0);
    }
  }
}
