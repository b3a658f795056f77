package org.contdvrp.model;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * A change to an instance, and a plan that it allows. Only the library makes one.
 *
 * @param message the change in words, such as "with a third driver"; the wording may change
 * @param options the instance options that it sets, without their dashes; a change to a customer
 *     has none
 * @param instance the changed instance
 * @param schedule a plan that keeps every rule of the changed instance
 */
public record Remedy(
    String message, Map<String, String> options, Instance instance, Schedule schedule) {
  /** Copies the options. */
  public Remedy {
    options = Collections.unmodifiableMap(new TreeMap<>(options));
  }
}
