package org.contdvrp.search.talns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.contdvrp.search.template.CustomerPool;
import org.contdvrp.search.template.Template;
import org.contdvrp.search.template.TemplateData;
import org.contdvrp.search.template.TemplateRoute;
import org.contdvrp.search.template.lns.SpanningTree;
import org.jgrapht.alg.util.UnionFind;

/** Cuts routes in two at the longest link of their spanning tree, and removes one part of each. */
final class ClusterRemoval {
  private static final int SMALLEST_ROUTE = 3;

  private final TemplateData data;
  private final int[] frequent;
  private final SplittableRandom random;

  ClusterRemoval(TemplateData data, int[] frequent, SplittableRandom random) {
    this.data = data;
    this.frequent = frequent;
    this.random = random;
  }

  /**
   * Removes whole clusters until the pool has {@code count} customers or no route is long enough.
   */
  void remove(Template template, int count, CustomerPool pool) {
    int[] drivers =
        IntStream.range(0, template.drivers())
            .filter(driver -> template.route(driver).size() >= SMALLEST_ROUTE)
            .toArray();
    int driver = drivers.length == 0 ? Template.NONE : drivers[random.nextInt(drivers.length)];
    while (driver != Template.NONE && pool.size() < count) {
      int[] cluster = cluster(template.route(driver));
      for (int customer : cluster) {
        template.remove(customer);
        pool.add(customer);
      }
      driver = nearestDriver(template, cluster[random.nextInt(cluster.length)], driver);
    }
  }

  private int[] cluster(TemplateRoute route) {
    int[] nodes = Arrays.copyOf(route.order(), route.size());
    List<SpanningTree.Link> links = new ArrayList<>(SpanningTree.of(data, nodes).links());
    SpanningTree.Link longest =
        Collections.max(links, Comparator.comparingDouble(SpanningTree.Link::length));
    links.remove(longest);
    UnionFind<Integer> parts = new UnionFind<>(Set.of());
    IntStream.of(nodes).forEach(parts::addElement);
    links.forEach(link -> parts.union(link.first(), link.second()));
    int end = random.nextBoolean() ? longest.first() : longest.second();
    return IntStream.of(nodes).filter(node -> parts.inSameSet(node, end)).toArray();
  }

  private int nearestDriver(Template template, int from, int except) {
    int nearest = Template.NONE;
    double least = Double.POSITIVE_INFINITY;
    for (int customer : frequent) {
      int driver = template.driverOf(customer);
      if (driver != Template.NONE
          && driver != except
          && template.route(driver).size() >= SMALLEST_ROUTE
          && data.separation(from, customer) < least) {
        least = data.separation(from, customer);
        nearest = driver;
      }
    }
    return nearest;
  }
}
