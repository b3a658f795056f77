package org.contdvrp.io.vrplib;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.contdvrp.io.text.Faults;
import org.contdvrp.io.text.FileInstance;
import org.contdvrp.io.text.Limits;
import org.contdvrp.io.text.Numbers;
import org.contdvrp.io.text.TextFile;
import org.contdvrp.model.Customer;
import org.contdvrp.model.Departures;
import org.contdvrp.model.Distances;
import org.contdvrp.model.InputException;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Labels;
import org.contdvrp.model.Location;
import org.contdvrp.model.Rules;
import org.contdvrp.model.TimeWindow;
import org.contdvrp.model.Traffic;
import org.contdvrp.model.Visit;
import org.jspecify.annotations.Nullable;

/** Reads ConVRP and CVRPLIB files. */
public final class VrplibReader {
  /** A DISTANCE from here up means that there is no shift end. */
  static final double NO_SHIFT_END = 1e6;

  /** The demand of a day with no visit. */
  static final int NO_VISIT = -1;

  private static final Set<String> TYPES =
      Set.of("", "VRP", "CVRP", "ACVRP", "DCVRP", "VRPTW", "CVRPTW", "CONVRP", "CONTDVRP");
  private static final String COORDINATES = "NODE_COORD_SECTION";
  private static final String MATRIX = "EDGE_WEIGHT_SECTION";
  private static final String WEIGHT_TYPE = "EDGE_WEIGHT_TYPE";

  private final Outline outline;
  private final int days;
  private final double commonServiceTime;
  private final @Nullable Table coordinates;
  private final Table demands;
  private final @Nullable Table serviceTimes;
  private final @Nullable Table windows;
  private final Depot depot;

  private VrplibReader(Outline outline) {
    this.outline = outline;
    days =
        outline
            .header("NUM_DAYS", (text, key) -> Numbers.count(text, key, Instance.MAX_DAYS))
            .orElse(1);
    commonServiceTime = outline.header("SERVICE_TIME", Numbers::amount).orElse(0.0);
    String perDay = days == 1 ? "one value (or set NUM_DAYS)" : days + " values (NUM_DAYS)";
    coordinates =
        table(
            outline, outline.has(COORDINATES) ? COORDINATES : "DISPLAY_DATA_SECTION", 2, "x and y");
    demands = new Table(outline.section("DEMAND_SECTION"), days, perDay);
    serviceTimes = table(outline, "SVC_TIME_SECTION", days, perDay);
    windows = table(outline, "TIME_WINDOW_SECTION", 2, "two times");
    depot = Depot.read(outline.section("DEPOT_SECTION"));
  }

  /** Reads the file, and tells {@code notices} of anything in it that has no effect. */
  public static FileInstance read(TextFile file, Consumer<String> notices) {
    Outline outline = new Outline(file);
    FileInstance read = new VrplibReader(outline).instance();
    outline.notices().forEach(notices);
    if (!TYPES.contains(outline.word("TYPE"))) {
      notices.accept(
          file.path()
              + ": TYPE "
              + Faults.quote(outline.word("TYPE"))
              + " is unknown; the file is read as a CVRP");
    }
    return read;
  }

  private static @Nullable Table table(Outline outline, String name, int width, String meaning) {
    return outline.has(name) ? new Table(outline.section(name), width, meaning) : null;
  }

  private FileInstance instance() {
    checkNodes();
    List<String> ids =
        (coordinates == null ? demands : coordinates)
            .ids().stream().filter(id -> !id.equals(depot.id())).toList();
    if (ids.size() > Limits.CUSTOMERS) {
      throw Table.tooMany(outline.section("DEMAND_SECTION"));
    }
    Distances distances = distances(ids);
    List<Customer> customers =
        ids.stream().map(id -> new Customer(id, location(id), visits(id))).toList();
    String name =
        outline
            .header("NAME", (text, key) -> text)
            .filter(text -> !text.isEmpty())
            .orElse(outline.file().stem());
    Location home = depot.id() == null ? depot.location() : location(depot.id());
    Instance instance =
        new Instance(
            name, days, home, customers, rules(), distances, Traffic.CONSTANT, Labels.NONE);
    boolean oftenRounded =
        outline.word(WEIGHT_TYPE).equals("EUC_2D")
            && customers.stream().allMatch(customer -> onGrid(customer.location()));
    return new FileInstance(instance, outline.has("MAX_SPREAD"), false, oftenRounded);
  }

  private static boolean onGrid(@Nullable Location point) {
    return point != null && point.x() % 1 == 0 && point.y() % 1 == 0;
  }

  private void checkNodes() {
    outline
        .header("DIMENSION", (text, key) -> Numbers.count(text, key, Limits.CUSTOMERS + 1))
        .ifPresent(this::checkDimension);
    Table nodes = coordinates == null ? demands : coordinates;
    Stream.of(demands, serviceTimes, windows)
        .filter(Objects::nonNull)
        .forEach(table -> table.requireWithin(nodes));
    if (depot.id() != null && !nodes.ids().contains(depot.id())) {
      throw outline
          .section("DEPOT_SECTION")
          .fault("names node " + depot.id() + ", which is not listed; correct the id");
    }
  }

