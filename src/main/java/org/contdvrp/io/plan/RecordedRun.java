package org.contdvrp.io.plan;

import static org.contdvrp.io.json.JsonFiles.numberOrNull;

import java.util.Arrays;
import java.util.stream.Stream;
import org.contdvrp.io.text.Words;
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
    Double seconds = numberOrNull(plan.path("seconds"));
    if (status == null || stoppedBy == null || seconds == null) {
      return null;
    }
    return new Result(
        status,
        stoppedBy,
        null,
        numberOrNull(plan.path("lowerBound")),
        seconds,
        plan.path("iterations").asLong(0),
        warmStart(plan.path("warmStart")),
        plan.path("history").valueStream().flatMap(RecordedRun::progress).toList(),
        plan.path("notes")
            .valueStream()
            .filter(JsonNode::isString)
            .map(JsonNode::asString)
            .toList());
  }

  private static Result.@Nullable WarmStart warmStart(JsonNode start) {
    Double objective = numberOrNull(start.path("objective"));
    Double seconds = numberOrNull(start.path("seconds"));
    return objective == null || seconds == null
        ? null
        : new Result.WarmStart(
            start.path("source").asString(""),
            objective,
            seconds,
            start.path("accepted").asBoolean(false));
  }

  private static Stream<Progress> progress(JsonNode step) {
    return Stream.ofNullable(numberOrNull(step.path("seconds")))
        .map(
            seconds ->
                new Progress(
                    seconds,
                    step.path("phase").asString(""),
                    numberOrNull(step.path("objective")),
                    numberOrNull(step.path("lowerBound"))));
  }

  private static <E extends Enum<E>> @Nullable E word(JsonNode node, E[] values) {
    return Arrays.stream(values)
        .filter(value -> Words.of(value).equals(node.asString("")))
        .findFirst()
        .orElse(null);
  }
}
