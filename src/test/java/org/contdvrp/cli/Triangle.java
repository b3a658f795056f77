package org.contdvrp.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Two customers on a 3-4-5 triangle with the depot. The best plan drives 12 and then 10. */
final class Triangle {
  static final String TEXT =
      """
      NAME: Zürich
      TYPE: CVRP
      DIMENSION: 3
      NUM_DAYS: 2
      CAPACITY: 10
      DISTANCE: 50
      MAX_SPREAD: 2
      NODE_COORD_SECTION
      1 3 4
      2 3 0
      DEMAND_SECTION
      1 4 4
      2 5 -1
      SVC_TIME_SECTION
      1 1 1
      2 1 0
      DEPOT_SECTION
      0 0
      -1
      EOF
      """;

  private Triangle() {}

  static Path writeTo(Path folder) throws IOException {
    return Files.writeString(folder.resolve("triangle.vrp"), TEXT);
  }

  /** Writes a plan with the given stops on day 1, and customer 1 on day 2. */
  static Path writePlan(Path folder, String firstDay) throws IOException {
    return Files.writeString(
        folder.resolve("given.json"),
        """
        {"routes": [{"day": 1, "driver": 1, "stops": [%s]}, {"day": 2, "driver": 1, "stops": [1]}]}
        """
            .formatted(firstDay));
  }
}