  private void checkDimension(int dimension) {
    Table nodes = coordinates == null ? demands : coordinates;
    if (depot.id() == null) {
      nodes.requireRows(dimension - 1, "DIMENSION " + dimension + ", which counts the depot,");
    } else {
      nodes.requireRows(dimension, "DIMENSION");
    }
  }

  private @Nullable Location location(String id) {
    return coordinates == null ? null : coordinates.parse(id, Depot::location);
  }

  private List<Visit> visits(String id) {
    TimeWindow window =
        windows == null ? TimeWindow.ALWAYS : windows.parse(id, VrplibReader::window);
    List<Visit> visits = new ArrayList<>();
    for (int day = 1; day <= days; day++) {
      int column = day - 1;
      double demand = demands.parse(id, values -> demand(values.get(column)));
      double serviceTime =
          serviceTimes == null
              ? commonServiceTime
              : serviceTimes.parse(id, values -> serviceTime(values.get(column), demand));
      if (demand != NO_VISIT) {
        visits.add(new Visit(day, demand, serviceTime, window));
      }
    }
    return visits;
  }

  private double demand(String text) {
    if (!outline.has("NUM_DAYS")) {
      return Numbers.amount(text, "a demand");
    }
    return Numbers.any(text, "a demand") == NO_VISIT
        ? NO_VISIT
        : Numbers.amount(text, "a demand other than -1 (no visit)");
  }

  private static double serviceTime(String text, double demand) {
    return demand == NO_VISIT
        ? Numbers.any(text, "a service time")
        : Numbers.amount(text, "a service time");
  }

  private static TimeWindow window(List<String> values) {
    return new TimeWindow(
        Numbers.amount(values.get(0), "a window's opening"),
        Numbers.amount(values.get(1), "a window's close"));
  }

  private Rules rules() {
    double distance =
        outline.header("DISTANCE", VrplibReader::shiftEnd).orElse(Double.POSITIVE_INFINITY);
    return Rules.builder()
        .capacity(
            outline
                .header("CAPACITY", Numbers::limit)
                .orElseThrow(() -> outline.missing("CAPACITY")))
        .shiftEnd(Math.min(distance, depotCloses()))
        .maxSpread(outline.header("MAX_SPREAD", Numbers::limit).orElse(Double.POSITIVE_INFINITY))
        .vehicles(
            outline
                .header("VEHICLES", (text, key) -> Numbers.count(text, key, Rules.UNLIMITED))
                .orElse(Rules.UNLIMITED))
        .departures(windows == null ? Departures.FIXED : Departures.FLEXIBLE)
        .build();
  }

  private static double shiftEnd(String text, String key) {
    boolean none =
        Numbers.isNone(text)
            || (Numbers.isNumber(text) && Double.parseDouble(text) >= NO_SHIFT_END);
    return none ? Double.POSITIVE_INFINITY : Numbers.positive(text, key);
  }

  private double depotCloses() {
    if (windows == null || depot.id() == null) {
      return Double.POSITIVE_INFINITY;
    }
    return windows.parse(
        depot.id(),
        values -> {
          if (window(values).opens() != 0) {
            throw new InputException(
                "the depot must open at 0; subtract its opening from all times");
          }
          return Numbers.positive(values.get(1), "the depot's close");
        });
  }

  private Distances distances(List<String> ids) {
    String type = outline.word(WEIGHT_TYPE);
    if (type.equals("EXPLICIT") || (type.isEmpty() && outline.has(MATRIX))) {
      return new Distances.Explicit(
          MatrixLayout.of(outline).read(outline.section(MATRIX), sites(ids)), false);
    }
    String key = type.equals("FUNCTION") ? "EDGE_WEIGHT_FORMAT" : WEIGHT_TYPE;
    if (!Set.of("", "FUNCTION", "EUC_2D", "EXACT_2D").contains(outline.word(key))) {
      throw outline.fault(
          key,
          key
              + " "
              + Faults.quote(outline.word(key))
              + " is not supported; use EUC_2D, or EXPLICIT with a matrix");
    }
    if (outline.has(MATRIX)) {
      throw outline
          .section(MATRIX)
          .fault("would be ignored; set " + WEIGHT_TYPE + " to EXPLICIT, or remove it");
    }
    if (!outline.has(COORDINATES)) {
      throw outline.missing(COORDINATES);
    }
    return Distances.EUCLIDEAN;
  }

  /** The site of each matrix row. Rows go by rising id, after a depot that has none. */
  private int[] sites(List<String> ids) {
    List<String> bySite = new ArrayList<>(ids);
    bySite.add(0, depot.id() == null ? "" : depot.id());
    Comparator<String> numerically =
        Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder());
    return IntStream.range(0, bySite.size())
        .boxed()
        .sorted(Comparator.comparing(bySite::get, numerically))
        .mapToInt(Integer::intValue)
        .toArray();
  }
}
