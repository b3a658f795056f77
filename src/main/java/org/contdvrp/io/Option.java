package org.contdvrp.io;

import java.util.List;
import java.util.function.BiFunction;
import org.contdvrp.io.text.Numbers;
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
record Option<T>(String name, String argument, String help, BiFunction<String, String, T> parser) {
  static final Option<ProfileChoice> PROFILE =
      new Option<>(
          "profile",
          "NAME|SPEEDS|FILE",
          "speeds through the day: constant (default), p1, p2, p3, td1a to td3d, a list such as 1.2,0.8,1, or a file of such lists",
          ProfileChoice::parse);
  static final Option<Double> HORIZON =
      new Option<>(
          "horizon",
          "TIME",
          "the time that the profile's equal periods cover (default: the shift end, else 200)",
          Numbers::positive);
  static final Option<Double> MAX_SPREAD =
      new Option<>(
          "max-spread",
          "TIME|none",
          "how far a customer's starts of service may differ over its days (default: the file's)",
          Numbers::limit);
  static final Option<Integer> FIRST =
      new Option<>("first", "N", "keep only the first N customers", Option::count);
  static final Option<Departures> DEPARTURES =
      choice(
          "departures",
          "fixed|flexible",
          "leave at time 0, or at any time up to the horizon (default: fixed, unless there are time windows)",
          Departures.class);
  static final Option<Integer> VEHICLES =
      new Option<>(
          "vehicles",
          "N|none",
          "the size of the fleet (default: the file's, else unlimited)",
          (text, flag) -> Numbers.isNone(text) ? Rules.UNLIMITED : count(text, flag));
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
      new Option<>(
          "capacity",
          "LOAD|none",
          "the most that a vehicle carries (default: the file's)",
          Numbers::limit);
  static final Option<Double> SHIFT =
      new Option<>(
          "shift",
          "TIME|none",
          "when every vehicle must be back (default: the file's)",
          (text, flag) ->
              Numbers.isNone(text) ? Double.POSITIVE_INFINITY : Numbers.positive(text, flag));

  static final List<Option<?>> ALL =
      List.of(
          PROFILE,
          HORIZON,
          MAX_SPREAD,
          FIRST,
          DEPARTURES,
          VEHICLES,
          ROUND,
          OBJECTIVE,
          CAPACITY,
          SHIFT);

  T parse(String text) {
    return parser.apply(text, "--" + name);
  }

  private static int count(String text, String flag) {
    return Numbers.count(text, flag, Integer.MAX_VALUE);
  }

  private static <E extends Enum<E>> Option<E> choice(
      String name, String choices, String help, Class<E> type) {
    return new Option<>(
        name, choices, help, (text, flag) -> Words.parse(type, text, flag, choices));
  }
}
