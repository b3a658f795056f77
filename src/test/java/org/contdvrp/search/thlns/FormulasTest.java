package org.contdvrp.search.thlns;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.contdvrp.model.Customer;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Location;
import org.contdvrp.model.Rules;
import org.contdvrp.model.Visit;
import org.contdvrp.problem.Problem;
import org.contdvrp.search.template.Template;
import org.contdvrp.search.template.TemplateData;
import org.junit.jupiter.api.Test;

/** Three customers on the corners of a rectangle of 4 by 3, worked out on paper. */
class FormulasTest {
  private final TemplateData data =
      new TemplateData(
          new Problem(
              new Instance(
                  "rectangle",
                  2,
                  new Location(0, 0),
                  List.of(
                      new Customer("a", new Location(0, 3), List.of(new Visit(1, 4, 1))),
                      new Customer(
                          "b", new Location(4, 3), List.of(new Visit(1, 2, 1), new Visit(2, 6, 1))),
                      new Customer("c", new Location(4, 0), List.of(new Visit(1, 2, 1)))),
                  Rules.builder().capacity(10).shiftEnd(20).maxSpread(1).build())));

  @Test
  void theLargestArtificialCapacityIsEquation20() {
    assertThat(Formulas.largestCapacity(data)).isCloseTo((4 + 6 + 2) / 0.8, within(1e-9));
  }

  @Test
  void theSpreadPenaltyIsEquation22() {
    Template template = new Template(data);
    template.assign(template.idleDriver(), new int[] {1, 2, 3}, 3);
    // The days cost 14 and 10, and reach b at 8 and at 5. The first day's tree is 4 + 3 long.
    double vehicles = (7 + 3 + 3) / 20.0 + 8 / 10.0;
    assertThat(Formulas.spreadPenalty(data, template, () -> false))
        .isCloseTo(4 / 6.0 * (24 / (3.0 - 1)) / vehicles, within(1e-5));
  }
}
