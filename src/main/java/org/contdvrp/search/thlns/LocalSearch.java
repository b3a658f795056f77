package org.contdvrp.search.thlns;

import java.util.function.BooleanSupplier;
import org.contdvrp.model.Rules;
import org.contdvrp.search.template.DriverWeek;
import org.contdvrp.search.template.Driving;
import org.contdvrp.search.template.Ranking;
import org.contdvrp.search.template.Template;

/**
 * The second stage (section 4.3): relocates, exchanges and reverses customers of a template. Moves
 * that pass the filter are estimated, the best of them are timed exactly, and the best one is made.
 */
final class LocalSearch {
  private final Move.Kind[] kinds = Move.Kind.values();
  private final Driving driving;
  private final Parameters parameters;
  private final BooleanSupplier stop;
  private final int customers;
  private final Move move;
  private final DelayFilter filter;
  private final MoveEstimate estimate;
  private final DriverWeek trial;
  private final int[] order;
  private final Ranking promising = new Ranking();
  private final Ranking nearest = new Ranking();

  /** A row of {@link #width} near customers for each node, filled when first needed. */
  private final int[] neighbours;

  private final int width;

  LocalSearch(Driving driving, Parameters parameters, BooleanSupplier stop) {
    this.driving = driving;
    this.parameters = parameters;
    this.stop = stop;
    customers = driving.problem().customers();
    move = new Move(customers, parameters.longestReversal());
    filter = new DelayFilter(driving, parameters.filter());
    estimate = new MoveEstimate(driving, parameters);
    trial = new DriverWeek(driving);
    order = new int[customers];
    width = Math.min(parameters.neighbours(), customers - 1);
    neighbours = new int[(customers + 1) * width];
  }

  /** Makes up to {@code limit} moves that lower the penalised cost, and returns whether any. */
  boolean improve(Template template, int limit) {
    int made = 0;
    while (made < limit && width > 0 && makeBestMove(template)) {
      made++;
    }
    return made > 0;
  }

  private boolean makeBestMove(Template template) {
    filter.prepare(template);
    estimate.prepare(template);
    promising.clear();
    for (int customer = 1; customer <= customers && !stop.getAsBoolean(); customer++) {
      estimateMoves(template, customer);
    }
    promising.keepLowest(parameters.exactMoves());
    int best = -1;
    double least = -Rules.TOLERANCE;
    for (int index = 0; index < promising.size(); index++) {
      layOut(template, promising.item(index));
      double change = exactChange(template);
      if (change < least) {
        best = promising.item(index);
        least = change;
      }
    }
    if (best < 0) {
      return false;
    }
    layOut(template, best);
    move.applyTo(template);
    return true;
  }

  /** A move's code is its cell in {@link #neighbours} and its kind. */
  private void estimateMoves(Template template, int customer) {
    int first = customer * width;
    if (neighbours[first] == 0) {
      findNeighbours(customer);
    }
    for (int cell = first; cell < first + width; cell++) {
      for (int index = 0; index < kinds.length; index++) {
        Move.Kind kind = kinds[index];
        if ((kind != Move.Kind.RELOCATE_ALONE || cell == first)
            && move.layOut(template, kind, customer, neighbours[cell])
            && filter.passes(template, move)) {
          estimateMove(template, cell * kinds.length + index);
        }
      }
    }
  }

  private void layOut(Template template, int code) {
    int cell = code / kinds.length;
    move.layOut(template, kinds[code % kinds.length], cell / width, neighbours[cell]);
  }

  /** The spread takes longest to estimate, so it is skipped where curing it would not pay. */
  private void estimateMove(Template template, int code) {
    double change = estimate.change(template, move);
    for (int route = 0; route < move.routes(); route++) {
      DriverWeek week = template.route(move.stretch(route).driver()).week();
      change -= parameters.spreadPenalty() * week.excessSpread();
    }
    if (change >= 0) {
      return;
    }
    for (int route = 0; route < move.routes(); route++) {
      trial.estimate(order, move.stretch(route).write(template, order));
      change += parameters.spreadPenalty() * trial.excessSpread();
    }
    promising.add(code, change);
  }

  private double exactChange(Template template) {
    double change = 0;
    for (int route = 0; route < move.routes(); route++) {
      Move.Stretch stretch = move.stretch(route);
      trial.resolve(order, stretch.write(template, order));
      change += parameters.penalised(trial);
      change -= parameters.penalised(template.route(stretch.driver()).week());
    }
    return change;
  }

  private void findNeighbours(int customer) {
    nearest.clear();
    for (int other = 1; other <= customers; other++) {
      if (other != customer) {
        nearest.add(other, driving.separation(customer, other));
      }
    }
    nearest.keepLowest(width);
    for (int index = 0; index < width; index++) {
      neighbours[customer * width + index] = nearest.item(index);
    }
  }
}
