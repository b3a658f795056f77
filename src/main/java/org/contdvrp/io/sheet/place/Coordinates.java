package org.contdvrp.io.sheet.place;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.contdvrp.io.text.Faults;
import org.contdvrp.io.text.Numbers;
import org.contdvrp.model.InputException;
import org.contdvrp.model.Location;

/**
 * Two coordinates in the order in which they are written.
 *
 * @param first a number, or degrees with minutes, seconds and a side such as N
 * @param second likewise
 * @param wellKnown whether they come as POINT(x y), which has the longitude first
 */
public record Coordinates(String first, String second, boolean wellKnown) {
  private static final int LONGEST = 120;
  private static final String AMOUNT = "(\\d+(?:\\.\\d+)?)";
  private static final Pattern DEGREES =
      Pattern.compile(
          "([NSEWO]?) ?([+-]?)%1$s(?: ?[°º˚](?: ?%1$s ?['′’](?: ?%1$s ?(?:[\"″”]|''|′′|’’))?)?)? ?([NSEWO]?)"
              .formatted(AMOUNT));
  private static final Pattern POINT =
      Pattern.compile("(?:SRID=4326;)?POINT ?Z? ?\\( ?(\\S+) (\\S+?)(?: \\S+?)? ?\\)");
  private static final Pattern BRACKETS = Pattern.compile("^(?:GEO:|[(\\[{])? ?(.*?) ?[)\\]}]?$");

  /** From the clearest to the least clear, as a comma may also be a decimal mark. */
  private static final List<Pattern> SEPARATORS =
      Stream.of("[;|/]", ", | ,", " ", ",").map(Pattern::compile).toList();

  /** Reads "52.6, -0.9", "52,6; -0,9", "(52.6 N, 0.9 W)" or "POINT(-0.9 52.6)". */
  public static Coordinates parse(String text, String what) {
    return find(text)
        .orElseThrow(
            () ->
                new InputException(
                    what + " must be two numbers such as 52.6,-0.9, not " + Faults.quote(text)));
  }

  /** As {@link #parse}, for text that may be something else. */
  public static Optional<Coordinates> find(String written) {
    String text =
        written.length() > LONGEST
            ? ""
            : written.toUpperCase(Locale.ROOT).replaceAll("[\\h\\v]+", " ");
    Matcher point = POINT.matcher(text);
    if (point.matches()) {
      return Optional.of(new Coordinates(point.group(1), point.group(2), true))
          .filter(Coordinates::isValid);
    }
    String pair = BRACKETS.matcher(text).replaceFirst("$1");
    for (Pattern separator : SEPARATORS) {
      Coordinates[] ways =
          separator
              .matcher(pair)
              .results()
              .map(
                  at ->
                      new Coordinates(
                          pair.substring(0, at.start()).strip(),
                          pair.substring(at.end()).strip(),
                          false))
              .filter(Coordinates::isValid)
              .toArray(Coordinates[]::new);
      if (ways.length == 1) {
        return Optional.of(ways[0]);
      }
    }
    return Optional.empty();
  }

  /** Returns whether the text itself says which of the two is the latitude. */
  public boolean showsOrder() {
    return wellKnown || !(side(first) + side(second)).isEmpty();
  }

  /** Returns the place that {@code --depot} gives. */
  public Location ofOption(boolean geographic) {
    try {
      return geographic ? onGlobe(false) : onPlane();
    } catch (InputException fault) {
      throw new InputException("in --depot, " + fault.getMessage(), fault);
    }
  }

  /** Returns x and y. */
  public Location onPlane() {
    return new Location(
        Numbers.any(plain(first), "the x coordinate"),
        Numbers.any(plain(second), "the y coordinate"));
  }

  /** Returns the place; {@code longitudeFirst} counts unless the text shows its order. */
  public Location onGlobe(boolean longitudeFirst) {
    boolean turned =
        showsOrder()
            ? wellKnown || side(first).matches("[EWO]") || side(second).matches("[NS]")
            : longitudeFirst;
    return turned ? onGlobe(second, first) : onGlobe(first, second);
  }

  /** Reads a latitude and a longitude. */
  public static Location onGlobe(String latitude, String longitude) {
    double y = degrees(latitude, "the latitude", "NS");
    double x = degrees(longitude, "the longitude", "EW");
    if (Math.abs(y) > 90 || Math.abs(x) > 180) {
      throw new InputException(
          (Math.abs(y) > 90
                  ? "the latitude must be from -90 to 90, not " + Faults.quote(latitude)
                  : "the longitude must be from -180 to 180, not " + Faults.quote(longitude))
              + (Math.abs(y) <= 180 && Math.abs(x) <= 90
                  ? "; latitude and longitude look swapped"
                  : "; check the decimal mark and the order of the columns"));
    }
    if (x == 0 && y == 0) {
      throw new InputException(
          "latitude 0 and longitude 0 lie in the ocean; look the address up again");
    }
    return new Location(x, y);
  }

  private boolean isValid() {
    return isCoordinate(first)
        && isCoordinate(second)
        && (side(first).isEmpty() == side(second).isEmpty());
  }

  private static boolean isCoordinate(String text) {
    return !text.startsWith(",")
        && !text.endsWith(",")
        && (Numbers.isNumber(plain(text)) || DEGREES.matcher(plain(text)).matches());
  }

  private static String side(String text) {
    Matcher parts = DEGREES.matcher(plain(text));
    return parts.matches() ? parts.group(1) + parts.group(6) : "";
  }

  /** Degrees never reach a thousand, so a comma in them is a decimal comma. */
  private static String plain(String text) {
    return text.toUpperCase(Locale.ROOT).replace('−', '-').replace('–', '-').replace(',', '.');
  }

  private static double degrees(String text, String what, String sides) {
    String plain = plain(text);
    if (Numbers.isNumber(plain)) {
      return Numbers.any(plain, what);
    }
    Matcher parts = DEGREES.matcher(plain.length() > LONGEST ? "" : plain);
    if (!parts.matches() || Math.max(Numbers.group(parts, 4), Numbers.group(parts, 5)) >= 60) {
      throw new InputException(
          what + " must be a number of degrees such as 52.6 or 0.9 W, not " + Faults.quote(text));
    }
    String side = side(text);
    if (side.equals("O")) {
      throw new InputException(
          "the O in "
              + Faults.quote(text)
              + " is east in German and west in French and Spanish; write E or W");
    }
    boolean minus = parts.group(2).equals("-");
    if (side.length() > 1
        || !sides.contains(side)
        || (minus && sides.indexOf(side) == 0 && !side.isEmpty())) {
      throw new InputException(
          what
              + " cannot be "
              + Faults.quote(text)
              + "; check its sign, and whether latitude and longitude are swapped");
    }
    double degrees =
        Numbers.group(parts, 3) + Numbers.group(parts, 4) / 60 + Numbers.group(parts, 5) / 3600;
    return minus || sides.indexOf(side) == 1 ? -degrees : degrees;
  }
}
