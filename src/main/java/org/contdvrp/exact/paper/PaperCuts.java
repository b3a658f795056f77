package org.contdvrp.exact.paper;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.contdvrp.exact.formulation.Leg;
import org.contdvrp.milp.Linear;
import org.contdvrp.milp.Model;
import org.contdvrp.milp.Variable;
import org.contdvrp.problem.Problem;

/**
 * Rows that the paper lacks, on its own variables. They keep every plan, up to vehicles' numbers.
 */
final class PaperCuts {
  /** Up to this many stops in a day, every group of them gets its subtour rows. Else only pairs. */
  private static final int MOST_COMBINED = 7;

  private final Model model;
  private final Problem problem;
  private final List<List<PaperRoute>> routes;

  private PaperCuts(Model model, Problem problem, List<List<PaperRoute>> routes) {
    this.model = model;
    this.problem = problem;
    this.routes = routes;
  }

  /** Adds the rows, given the routes by day and then by vehicle. */
  static void add(Model model, Problem problem, List<List<PaperRoute>> routes) {
    PaperCuts cuts = new PaperCuts(model, problem, routes);
    for (int day = 0; day < problem.days(); day++) {
      for (PaperRoute route : routes.get(day)) {
        for (int node : problem.dueOn(day)) {
          cuts.carryTime(route, node);
          cuts.leaveDepot(route, node);
        }
        cuts.breakSubtours(day, route);
      }
    }
    for (int node = 1; node <= problem.customers(); node++) {
      cuts.orderVehicles(node);
    }
  }

  /** Equations 9 and 10 summed over the legs into a customer, which needs no big M. */
  private void carryTime(PaperRoute route, int node) {
    model.equal(
        route.name("arrive", node),
        Leg.arrival(route.entering(node)).add(-1, route.start(node)),
        0);
  }

  private void leaveDepot(PaperRoute route, int node) {
    Linear idle = Leg.count(Leg.leadingTo(0, route.leaving(0)));
    model.atMost(route.name("works", node), idle.add(1, route.visits(node)), 1);
  }

  /** A vehicle that calls at a member of a group enters the group. */
  private void breakSubtours(int day, PaperRoute route) {
    int[] due = problem.dueOn(day);
    if (due.length <= MOST_COMBINED) {
      for (int chosen = 1; chosen < (1 << due.length) - 1; chosen++) {
        int bits = chosen;
        enter(
            route,
            IntStream.range(0, due.length)
                .filter(k -> (bits >> k & 1) == 1)
                .map(k -> due[k])
                .toArray());
      }
    } else {
      for (int a = 0; a < due.length; a++) {
        for (int b = a + 1; b < due.length; b++) {
          enter(route, due[a], due[b]);
        }
      }
    }
  }

  private void enter(PaperRoute route, int... group) {
    List<Leg> inside =
        Arrays.stream(group)
            .boxed()
            .flatMap(node -> route.leaving(node).stream())
            .filter(leg -> Arrays.stream(group).anyMatch(node -> node == leg.to()))
            .toList();
    for (int member : inside.isEmpty() ? new int[0] : group) {
      Linear excess = Leg.count(inside);
      Arrays.stream(group)
          .filter(node -> node != member)
          .forEach(node -> excess.add(-1, route.visits(node)));
      model.atMost(route.name("subtour", model.rowCount()), excess, 0);
    }
  }

  /** Vehicles are numbered in the order of their lowest customers. */
  private void orderVehicles(int node) {
    for (int vehicle = 1; vehicle < routes.get(0).size(); vehicle++) {
      Linear early = Linear.of(serves(vehicle, node));
      for (int lower = 1; lower < node; lower++) {
        early.add(-1, serves(vehicle - 1, lower));
      }
      model.atMost("numbered_k" + (vehicle + 1) + "_" + node, early, 0);
    }
  }

  private Variable serves(int vehicle, int node) {
    return routes.get(problem.visitDays(node)[0]).get(vehicle).visits(node);
  }
}
