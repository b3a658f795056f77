package org.contdvrp.problem;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.contdvrp.model.InputException;

/**
 * The rules that a search, formulation, bound or writer covers. It declines all others by name, so
 * a new rule can never be ignored in silence.
 *
 * @param method what messages call the method
 * @param features the rules that it covers beyond the core problem
 * @param remedy what to do instead
 */
public record Coverage(String method, Set<Feature> features, String remedy) {
  /** Returns whether the method covers every rule of a problem. */
  public boolean covers(Problem problem) {
    return refusal(problem).isEmpty();
  }

  /** Throws the {@link #refusal}, if there is one. */
  public void require(Problem problem) {
    Optional<String> refusal = refusal(problem);
    if (refusal.isPresent()) {
      throw new InputException(refusal.get());
    }
  }

  /** Returns a sentence that names the rules which the method misses, and the remedy. */
  public Optional<String> refusal(Problem problem) {
    List<String> missing =
        Arrays.stream(Feature.values())
            .filter(feature -> !features.contains(feature) && feature.usedBy(problem))
            .map(feature -> feature.label)
            .toList();
    if (missing.isEmpty()) {
      return Optional.empty();
    }
    int last = missing.size() - 1;
    String others = last == 0 ? "" : String.join(", ", missing.subList(0, last)) + " or ";
    return Optional.of(method + " does not cover " + others + missing.get(last) + "; " + remedy);
  }
}
