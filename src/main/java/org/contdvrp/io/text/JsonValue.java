package org.contdvrp.io.text;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.contdvrp.model.InputException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.POJONode;

/** A part of a JSON file that knows its place, such as {@code customers[3].id}, for messages. */
public final class JsonValue {
  private final TextFile file;
  private final JsonNode node;
  private final String place;

  private JsonValue(TextFile file, JsonNode node, String place) {
    this.file = file;
    this.node = node;
    this.place = place;
  }

  /** Parses the file. */
  public static JsonValue of(TextFile file) {
    return new JsonValue(file, JsonFiles.tree(file), "");
  }

  /** Parses a file that starts an object, whose named fields only {@link #square} will read. */
  public static JsonValue withTables(TextFile file, String... tables) {
    return new JsonValue(file, JsonFiles.treeWithTables(file, Set.of(tables)), "");
  }

  public TextFile file() {
    return file;
  }

  /** Returns the bare value, for a reader that is more lenient than the methods here. */
  public JsonNode node() {
    return node;
  }

  /** Returns a field, which may be absent. */
  public JsonValue get(String field) {
    if (isGiven() && !node.isObject()) {
      throw wrong("an object");
    }
    return new JsonValue(file, node.path(field), place.isEmpty() ? field : place + "." + field);
  }

  /** Returns an item of a list, counted from 0, which may be absent. */
  public JsonValue get(int index) {
    return new JsonValue(file, node.path(index), place + "[" + index + "]");
  }

  /** Returns whether the value is there, if only as null. */
  public boolean isPresent() {
    return !node.isMissingNode();
  }

  /** Returns whether the value is there and not null. */
  public boolean isGiven() {
    return !node.isMissingNode() && !node.isNull();
  }

  /** Reads a value that may be absent or null. */
  public <T> Optional<T> optional(Function<JsonValue, T> reader) {
    return isGiven() ? Optional.of(reader.apply(this)) : Optional.empty();
  }

  /** Refuses any other field, as it may be a misspelt rule. */
  public JsonValue only(String... fields) {
    if (!node.isObject()) {
      throw wrong("an object");
    }
    List<String> known = List.of(fields);
    for (String field : node.propertyNames()) {
      if (!known.contains(field)) {
        throw fault(
            "has an unknown field " + Faults.quote(field) + "; use " + String.join(", ", known));
      }
    }
    return this;
  }

  /** Returns the length of a list. */
  public int size() {
    if (!node.isArray()) {
      throw wrong("a list");
    }
    return node.size();
  }

  /** Checks the length of a list. */
  public JsonValue sized(int size) {
    requireSize(size(), size);
    return this;
  }

  /** Reads a list of at most so many items. */
  public <T> List<T> list(int most, Function<JsonValue, T> item) {
    if (size() > most) {
      throw fault("has more than the limit of " + most + " items; shorten it");
    }
    return IntStream.range(0, size()).mapToObj(index -> item.apply(get(index))).toList();
  }

  /** Reads a text; a whole number counts as its digits. */
  public String text() {
    if (!node.isString() && !node.isIntegralNumber()) {
      throw wrong("a text");
    }
    return node.asString();
  }

  /** Reads true or false. */
  public boolean flag() {
    if (!node.isBoolean()) {
      throw wrong("true or false");
    }
    return node.booleanValue();
  }

  /** Reads a number of either sign, which may be in quotes. */
  public double numberOrDigits() {
    return node.isString() ? parse(Numbers::any) : number();
  }

  /** Reads a number of either sign. */
  public double number() {
    return number(Numbers::any);
  }

  /** Reads a number that is 0 or more. */
  public double amount() {
    return number(Numbers::amount);
  }

  /** Reads a number above 0. */
  public double positive() {
    return number(Numbers::positive);
  }

  /** Reads a whole number from 1 to {@code most}. */
  public int count(int most) {
    return (int) number((text, what) -> (double) Numbers.count(text, what, most));
  }

  /** Reads a square table of numbers that are 0 or more, in which null is infinity. */
  public double[][] square(int size) {
    sized(size);
    double[][] rows = new double[size][];
    for (int from = 0; from < size; from++) {
      rows[from] = get(from).row(size);
    }
    return rows;
  }

  /** Runs a step that knows nothing of files, and gives its faults this place. */
  public <T> T within(Supplier<T> step) {
    try {
      return step.get();
    } catch (InputException fault) {
      throw file.fault((place.isEmpty() ? "" : place + ": ") + fault.getMessage());
    }
  }

  /** Returns a fault whose message goes on from the value's name. */
  public InputException fault(String message) {
    return file.fault((place.isEmpty() ? "the JSON" : place) + " " + message);
  }

  /** Returns the fault of not being what is wanted. */
  public InputException wrong(String wanted) {
    if (node.isMissingNode()) {
      return fault("is missing; add it, as " + wanted);
    }
    String found =
        node.isArray() ? "a list" : node.isObject() ? "an object" : Faults.quote(node.toString());
    return fault("must be " + wanted + ", not " + found);
  }

  private double[] row(int size) {
    if (!(node instanceof POJONode packed && packed.getPojo() instanceof double[] row)) {
      sized(size);
      return IntStream.range(0, size).mapToDouble(this::entry).toArray();
    }
    requireSize(row.length, size);
    for (int index = 0; index < size; index++) {
      if (!(row[index] >= 0 && (row[index] <= Numbers.LARGEST || Double.isInfinite(row[index])))) {
        throw get(index).fault("must be 0 or more and no larger than 1e12, or null");
      }
    }
    return row.clone();
  }

  private void requireSize(int found, int size) {
    if (found != size) {
      throw fault("has " + found + " items, but needs " + size + "; correct the list");
    }
  }

  /** Tables hold millions of entries, so only a doubtful one is given a place and a text. */
  private double entry(int index) {
    JsonNode entry = node.path(index);
    if (entry.isNull()) {
      return Double.POSITIVE_INFINITY;
    }
    double value = entry.isDouble() || entry.isInt() ? entry.doubleValue() : -1;
    return value >= 0 && value <= Integer.MAX_VALUE ? value : get(index).amount();
  }

  private double number(BiFunction<String, String, Double> parser) {
    if (!node.isNumber()) {
      throw wrong("a number");
    }
    return parse(parser);
  }

  private double parse(BiFunction<String, String, Double> parser) {
    try {
      return parser.apply(node.asString(), place);
    } catch (InputException fault) {
      throw file.fault(String.valueOf(fault.getMessage()));
    }
  }
}
