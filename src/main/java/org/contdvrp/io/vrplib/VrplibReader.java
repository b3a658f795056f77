package org.contdvrp.io.vrplib;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.contdvrp.io.text.Faults;
import org.contdvrp.io.text.FileInstance;
import org.contdvrp.io.text.Infinities;
import org.contdvrp.io.text.InputLimits;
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

/** Reads ConVRP, CVRPLIB and TSPLIB files. */
public final class VrplibReader {
  /** A DISTANCE from here up means that there is no shift end. */
  static final double NO_SHIFT_END = 1e6;

  /** The demand of a day with no visit. */
  static final int NO_VISIT = -1;

  private static final Set<String> TYPES =
      Set.of("", "VRP", "CVRP", "ACVRP", "DCVRP", "VRPTW", "CVRPTW", "CONVRP", "CONTDVRP");
  private static final Set<String> TOUR_TYPES = Set.of("TSP", "ATSP");
  private static final String DEMANDS = "DEMAND_SECTION";
  private static final String DEPOT = "DEPOT_SECTION";

  private final Outline outline;
  private final Infinities infinities;
  private final EdgeWeights weights;
  private final int days;
  private final double commonServiceTime;
  private final @Nullable NodeTable coordinates;
  private final @Nullable NodeTable demands;
  private final @Nullable NodeTable serviceTimes;
  private final @Nullable NodeTable windows;

  /** One vehicle with no load, which needs neither demands nor a depot section. */
  private final boolean tour;

  /** The table that lists the nodes. A tour with a bare matrix has none. */
  private final @Nullable NodeTable nodes;

  private final Depot depot;

  private VrplibReader(Outline outline) {
    this.outline = outline;
    infinities = outline.infinities();
    tour = TOUR_TYPES.contains(outline.type()) && !outline.has(DEMANDS);
    if (!tour && !outline.has(DEMANDS)) {
      throw TYPES.contains(outline.type()) ? outline.missing(DEMANDS) : outline.unsupportedType();
    }
    weights = new EdgeWeights(outline);
    days =
        outline
            .header("NUM_DAYS", (text, key) -> Numbers.count(text, key, Instance.MAX_DAYS))
            .orElse(1);
    commonServiceTime = outline.header("SERVICE_TIME", Numbers::amount).orElse(0.0);
    String perDay = days == 1 ? "one value (or set NUM_DAYS)" : days + " values (NUM_DAYS)";
    String places =
        outline.has(EdgeWeights.COORDINATES) ? EdgeWeights.COORDINATES : "DISPLAY_DATA_SECTION";
    coordinates = table(outline, places, 2, "x and y");
    demands = table(outline, DEMANDS, days, perDay);
    serviceTimes = table(outline, "SVC_TIME_SECTION", days, perDay);
    windows = table(outline, "TIME_WINDOW_SECTION", 2, "two times");
    nodes = coordinates == null ? demands : coordinates;
    depot =
        tour && !outline.has(DEPOT)
            ? new Depot(
                nodeIds().stream()
                    .min(EdgeWeights.NUMERICALLY)
                    .orElseThrow(() -> outline.section(places).fault("has no rows; add the nodes")),
                null)
            : Depot.read(outline.section(DEPOT));
  }

  /** Reads the file, and tells {@code notices} of anything in it that has no effect. */
  public static FileInstance read(TextFile file, Consumer<String> notices) {
    Outline outline = new Outline(file);
    VrplibReader reader = new VrplibReader(outline);
    FileInstance read = reader.instance();
    outline.tell(notices);
    if (!reader.tour && !TYPES.contains(outline.type())) {
      notices.accept(
          file.path()
              + ": TYPE "
              + Faults.quote(outline.word("TYPE"))
              + (TOUR_TYPES.contains(outline.type()) ? " has no demands" : " is unknown")
              + "; the file is read as a CVRP");
    }
    return read;
  }

  private static @Nullable NodeTable table(
      Outline outline, String name, int width, String meaning) {
    return outline.has(name) ? new NodeTable(outline.section(name), width, meaning) : null;
  }

