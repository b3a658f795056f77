package org.contdvrp.io.roads;

import java.nio.file.Path;
import java.util.List;
import org.contdvrp.model.InputException;
import org.jspecify.annotations.Nullable;

/**
 * One response of a routing service: the whole table, or some of its rows and columns.
 *
 * @param path its file
 * @param sources a waypoint for each row
 * @param destinations a waypoint for each column
 * @param minutes the times
 * @param kilometres the distances, where it has them
 */
record Tile(
    Path path,
    List<ServicePoint> sources,
    List<ServicePoint> destinations,
    List<double[]> minutes,
    @Nullable List<double[]> kilometres) {
  InputException fault(String message) {
    return new InputException(path + ": " + message);
  }
}
