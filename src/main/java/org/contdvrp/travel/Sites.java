package org.contdvrp.travel;

import java.util.List;
import java.util.stream.Stream;
import org.contdvrp.model.Distances;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Location;

/** What maps need to know of an instance's coordinates. */
public final class Sites {
  private Sites() {}

  /** Returns the depot's location and then each customer's; none unless all have one. */
  public static List<Location> locations(Instance instance) {
    List<Location> known =
        Stream.concat(
                Stream.ofNullable(instance.depot()),
                instance.customers().stream()
                    .flatMap(customer -> Stream.ofNullable(customer.location())))
            .toList();
    return known.size() > instance.customers().size() ? known : List.of();
  }

  /** Returns whether x and y are longitude and latitude. */
  public static boolean geographic(Instance instance) {
    return instance.distances() instanceof Distances.GreatCircle
        || (instance.distances() instanceof Distances.Explicit explicit && explicit.geographic());
  }
}
