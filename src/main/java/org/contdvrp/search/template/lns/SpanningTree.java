package org.contdvrp.search.template.lns;

import java.util.List;
import java.util.Set;
import org.contdvrp.search.template.TemplateData;
import org.jgrapht.Graph;
import org.jgrapht.alg.interfaces.SpanningTreeAlgorithm;
import org.jgrapht.alg.spanning.KruskalMinimumSpanningTree;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;

/**
 * A short tree through some nodes, by Kruskal's algorithm. Each node may link to its 32 nearest
 * predecessors in the list, which keeps the graph connected and small. The tree is the shortest for
 * up to 33 nodes; beyond that it may be slightly longer, so it is no lower bound.
 *
 * @param links the edges
 */
public record SpanningTree(List<Link> links) {
  private static final int LINKS_PER_NODE = 32;

  /** An edge, with the shorter of its two directions' distances. */
  public record Link(int first, int second, double length) {}

  /** Spans distinct nodes. */
  public static SpanningTree of(TemplateData data, int[] nodes) {
    Graph<Integer, DefaultWeightedEdge> graph =
        new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
    Ranking nearest = new Ranking();
    for (int index = 0; index < nodes.length; index++) {
      int node = nodes[index];
      graph.addVertex(node);
      nearest.clear();
      for (int earlier = 0; earlier < index; earlier++) {
        nearest.add(nodes[earlier], data.separation(node, nodes[earlier]));
      }
      nearest.keepLowest(LINKS_PER_NODE);
      for (int rank = 0; rank < nearest.size(); rank++) {
        int other = nearest.item(rank);
        graph.setEdgeWeight(graph.addEdge(node, other), data.separation(node, other));
      }
    }
    SpanningTreeAlgorithm<DefaultWeightedEdge> kruskal = new KruskalMinimumSpanningTree<>(graph);
    Set<DefaultWeightedEdge> chosen = kruskal.getSpanningTree().getEdges();
    // The graph's own order is the same in every run, which that of the tree's set is not.
    return new SpanningTree(
        graph.edgeSet().stream()
            .filter(chosen::contains)
            .map(
                edge ->
                    new Link(
                        graph.getEdgeSource(edge),
                        graph.getEdgeTarget(edge),
                        graph.getEdgeWeight(edge)))
            .toList());
  }

  /** Returns the sum of the links' lengths. */
  public double length() {
    return links.stream().mapToDouble(Link::length).sum();
  }
}
