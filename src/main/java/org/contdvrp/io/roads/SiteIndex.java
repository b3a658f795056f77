package org.contdvrp.io.roads;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.contdvrp.io.text.Faults;
import org.contdvrp.model.Distances;
import org.contdvrp.model.InputException;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Location;
import org.contdvrp.model.Matrix;
import org.contdvrp.model.Traffic;
import org.contdvrp.travel.Sites;
import org.jspecify.annotations.Nullable;

/** The depot and the customers of an instance, as files of roads refer to them. */
public final class SiteIndex {
  private static final String DEPOT = "depot";

  /** Road times in all periods together, which take 8 bytes each, several times over. */
  private static final long MOST_TIMES = 200_000_000;

  private final Instance instance;
  private final Map<String, Integer> byId = new HashMap<>();

  /** Numbers the sites: 0 for the depot, then the customers in order. */
  public SiteIndex(Instance instance) {
    this.instance = instance;
    instance.customers().forEach(customer -> byId.put(customer.id(), byId.size() + 1));
  }

  /** Refuses so many periods as would not fit in memory. */
  public void requireRoomFor(int periods) {
    requireRoomFor(periods, count());
  }

  /** The same, for an instance that is still to be built. */
  public static void requireRoomFor(int periods, int sites) {
    if ((long) sites * sites * periods > MOST_TIMES) {
      throw new InputException(
          "%s matrices of %s sites pass the limit of %s road times; use fewer periods, or split the instance"
              .formatted(periods, sites, MOST_TIMES));
    }
  }

  Instance instance() {
    return instance;
  }

  int count() {
    return instance.customers().size() + 1;
  }

  /** Returns the site with an id, or -1. */
  int find(String id) {
    return byId.getOrDefault(id, id.equalsIgnoreCase(DEPOT) ? 0 : -1);
  }

  String name(int site) {
    return site == 0
        ? "the depot"
        : "customer " + Faults.quote(instance.customers().get(site - 1).id());
  }

  String trip(int from, int to) {
    return "from " + name(from) + " to " + name(to);
  }

  /** Returns every site's longitude and latitude, or none where the instance lacks any. */
  List<Location> placesOnTheGlobe() {
    return Sites.geographic(instance) ? Sites.locations(instance) : List.of();
  }

  /** Returns the instance on these roads. It keeps its own distances where none are given. */
  Instance with(Traffic.RoadTimes times, @Nullable Matrix distances, Consumer<String> notices) {
    noteClosed(
        Stream.concat(times.times().stream(), Stream.ofNullable(distances)).toList(), notices);
    Instance timed = instance.withTraffic(times);
    return distances == null
        ? timed
        : timed.withDistances(new Distances.Explicit(distances, Sites.geographic(instance)));
  }

  private void noteClosed(List<Matrix> matrices, Consumer<String> notices) {
    int closed = 0;
    String example = "";
    for (int from = 0; from < count(); from++) {
      for (int to = 0; to < count(); to++) {
        if (from != to && isClosed(matrices, from, to) && closed++ == 0) {
          example = trip(from, to);
        }
      }
    }
    if (closed > 0) {
      notices.accept(
          "there is no road "
              + example
              + (closed > 1 ? ", nor for " + (closed - 1) + " more pairs" : ""));
    }
  }

  private static boolean isClosed(List<Matrix> matrices, int from, int to) {
    for (Matrix matrix : matrices) {
      if (Double.isInfinite(matrix.get(from, to))) {
        return true;
      }
    }
    return false;
  }
}
