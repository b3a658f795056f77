package org.contdvrp.io.rota;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.contdvrp.io.text.Faults;
import org.contdvrp.io.text.Numbers;
import org.contdvrp.model.InputException;
import org.jspecify.annotations.Nullable;

/**
 * What a row holds for this program alone, as one text that no spreadsheet rounds or reformats.
 *
 * @param time the row's time in full precision: a departure from the depot, or a start of service
 * @param options the instance options that the plan was made with
 */
record Memo(@Nullable Double time, Map<String, String> options) {
  private static final String TIME = "at";

  /** The entry in which a later format will say so. A rota without it has the first format. */
  private static final String VERSION = "format-version";

  private static final int NEWEST_VERSION = 1;
  private static final Pattern BETWEEN_ENTRIES = Pattern.compile(" & (?=[a-z-]+=)");

  static Memo parse(String text) {
    Map<String, String> entries = new HashMap<>();
    for (String entry : BETWEEN_ENTRIES.split(text, -1)) {
      int equals = entry.indexOf('=');
      if (equals > 0) {
        entries.put(entry.substring(0, equals), entry.substring(equals + 1));
      }
    }
    String stated = entries.remove(VERSION);
    int version = stated == null ? 1 : Numbers.count(stated, VERSION, Integer.MAX_VALUE);
    if (version > NEWEST_VERSION) {
      throw new InputException("the rota " + Faults.tooNew(version, NEWEST_VERSION));
    }
    String time = entries.remove(TIME);
    return new Memo(time == null ? null : Numbers.any(time, "the memo's time"), entries);
  }

  String text() {
    return Stream.concat(
            Stream.ofNullable(time).map(exact -> TIME + "=" + Numbers.plain(exact)),
            options.entrySet().stream().map(option -> option.getKey() + "=" + option.getValue()))
        .collect(Collectors.joining(" & "));
  }
}
