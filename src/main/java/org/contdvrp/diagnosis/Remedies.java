package org.contdvrp.diagnosis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.contdvrp.check.Checker;
import org.contdvrp.diagnosis.clash.Effort;
import org.contdvrp.model.Clash;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Remedy;
import org.contdvrp.model.Schedule;
import org.contdvrp.model.Violation.Rule;
import org.contdvrp.problem.Problem;
import org.jspecify.annotations.Nullable;

/** Loosens the rules one at a time, or else several, and then takes back as much as it can. */
final class Remedies {
  /**
   * The first changes to try, in strides. A trial that fails takes all its time, so they are large.
   */
  private static final double[] RUNGS = {1, Double.POSITIVE_INFINITY};

  private static final int MOST_HALVINGS = 16;
  private static final double SHARE_PER_TRIAL = 0.3;

  /** A loosened instance and a plan for it. */
  private record Eased(Instance instance, Schedule plan) {}

  private final Instance real;
  private final List<Clash> proofs;
  private final Set<String> named;
  private final Trials trials;
  private final List<Lever> levers = new ArrayList<>();

  Remedies(Problem problem, List<Clash> clashes, Trials trials) {
    real = problem.instance();
    this.trials = trials;
    proofs = clashes.stream().filter(Clash::proved).toList();
    named =
        clashes.stream().flatMap(clash -> clash.customers().stream()).collect(Collectors.toSet());
    levers.addAll(LimitLever.of(real));
    levers.addAll(CustomerLever.of(problem));
  }

  /** Returns a remedy for each rule that is enough alone, or else one that combines several. */
  List<Remedy> find(Effort effort) {
    // A proof still stands after any change to a rule that it does not use.
    List<Lever> single =
        levers.stream()
            .filter(
                lever -> proofs.stream().allMatch(clash -> clash.rules().contains(lever.rule())))
            .toList();
    // Levers that do not help use up their share, so those that do are only lowered afterwards.
    Map<Lever, Eased> enough = new LinkedHashMap<>();
    Effort climbing = effort.share(0.5);
    for (int k = 0; k < single.size() && !trials.solved(); k++) {
      Lever lever = single.get(k);
      if (enough.keySet().stream().noneMatch(other -> other.rule() == lever.rule())) {
        tryAlone(lever, enough, climbing.share(1.0 / (single.size() - k)));
      }
    }
    List<Remedy> remedies = new ArrayList<>();
    for (Map.Entry<Lever, Eased> first : enough.entrySet()) {
      Effort share = effort.share(1.0 / (enough.size() - remedies.size()));
      remedies.add(remedy(lower(first.getKey(), first.getValue(), share.share(0.85)), share));
    }
    Eased together = remedies.isEmpty() && levers.size() > 1 ? together(effort) : null;
    return together == null ? remedies : List.of(remedy(together, effort));
  }

  /**
   * Customers who are in a clash are asked before all others, and for a driver just one of each.
   */
  private void tryAlone(Lever lever, Map<Lever, Eased> enough, Effort effort) {
    List<Lever> ways = new ArrayList<>(List.of(lever));
    if (lever instanceof CustomerLever customers && !named.isEmpty()) {
      ways.add(0, customers.asking(named));
      if (lever.rule() == Rule.FIXED_DRIVER) {
        ways.add(
            0,
            customers.asking(
                proofs.stream()
                    .map(clash -> clash.customers().get(0))
                    .collect(Collectors.toSet())));
      }
    }
    for (Lever way : ways) {
      Eased eased = climb(List.of(way), effort);
      if (eased != null) {
        enough.put(way, eased);
        return;
      }
    }
  }

