package org.contdvrp.io.text;

import tools.jackson.core.JacksonException;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.exc.UnexpectedEndOfInputException;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Parses JSON within the limits, with faults in a user's words. */
public final class JsonFiles {
  private static final JsonMapper MAPPER =
      new JsonMapper(
          JsonFactory.builder()
              .streamReadConstraints(
                  StreamReadConstraints.builder().maxNestingDepth(Limits.JSON_DEPTH).build())
              .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
              .enable(JsonReadFeature.ALLOW_TRAILING_COMMA, JsonReadFeature.ALLOW_JAVA_COMMENTS)
              .build());

  private JsonFiles() {}

  /** Returns the file's one JSON value. */
  public static JsonNode tree(TextFile file) {
    try {
      return MAPPER.readTree(file.text());
    } catch (StreamConstraintsException fault) {
      throw file.fault(
          "the JSON nests deeper than "
              + Limits.JSON_DEPTH
              + " levels or has an overlong value; check that it is the right file");
    } catch (JacksonException fault) {
      TokenStreamLocation place = fault.getLocation();
      String message = message(fault);
      throw place == null || place.getLineNr() < 1
          ? file.fault(message)
          : file.fault(place.getLineNr(), message);
    }
  }

  private static String message(JacksonException fault) {
    String cause = String.valueOf(fault.getOriginalMessage());
    if (fault instanceof UnexpectedEndOfInputException || cause.contains("end-of-input")) {
      return "the JSON ends too early; check whether the file was cut short";
    }
    // The rest of Jackson's message is advice for programmers.
    return "not valid JSON ("
        + cause.split(": | \\(`| found after", 2)[0]
        + "); correct it, or check that it is the right file";
  }
}
