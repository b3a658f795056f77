package org.contdvrp.io.published;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.contdvrp.io.text.FileInstance;
import org.contdvrp.io.text.Numbers;
import org.contdvrp.io.text.TextFile;
import org.contdvrp.model.Customer;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Location;
import org.contdvrp.model.Objective;
import org.contdvrp.model.Rules;
import org.contdvrp.model.Visit;

/** Reads the files of Bolduc and others (2008), with a private fleet and a common carrier. */
public final class VrppcReader {
  private static final Pattern HEADING =
      Pattern.compile("(?im)^\\h*+NODE\\h++COORD_SECTION.{0,200}EXTERN_COST");
  private static final List<String> NODE = List.of("id", "x", "y", "demand", "carrier's price");
  private static final List<String> TRUCK =
      List.of("id", "capacity", "fixed cost", "cost per distance");

  private final TextFile file;
  private final List<WordLine> headers = new ArrayList<>();
  private final List<WordLine> nodeRows = new ArrayList<>();
  private final List<WordLine> truckRows = new ArrayList<>();

  private VrppcReader(TextFile file) {
    this.file = file;
    List<WordLine> section = headers;
    for (WordLine line : WordLine.all(file)) {
      if (line.startsWith("NODE ")) {
        section = nodeRows;
      } else if (line.startsWith("TRUCK")) {
        section = truckRows;
      } else {
        (line.isRow() || !line.text().contains(":") ? section : headers).add(line);
      }
    }
  }

  /** Returns whether the file has this format's heading. */
  public static boolean recognises(TextFile file) {
    return HEADING.matcher(file.text()).find();
  }

  /** Reads the file, with the objective cost. */
  public static FileInstance read(TextFile file) {
    return new FileInstance(new VrppcReader(file).instance());
  }

  private Instance instance() {
    if (nodeRows.isEmpty() || truckRows.isEmpty()) {
      throw file.fault("needs rows under NODE and under TRUCK; check whether it was cut short");
    }
    List<Customer> nodes = WordLine.nodes(nodeRows, NODE, VrppcReader::node);
    checkCount("CUSTOMERS", nodes.size() - 1);
    checkCount("VEHICLES", truckRows.size());
    return new Instance(
        header("NAME").map(VrppcReader::value).orElse(file.stem()),
        1,
        Objects.requireNonNull(nodes.get(0).location()),
        nodes.subList(1, nodes.size()),
        rules());
  }

  private Rules rules() {
    Rules first = truckRows.get(0).parse(TRUCK, this::truck);
    for (WordLine row : truckRows) {
      if (!row.parse(TRUCK, this::truck).equals(first)) {
        throw row.fault(
            "this vehicle differs from the one on line "
                + truckRows.get(0).number()
                + ", and mixed fleets are not supported; give all vehicles the same capacity and costs");
      }
    }
    return first;
  }

  private Rules truck(List<String> words) {
    return Rules.builder()
        .vehicles(truckRows.size())
        .capacity(Numbers.amount(words.get(1), "a capacity"))
        .vehicleCost(Numbers.amount(words.get(2), "a fixed cost"))
        .distanceCost(Numbers.amount(words.get(3), "a cost per distance"))
        .objective(Objective.COST)
        .build();
  }

  private void checkCount(String key, int rows) {
    WordLine line = header(key).orElse(null);
    if (line != null && file.at(line.number(), () -> Numbers.amount(value(line), key)) != rows) {
      throw line.fault(
          "%s is %s, but the file lists %s; correct it, or check whether the file was cut short"
              .formatted(key, value(line), rows));
    }
  }

  private Optional<WordLine> header(String key) {
    return headers.stream().filter(line -> line.startsWith(key)).findFirst();
  }

  private static String value(WordLine header) {
    return header.text().replaceFirst("^\\w+ ?:? ?", "");
  }

  private static Customer node(List<String> words) {
    Numbers.amount(words.get(0), "an id");
    return new Customer(
            words.get(0),
            new Location(Numbers.any(words.get(1), "x"), Numbers.any(words.get(2), "y")),
            List.of(new Visit(1, Numbers.amount(words.get(3), "a demand"), 0)))
        .withCarrierPrice(Numbers.amount(words.get(4), "a carrier's price"));
  }
}
