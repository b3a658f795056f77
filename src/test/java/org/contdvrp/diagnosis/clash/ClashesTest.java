package org.contdvrp.diagnosis.clash;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.contdvrp.model.Customer;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Location;
import org.contdvrp.model.Rules;
import org.contdvrp.model.TimeWindow;
import org.contdvrp.model.Visit;
import org.contdvrp.problem.Coverage;
import org.contdvrp.problem.Problem;
import org.junit.jupiter.api.Test;

class ClashesTest {
  @Test
  void provesNothingUnderARuleThatItDoesNotCover() {
    List<Visit> visits =
        List.of(
            new Visit(1, 1, 0, new TimeWindow(10, 20)), new Visit(2, 1, 0, new TimeWindow(90, 99)));
    List<Customer> customers = List.of(new Customer("a", new Location(1, 0), visits));
    Problem problem =
        new Problem(
            new Instance(
                "apart", 2, new Location(0, 0), customers, Rules.builder().maxSpread(5).build()));
    assertThat(searched(new Clashes(problem)).proved()).isTrue();

    Clashes closed =
        searched(new Clashes(problem, new Coverage("a narrower proof", Set.of(), "skip it")));
    assertThat(closed.proved()).isFalse();
    assertThat(closed.list()).isEmpty();
  }

  private static Clashes searched(Clashes clashes) {
    Effort effort = new Effort(1_000_000, Double.POSITIVE_INFINITY, () -> false);
    clashes.search(effort);
    clashes.searchAlone(false, effort);
    return clashes;
  }
}
