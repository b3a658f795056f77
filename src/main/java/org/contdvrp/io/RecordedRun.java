package org.contdvrp.io;

import java.util.Arrays;
import java.util.stream.Stream;
import org.contdvrp.model.Progress;
import org.contdvrp.model.Result;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** Reads what a plan says of its search. No plan depends on that, so what is odd is passed over. */
final class RecordedRun {
  private RecordedRun() {}

  /** Returns the run without its schedule, or null where the plan records none. */
  static @Nullable Result of(JsonNode plan) {
    Result.Status status = word(plan.path("status"), Result.Status.values());
    Result.StoppedBy stoppedBy = word(plan.path("stoppedBy"), Result.StoppedBy.values());
    Double seconds = number(plan.path("seconds"));
    if (status == null || stoppedBy == null || seconds == null) {
      return null;
    }
    return new Result(
        status,
        stoppedBy,
        null,
        number(plan.path("lowerBound")),
        seconds,
        plan.path("iterations").asLong(0),
        null,
        plan.path("history").valueStream().flatMap(RecordedRun::progress).toList(),
        plan.path("notes")
            .valueStream()
            .filter(JsonNode::isString)
            .map(JsonNode::asString)
            .toList());
  }

  static @Nullable Double number(JsonNode node) {
    double value = node.doubleValue(Double.NaN);
    return Double.isFinite(value) ? value : null;
  }

  private static Stream<Progress> progress(JsonNode step) {
    return Stream.ofNullable(number(step.path("seconds")))
        .map(
            seconds ->
                new Progress(
                    seconds,
                    step.path("phase").asString(""),
                    number(step.path("objective")),
                    number(step.path("lowerBound"))));
  }

  private static <E extends Enum<E>> @Nullable E word(JsonNode node, E[] values) {
    return Arrays.stream(values)
        .filter(value -> Words.of(value).equals(node.asString("")))
        .findFirst()
        .orElse(null);
  }
}
