package org.contdvrp.diagnosis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.contdvrp.check.Wording;
import org.contdvrp.model.Customer;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Rules;
import org.contdvrp.model.Schedule;
import org.contdvrp.model.TimeWindow;
import org.contdvrp.model.TimedRoute;
import org.contdvrp.model.TimedStop;
import org.contdvrp.model.Violation.Rule;
import org.contdvrp.model.Visit;
import org.contdvrp.problem.Coverage;
import org.contdvrp.problem.Feature;
import org.contdvrp.problem.Problem;

/**
 * Asks some customers to give way. The level is the most that any gives: a time for windows, and 1
 * for a driver.
 *
 * @param asked tells by their ids who may be asked
 */
record CustomerLever(Concession concession, Instance real, Predicate<String> asked)
    implements Lever {
  /** Visits are copied by their constructor, which would drop what a new rule adds to them. */
  private static final Coverage WINDOWS =
      new Coverage("wider windows", Feature.PUBLISHED, "they are not tried");

  /** What a customer may give up. */
  enum Concession {
    DRIVER,
    CLOSING,
    OPENING
  }

  /** Returns a lever for each thing that some customer could give up. */
  static List<Lever> of(Problem problem) {
    Instance real = problem.instance();
    List<Lever> levers = new ArrayList<>();
    for (Concession concession : Concession.values()) {
      CustomerLever lever = new CustomerLever(concession, real, id -> true);
      if ((concession == Concession.DRIVER || WINDOWS.covers(problem))
          && lever.level(lever.at(real, 1)) > 0) {
        levers.add(lever);
      }
    }
    return levers;
  }

  CustomerLever asking(Set<String> ids) {
    return new CustomerLever(concession, real, ids::contains);
  }

  /** Returns the ids of those who have given way. */
  List<String> yielding(Instance instance) {
    return changed(instance).mapToObj(k -> real.customers().get(k).id()).toList();
  }

  @Override
  public Rule rule() {
    return concession == Concession.DRIVER ? Rule.FIXED_DRIVER : Rule.TIME_WINDOW;
  }

  @Override
  public double level(Instance instance) {
    return changed(instance).mapToDouble(k -> given(instance, k)).max().orElse(0);
  }

  @Override
  public double stride() {
    return concession == Concession.DRIVER ? Double.POSITIVE_INFINITY : real.rules().horizon() / 4;
  }

  @Override
  public double round(double level) {
    boolean whole = concession == Concession.DRIVER || real.labels().dayStart() != null;
    return LimitLever.roundUp(level, whole ? 1 : LimitLever.step(level));
  }

  @Override
  public Instance at(Instance instance, double level) {
    return change(
        instance,
        (was, now) -> {
          double amount = asked.test(was.id()) ? level : 0;
          if (concession == Concession.DRIVER) {
            return now.withDriver(amount > 0 ? null : was.driver());
          }
          return moveEdges(
              was, now, (visit, edge) -> amount == 0 ? edge(visit) : round(edge(visit) + amount));
        });
  }

  @Override
  public Instance fit(Instance instance, Schedule plan) {
    Map<String, Integer> drivers = new HashMap<>();
    Map<List<Object>, Double> starts = new HashMap<>();
    for (TimedRoute route : plan.routes()) {
      for (TimedStop stop : route.stops()) {
        drivers.put(stop.customer(), route.driver());
        starts.put(
            List.of(stop.customer(), route.day()),
            concession == Concession.OPENING ? -stop.start() : stop.start());
      }
    }
    return change(
        instance,
        (was, now) -> {
          if (concession == Concession.DRIVER) {
            return now.withDriver(
                Objects.equals(drivers.get(was.id()), was.driver()) ? was.driver() : null);
          }
          return moveEdges(
              was,
              now,
              (visit, edge) -> {
                double start = starts.getOrDefault(List.of(was.id(), visit.day()), edge(visit));
                return start <= edge(visit) + Rules.TOLERANCE
                    ? edge(visit)
                    : Math.min(edge, round(start));
              });
        });
  }

  @Override
  public String words(Instance instance) {
    Wording wording = new Wording(real.labels());
    List<Customer> who = changed(instance).mapToObj(real.customers()::get).toList();
    if (concession == Concession.DRIVER) {
      return "another driver for " + wording.customers(who);
    }
    boolean closing = concession == Concession.CLOSING;
    List<String> parts = new ArrayList<>();
    for (int k : changed(instance).toArray()) {
      Customer was = real.customers().get(k);
      List<Visit> moved = new ArrayList<>(instance.customers().get(k).visits());
      moved.removeIf(
          visit ->
              was.visits().stream()
                  .anyMatch(old -> old.day() == visit.day() && edge(old) == edge(visit)));
      List<String> times =
          moved.stream()
              .map(
                  visit ->
                      wording.time(Math.abs(edge(visit)))
                          + (was.visits().size() > 1 ? " on " + wording.day(visit.day()) : ""))
              .toList();
      parts.add(
          "a start as "
              + (closing ? "late" : "early")
              + " as "
              + Wording.list(times)
              + " for "
              + wording.customers(List.of(was)));
    }
    return Wording.list(parts);
  }

  @Override
  public Map<String, String> options(Instance instance) {
    return Map.of();
  }

  /** Returns this lever's end of a window. An opening is negated, so that looser is higher. */
  private double edge(Visit visit) {
    return concession == Concession.OPENING ? -visit.window().opens() : visit.window().closes();
  }

  private interface EdgeChange {
    double edge(Visit real, double edgeNow);
  }

  private Customer moveEdges(Customer was, Customer now, EdgeChange move) {
    List<Visit> visits = new ArrayList<>();
    for (int v = 0; v < was.visits().size(); v++) {
      Visit visit = now.visits().get(v);
      double edge = move.edge(was.visits().get(v), edge(visit));
      TimeWindow window =
          concession == Concession.OPENING
              ? new TimeWindow(Math.max(0, -edge), visit.window().closes())
              : new TimeWindow(visit.window().opens(), edge);
      visits.add(new Visit(visit.day(), visit.demand(), visit.serviceTime(), window));
    }
    return now.withVisits(visits);
  }

  private Instance change(Instance instance, BinaryOperator<Customer> change) {
    return instance.withCustomers(
        IntStream.range(0, real.customers().size())
            .mapToObj(k -> change.apply(real.customers().get(k), instance.customers().get(k)))
            .toList());
  }

  private IntStream changed(Instance instance) {
    return IntStream.range(0, real.customers().size()).filter(k -> given(instance, k) > 0);
  }

  private double given(Instance instance, int index) {
    Customer was = real.customers().get(index);
    Customer now = instance.customers().get(index);
    if (concession == Concession.DRIVER) {
      return Objects.equals(was.driver(), now.driver()) ? 0 : 1;
    }
    return IntStream.range(0, was.visits().size())
        .filter(v -> Double.isFinite(edge(was.visits().get(v))))
        .mapToDouble(v -> edge(now.visits().get(v)) - edge(was.visits().get(v)))
        .max()
        .orElse(0);
  }
}
