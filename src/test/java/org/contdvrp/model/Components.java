package org.contdvrp.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Reads values by reflection, so that no test can overlook a component that was added later. */
final class Components {
  private Components() {}

  /** Returns the components of a record, or of a class with a builder, by name. */
  static Map<String, Object> of(Object value) {
    Map<String, Object> components = new LinkedHashMap<>();
    for (Field field : value.getClass().getDeclaredFields()) {
      if (!Modifier.isStatic(field.getModifiers())) {
        field.setAccessible(true);
        try {
          components.put(field.getName(), field.get(value));
        } catch (IllegalAccessException e) {
          throw new IllegalStateException(e);
        }
      }
    }
    return components;
  }

  /** Names the components in which two values of one type differ. */
  static List<String> differing(Object first, Object second) {
    Map<String, Object> others = of(second);
    return of(first).entrySet().stream()
        .filter(entry -> !Objects.equals(entry.getValue(), others.get(entry.getKey())))
        .map(Map.Entry::getKey)
        .toList();
  }

  /** Fails where a sample leaves a component, other than those named, as a bare value has it. */
  static void requireAllSet(Object sample, Object bare, String... unset) {
    Map<String, Object> atDefault = of(sample);
    atDefault.keySet().removeAll(differing(sample, bare));
    assertThat(atDefault.keySet())
        .as(
            "%s's components at their default; set a new one in this test's sample, and in every copy",
            sample.getClass().getSimpleName())
        .containsExactlyInAnyOrderElementsOf(Arrays.asList(unset));
  }
}
