package org.contdvrp.io.published;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.contdvrp.io.text.FileInstance;
import org.contdvrp.io.text.Infinities;
import org.contdvrp.io.text.Numbers;
import org.contdvrp.io.text.TextFile;
import org.contdvrp.model.Customer;
import org.contdvrp.model.Departures;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Location;
import org.contdvrp.model.Rules;
import org.contdvrp.model.TimeWindow;
import org.contdvrp.model.Visit;

/** Reads the format of Solomon (1987), which Gehring and Homberger's original files share. */
public final class SolomonReader {
  private static final Pattern HEADING =
      Pattern.compile("(?im)^\\h*+(?:NUMBER\\h++CAPACITY|CUST\\h++NO\\.?\\h++XCOORD)");
  private static final List<String> FLEET = List.of("the number of vehicles", "their capacity");
  private static final List<String> NODE =
      List.of("id", "x", "y", "demand", "ready time", "due date", "service time");

  private SolomonReader() {}

  /** Returns whether the file has this format's headings. */
  public static boolean recognises(TextFile file) {
    return HEADING.matcher(file.text()).find();
  }

  /** Reads the file. The depot's due date is the shift end. */
  public static FileInstance read(TextFile file, Consumer<String> notices) {
    Infinities infinities = new Infinities();
    List<WordLine> lines = WordLine.all(file);
    List<WordLine> fleet = after(file, lines, "NUMBER CAPACITY");
    Rules.Builder rules =
        fleet
            .get(0)
            .parse(
                FLEET,
                words ->
                    Rules.builder()
                        .vehicles(infinities.fleet(words.get(0), FLEET.get(0)))
                        .capacity(
                            infinities.or(Numbers::amount).apply(words.get(1), "the capacity")));
    List<WordLine> rows = after(file, fleet, "CUST NO");
    List<Customer> nodes = WordLine.nodes(rows, NODE, words -> node(words, infinities));
    TimeWindow day = nodes.get(0).visits().get(0).window();
    if (day.opens() != 0 || day.closes() == 0) {
      throw rows.get(0).fault("the first row is the depot, which must open at 0 and close later");
    }
    WordLine title = lines.get(0);
    Instance instance =
        new Instance(
            title.startsWith("VEHICLE") || title.startsWith("NUMBER") ? file.stem() : title.text(),
            1,
            Objects.requireNonNull(nodes.get(0).location()),
            nodes.subList(1, nodes.size()),
            rules.shiftEnd(day.closes()).departures(Departures.FLEXIBLE).build());
    infinities.tell(file.path(), notices);
    return new FileInstance(instance);
  }

  private static List<WordLine> after(TextFile file, List<WordLine> lines, String heading) {
    for (int at = 0; at < lines.size() - 1; at++) {
      if (lines.get(at).startsWith(heading)) {
        return lines.subList(at + 1, lines.size());
      }
    }
    throw file.fault(
        "has no rows under the heading " + heading + "; check whether the file was cut short");
  }

  private static Customer node(List<String> words, Infinities infinities) {
    Numbers.amount(words.get(0), "an id");
    TimeWindow window =
        new TimeWindow(
            Numbers.amount(words.get(4), "a ready time"),
            infinities.or(Numbers::amount).apply(words.get(5), "a due date"));
    return new Customer(
        words.get(0),
        new Location(Numbers.any(words.get(1), "x"), Numbers.any(words.get(2), "y")),
        List.of(
            new Visit(
                1,
                Numbers.amount(words.get(3), "a demand"),
                Numbers.amount(words.get(6), "a service time"),
                window)));
  }
}
