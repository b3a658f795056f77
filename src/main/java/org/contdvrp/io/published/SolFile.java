package org.contdvrp.io.published;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.contdvrp.io.text.Faults;
import org.contdvrp.io.text.Numbers;
import org.contdvrp.io.text.TextFile;
import org.jspecify.annotations.Nullable;

/**
 * A solution as CVRPLIB, PyVRP and SINTEF write it: a line for each route, among remarks.
 *
 * @param text the file
 * @param trips the routes that have stops
 * @param cost the cost that it states, with its digits
 */
public record SolFile(TextFile text, List<Loop> trips, @Nullable BigDecimal cost) {
  private static final String ROUTE_LABEL = "route\\h*+#?\\h*+\\d++\\h*+:";
  private static final Pattern ROUTE = Pattern.compile("(?is)" + ROUTE_LABEL + "(.*)");
  private static final Pattern ANY_ROUTE =
      Pattern.compile("(?im)^\\h*+" + ROUTE_LABEL + "\\h*+\\d[\\d\\h]*+$");
  private static final Pattern COST = Pattern.compile("(?is)cost\\b ?[:=]? ?(\\S+).*");

  /** A line like these is no remark: passing over it would lose stops. */
  private static final Pattern BROKEN = Pattern.compile("(?is)route ?[#\\d].*|\\d[\\d ]*+");

  private static final Pattern STOP = Pattern.compile("\\d{1,9}");

  /**
   * A run from the depot and back.
   *
   * @param line where it is written
   * @param driver its route's place among those with stops, counted from 1
   * @param number its place in that route, counted from 1
   * @param stops the customers' numbers
   */
  public record Loop(int line, int driver, int number, List<String> stops) {}

  /** Returns whether the file has a route in this format. */
  public static boolean recognises(TextFile file) {
    return ANY_ROUTE.matcher(file.text()).find();
  }

  /** Reads the routes and the cost, either of which may be absent. */
  public static SolFile read(TextFile file) {
    List<Loop> trips = new ArrayList<>();
    BigDecimal cost = null;
    for (WordLine line : WordLine.all(file)) {
      Matcher route = ROUTE.matcher(line.text());
      Matcher stated = COST.matcher(line.text());
      if (route.matches()) {
        addTrips(line, route.group(1), trips);
      } else if (cost == null && stated.matches()) {
        double value = file.at(line.number(), () -> Numbers.amount(stated.group(1), "the cost"));
        cost = value == 0 ? BigDecimal.ZERO : new BigDecimal(stated.group(1));
      } else if (BROKEN.matcher(line.text()).matches()) {
        throw line.fault("write each route on one line, as in 'Route #1: 3 1 2'");
      }
    }
    return new SolFile(file, trips, cost);
  }

  /** A 0 is the depot: at either end it says nothing, and between stops it starts a new trip. */
  private static void addTrips(WordLine line, String stops, List<Loop> trips) {
    int driver = trips.isEmpty() ? 1 : trips.get(trips.size() - 1).driver() + 1;
    int before = trips.size();
    List<String> trip = new ArrayList<>();
    for (String word : (stops + " 0").strip().split(" +", -1)) {
      if (!STOP.matcher(word).matches()) {
        throw line.fault("a stop must be a customer's number, not " + Faults.quote(word));
      }
      int stop = Integer.parseInt(word);
      if (stop > 0) {
        trip.add(String.valueOf(stop));
      } else if (!trip.isEmpty()) {
        trips.add(new Loop(line.number(), driver, trips.size() - before + 1, List.copyOf(trip)));
        trip.clear();
      }
    }
  }
}
