package com.example;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.contdvrp.ConTdvrp;
import org.contdvrp.model.Customer;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Location;
import org.contdvrp.model.Progress;
import org.contdvrp.model.Result;
import org.contdvrp.model.Rules;
import org.contdvrp.model.Schedule;
import org.contdvrp.model.Settings;
import org.contdvrp.model.SpeedProfile;
import org.contdvrp.model.TimedRoute;
import org.contdvrp.model.TimedStop;
import org.contdvrp.model.Traffic;
import org.contdvrp.model.Visit;

/** Plans three days of a bakery's deliveries. */
public final class Bakery {
  public static void main(String[] args) {
    // Build an instance.
    List<Customer> customers =
        List.of(
            customer("cafe", 4, 3, 1, 2, 3),
            customer("hotel", 7, -2, 1, 3),
            customer("school", -5, 4, 1, 2),
            customer("clinic", -6, -3, 2, 3),
            customer("station", 1, 8, 1, 2, 3),
            customer("market", 2, -7, 1, 3));
    Rules rules = Rules.builder().capacity(12).shiftEnd(50).maxSpread(5).build();
    Instance instance =
        new Instance("bakery", 3, new Location(0, 0), customers, rules)
            .withTraffic(Traffic.of(SpeedProfile.named("p3", rules.horizon())));

    // Solve it. A result has no schedule where no plan was found.
    Result solved = ConTdvrp.solve(instance, Settings.builder().iterations(2000).build());
    Schedule schedule = solved.schedule();
    if (schedule == null) {
      throw new IllegalStateException(solved.status() + ": " + solved.notes());
    }
    for (TimedRoute route : schedule.routes()) {
      List<String> stops = route.stops().stream().map(TimedStop::customer).toList();
      System.out.printf("day %d, driver %d: %s%n", route.day(), route.driver(), stops);
    }

    // Prove it, starting from that plan, and follow the progress.
    Settings exact =
        Settings.builder()
            .timeLimit(60)
            .initialPlan(schedule.plan())
            .onProgress(Bakery::print)
            .build();
    Result proved = ConTdvrp.prove(instance, exact);
    System.out.printf("proved: %s at %.2f%n", proved.status(), proved.lowerBound());

    // Cancel a run that has no time limit, here at its first plan. Any thread may set the flag.
    AtomicBoolean stop = new AtomicBoolean();
    Settings endless =
        Settings.builder()
            .timeLimit(Double.POSITIVE_INFINITY)
            .onProgress(progress -> stop.compareAndSet(false, progress.objective() != null))
            .cancelled(stop::get)
            .build();
    Result cancelled = ConTdvrp.solve(instance, endless);
    System.out.printf("cancelled: %s, %s%n", cancelled.status(), cancelled.stoppedBy());
  }

  /** A customer who takes 4 crates in 2 units of time on each of the given days. */
  private static Customer customer(String id, double x, double y, int... days) {
    List<Visit> visits = Arrays.stream(days).mapToObj(day -> new Visit(day, 4, 2)).toList();
    return new Customer(id, new Location(x, y), visits);
  }

  private static void print(Progress progress) {
    if (progress.gap() != null) {
      System.out.printf("progress: gap %.1f%%%n", 100 * progress.gap());
    }
  }
}
