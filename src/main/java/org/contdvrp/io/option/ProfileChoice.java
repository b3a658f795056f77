package org.contdvrp.io.option;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import org.contdvrp.io.sheet.RushHours;
import org.contdvrp.io.table.Sheet;
import org.contdvrp.io.text.Faults;
import org.contdvrp.io.text.InputLimits;
import org.contdvrp.io.text.Numbers;
import org.contdvrp.io.text.TextFile;
import org.contdvrp.model.InputException;
import org.contdvrp.model.Instance;
import org.contdvrp.model.SpeedProfile;
import org.contdvrp.model.Traffic;

/**
 * The value of {@code --profile}: a name, a list of speeds, a file of lists or a rush-hour table.
 */
public sealed interface ProfileChoice {
  ProfileChoice CONSTANT = new Listed(List.of(1.0));

  /** Returns the factors for the instance's days. A list is stretched over the horizon. */
  Traffic.Speeds factors(Instance instance, InstanceOptions options, Consumer<String> notices);

  /** A name or a list goes before a file of the same name. */
  static ProfileChoice parse(String text, String flag) {
    if (SpeedProfile.names().contains(text.toLowerCase(Locale.ROOT))) {
      return new Listed(SpeedProfile.named(text, 1).speeds());
    }
    if (text.isEmpty() || Numbers.isNumber(text.split("[,;\\s]", 2)[0])) {
      return new Listed(speeds(text, "a speed in " + flag));
    }
    try {
      return new InFile(Path.of(text));
    } catch (InvalidPathException fault) {
      throw new InputException(unknown(text), fault);
    }
  }

  /** Where semicolons or tabs part the speeds, a comma is a decimal comma. */
  private static List<Double> speeds(String line, String what) {
    boolean decimalCommas =
        line.contains(";") || (line.contains("\t") && !line.matches(".*,\\s.*"));
    String list =
        (decimalCommas ? line.replace(',', '.') : line).replaceAll("[\\h&&[^\\t]]+", " ").strip();
    String[] words = list.split("\\h?[,;]\\h?| ?\\t ?| ", InputLimits.PERIODS + 1);
    if (words.length > InputLimits.PERIODS) {
      throw new InputException("a profile has at most " + InputLimits.PERIODS + " speeds a day");
    }
    // Closing up an empty cell would move every other period.
    if (Arrays.asList(words).contains("") || line.startsWith("\t") || line.endsWith("\t")) {
      throw new InputException(what + " is empty; fill it in, or remove the spare separator");
    }
    return Arrays.stream(words)
        .map(word -> Numbers.positive(word.replaceFirst("^\"(.*)\"$", "$1"), what))
        .toList();
  }

  private static String unknown(String text) {
    return "--profile "
        + Faults.quote(text)
        + " is neither a file nor a profile; use one of "
        + String.join(", ", SpeedProfile.names())
        + ", speeds such as 1.2,0.8,1, or a file of speeds";
  }

  /** The same speeds on all days. */
  record Listed(List<Double> speeds) implements ProfileChoice {
    @Override
    public Traffic.Speeds factors(
        Instance instance, InstanceOptions options, Consumer<String> notices) {
      return new Traffic.Speeds(
          List.of(List.of(SpeedProfile.equalPeriods(instance.rules().horizon(), speeds))), null);
    }
  }

  /** A rush-hour table, or a line of speeds for all days or for each. */
  record InFile(Path path) implements ProfileChoice {
    @Override
    public Traffic.Speeds factors(
        Instance instance, InstanceOptions options, Consumer<String> notices) {
      if (!Files.exists(path)) {
        throw new InputException(unknown(path.toString()));
      }
      Function<List<Sheet>, Traffic.Speeds> table =
          tabs ->
              RushHours.read(tabs, instance, options.get(Option.DATE_ORDER).orElse(null), notices);
      return Sheet.parse(
          path,
          table,
          file ->
              RushHours.recognises(file)
                  ? table.apply(List.of(Sheet.of(file)))
                  : read(file, instance.rules().horizon(), instance.days()));
    }

    /** Drops a comment or a row of empty cells. An error cell such as #N/A is no comment. */
    private static String content(String line) {
      String text = line.replaceFirst("[,;\t]? ?#(\\s.*)?$|^sep=.$", "");
      return text.matches("[,;\\h]*+") ? "" : text;
    }

    private static Traffic.Speeds read(TextFile file, double horizon, int days) {
      List<List<SpeedProfile>> profiles = new ArrayList<>();
      Iterator<String> lines = file.text().lines().iterator();
      for (int number = 1; lines.hasNext() && profiles.size() <= days; number++) {
        String line = content(lines.next());
        if (!line.isEmpty()) {
          profiles.add(
              List.of(
                  file.at(
                      number, () -> SpeedProfile.equalPeriods(horizon, speeds(line, "a speed")))));
        }
      }
      if (profiles.size() != 1 && profiles.size() != days) {
        throw file.fault(
            "has too "
                + (profiles.size() < days ? "few" : "many")
                + " lines of speeds; give one line for all days, or one per day (the instance has "
                + days
                + ")");
      }
      return new Traffic.Speeds(profiles, null);
    }
  }
}
