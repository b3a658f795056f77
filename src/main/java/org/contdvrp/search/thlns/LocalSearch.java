package org.contdvrp.search.thlns;

import java.util.function.BooleanSupplier;
import org.contdvrp.model.Rules;
import org.contdvrp.search.template.ResolvedWeek;
import org.contdvrp.search.template.Template;
import org.contdvrp.search.template.TemplateData;
import org.contdvrp.search.template.lns.Ranking;
import org.contdvrp.search.thlns.TemplateMove.Neighbourhood;

/**
 * The second stage (section 4.3): relocates, exchanges and reverses customers of a template. Moves
 * that pass the filter are estimated, the best of them are timed exactly, and the best one is made.
 */
final class LocalSearch {
  /** How many of the best estimated moves are timed exactly (n_e_s). */
  private static final int EXACT_MOVES = 30;

  /** How many near customers a customer is tried next to. */
  private static final int NEIGHBOURS = 20;

  private final Neighbourhood[] kinds = Neighbourhood.values();
  private final TemplateData data;
  private final BooleanSupplier stop;
  private final int customers;
  private final TemplateMove move;
  private final MoveEstimate estimate;
  private final ResolvedWeek trial;
  private final int[] order;
  private final Ranking promising = new Ranking();
  private final Ranking nearest = new Ranking();

  /** A row of {@link #width} near customers for each node, filled when first needed. */
  private final int[] neighbours;

  private final int width;

  LocalSearch(TemplateData data, BooleanSupplier stop) {
    this.data = data;
    this.stop = stop;
    customers = data.problem.customers();
    move = new TemplateMove(customers);
    estimate = new MoveEstimate(data);
    trial = new ResolvedWeek(data);
    order = new int[customers];
    width = Math.min(NEIGHBOURS, customers - 1);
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
    estimate.prepare(template);
    promising.clear();
    for (int customer = 1; customer <= customers && !stop.getAsBoolean(); customer++) {
      estimateMoves(template, customer);
    }
    promising.keepLowest(EXACT_MOVES);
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
        Neighbourhood kind = kinds[index];
        if ((kind != Neighbourhood.RELOCATE_ALONE || cell == first)
            && move.layOut(template, kind, customer, neighbours[cell])
            && estimate.passesFilter(template, move)) {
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
      ResolvedWeek week = template.route(move.splice(route).driver).week();
      change -= Formulas.SPREAD_PENALTY * week.excessSpread();
    }
    if (change >= 0) {
      return;
    }
    for (int route = 0; route < move.routes(); route++) {
      trial.estimate(order, move.splice(route).write(template, order));
      change += Formulas.SPREAD_PENALTY * trial.excessSpread();
    }
    promising.add(code, change);
  }

  private double exactChange(Template template) {
    double change = 0;
    for (int route = 0; route < move.routes(); route++) {
      TemplateMove.Splice splice = move.splice(route);
      trial.resolve(order, splice.write(template, order));
      change += Formulas.penalised(trial);
      change -= Formulas.penalised(template.route(splice.driver).week());
    }
    return change;
  }

  private void findNeighbours(int customer) {
    nearest.clear();
    for (int other = 1; other <= customers; other++) {
      if (other != customer) {
        nearest.add(other, data.separation(customer, other));
      }
    }
    nearest.keepLowest(width);
    for (int index = 0; index < width; index++) {
      neighbours[customer * width + index] = nearest.item(index);
    }
  }
}
