package org.contdvrp.bench;

/** What a benchmark compares with its reference values. */
public enum Measure {
  OBJECTIVE("objective"),
  TRAVEL_TIME("travelTime"),
  TOTAL_TIME("totalTime"),
  DISTANCE("distance");

  private final String field;

  Measure(String field) {
    this.field = field;
  }

  /** Returns its name in a plan's JSON. */
  String field() {
    return field;
  }
}
