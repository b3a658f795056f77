package org.contdvrp.peers;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Plan;
import org.contdvrp.model.Route;
import org.contdvrp.model.Settings;
import org.contdvrp.problem.Problem;

/** What a peer works from: the problem, and a clock that runs while it builds its model. */
final class Attempt {
  private final long started = System.nanoTime();
  private final Problem problem;
  private final Settings settings;

  Attempt(Instance instance, Settings settings) {
    this.problem = new Problem(instance);
    this.settings = settings;
  }

  Problem problem() {
    return problem;
  }

  Settings settings() {
    return settings;
  }

  double secondsLeft() {
    return Math.max(0, settings.timeLimit() - (System.nanoTime() - started) / 1e9);
  }

  /** Returns the share of the time that is gone, from 0 to 1. */
  double progress() {
    return 1 - secondsLeft() / settings.timeLimit();
  }

  /** Runs independent searches, numbered from 0, each on a thread of its own. */
  List<Plan> sideBySide(int searches, IntFunction<Optional<Plan>> search) {
    List<CompletableFuture<Optional<Plan>>> running =
        IntStream.range(0, searches)
            .mapToObj(
                number ->
                    CompletableFuture.supplyAsync(
                        () -> search.apply(number), task -> new Thread(task).start()))
            .toList();
    return running.stream().flatMap(result -> result.join().stream()).toList();
  }

  /** Turns tours of nodes into a plan. */
  Plan plan(List<List<Integer>> tours) {
    List<Route> routes = new ArrayList<>();
    for (List<Integer> tour : tours) {
      if (!tour.isEmpty()) {
        List<String> stops = tour.stream().map(node -> problem.customer(node).id()).toList();
        routes.add(new Route(1, routes.size() + 1, stops));
      }
    }
    return new Plan(routes);
  }
}
