package org.contdvrp.search.hybrid;

import java.util.List;

/**
 * A problem to anneal: the whole instance, or some drivers and customers of a large one.
 *
 * @param terrain its customers and roads
 * @param weeks the weeks to start from, which may leave customers out
 * @param vehicles the most weeks that it may have
 * @param scale what is typical of it
 */
record District(Terrain terrain, List<DriverWeek> weeks, int vehicles, Scale scale) {
  District(Terrain terrain, List<DriverWeek> weeks, int vehicles) {
    this(terrain, weeks, vehicles, Scale.of(terrain, weeks));
  }

  District startingFrom(List<DriverWeek> start) {
    return new District(terrain, start, vehicles, scale);
  }
}
