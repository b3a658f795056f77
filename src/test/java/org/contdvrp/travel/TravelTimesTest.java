package org.contdvrp.travel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.contdvrp.PlainDrive;
import org.contdvrp.TinyInstances;
import org.contdvrp.model.Customer;
import org.contdvrp.model.Distances;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Location;
import org.contdvrp.model.Rules;
import org.junit.jupiter.api.Test;

class TravelTimesTest {
  private static final int SITES = 4;

  private interface ArcCheck {
    void run(TravelTimes travel, PlainDrive plain, int day, int from, int to, double time);
  }

  private static void onRandomArcs(long seed, ArcCheck check) {
    Instance instance = TinyInstances.random(seed, SITES - 1);
    TravelTimes travel = TravelTimes.of(instance);
    SplittableRandom random = new SplittableRandom(seed);
    for (int from = 0; from < SITES; from++) {
      for (int to = 0; to < SITES; to++) {
        if (from != to && Double.isFinite(travel.distance(from, to))) {
          check.run(
              travel,
              new PlainDrive(instance),
              random.nextInt(instance.days()),
              from,
              to,
              random.nextDouble(0, 45));
        }
      }
    }
  }

  @Property(tries = 200, seed = "1")
  void arrivalAgreesWithDrivingPeriodByPeriod(@ForAll long seed) {
    onRandomArcs(
        seed,
        (travel, plain, day, from, to, time) -> {
          assertThat(travel.arrival(day, from, to, time))
              .isCloseTo(plain.arrival(day, from, to, time), within(1e-9));
          assertThat(travel.arrival(day, from, to, time) - time)
              .isBetween(
                  travel.fastest(day, from, to) - 1e-9, travel.slowest(day, from, to) + 1e-9);
        });
  }

  @Property(tries = 200, seed = "2")
  void firstInIsFirstOut(@ForAll long seed) {
    onRandomArcs(
        seed,
        (travel, plain, day, from, to, time) ->
            assertThat(travel.arrival(day, from, to, time + 0.3))
                .isGreaterThan(travel.arrival(day, from, to, time)));
  }

  @Property(tries = 200, seed = "3")
  void theInverseInverts(@ForAll long seed) {
    onRandomArcs(
        seed,
        (travel, plain, day, from, to, time) ->
            assertThat(travel.latestDeparture(day, from, to, travel.arrival(day, from, to, time)))
                .isCloseTo(time, within(1e-9)));
  }

  @Property(tries = 200, seed = "4")
  void slotsCoverTheSpanAndAgreeWithDriving(@ForAll long seed) {
    onRandomArcs(
        seed,
        (travel, plain, day, from, to, time) -> {
          double covered = time / 4;
          for (Slot slot : travel.slots(day, from, to, time / 4, time)) {
            assertThat(slot.from()).isEqualTo(covered);
            covered = slot.until();
            for (double departure :
                new double[] {slot.from(), (2 * slot.from() + covered) / 3, covered}) {
              assertThat(departure + slot.travelTime(departure))
                  .isCloseTo(plain.arrival(day, from, to, departure), within(1e-7));
            }
          }
          assertThat(covered).isEqualTo(time);
        });
  }

  @Test
  void aQuarterOfTheEquatorIsTenThousandKilometres() {
    Instance instance =
        new Instance(
            "globe",
            1,
            new Location(0, 0),
            List.of(new Customer("east", new Location(90, 0), List.of())),
            Rules.builder().build());
    assertThat(TravelTimes.of(instance.withDistances(new Distances.GreatCircle())).distance(0, 1))
        .isCloseTo(10_007.6, within(0.1));
  }
}
