package org.contdvrp.io.vroom;

import org.contdvrp.io.json.JsonValue;
import org.contdvrp.model.InputException;
import org.contdvrp.model.Location;
import org.contdvrp.model.TimeWindow;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** The values that VROOM's jobs and vehicles share, and the refusal of what has no match here. */
final class VroomFields {
  static final double SECONDS_PER_MINUTE = 60;

  private VroomFields() {}

  static InputException noMatch(JsonValue given, String why) {
    return given.fault("has no match here: " + why);
  }

  /** Refuses a feature, unless it is switched off by 0 or an empty list. */
  static void requireUnused(JsonValue given, String why) {
    JsonNode node = given.node();
    boolean off = node.isNumber() ? given.number() == 0 : node.isContainer() && node.isEmpty();
    if (given.isGiven() && !off) {
      throw noMatch(given, why + "; remove it");
    }
  }

  /** Returns the one dimension of a load, which may be absent. */
  static JsonValue load(JsonValue given) {
    if (given.isGiven() && given.size() > 1) {
      throw noMatch(given, "a load has one dimension, not several; keep the one that binds");
    }
    return given.get(0);
  }

  /** Reads a window, still in seconds. */
  static TimeWindow window(JsonValue given) {
    if (!given.isGiven()) {
      return TimeWindow.ALWAYS;
    }
    double opens = given.sized(2).get(0).amount();
    double closes = given.get(1).limit(JsonValue::amount);
    return given.within(() -> new TimeWindow(opens, closes));
  }

  static @Nullable Location point(JsonValue given) {
    return given.isGiven() ? given.sized(2).point() : null;
  }
}
