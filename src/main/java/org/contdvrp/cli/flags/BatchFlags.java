package org.contdvrp.cli.flags;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.contdvrp.cli.parsing.Arguments;
import org.contdvrp.cli.parsing.Flag;
import org.contdvrp.io.text.Numbers;
import org.contdvrp.model.InputException;
import org.contdvrp.model.SpeedProfile;

/** The options that multiply runs: several profiles and several seeds. */
public final class BatchFlags {
  public static final Flag SEEDS =
      new Flag(
          "seeds",
          "N|LIST",
          "Run with N seeds, counting up from --seed, or with those listed, as in 1,2,7-9 (default 1).");

  private static final Flag PROFILES =
      new Flag(
          "profiles", "LIST", "A row for each of these profile names or files, as in p1,p2,p3.");
  private static final Flag PROFILE =
      new Flag(
          "profile",
          "NAME|SPEEDS|FILE",
          "A profile as for solve. Repeat it to get a row for each.",
          true);

  public static final Flag.Group INSTANCE_GROUP =
      new Flag.Group(
          InstanceFlags.GROUP.title(),
          Stream.concat(
                  Stream.of(PROFILES, PROFILE),
                  InstanceFlags.GROUP.flags().stream()
                      .filter(flag -> !flag.name().equals(PROFILE.name())))
              .toList());

  private static final int MOST_SEEDS = 10_000;
  private static final Pattern RANGE = Pattern.compile("(\\d{1,18})(?:-(\\d{1,18}))?");

  private BatchFlags() {}

  /** Returns the profiles that were named, each once. */
  public static List<String> profiles(Arguments arguments) {
    List<String> listed = list(arguments, PROFILES);
    if (listed.stream().anyMatch(Numbers::isNumber)) {
      throw new InputException(
          "--profiles takes names and files; give each list of speeds its own --profile.");
    }
    List<String> profiles =
        Stream.concat(listed.stream(), arguments.texts(PROFILE).stream()).distinct().toList();
    for (String profile : listed) {
      if (!SpeedProfile.names().contains(profile.toLowerCase(Locale.ROOT))
          && !new File(profile).exists()) {
        throw PROFILES.refusal(
            "files or some of " + String.join(", ", SpeedProfile.names()), profile);
      }
    }
    return profiles;
  }

  /** Returns the seeds, each once. */
  public static List<Long> seeds(Arguments arguments, long first) {
    String text = arguments.text(SEEDS).orElse("1").strip();
    if (text.matches("-?\\d+")) {
      long count = arguments.whole(SEEDS, 1, MOST_SEEDS).orElse(1L);
      return LongStream.range(0, count).mapToObj(step -> first + step).toList();
    }
    if (arguments.has(RunFlags.SEED)) {
      throw new InputException("--seed and a list in --seeds both choose the seeds; keep one.");
    }
    return list(arguments, SEEDS).stream().flatMap(BatchFlags::range).distinct().toList();
  }

  /** Returns the items between an option's commas, each once; none where it is absent. */
  static List<String> list(Arguments arguments, Flag flag) {
    List<String> items = new ArrayList<>();
    for (String text : arguments.texts(flag)) {
      for (String item : text.split(",", -1)) {
        if (item.isBlank()) {
          throw flag.refusal("a list with no empty item", text);
        }
        items.add(item.strip());
      }
    }
    return items.stream().distinct().toList();
  }

  private static Stream<Long> range(String item) {
    Matcher range = RANGE.matcher(item);
    if (range.matches()) {
      long from = Long.parseLong(range.group(1));
      long to = range.group(2) == null ? from : Long.parseLong(range.group(2));
      if (from <= to && to - from < MOST_SEEDS) {
        return LongStream.rangeClosed(from, to).boxed();
      }
    }
    throw SEEDS.refusal(
        "a count such as 5, or up to " + MOST_SEEDS + " seeds such as 1,2,7-9", item);
  }
}
