package org.contdvrp.io.vrplib;

import java.util.Arrays;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.contdvrp.io.text.InputLimits;
import org.contdvrp.io.text.Numbers;
import org.contdvrp.io.text.OutputFiles;
import org.contdvrp.model.Customer;
import org.contdvrp.model.Distances;
import org.contdvrp.model.InputException;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Labels;
import org.contdvrp.model.Location;
import org.contdvrp.model.Rules;
import org.contdvrp.model.Traffic;
import org.contdvrp.model.Visit;
import org.contdvrp.problem.Coverage;
import org.jspecify.annotations.Nullable;

/** Writes the ConVRP format, with MAX_SPREAD and VEHICLES as extra headers. */
public final class VrplibWriter {
  /** How the published files say that there is no shift end. */
  private static final String NO_SHIFT_END = "9999999";

  private static final Coverage COVERAGE =
      new Coverage("the ConVRP format", Set.of(), "write a .json file for what it cannot hold");

  private final Instance instance;
  private final StringBuilder text = new StringBuilder();

  private VrplibWriter(Instance instance) {
    this.instance = instance;
  }

  /** Returns the file's text, or refuses an instance that would not read back the same. */
  public static String text(Instance instance) {
    requireFit(instance);
    VrplibWriter writer = new VrplibWriter(instance);
    writer.headers();
    writer.sections();
    return writer.text.toString();
  }

  private void headers() {
    Rules rules = instance.rules();
    line("NAME: " + instance.name().replaceAll("[\\p{Cc}\\v]", " "));
    line("TYPE: CVRP");
    line("DIMENSION: " + (instance.customers().size() + 1));
    line("NUM_DAYS: " + instance.days());
    line("CAPACITY: " + limit(rules.capacity(), "none"));
    line("DISTANCE: " + limit(rules.shiftEnd(), NO_SHIFT_END));
    line("MAX_SPREAD: " + limit(rules.maxSpread(), "none"));
    if (rules.vehicles() != Rules.UNLIMITED) {
      line("VEHICLES: " + rules.vehicles());
    }
    line("EDGE_WEIGHT_TYPE: FUNCTION");
    line("EDGE_WEIGHT_FORMAT: EUC_2D");
    line("NODE_COORD_TYPE: TWOD_COORDS");
  }

  private void sections() {
    section("NODE_COORD_SECTION", customer -> point(customer.location()));
    section("DEMAND_SECTION", customer -> perDay(customer, Visit::demand, VrplibReader.NO_VISIT));
    section("SVC_TIME_SECTION", customer -> perDay(customer, Visit::serviceTime, 0));
    line("DEPOT_SECTION");
    line(point(instance.depot()));
    line("-1");
    line("EOF");
  }

  private void section(String name, Function<Customer, String> values) {
    line(name);
    instance.customers().forEach(customer -> line(customer.id() + " " + values.apply(customer)));
  }

  private String perDay(Customer customer, ToDoubleFunction<Visit> value, double noVisit) {
    double[] values = new double[instance.days()];
    Arrays.fill(values, noVisit);
    customer.visits().forEach(visit -> values[visit.day() - 1] = value.applyAsDouble(visit));
    return Arrays.stream(values).mapToObj(Numbers::plain).collect(Collectors.joining(" "));
  }

  private void line(String content) {
    text.append(content).append('\n');
  }

  private static String point(@Nullable Location location) {
    Location point = Objects.requireNonNull(location);
    return Numbers.plain(point.x()) + " " + Numbers.plain(point.y());
  }

  private static String limit(double value, String none) {
    return Double.isFinite(value) ? Numbers.plain(value) : none;
  }

  private static void requireFit(Instance instance) {
    require(
        instance.distances().equals(Distances.EUCLIDEAN),
        "distances other than unrounded straight lines");
    require(
        instance.traffic().equals(Traffic.CONSTANT), "speeds, which --profile gives on reading");
    require(instance.labels().equals(Labels.NONE), "clock times, or names of days and drivers");
    require(
        instance.customers().size() <= InputLimits.CUSTOMERS,
        "more than " + InputLimits.CUSTOMERS + " customers");
    OutputFiles.requireCovered(COVERAGE, instance);
    Rules rules = instance.rules();
    require(
        rules.shiftEnd() < VrplibReader.NO_SHIFT_END || Double.isInfinite(rules.shiftEnd()),
        "a shift end of 1e6 or more");
    Rules held =
        Rules.builder()
            .capacity(rules.capacity())
            .shiftEnd(rules.shiftEnd())
            .maxSpread(rules.maxSpread())
            .vehicles(rules.vehicles())
            .build();
    require(rules.equals(held), "rules other than capacity, shift end, spread and fleet size");
    for (Customer customer : instance.customers()) {
      String who = " of customer " + customer.id();
      require(NodeTable.isId(customer.id()), "the id" + who + ", which is not a whole number");
      require(customer.name().isEmpty(), "the name" + who);

      require(customer.carrierPrice() == null, "the carrier's price" + who);
    }
  }

  private static void require(boolean fits, String what) {
    if (!fits) {
      throw new InputException(
          "the ConVRP format cannot hold " + what + "; write a .json file instead");
    }
  }
}
