package org.contdvrp.io.option;

import java.nio.file.Path;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.contdvrp.io.roads.MatrixFiles;
import org.contdvrp.io.sheet.calendar.DateOrder;
import org.contdvrp.io.sheet.place.Coordinates;
import org.contdvrp.io.text.Numbers;
import org.contdvrp.io.text.Times;
import org.contdvrp.io.text.Words;
import org.contdvrp.model.Departures;
import org.contdvrp.model.Distances;
import org.contdvrp.model.Objective;
import org.contdvrp.model.Rules;

/**
 * An instance option and how its text is read.
 *
 * @param name the flag without its dashes
 * @param argument what its value looks like
 * @param help a line for people
 * @param parser takes the text and the flag, which it names in any fault
 */
public record Option<T>(
    String name, String argument, String help, BiFunction<String, String, T> parser) {
  private static final List<Option<?>> DECLARED = new ArrayList<>();

  static final Option<ProfileChoice> PROFILE =
      add(
          "profile",
          "NAME|SPEEDS|FILE",
          "speeds through the day: constant (default), p1, p2, p3, td1a to td3d, a list such as 1.2,0.8,1, a file of such lists, or a rush-hour table",
          ProfileChoice::parse);
  static final Option<Double> HORIZON =
      add(
          "horizon",
          "TIME",
          "the time that the profile's equal periods cover (default: the shift end, else 200)",
          Option::length);
  static final Option<Double> MAX_SPREAD =
      add(
          "max-spread",
          "TIME|none",
          "how far a customer's starts of service may differ over its days, such as 30min (default: the file's)",
          (text, flag) ->
              Numbers.isNone(text) ? Double.POSITIVE_INFINITY : Times.length(text, flag));
  static final Option<Integer> FIRST =
      add("first", "N", "keep only the first N customers", Option::count);
  static final Option<Departures> DEPARTURES =
      choice(
          "departures",
          "fixed|flexible",
          "leave at time 0, or at any time up to the horizon (default: fixed, unless there are time windows)",
          Departures.class);
  static final Option<Integer> VEHICLES =
      add(
          "vehicles",
          "N|none",
          "the size of the fleet (default: the file's, else unlimited)",
          Option::most);
  static final Option<Distances.Rounding> ROUND =
      choice(
          "round",
          "none|nearest|trunc1",
          "round distances to whole numbers, or cut them after one decimal (default: none)",
          Distances.Rounding.class);
  static final Option<Objective> OBJECTIVE =
      choice(
          "objective",
          "travel|duration|distance|cost|vehicles,distance",
          "what to keep low (default: travel)",
          Objective.class);
  static final Option<Double> CAPACITY =
      add(
          "capacity",
          "LOAD|none",
          "the most that a vehicle carries (default: the file's)",
          Numbers::limit);
  static final Option<Double> SHIFT =
      add(
          "shift",
          "TIME|none",
          "how long after the day's start every vehicle must be back, such as 8h (default: the file's)",
          Option::longest);
  static final Option<LocalTime> DAY_START =
      add(
          "day-start",
          "HH:MM",
          "the clock time at which the day starts; times are then minutes (default for a sheet: when the depot opens, else 08:00)",
          Times::timeOfDay);
  static final Option<Double> SPEED =
      add(
          "speed",
          "KM/H",
          "the base speed, which the profile multiplies (default for a sheet: 30)",
          (text, flag) -> Numbers.positive(text.replaceFirst("(?i) ?(km/?h|kph)$", ""), flag));
  static final Option<MatrixFiles> ROAD_TIMES =
      add(
          "road-times",
          "FILE|TIME=FILE,...",
          "measured times between all sites, as CSV or responses of OSRM, openrouteservice or Valhalla, such as 07:00=rush.csv,09:30=calm.csv or tile-1.json,tile-2.json",
          MatrixFiles::parse);
  static final Option<Path> ROADS =
      add(
          "roads",
          "FILE",
          "a road graph, with the columns from, to, length and class",
          MatrixFiles::path);
  static final Option<Path> ROAD_SPEEDS =
      add(
          "road-speeds",
          "FILE",
          "the speed of each class in --roads, with a row per time of day",
          MatrixFiles::path);
  static final Option<DateOrder> DATE_ORDER =
      choice(
          "date-order",
          "dmy|mdy",
          "whether a sheet's date such as 04/01/2027 starts with the day or the month",
          DateOrder.class);
  static final Option<Coordinates> DEPOT =
      add(
          "depot",
          "LAT,LON|X,Y",
          "where routes start and end, such as 52.6,-0.9 (default: the file's depot)",
          Coordinates::parse);
  static final Option<List<String>> IGNORE_COLUMNS =
      add(
          "ignore-columns",
          "HEADING,...",
          "the columns of a customer list to leave out, by their headings or letters",
          (text, flag) -> List.of(text.split("\\s*,\\s*", -1)));
  static final Option<Integer> MAX_TRIPS =
      add(
          "max-trips",
          "N|none",
          "the most trips that a driver makes in a day (default: the file's, else 1)",
          Option::most);
  static final Option<Double> LOADING_SHARE =
      add(
          "loading-share",
          "SHARE",
          "loading time before a trip, as a share of its service time (default: the file's, else 0)",
          Numbers::amount);
  static final Option<Double> MAX_TRIP =
      add(
          "max-trip-duration",
          "TIME|none",
          "the longest trip, loading included (default: the file's)",
          Option::longest);
  static final Option<Double> MAX_DURATION =
      add(
          "max-duration",
          "TIME|none",
          "the longest working day, from the first loading to the last return (default: the file's)",
          Option::longest);
  static final Option<Double> VEHICLE_COST =
      add(
          "vehicle-cost",
          "COST",
          "what a vehicle costs on each day that it goes out (default: the file's, else 0)",
          Numbers::amount);
  static final Option<Double> DISTANCE_COST =
      add(
          "distance-cost",
          "COST",
          "what a unit of distance costs (default: the file's, else 1)",
          Numbers::amount);

  /** The options that are lengths of time. */
  static final List<Option<Double>> LENGTHS =
      List.of(HORIZON, MAX_SPREAD, SHIFT, MAX_TRIP, MAX_DURATION);

  static final List<Option<?>> ALL = List.copyOf(DECLARED);

  public static final List<String> NAMES = ALL.stream().map(Option::name).toList();

  T parse(String text) {
    return parser.apply(text, "--" + name);
  }

  private static <T> Option<T> add(
      String name, String argument, String help, BiFunction<String, String, T> parser) {
    Option<T> option = new Option<>(name, argument, help, parser);
    DECLARED.add(option);
    return option;
  }

  private static double length(String text, String flag) {
    return Numbers.positive(
        Numbers.isNumber(text) ? text : Numbers.plain(Times.length(text, flag)), flag);
  }

  private static double longest(String text, String flag) {
    return Numbers.isNone(text) ? Double.POSITIVE_INFINITY : length(text, flag);
  }

  private static int most(String text, String flag) {
    return Numbers.isNone(text) ? Rules.UNLIMITED : count(text, flag);
  }

  private static int count(String text, String flag) {
    return Numbers.count(text, flag, Integer.MAX_VALUE);
  }

  private static <E extends Enum<E>> Option<E> choice(
      String name, String choices, String help, Class<E> type) {
    return add(name, choices, help, (text, flag) -> Words.parse(type, text, flag, choices));
  }
}
