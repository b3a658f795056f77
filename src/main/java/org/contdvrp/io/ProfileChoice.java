package org.contdvrp.io;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import org.contdvrp.io.text.Faults;
import org.contdvrp.io.text.Limits;
import org.contdvrp.io.text.Numbers;
import org.contdvrp.io.text.TextFile;
import org.contdvrp.model.InputException;
import org.contdvrp.model.SpeedProfile;
import org.contdvrp.model.Traffic;

/** The value of {@code --profile}: a name, a list of speeds or a file of such lists. */
sealed interface ProfileChoice {
  /** Stretches the speeds over the horizon. */
  Traffic traffic(double horizon, int days);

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
    String list = (decimalCommas ? line.replace(',', '.') : line).replaceAll("\\h+", " ").strip();
    String[] words = list.split(" ?[,;] ?| ", Limits.PERIODS + 1);
    if (words.length > Limits.PERIODS) {
      throw new InputException("a profile has at most " + Limits.PERIODS + " speeds a day");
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
    public Traffic traffic(double horizon, int days) {
      return Traffic.of(SpeedProfile.equalPeriods(horizon, speeds));
    }
  }

  /** A line of speeds for all days, or one for each. */
  record InFile(Path path) implements ProfileChoice {
    @Override
    public Traffic traffic(double horizon, int days) {
      if (!Files.exists(path)) {
        throw new InputException(unknown(path.toString()));
      }
      return TextFile.parse(path, file -> read(file, horizon, days));
    }

    /** Drops a comment and a spreadsheet's padding. An error cell such as #N/A is no comment. */
    private static String content(String line) {
      String text = line.replaceFirst("#(\\s.*)?$|^sep=.$", "");
      int end = text.length();
      while (end > 0 && ",; \t".indexOf(text.charAt(end - 1)) >= 0) {
        end--;
      }
      return text.substring(0, end).strip();
    }

    private static Traffic read(TextFile file, double horizon, int days) {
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
