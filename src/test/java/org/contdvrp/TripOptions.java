package org.contdvrp;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Rules;
import org.contdvrp.model.Visit;

/** Every way to drive one order of stops, as spans of departures in which all times are linear. */
final class TripOptions {
  /** The trip at one departure: its arrival, start and end at each stop, and then its return. */
  record Timing(double departure, double[] arrivals, double[] starts, double[] ends, double cost) {
    double back() {
      return arrivals[arrivals.length - 1];
    }
  }

  /** Any mix of the two timings is a timing too. */
  record Option(int day, List<Integer> sites, double loading, Timing early, Timing late) {
    double leastCost() {
      return Math.min(early.cost(), late.cost());
    }
  }

  private static final double SLACK = 1e-9;

  private final Rules rules;
  private final PlainDrive drive;
  private final int day;
  private final List<Integer> sites;
  private final List<Visit> visits;
  private final double loading;

  TripOptions(Instance instance, int day, List<Integer> sites) {
    rules = instance.rules();
    drive = new PlainDrive(instance);
    this.day = day;
    this.sites = List.copyOf(sites);
    visits =
        sites.stream()
            .flatMap(site -> instance.customers().get(site - 1).visits().stream())
            .filter(visit -> visit.day() == day + 1)
            .toList();
    loading = rules.loadingShare() * visits.stream().mapToDouble(Visit::serviceTime).sum();
  }

  /** Returns the one option of a trip that leaves as soon as it is loaded, if it is legal. */
  List<Option> fixed(double vehicleFree) {
    Timing timing = time(vehicleFree + loading);
    return legal(timing) ? List.of(new Option(day, sites, loading, timing, timing)) : List.of();
  }

  List<Option> flexible() {
    if (!legal(time(loading))) {
      return List.of();
    }
    double last = lastWhere(rules.horizon(), this::legal);
    TreeSet<Double> cuts = new TreeSet<>(List.of(loading, last));
    for (int k = 0; k <= sites.size(); k++) {
      int leg = k;
      for (double change : drive.periodStarts(day, site(leg - 1), site(leg))) {
        cuts.add(lastWhere(last, timing -> timing.arrivals()[leg] <= change));
        cuts.add(
            lastWhere(
                last,
                timing -> (leg == 0 ? timing.departure() : timing.ends()[leg - 1]) <= change));
      }
      if (leg < sites.size()) {
        cuts.add(
            lastWhere(last, timing -> timing.arrivals()[leg] <= visits.get(leg).window().opens()));
      }
    }
    List<Option> options = new ArrayList<>();
    for (double cut : cuts) {
      Double next = cuts.higher(cut);
      if (next != null || options.isEmpty()) {
        options.add(new Option(day, sites, loading, time(cut), time(next == null ? cut : next)));
      }
    }
    return options;
  }

  private double lastWhere(double latest, Predicate<Timing> holds) {
    if (holds.test(time(latest))) {
      return latest;
    }
    double low = loading;
    if (!holds.test(time(low))) {
      return low;
    }
    for (double step = (latest - low) / 2; step > 1e-11; step /= 2) {
      low += holds.test(time(low + step)) ? step : 0;
    }
    return low;
  }

  private boolean legal(Timing timing) {
    return Double.isFinite(timing.back())
        && timing.back() <= rules.shiftEnd() + SLACK
        && visits.stream().mapToDouble(Visit::demand).sum() <= rules.capacity() + SLACK
        && IntStream.range(0, sites.size())
            .allMatch(k -> timing.starts()[k] <= visits.get(k).window().closes() + SLACK);
  }

  private Timing time(double departure) {
    int stops = sites.size();
    double[] arrivals = new double[stops + 1];
    double[] starts = new double[stops];
    double[] ends = new double[stops];
    double travel = 0;
    double distance = 0;
    for (int k = 0; k <= stops; k++) {
      double leaves = k == 0 ? departure : ends[k - 1];
      arrivals[k] = drive.arrival(day, site(k - 1), site(k), leaves);
      travel += arrivals[k] - leaves;
      distance += drive.distance(site(k - 1), site(k));
      if (k < stops) {
        starts[k] = Math.max(arrivals[k], visits.get(k).window().opens());
        ends[k] = starts[k] + visits.get(k).serviceTime();
      }
    }
    double cost =
        switch (rules.objective()) {
          case TRAVEL -> travel;
          case DURATION -> arrivals[stops] - departure + loading;
          case DISTANCE, VEHICLES_DISTANCE -> distance;
          case COST -> rules.distanceCost() * distance;
        };
    return new Timing(departure, arrivals, starts, ends, cost);
  }

  private int site(int position) {
    return position < 0 || position == sites.size() ? 0 : sites.get(position);
  }
}
