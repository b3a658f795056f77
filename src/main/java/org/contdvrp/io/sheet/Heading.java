package org.contdvrp.io.sheet;

import org.contdvrp.io.text.Sheet;

/**
 * A column's heading, such as "Service (min)".
 *
 * @param key the words before any brackets, as {@link Sheet#key} gives them
 * @param unit the words in the brackets, likewise; may be empty
 */
record Heading(String key, String unit) {
  static Heading of(String text) {
    String[] parts = text.split("[(\\[]", 2);
    return new Heading(Sheet.key(parts[0]), parts.length > 1 ? Sheet.key(parts[1]) : "");
  }
}
