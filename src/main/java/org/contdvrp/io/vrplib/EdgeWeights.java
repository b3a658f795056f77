package org.contdvrp.io.vrplib;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.contdvrp.io.text.Faults;
import org.contdvrp.model.Distances;
import org.contdvrp.model.InputException;
import org.contdvrp.model.Location;
import org.jspecify.annotations.Nullable;

/** How a file gives its distances: as straight lines, by another function, or as a matrix. */
final class EdgeWeights {
  static final String COORDINATES = "NODE_COORD_SECTION";
  static final Comparator<String> NUMERICALLY =
      Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder());
  private static final String MATRIX = "EDGE_WEIGHT_SECTION";
  private static final String TYPE = "EDGE_WEIGHT_TYPE";
  private static final Set<String> STRAIGHT = Set.of("", "FUNCTION", "EUC_2D", "EXACT_2D");

  private final Outline outline;
  private final boolean explicit;
  private final @Nullable TsplibMetric metric;

  /** Refuses a type that is not covered, ahead of any fault in the rows that it calls for. */
  EdgeWeights(Outline outline) {
    this.outline = outline;
    String type = outline.word(TYPE);
    explicit = type.equals("EXPLICIT") || (type.isEmpty() && outline.has(MATRIX));
    metric = TsplibMetric.named(type).orElse(null);
    String key = type.equals("FUNCTION") ? "EDGE_WEIGHT_FORMAT" : TYPE;
    if (!explicit && metric == null && !STRAIGHT.contains(outline.word(key))) {
      throw outline.fault(
          key,
          "%s %s is not supported; set %s to EUC_2D, CEIL_2D, MAN_2D, MAX_2D, ATT or GEO, or to EXPLICIT with a matrix"
              .formatted(key, Faults.quote(outline.word(key)), TYPE));
    }
    if (!explicit && outline.has(MATRIX)) {
      throw outline
          .section(MATRIX)
          .fault("would be ignored; set " + TYPE + " to EXPLICIT, or remove it");
    }
    if (!explicit && !outline.has(COORDINATES)) {
      throw outline.missing(COORDINATES);
    }
  }

  /** Whether TSPLIB would round these straight lines. */
  boolean roundedElsewhere() {
    return outline.word(TYPE).equals("EUC_2D");
  }

  Location place(Location written) {
    return metric == null ? written : metric.place(written);
  }

  /**
   * Returns the distances between the sites.
   *
   * @param ids the depot's id, which is empty where it has none, and then the customers'
   * @param places gives an id's place, and is asked only where the file has coordinates
   */
  Distances between(List<String> ids, Function<String, Location> places) {
    if (explicit) {
      return new Distances.Explicit(
          MatrixLayout.of(outline).read(outline.section(MATRIX), sites(ids), outline.infinities()),
          false);
    }
    if (metric == null) {
      return Distances.EUCLIDEAN;
    }
    if (ids.size() > TsplibMetric.MOST_NODES) {
      throw outline.fault(
          TYPE, metric + " takes at most " + TsplibMetric.MOST_NODES + " nodes; use EUC_2D");
    }
    List<Location> all = ids.stream().map(places).toList();
    try {
      return metric.between(all);
    } catch (InputException tooFar) {
      throw outline.section(COORDINATES).fault("has nodes more than 1e12 apart; scale them down");
    }
  }

  /** The site of each matrix row. Rows go by rising id, after a depot that has none. */
  private static int[] sites(List<String> ids) {
    return IntStream.range(0, ids.size())
        .boxed()
        .sorted(Comparator.comparing(ids::get, NUMERICALLY))
        .mapToInt(Integer::intValue)
        .toArray();
  }
}
