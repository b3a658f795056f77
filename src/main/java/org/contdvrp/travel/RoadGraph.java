package org.contdvrp.travel;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.contdvrp.model.Matrix;
import org.contdvrp.model.SpeedProfile;
import org.contdvrp.model.Traffic;
import org.jgrapht.Graph;
import org.jgrapht.graph.AsWeightedGraph;
import org.jgrapht.graph.DirectedPseudograph;
import org.jgrapht.traverse.ClosestFirstIterator;

/**
 * Roads between junctions, reduced to matrices between sites. Each pair of sites keeps one path all
 * day, the fastest on average, so that its distance is well defined.
 */
public final class RoadGraph {
  private final int sites;
  private final int periods;
  private final List<Road> roads;
  private final double[][] paces;
  private final Graph<Integer, Integer> graph;
  private final double[][] distances;
  private final double[][][] times;

  /**
   * A road in one direction. Junctions count from 0, and the first are the sites.
   *
   * @param from where it starts
   * @param to where it ends
   * @param length its length
   * @param speedClass which profile holds on it, counted from 0
   */
  public record Road(int from, int to, double length, int speedClass) {}

  /**
   * The paths between all sites; infinite where there is none.
   *
   * @param distances their lengths
   * @param times how long they take in each period
   */
  public record Paths(Matrix distances, Traffic.RoadTimes times) {}

  private RoadGraph(int sites, List<Road> roads, List<SpeedProfile> classes, double horizon) {
    this.sites = sites;
    this.roads = roads;
    periods = classes.get(0).starts().size();
    paces =
        classes.stream()
            .map(profile -> profile.speeds().stream().mapToDouble(speed -> 1 / speed).toArray())
            .toArray(double[][]::new);
    double[] meanPaces =
        classes.stream().mapToDouble(profile -> meanPace(profile, horizon)).toArray();
    Graph<Integer, Integer> plain = new DirectedPseudograph<>(null, null, false);
    IntStream.range(0, sites).forEach(plain::addVertex);
    for (int index = 0; index < roads.size(); index++) {
      Road road = roads.get(index);
      plain.addVertex(road.from());
      plain.addVertex(road.to());
      plain.addEdge(road.from(), road.to(), index);
    }
    graph =
        new AsWeightedGraph<>(
            plain,
            index -> roads.get(index).length() * meanPaces[roads.get(index).speedClass()],
            false,
            false);
    distances = new double[sites][];
    times = new double[periods][sites][];
  }

  /** Finds the paths that are fastest over the horizon. All classes must share their periods. */
  public static Paths fastestPaths(
      int sites, List<Road> roads, List<SpeedProfile> classes, double horizon) {
    RoadGraph graph = new RoadGraph(sites, roads, classes, horizon);
    int junctions = Collections.max(graph.graph.vertexSet()) + 1;
    IntStream.range(0, sites).parallel().forEach(site -> graph.searchFrom(site, junctions));
    return new Paths(
        Matrix.of(graph.distances),
        new Traffic.RoadTimes(
            classes.get(0).starts(), Arrays.stream(graph.times).map(Matrix::of).toList()));
  }

  /** Dijkstra's order settles a junction after the one before it, so totals need one step each. */
  private void searchFrom(int origin, int junctions) {
    double[] length = unreached(origin, junctions);
    double[][] time = new double[periods][];
    Arrays.setAll(time, period -> unreached(origin, junctions));
    ClosestFirstIterator<Integer, Integer> search = new ClosestFirstIterator<>(graph, origin);
    int found = 0;
    while (found < sites && search.hasNext()) {
      int junction = search.next();
      found += junction < sites ? 1 : 0;
      if (junction != origin) {
        Road last = roads.get(search.getSpanningTreeEdge(junction));
        length[junction] = length[last.from()] + last.length();
        for (int p = 0; p < periods; p++) {
          time[p][junction] = time[p][last.from()] + last.length() * paces[last.speedClass()][p];
        }
      }
    }
    distances[origin] = Arrays.copyOf(length, sites);
    for (int p = 0; p < periods; p++) {
      times[p][origin] = Arrays.copyOf(time[p], sites);
    }
  }

  private static double[] unreached(int origin, int junctions) {
    double[] totals = new double[junctions];
    Arrays.fill(totals, Double.POSITIVE_INFINITY);
    totals[origin] = 0;
    return totals;
  }

  private static double meanPace(SpeedProfile profile, double horizon) {
    double sum = 0;
    double end = horizon;
    for (int p = profile.starts().size() - 1; p >= 0; p--) {
      double start = Math.min(end, profile.starts().get(p));
      sum += (end - start) / profile.speeds().get(p);
      end = start;
    }
    return sum / horizon;
  }
}
