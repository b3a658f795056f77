package org.contdvrp.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.contdvrp.ConTdvrp;
import org.contdvrp.model.Instance;

/** Small files in each dialect, and ways to read them. */
public final class Samples {
  public static final String WEEK =
      """
      NAME: Café week
      TYPE: CVRP
      DIMENSION: 4
      NUM_DAYS: 2
      CAPACITY: 15
      DISTANCE: 40
      MAX_SPREAD: 5
      EDGE_WEIGHT_TYPE: FUNCTION
      EDGE_WEIGHT_FORMAT: EUC_2D
      NODE_COORD_SECTION
      1 2 3
      2 2.5 -1
      3 -1 7
      DEMAND_SECTION
      1 3 4
      2 -1 0
      3 -1 -1
      SVC_TIME_SECTION
      1 1 2
      2 -1 0.5
      3 1 1
      DEPOT_SECTION
      -1. -1.
      -1
      EOF
      """;

  public static final String DAY =
      """
      NAME : day
      DIMENSION : 3
      VEHICLES : 2
      CAPACITY : 10
      SERVICE_TIME : 2
      EDGE_WEIGHT_TYPE : EUC_2D
      NODE_COORD_SECTION
      1 0 0
      2 3 4
      3 1 1
      DEMAND_SECTION
      1 4
      2 0
      3 6
      TIME_WINDOW_SECTION
      1 10 20
      2 0 90
      3 0 50
      DEPOT_SECTION
      2
      -1
      """;

  private Samples() {}

  /** Four nodes, of which the second is the depot. */
  static String matrix(String layout, String values) {
    return "DIMENSION: 4\nCAPACITY: 9\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: "
        + layout
        + "\nEDGE_WEIGHT_SECTION\n"
        + values
        + "\nDEMAND_SECTION\n1 1\n2 0\n3 1\n4 1\nDEPOT_SECTION\n2\n-1\n";
  }

  public static Path save(Path folder, String name, String text) {
    try {
      return Files.writeString(folder.resolve(name), text);
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
  }

  public static Instance read(Path folder, String text) {
    return ConTdvrp.read(save(folder, "sample.vrp", text));
  }
}
