package org.contdvrp.io.json;

import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.contdvrp.io.text.InputLimits;
import org.contdvrp.io.text.TextFile;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.exc.UnexpectedEndOfInputException;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.ObjectReader;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Parses JSON within the limits, with faults in a user's words. */
public final class JsonFiles {
  private static final JsonMapper MAPPER =
      new JsonMapper(
          JsonFactory.builder()
              .streamReadConstraints(
                  StreamReadConstraints.builder().maxNestingDepth(InputLimits.JSON_DEPTH).build())
              .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
              .enable(
                  JsonReadFeature.ALLOW_TRAILING_COMMA,
                  JsonReadFeature.ALLOW_JAVA_COMMENTS,
                  JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
              .build());

  private static final ObjectReader PART =
      MAPPER.reader().without(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

  private JsonFiles() {}

  /** Returns the file's one JSON value. */
  public static JsonNode tree(TextFile file) {
    return parse(file, () -> MAPPER.readTree(file.text()));
  }

  /**
   * Returns the file's one object, with the plain rows of the named tables as {@code double[]}
   * values, which saves a node for each of millions of entries.
   */
  static JsonNode treeWithTables(TextFile file, Set<String> tables) {
    return parse(
        file,
        () -> {
          try (JsonParser parser = MAPPER.createParser(file.text().toCharArray())) {
            ObjectNode root = MAPPER.createObjectNode();
            parser.nextToken();
            for (String field = parser.nextName(); field != null; field = parser.nextName()) {
              boolean table = parser.nextToken() == JsonToken.START_ARRAY && tables.contains(field);
              root.set(field, table ? table(parser) : PART.readTree(parser));
            }
            if (parser.nextToken() != null) {
              throw file.fault("holds more than one JSON object; save each in a file of its own");
            }
            return root;
          }
        });
  }

  private static JsonNode table(JsonParser parser) {
    ArrayNode rows = MAPPER.createArrayNode();
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      if (parser.isExpectedStartArrayToken()) {
        rows.add(row(parser));
      } else {
        rows.add(PART.readTree(parser));
      }
    }
    return rows;
  }

  /** Packs a row of plain amounts, with infinity for null. Any other row keeps its nodes. */
  private static JsonNode row(JsonParser parser) {
    DoubleStream.Builder plain = DoubleStream.builder();
    for (JsonToken token = parser.nextToken();
        token != JsonToken.END_ARRAY;
        token = parser.nextToken()) {
      if (token == JsonToken.VALUE_NULL) {
        plain.add(Double.POSITIVE_INFINITY);
      } else if (token.isNumeric() && isPlain(parser.getDoubleValue())) {
        plain.add(parser.getDoubleValue());
      } else {
        ArrayNode row = MAPPER.createArrayNode();
        plain.build().forEach(value -> row.add(Double.isFinite(value) ? (Double) value : null));
        do {
          row.add(PART.readTree(parser));
        } while (parser.nextToken() != JsonToken.END_ARRAY);
        return row;
      }
    }
    return MAPPER.getNodeFactory().pojoNode(plain.build().toArray());
  }

  /** Returns whether an entry of a table is an amount that needs no second look. */
  static boolean isPlain(double value) {
    return value >= 0 && value < Integer.MAX_VALUE;
  }

  private static JsonNode parse(TextFile file, Supplier<JsonNode> parser) {
    try {
      return parser.get();
    } catch (StreamConstraintsException fault) {
      throw file.fault(
          "the JSON nests deeper than "
              + InputLimits.JSON_DEPTH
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

  /** Returns a finite number, or null for anything else. */
  public static @Nullable Double numberOrNull(JsonNode node) {
    double value = node.doubleValue(Double.NaN);
    return Double.isFinite(value) ? value : null;
  }
}