  private FileInstance instance() {
    checkNodes();
    List<String> ids = nodeIds().stream().filter(id -> !id.equals(depot.id())).toList();
    if (ids.size() > InputLimits.CUSTOMERS) {
      throw outline.section(tour ? DEPOT : DEMANDS).fault(InputLimits.TOO_MANY_CUSTOMERS);
    }
    String depotId = Objects.requireNonNullElse(depot.id(), "");
    Distances distances =
        weights.between(
            Stream.concat(Stream.of(depotId), ids.stream()).toList(),
            id -> Objects.requireNonNull(location(id)));
    List<Customer> customers =
        ids.stream().map(id -> new Customer(id, location(id), visits(id))).toList();
    String name =
        outline
            .header("NAME", (text, key) -> text)
            .filter(text -> !text.isEmpty())
            .orElse(outline.file().stem());
    Location home = location(depotId);
    Instance instance =
        new Instance(
            name, days, home, customers, rules(), distances, Traffic.CONSTANT, Labels.NONE);
    boolean oftenRounded =
        weights.roundedElsewhere()
            && (tour || customers.stream().allMatch(customer -> onGrid(customer.location())));
    return new FileInstance(instance, outline.has("MAX_SPREAD"), false, oftenRounded, false);
  }

  private static boolean onGrid(@Nullable Location point) {
    return point != null && point.x() % 1 == 0 && point.y() % 1 == 0;
  }

  private Optional<Integer> dimension() {
    return outline.header(
        "DIMENSION", (text, key) -> Numbers.count(text, key, InputLimits.CUSTOMERS + 1));
  }

  private Collection<String> nodeIds() {
    return nodes != null
        ? nodes.ids()
        : IntStream.rangeClosed(1, dimension().orElseThrow(() -> outline.missing("DIMENSION")))
            .mapToObj(String::valueOf)
            .toList();
  }

  private void checkNodes() {
    if (nodes != null) {
      dimension().ifPresent(dimension -> checkDimension(nodes, dimension));
      Stream.of(demands, serviceTimes, windows)
          .filter(Objects::nonNull)
          .forEach(table -> table.requireWithin(nodes));
    }
    if (depot.id() != null && !nodeIds().contains(depot.id())) {
      throw outline
          .section(DEPOT)
          .fault("names node " + depot.id() + ", which is not listed; correct the id");
    }
  }

  private void checkDimension(NodeTable listed, int dimension) {
    if (depot.id() == null) {
      listed.requireRows(dimension - 1, "DIMENSION " + dimension + ", which counts the depot,");
    } else {
      listed.requireRows(dimension, "DIMENSION");
    }
  }

  /** A depot that has no id goes by the empty one. */
  private @Nullable Location location(String id) {
    Location written =
        id.isEmpty()
            ? depot.location()
            : coordinates == null ? null : coordinates.parse(id, Depot::location);
    return written == null ? null : weights.place(written);
  }

  private List<Visit> visits(String id) {
    TimeWindow window = windows == null ? TimeWindow.ALWAYS : windows.parse(id, this::window);
    List<Visit> visits = new ArrayList<>();
    for (int day = 1; day <= days; day++) {
      int column = day - 1;
      double demand = demands == null ? 0 : demands.parse(id, values -> demand(values.get(column)));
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

  private TimeWindow window(List<String> values) {
    return new TimeWindow(
        Numbers.amount(values.get(0), "a window's opening"),
        infinities.or(Numbers::amount).apply(values.get(1), "a window's close"));
  }

  private Rules rules() {
    double distance =
        outline
            .header("DISTANCE", infinities.or(VrplibReader::shiftEnd))
            .orElse(Double.POSITIVE_INFINITY);
    return Rules.builder()
        .capacity(
            outline
                .header("CAPACITY", infinities.or(Numbers::limit))
                .or(() -> tour ? Optional.of(Double.POSITIVE_INFINITY) : Optional.empty())
                .orElseThrow(() -> outline.missing("CAPACITY")))
        .shiftEnd(Math.min(distance, depotCloses()))
        .maxSpread(
            outline
                .header("MAX_SPREAD", infinities.or(Numbers::limit))
                .orElse(Double.POSITIVE_INFINITY))
        .vehicles(outline.header("VEHICLES", infinities::fleet).orElse(tour ? 1 : Rules.UNLIMITED))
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
          TimeWindow day = window(values);
          if (day.opens() != 0) {
            throw new InputException(
                "the depot must open at 0; subtract its opening from all times");
          }
          return Double.isInfinite(day.closes())
              ? day.closes()
              : Numbers.positive(values.get(1), "the depot's close");
        });
  }
}
