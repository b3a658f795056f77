package org.contdvrp.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Why a run has no plan, and what would give one. Only the library makes one.
 *
 * @param clashes what stands in the way; may be empty
 * @param remedies the smallest changes that were found, of which any one gives a plan
 * @param brokenPlan the least broken plan that was found, with its violations; null where none was
 */
public record Diagnosis(List<Clash> clashes, List<Remedy> remedies, @Nullable Schedule brokenPlan) {
  /** Copies the lists. */
  public Diagnosis {
    clashes = List.copyOf(clashes);
    remedies = List.copyOf(remedies);
  }
}
