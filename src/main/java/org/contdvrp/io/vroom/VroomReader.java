package org.contdvrp.io.vroom;

import java.time.Instant;
import java.time.LocalTime;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.contdvrp.io.json.JsonValue;
import org.contdvrp.io.sheet.CustomerList;
import org.contdvrp.io.text.FileInstance;
import org.contdvrp.io.text.InputLimits;
import org.contdvrp.io.text.Times;
import org.contdvrp.model.Customer;
import org.contdvrp.model.Departures;
import org.contdvrp.model.Distances;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Labels;
import org.contdvrp.model.Matrix;
import org.contdvrp.model.Rules;
import org.contdvrp.model.TimeWindow;
import org.contdvrp.model.Traffic;
import org.contdvrp.model.Visit;

/** Reads VROOM's input as one day, in minutes. What has no exact match is refused by name. */
public final class VroomReader {
  private static final long SECONDS_PER_DAY = 86_400;

  /** A time from here up is a timestamp: it lies over a year after 0. */
  private static final double FIRST_TIMESTAMP = 366.0 * SECONDS_PER_DAY;

  /** How long before the first window vehicles may leave at least, where they have no hours. */
  private static final double LEAD_SECONDS = SECONDS_PER_DAY / 4.0;

  private final JsonValue root;
  private final Consumer<String> notices;
  private final VroomFleet fleet;
  private final List<JsonValue> jobs;
  private final List<TimeWindow> windows;
  private final VroomSites sites;

  /** The second that becomes time 0. */
  private final double origin;

  private VroomReader(JsonValue root, Consumer<String> notices) {
    this.root = root;
    this.notices = message -> notices.accept(root.file().path() + ": " + message);
    VroomFields.requireUnused(root.get("shipments"), "all loads start or end at the depot");
    root.only("vehicles", "jobs", "shipments", "matrices", "matrix", "options", "meta");
    fleet = new VroomFleet(root.get("vehicles"));
    jobs = root.get("jobs").list(InputLimits.CUSTOMERS, VroomReader::checked);
    windows = jobs.stream().map(job -> VroomFields.window(job.get("time_windows").get(0))).toList();
    sites = new VroomSites(root, fleet, jobs);
    origin = origin();
  }

  /** Returns whether the JSON object has this format's fields. */
  public static boolean recognises(JsonValue root) {
    return !root.get("customers").isPresent()
        && (root.get("vehicles").node().isArray()
            || Stream.of("jobs", "shipments").anyMatch(field -> root.get(field).isGiven()));
  }

  /**
   * Reads the file.
   *
   * @param roadsFollow whether options will replace its travel times
   */
  public static FileInstance read(JsonValue root, boolean roadsFollow, Consumer<String> notices) {
    VroomReader reader = new VroomReader(root, notices);
    Instance instance = reader.instance();
    reader.noteGuesses(instance, roadsFollow);
    return new FileInstance(instance, true, false, false, reader.sites.timed());
  }

  private static JsonValue checked(JsonValue job) {
    job.only(
        "id description location location_index setup service setup_per_type service_per_type delivery amount pickup time_windows skills priority"
            .split(" "));
    VroomFields.requireUnused(job.get("skills"), "any vehicle may serve any job");
    VroomFields.requireUnused(job.get("priority"), "every job is served");
    JsonValue windows = job.get("time_windows");
    if (windows.isGiven() && windows.size() > 1 && windows.get(0).node().isArray()) {
      throw VroomFields.noMatch(windows, "a visit has one window, not several; keep one");
    }
    return job;
  }

  private double origin() {
    if (fleet.hours().opens() > 0) {
      return fleet.hours().opens();
    }
    double first =
        Stream.concat(windows.stream(), Stream.of(fleet.hours()))
            .flatMapToDouble(window -> DoubleStream.of(window.opens(), window.closes()))
            .filter(time -> time > 0 && Double.isFinite(time))
            .min()
            .orElse(0);
    return first < FIRST_TIMESTAMP
        ? 0
        : Math.floor((first - LEAD_SECONDS) / SECONDS_PER_DAY) * SECONDS_PER_DAY;
  }

  private double minutes(double second) {
    return (second - origin) / VroomFields.SECONDS_PER_MINUTE;
  }

