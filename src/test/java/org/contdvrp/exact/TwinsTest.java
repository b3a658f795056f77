package org.contdvrp.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.contdvrp.exact.Proofs.cold;
import static org.contdvrp.exact.Proofs.objective;

import java.util.List;
import java.util.stream.IntStream;
import org.contdvrp.ConTdvrp;
import org.contdvrp.model.Customer;
import org.contdvrp.model.Departures;
import org.contdvrp.model.Formulation;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Location;
import org.contdvrp.model.Result;
import org.contdvrp.model.Rules;
import org.contdvrp.model.Solver;
import org.contdvrp.model.Visit;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TwinsTest {
  @ParameterizedTest
  @CsvSource({"CPSAT,true,0", "CPSAT,true,2", "SCIP,false,0"})
  void twentyCustomersInTwoBuildingsAreProved(Solver solver, boolean warm, double service) {
    List<Visit> visits = List.of(new Visit(1, 0, service), new Visit(2, 0, service));
    List<Customer> customers =
        IntStream.range(0, 20)
            .mapToObj(
                id ->
                    new Customer(
                        "c" + id, id % 2 == 0 ? new Location(10, 0) : new Location(0, 7), visits))
            .toList();
    Rules rules =
        Rules.builder().maxSpread(0).shiftEnd(100).departures(Departures.FLEXIBLE).build();
    Result result =
        ConTdvrp.prove(
            new Instance("two buildings", 2, new Location(0, 0), customers, rules),
            cold(Formulation.SLOTS, solver).warmStart(warm).iterations(200).build());
    assertThat(result.status()).isEqualTo(Result.Status.OPTIMAL);
    assertThat(objective(result)).isCloseTo(2 * (10 + Math.hypot(10, 7) + 7), within(1e-6));
    assertThat(result.notes()).isEmpty();
  }
}
