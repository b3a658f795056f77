package org.contdvrp.diagnosis;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.contdvrp.check.Checker;
import org.contdvrp.check.Wording;
import org.contdvrp.diagnosis.clash.Clashes;
import org.contdvrp.diagnosis.clash.Effort;
import org.contdvrp.model.Clash;
import org.contdvrp.model.Customer;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Objective;
import org.contdvrp.model.Plan;
import org.contdvrp.model.Remedy;
import org.contdvrp.model.Rules;
import org.contdvrp.model.Schedule;
import org.contdvrp.model.Violation.Rule;
import org.contdvrp.problem.Problem;
import org.jspecify.annotations.Nullable;

/** The remedy that keeps every rule, and leaves out as few customers as it can. */
final class Omission {
  /** A made-up carrier's price, in round trips to the farthest customer. */
  private static final double PRICE = 100;

  private final Problem real;
  private final Trials trials;

  Omission(Problem real, Trials trials) {
    this.real = real;
    this.trials = trials;
  }

  @Nullable Remedy find(List<Clash> clashes, Effort effort) {
    Set<String> left = new HashSet<>();
    Instance rest = real.instance();
    // One customer of each clash goes, except where the fleet is short and a search chooses better.
    for (List<Clash> open = clashes; !effort.spent() && dropOneOfEach(open, left); ) {
      rest = without(left);
      Clashes more = new Clashes(new Problem(rest));
      more.search(effort.share(0.1));
      more.searchAlone(more.proved(), effort.share(0.1));
      open = more.list();
    }
    if (rest.customers().isEmpty()) {
      return null;
    }
    Schedule plan = left.isEmpty() ? null : trials.find(rest, null, effort.share(0.4));
    if (plan == null) {
      plan = trials.improve(withCarrier(rest), null, effort.share(0.8));
    }
    if (plan == null || plan.routes().isEmpty()) {
      return null;
    }
    plan.outsourced().stream().filter(id -> !hasCarrier(id)).forEach(left::add);
    for (String id : left.size() > Clashes.FEW ? Set.<String>of() : new TreeSet<>(left)) {
      left.remove(id);
      Schedule fuller = left.isEmpty() ? null : trials.find(without(left), plan, effort.share(0.3));
      if (fuller == null) {
        left.add(id);
      } else {
        plan = fuller;
      }
    }
    rest = without(left);
    List<String> carried = plan.outsourced().stream().filter(this::hasCarrier).toList();
    List<Customer> out =
        real.instance().customers().stream()
            .filter(customer -> left.contains(customer.id()))
            .toList();
    return new Remedy(
        "without " + new Wording(rest.labels()).customers(out),
        Map.of(),
        rest,
        Checker.check(new Problem(rest), new Plan(plan.plan().routes(), carried)));
  }

  /** Gives the trials a plan in any case: any drivers, as many as it takes, serve whom they can. */
  void lastResort() {
    Instance instance = real.instance();
    trials.build(
        withCarrier(
            instance
                .withCustomers(
                    instance.customers().stream().map(who -> who.withDriver(null)).toList())
                .withRules(instance.rules().toBuilder().vehicles(Rules.UNLIMITED).build())));
  }

  private Instance without(Set<String> ids) {
    return real.instance().keeping(customer -> !ids.contains(customer.id()));
  }

  private boolean hasCarrier(String id) {
    return Double.isFinite(real.carrierCost(real.node(id)));
  }

  private static boolean dropOneOfEach(List<Clash> clashes, Set<String> left) {
    int before = left.size();
    for (Clash clash : clashes) {
      boolean choice =
          clash.rules().contains(Rule.FLEET) && !clash.rules().contains(Rule.FIXED_DRIVER);
      if (!choice && clash.customers().stream().noneMatch(left::contains)) {
        left.add(clash.customers().get(0));
      }
    }
    return left.size() > before;
  }

  /** Lets a carrier take any customer, at a price that outweighs all driving. */
  private Instance withCarrier(Instance instance) {
    double farthest =
        IntStream.rangeClosed(1, real.customers())
            .mapToDouble(node -> real.travel().distance(0, node) + real.travel().distance(node, 0))
            .filter(Double::isFinite)
            .max()
            .orElse(0);
    double price = Math.min(PRICE * (1 + farthest), LimitLever.LARGEST);
    return instance
        .withRules(
            instance.rules().toBuilder()
                .objective(Objective.COST)
                .vehicleCost(0)
                .distanceCost(1)
                .build())
        .withCustomers(
            instance.customers().stream()
                .map(
                    who ->
                        who.withCarrierPrice(
                            hasCarrier(who.id()) ? 0 : price / who.visits().size()))
                .toList());
  }
}
