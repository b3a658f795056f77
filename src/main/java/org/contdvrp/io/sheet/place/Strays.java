package org.contdvrp.io.sheet.place;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.contdvrp.model.Location;

/** Finds places on the globe that lie far from the rest of a list, and guesses why. */
public final class Strays {
  private static final int SAMPLE = 40;
  private static final double EARTH_RADIUS = 6371;

  /** Kilometres within which no place is odd. */
  private static final double NEAR = 50;

  /** Kilometres beyond which a place may be odd though no slip explains it. */
  private static final double FAR = 300;

  /** How many times further than the typical place an odd one lies. */
  private static final double ODD = 10;

  /** How many times nearer the mending of a slip must bring a place. */
  private static final double MENDED = 5;

  private final Location centre;
  private final double typical;

  /** Takes all places, the depot first. It is the centre unless it is a stray itself. */
  public Strays(List<Location> places) {
    int count = Math.min(SAMPLE, places.size());
    List<Location> sample =
        IntStream.range(0, count).mapToObj(at -> places.get(at * places.size() / count)).toList();
    centre =
        sample.stream()
            .min(Comparator.comparingDouble(place -> Math.max(NEAR, median(place, sample))))
            .orElseThrow();
    typical = median(centre, sample);
  }

  /** Says what is odd about a place, in words that follow its name. */
  public Optional<String> doubt(Location place) {
    double distance = kilometres(centre, place);
    if (distance <= Math.max(NEAR, ODD * typical)) {
      return Optional.empty();
    }
    String far = "lies " + Math.round(distance) + " km from the other places; ";
    double x = place.x();
    double y = place.y();
    if (Math.abs(x) <= 90 && mends(y, x, distance)) {
      return Optional.of(far + "its latitude and longitude look swapped");
    }
    if (mends(-x, y, distance) || mends(x, -y, distance)) {
      return Optional.of(
          far + "check the sign of its " + (mends(-x, y, distance) ? "longitude" : "latitude"));
    }
    return distance > FAR ? Optional.of(far + "check its coordinates") : Optional.empty();
  }

  /** Returns whether places on a plane crowd far from the origin, as degrees do. */
  public static boolean lookLikeDegrees(List<Location> places) {
    DoubleSummaryStatistics xs = places.stream().mapToDouble(Location::x).summaryStatistics();
    DoubleSummaryStatistics ys = places.stream().mapToDouble(Location::y).summaryStatistics();
    double x = Math.max(xs.getMax(), -xs.getMin());
    double y = Math.max(ys.getMax(), -ys.getMin());
    double width = Math.max(xs.getMax() - xs.getMin(), ys.getMax() - ys.getMin());
    // Few measure kilometres to a tenth of a metre, so four decimals give away a whole country.
    boolean fine = places.stream().anyMatch(place -> BigDecimal.valueOf(place.y()).scale() >= 4);
    return Math.min(x, y) <= 90
        && Math.max(x, y) <= 180
        && Math.max(x, y) > 2 * width
        && width > 0
        && width < (fine ? 20 : 1);
  }

  private boolean mends(double x, double y, double distance) {
    return kilometres(centre, new Location(x, y)) < distance / MENDED;
  }

  private static double median(Location from, List<Location> places) {
    return places.stream()
        .mapToDouble(place -> kilometres(from, place))
        .sorted()
        .toArray()[(places.size() - 1) / 2];
  }

  /** The law of cosines, which is coarse below a metre and good enough here. */
  private static double kilometres(Location from, Location to) {
    double first = Math.toRadians(from.y());
    double second = Math.toRadians(to.y());
    double cosine =
        Math.sin(first) * Math.sin(second)
            + Math.cos(first) * Math.cos(second) * Math.cos(Math.toRadians(to.x() - from.x()));
    return EARTH_RADIUS * Math.acos(Math.max(-1, Math.min(1, cosine)));
  }
}
