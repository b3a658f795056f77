package org.contdvrp.search.thlns;

import org.contdvrp.search.template.Driving;
import org.contdvrp.search.template.Template;
import org.contdvrp.search.template.TemplateRoute;

/**
 * Equation 26: a move is worth judging only if the stops just after it are left markedly earlier.
 * It drives a template route as it stands, with the longest services and the first day's speeds.
 */
final class DelayFilter {
  private final Driving driving;
  private final double threshold;

  /** When each customer is left, by node. */
  private final double[] leaves;

  private double before;
  private double after;

  DelayFilter(Driving driving, double threshold) {
    this.driving = driving;
    this.threshold = threshold;
    leaves = new double[driving.problem().customers() + 1];
  }

  /** Times the template that the coming moves start from. */
  void prepare(Template template) {
    for (int driver = 0; driver < template.drivers(); driver++) {
      TemplateRoute route = template.route(driver);
      for (int position = 0; position < route.size(); position++) {
        int previous = route.node(position - 1);
        leaves[route.node(position)] = leave(previous, route.node(position), leaves[previous]);
      }
    }
  }

  boolean passes(Template template, Move move) {
    before = 0;
    after = 0;
    for (int route = 0; route < move.routes(); route++) {
      add(template.route(move.stretch(route).driver()), move.stretch(route));
    }
    return after - before < threshold * before;
  }

  /** Adds when the first stop behind the changed stretch is left, now and after the move. */
  private void add(TemplateRoute route, Move.Stretch stretch) {
    int previous = route.node(stretch.from() - 1);
    double now = leaves[previous];
    for (int index = 0; index < stretch.size(); index++) {
      now = leave(previous, stretch.customer(index), now);
      previous = stretch.customer(index);
    }
    int next = route.node(stretch.until());
    after += leave(previous, next, now);
    int last = route.node(route.size() - 1);
    before += next != 0 ? leaves[next] : leave(last, 0, leaves[last]);
  }

  private double leave(int from, int to, double departure) {
    return departure + driving.estimate(0, from, to, departure) + driving.peakService(to);
  }
}
