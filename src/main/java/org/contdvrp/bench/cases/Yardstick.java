package org.contdvrp.bench.cases;

import java.util.Arrays;
import org.contdvrp.io.text.Words;

/** What a benchmark compares with its reference values. */
public enum Yardstick {
  OBJECTIVE("objective"),
  TRAVEL_TIME("travelTime"),
  TOTAL_TIME("totalTime"),
  DISTANCE("distance");

  private final String field;

  Yardstick(String field) {
    this.field = field;
  }

  /** Returns the measure that a column is named after, such as total_time; else the objective. */
  public static Yardstick ofColumn(String column) {
    return Arrays.stream(values())
        .filter(measure -> Words.of(measure).equals(ReferenceSheet.canonical(column)))
        .findFirst()
        .orElse(OBJECTIVE);
  }

  /** Returns its name in a plan's JSON. */
  public String field() {
    return field;
  }
}