  private Instance instance() {
    boolean collects =
        jobs.stream().allMatch(job -> load(job, "delivery") + load(job, "amount") == 0);
    List<Customer> customers =
        IntStream.range(0, jobs.size()).mapToObj(index -> customer(index, collects)).toList();
    List<Visit> visits = customers.stream().map(customer -> customer.visits().get(0)).toList();
    double lastOpening = visits.stream().mapToDouble(at -> at.window().opens()).max().orElse(0);
    double shiftEnd = minutes(fleet.hours().closes());
    if (shiftEnd == 0) {
      throw fleet.get("time_window").fault("has no length; let it end after it starts");
    }
    Rules.Builder rules =
        fleet
            .rules(
                jobs.size(),
                lastOpening == 0 && visits.stream().allMatch(visit -> visit.serviceTime() == 0))
            .shiftEnd(shiftEnd)
            .horizon(Double.isFinite(shiftEnd) ? shiftEnd : Math.max(Times.DAY, lastOpening))
            .departures(Departures.FLEXIBLE);
    boolean pricedByTime = fleet.price(rules, sites.timed(), sites.measured());
    Matrix times = sites.timed() ? sites.minutes() : null;
    Distances distances;
    if (sites.measured()) {
      distances = new Distances.Explicit(sites.kilometres(), sites.geographic());
    } else if (times != null && (pricedByTime || !sites.geographic())) {
      notices.accept("it has no distances, so minutes of driving stand in for them");
      distances = new Distances.Explicit(times, sites.geographic());
    } else {
      distances = new Distances.GreatCircle();
    }
    Traffic traffic =
        times == null
            ? CustomerList.USUAL_TRAFFIC
            : new Traffic.RoadTimes(List.of(0.0), List.of(times));
    Labels labels =
        new Labels(LocalTime.MIDNIGHT.plusSeconds((long) origin), List.of(), fleet.names());
    return root.within(
        () ->
            new Instance(
                root.file().stem(),
                1,
                sites.place(0),
                customers,
                rules.build(),
                distances,
                traffic,
                labels));
  }

  /** Where vehicles only collect, they fill up just as they would empty. */
  private Customer customer(int index, boolean collects) {
    JsonValue job = jobs.get(index);
    if (!collects && load(job, "pickup") > 0) {
      throw VroomFields.noMatch(
          job.get("pickup"), "vehicles either deliver or collect; plan the pickups apart");
    }
    if (job.get("amount").isGiven() && job.get("delivery").isGiven()) {
      throw job.fault("has both amount and delivery; keep delivery");
    }
    double setup = seconds(job, "setup");
    if (setup > 0 && sites.isShared(index + 1)) {
      throw VroomFields.noMatch(
          job.get(job.get("setup").isGiven() ? "setup" : "setup_per_type"),
          "it is saved after another stop at the same place; add it to the service instead");
    }
    TimeWindow window = windows.get(index);
    if (window.closes() < origin) {
      throw job.get("time_windows")
          .fault("closes before the vehicles start; correct it, or remove the job");
    }
    String id = job.get("id").text();
    String name = job.get("description").textOr("");
    double demand = load(job, "delivery") + load(job, "amount") + load(job, "pickup");
    double service = (setup + seconds(job, "service")) / VroomFields.SECONDS_PER_MINUTE;
    TimeWindow hours =
        new TimeWindow(Math.max(0, minutes(window.opens())), minutes(window.closes()));
    return job.within(
        () ->
            new Customer(
                id,
                name,
                sites.place(index + 1),
                List.of(new Visit(1, demand, service, hours)),
                null,
                null));
  }

  private static double load(JsonValue job, String field) {
    return VroomFields.load(job.get(field)).amountOr(0);
  }

  private double seconds(JsonValue job, String field) {
    return fleet.byType(job.get(field + "_per_type"), job.get(field).amountOr(0));
  }

  private void noteGuesses(Instance instance, boolean roadsFollow) {
    Stream.of("options", "meta")
        .filter(field -> root.get(field).isGiven())
        .forEach(field -> notices.accept("the field " + field + " has no effect"));
    if (origin >= FIRST_TIMESTAMP) {
      notices.accept(
          "its times are read as timestamps and shown in UTC, from "
              + Instant.ofEpochSecond((long) origin));
    }
    if (!sites.timed() && !roadsFollow) {
      notices.accept(
          "it has no matrices, so roads are straight lines; give others with --road-times");
    }
    if (fleet.get("max_tasks").isGiven()) {
      notices.accept("max_tasks has no effect, as there are no more jobs than that");
    }
    if (!VroomFields.load(fleet.get("capacity")).isGiven()
        && instance.customers().stream().anyMatch(job -> job.visits().get(0).demand() > 0)) {
      notices.accept("the vehicles have no capacity, so they carry any load");
    }
  }
}
