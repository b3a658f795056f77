package org.contdvrp.bound.tours;

import java.util.Arrays;
import java.util.SplittableRandom;

/** Draws cheap ng-routes from a table, and counts which memories would forbid their cycles. */
final class CycleCensus {
  private static final int ROUTES = 700;

  private final CompletionTable table;
  private final TimeGrid grid;
  private final SplittableRandom random = new SplittableRandom(1);
  private final double[][] cycles;

  private CycleCensus(CompletionTable table) {
    this.table = table;
    grid = table.grid;
    cycles = new double[grid.nodes][grid.nodes];
  }

  /** Returns, by node and other node, how often routes below a limit forgot the other there. */
  static double[][] take(CompletionTable table, double limit, double softness) {
    CycleCensus census = new CycleCensus(table);
    for (int route = 0; route < Math.min(ROUTES, 20 * table.grid.nodes); route++) {
      census.draw(limit, softness);
    }
    return census.cycles;
  }

  private void draw(double limit, double softness) {
    int[] path = new int[grid.room + 2];
    int[] lastAt = new int[grid.nodes];
    TourRules rules = grid.rules;
    double time = TourRules.DEPARTURE;
    double cost = 0;
    int room = grid.room;
    int memory = 0;
    for (int size = 1; ; size++) {
      int from = path[size - 1];
      double least = Double.POSITIVE_INFINITY;
      double leaves = 0;
      double reached = 0;
      for (int to : grid.nearest[from]) {
        int after = table.memories.after(from, to, memory);
        double arrival = rules.arrival(grid.day, grid.stops[from], grid.stops[to], time);
        if (after < 0
            || grid.weights[to] > room
            || !rules.inTime(grid.day, grid.stops[to], arrival)) {
          continue;
        }
        double there =
            cost
                + rules.cost(grid.day, grid.stops[from], grid.stops[to], arrival - time, arrival)
                - table.prices[to];
        double leaving = rules.leaving(grid.day, grid.stops[to], arrival);
        double whole = there + table.rest(to, grid.bucket(leaving), room - grid.weights[to], after);
        // Gumbel noise makes the least a draw by the weights exp(-whole / softness).
        double drawn =
            whole < limit ? whole + softness * Math.log(-Math.log(random.nextDouble())) : least;
        if (drawn < least) {
          least = drawn;
          path[size] = to;
          leaves = leaving;
          reached = there;
        }
      }
      int to = path[size];
      if (to == 0) {
        return;
      }
      if (lastAt[to] > 0) {
        count(to, Arrays.copyOfRange(path, lastAt[to] + 1, size));
      }
      lastAt[to] = size;
      memory = table.memories.after(from, to, memory);
      room -= grid.weights[to];
      time = leaves;
      cost = reached;
    }
  }

  private void count(int repeated, int[] between) {
    int[] forgetful =
        Arrays.stream(between).filter(node -> !table.memories.remembers(node, repeated)).toArray();
    for (int node : forgetful) {
      cycles[node][repeated] += 1.0 / forgetful.length / forgetful.length;
    }
  }
}