  private @Nullable Eased together(Effort effort) {
    Eased eased = climb(levers, effort);
    if (eased == null) {
      return null;
    }
    List<Lever> order = new ArrayList<>(levers);
    order.sort(
        Comparator.comparing(
            lever -> proofs.stream().anyMatch(clash -> clash.rules().contains(lever.rule()))));
    // Each lever is tried at home while the others still have all their room.
    Instance loose = eased.instance;
    for (Lever lever : order) {
      loose = lever.at(loose, Double.POSITIVE_INFINITY);
    }
    for (Lever lever : order) {
      Instance tighter = lever.at(loose, lever.level(real));
      Eased without = attempt(tighter, eased, effort.share(SHARE_PER_TRIAL / 2));
      if (without != null) {
        loose = tighter;
        eased = without;
      }
    }
    for (Lever lever : order) {
      eased = lower(lever, eased, effort.share(0.5));
    }
    return eased;
  }

  /** Moves the levers further and further, until there is a plan. */
  private @Nullable Eased climb(List<Lever> moved, Effort effort) {
    Instance last = real;
    for (double rung : RUNGS) {
      Instance loose = real;
      for (Lever lever : moved) {
        loose = lever.at(loose, lever.round(lever.level(real) + rung * lever.stride()));
      }
      Eased eased =
          loose.equals(last) ? null : attempt(loose, null, effort.share(2 * SHARE_PER_TRIAL));
      if (eased != null) {
        return eased;
      }
      last = loose;
    }
    return null;
  }

  /** Halves the way back to the real level, and then asks as few customers as will do. */
  private Eased lower(Lever lever, Eased start, Effort effort) {
    Eased best = start;
    double low = lever.level(real);
    double high = lever.level(best.instance);
    for (int step = 0; step < MOST_HALVINGS && !effort.spent(); step++) {
      double middle = lever.round((low + high) / 2);
      middle = middle < high ? middle : lever.round(low + (high - low) / 100);
      if (middle <= low || middle >= high) {
        break;
      }
      Eased eased = attempt(lever.at(best.instance, middle), best, effort.share(SHARE_PER_TRIAL));
      if (eased == null) {
        low = middle;
      } else {
        best = eased;
        high = Math.min(middle, lever.level(best.instance));
      }
    }
    return lever instanceof CustomerLever customers ? spare(customers, best, effort) : best;
  }

  private Eased spare(CustomerLever lever, Eased start, Effort effort) {
    Eased best = start;
    for (String id : lever.yielding(start.instance)) {
      Set<String> others = new HashSet<>(lever.yielding(best.instance));
      if (others.remove(id) && !others.isEmpty() && !effort.spent()) {
        Instance tighter = lever.asking(others).at(best.instance, lever.level(best.instance));
        Eased eased = attempt(tighter, best, effort.share(SHARE_PER_TRIAL));
        best = eased == null ? best : eased;
      }
    }
    return best;
  }

  private @Nullable Eased attempt(Instance loose, @Nullable Eased start, Effort effort) {
    Schedule plan = trials.find(loose, start == null ? null : start.plan, effort);
    return plan == null ? null : fitted(loose, plan);
  }

  /** Takes back all the room that a plan does not use. */
  private @Nullable Eased fitted(Instance loose, Schedule plan) {
    Instance tight = loose;
    for (Lever lever : levers) {
      tight = moved(lever, tight) ? lever.fit(tight, plan) : tight;
    }
    Schedule checked = Checker.check(new Problem(tight), plan.plan());
    return checked.feasible() ? new Eased(tight, checked) : null;
  }

  private boolean moved(Lever lever, Instance instance) {
    return lever.level(instance) > lever.level(real);
  }

  private Remedy remedy(Eased found, Effort effort) {
    Schedule better = trials.improve(found.instance, found.plan, effort);
    Eased fitted = better == null ? null : fitted(found.instance, better);
    Eased eased = fitted == null ? found : fitted;
    List<String> words = new ArrayList<>();
    Map<String, String> options = new HashMap<>();
    for (Lever lever : levers) {
      if (moved(lever, eased.instance)) {
        words.add(lever.words(eased.instance));
        options.putAll(lever.options(eased.instance));
      }
    }
    return new Remedy("with " + String.join(" and ", words), options, eased.instance, eased.plan);
  }
}
