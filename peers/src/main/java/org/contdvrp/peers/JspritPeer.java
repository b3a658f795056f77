package org.contdvrp.peers;

import com.graphhopper.jsprit.core.algorithm.VehicleRoutingAlgorithm;
import com.graphhopper.jsprit.core.algorithm.acceptor.SolutionAcceptor;
import com.graphhopper.jsprit.core.algorithm.box.Jsprit;
import com.graphhopper.jsprit.core.problem.Location;
import com.graphhopper.jsprit.core.problem.VehicleRoutingProblem;
import com.graphhopper.jsprit.core.problem.job.Service;
import com.graphhopper.jsprit.core.problem.solution.VehicleRoutingProblemSolution;
import com.graphhopper.jsprit.core.problem.solution.route.VehicleRoute;
import com.graphhopper.jsprit.core.problem.vehicle.VehicleImpl;
import com.graphhopper.jsprit.core.problem.vehicle.VehicleTypeImpl;
import com.graphhopper.jsprit.core.util.FastVehicleRoutingTransportCostsMatrix;
import com.graphhopper.jsprit.core.util.Solutions;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Plan;
import org.contdvrp.model.Settings;
import org.contdvrp.problem.Problem;

/**
 * jsprit's default ruin and recreate, with fast regret insertion.
 *
 * @param shared whether the threads share one search; otherwise each has its own
 */
record JspritPeer(boolean shared) implements Contender {
  @Override
  public List<Plan> solve(Instance instance, Settings settings) {
    Attempt attempt = new Attempt(instance, settings);
    int searches = shared ? 1 : settings.threads();
    long[] seeds = new SplittableRandom(settings.seed()).longs(searches).toArray();
    return attempt.sideBySide(searches, number -> Optional.of(search(attempt, seeds[number])));
  }

  private Plan search(Attempt attempt, long seed) {
    VehicleRoutingAlgorithm algorithm =
        Jsprit.Builder.newInstance(model(attempt.problem()))
            .setRandom(new Random(seed))
            .setProperty(Jsprit.Parameter.THREADS, "" + (shared ? attempt.settings().threads() : 1))
            .setProperty(Jsprit.Parameter.FAST_REGRET, "true")
            .setProperty(Jsprit.Parameter.VEHICLE_SWITCH, "false")
            .setCustomAcceptor(new ThresholdByClock(attempt))
            .buildAlgorithm();
    algorithm.setMaxIterations(Integer.MAX_VALUE);
    algorithm.setPrematureAlgorithmTermination(latest -> attempt.secondsLeft() == 0);
    return attempt.plan(
        Solutions.bestOf(algorithm.searchSolutions()).getRoutes().stream()
            .map(JspritPeer::nodes)
            .toList());
  }

  private static List<Integer> nodes(VehicleRoute route) {
    return route.getActivities().stream().map(stop -> stop.getLocation().getIndex()).toList();
  }

  private static VehicleRoutingProblem model(Problem problem) {
    VehicleRoutingProblem.Builder model =
        VehicleRoutingProblem.Builder.newInstance()
            .setFleetSize(VehicleRoutingProblem.FleetSize.INFINITE)
            .setRoutingCost(matrix(problem))
            .addVehicle(
                VehicleImpl.Builder.newInstance("vehicle")
                    .setStartLocation(Location.newInstance(0))
                    .setLatestArrival(finite(problem.rules().shiftEnd()))
                    .setType(
                        VehicleTypeImpl.Builder.newInstance("type")
                            .addCapacityDimension(0, (int) problem.rules().capacity())
                            .build())
                    .build());
    for (int node : problem.dueOn(0)) {
      model.addJob(
          Service.Builder.newInstance("node " + node)
              .setLocation(Location.newInstance(node))
              .addSizeDimension(0, (int) Math.ceil(problem.demand(0, node)))
              .setServiceTime(problem.service(0, node))
              .addTimeWindow(problem.opens(0, node), finite(problem.closes(0, node)))
              .build());
    }
    return model.build();
  }

  private static FastVehicleRoutingTransportCostsMatrix matrix(Problem problem) {
    int size = problem.customers() + 1;
    FastVehicleRoutingTransportCostsMatrix.Builder matrix =
        FastVehicleRoutingTransportCostsMatrix.Builder.newInstance(size, false);
    for (int from = 0; from < size; from++) {
      for (int to = 0; to < size; to++) {
        matrix.addTransportTimeAndDistance(
            from,
            to,
            problem.travel().arrival(0, from, to, 0),
            problem.travel().distance(from, to));
      }
    }
    return matrix.build();
  }

  private static double finite(double time) {
    return Math.min(time, Double.MAX_VALUE);
  }

  /**
   * Threshold accepting with jsprit's default values. Its own version cools by iterations, so under
   * a time limit it would stop while still hot.
   */
  private static final class ThresholdByClock implements SolutionAcceptor {
    private static final double FIRST_SHARE_OF_COST = 0.03;
    private static final double HALF_LIFE = 0.15;

    private final Attempt attempt;
    private double firstThreshold = Double.NaN;

    ThresholdByClock(Attempt attempt) {
      this.attempt = attempt;
    }

    @Override
    public boolean acceptSolution(
        Collection<VehicleRoutingProblemSolution> held, VehicleRoutingProblemSolution candidate) {
      double current = Solutions.bestOf(held).getCost();
      if (Double.isNaN(firstThreshold)) {
        firstThreshold = FIRST_SHARE_OF_COST * current;
      }
      double threshold = firstThreshold * Math.pow(0.5, attempt.progress() / HALF_LIFE);
      if (candidate.getCost() >= current + threshold) {
        return false;
      }
      held.clear();
      return held.add(candidate);
    }
  }
}
