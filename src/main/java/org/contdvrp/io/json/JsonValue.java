package org.contdvrp.io.json;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.contdvrp.io.text.Faults;
import org.contdvrp.io.text.Infinities;
import org.contdvrp.io.text.Numbers;
import org.contdvrp.io.text.TextFile;
import org.contdvrp.model.InputException;
import org.contdvrp.model.Location;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.POJONode;

/** A part of a JSON file that knows its place, such as {@code customers[3].id}, for messages. */
public final class JsonValue {
  private final TextFile file;
  private final JsonNode node;
  private final String place;
  private final Infinities infinities;

  private JsonValue(TextFile file, JsonNode node, String place, Infinities infinities) {
    this.infinities = infinities;
    this.file = file;
    this.node = node;
    this.place = place;
  }

  /** Parses the file. */
  public static JsonValue of(TextFile file) {
    return new JsonValue(file, JsonFiles.tree(file), "", new Infinities());
  }

  /** Parses a file that starts an object, whose named fields only {@link #table} will read. */
  public static JsonValue withTables(TextFile file, String... tables) {
    return new JsonValue(
        file, JsonFiles.treeWithTables(file, Set.of(tables)), "", new Infinities());
  }

  public TextFile file() {
    return file;
  }

  /** Returns what messages call the value. */
  public String place() {
    return place;
  }

  /** Tells of the values in the whole file that were read as no road or no limit. */
  public void tellInfinities(Consumer<String> notices) {
    infinities.tell(file.path(), notices);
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
    return new JsonValue(
        file, node.path(field), place.isEmpty() ? field : place + "." + field, infinities);
  }

  /** Returns an item of a list, counted from 0, which may be absent. */
  public JsonValue get(int index) {
    return new JsonValue(file, node.path(index), place + "[" + index + "]", infinities);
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
    if (node instanceof POJONode packed && packed.getPojo() instanceof double[] row) {
      return row.length;
    }
    if (!node.isArray()) {
      throw wrong("a list");
    }
    return node.size();
  }

  /** Checks the length of a list. */
  public JsonValue sized(int size) {
    if (size() != size) {
      throw fault("has " + size() + " items, but needs " + size + "; correct the list");
    }
    return this;
  }

  /** Reads a list of at most so many items. */
  public <T> List<T> list(int most, Function<JsonValue, T> item) {
    if (size() > most) {
      throw fault("has more than the limit of " + most + " items; shorten it");
    }
    return IntStream.range(0, size()).mapToObj(index -> item.apply(get(index))).toList();
  }

  /** Reads a text; a whole number counts as its digits, also where it is written as 1.0. */
  public String text() {
    if (node.isString() || node.isIntegralNumber()) {
      return node.asString();
    }
    double number = node.doubleValue(Double.NaN);
    if (number % 1 != 0) {
      throw wrong("a text or a whole number");
    }
    return Numbers.plain(number);
  }

  /** Reads a text that may be absent. */
  public String textOr(String usual) {
    return isGiven() ? text() : usual;
  }

  /** Reads true or false. */
  boolean flag() {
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

  /** Reads an amount that may be absent. */
  public double amountOr(double usual) {
    return isGiven() ? amount() : usual;
  }

  /** Reads x and y from a list, which may be absent. */
  public @Nullable Location point() {
    return isGiven() ? new Location(get(0).number(), get(1).number()) : null;
  }

  /** Reads a number above 0. */
  public double positive() {
    return number(Numbers::positive);
  }

  /** Reads a whole number from 1 to {@code most}. */
  public int count(int most) {
    return (int) number((text, what) -> (double) Numbers.count(text, what, most));
  }

  /** Reads a position in a list of so many items, counted from 0. */
  public int index(int size) {
    double index = node.doubleValue(-1);
    if (index < 0 || index >= size || index % 1 != 0) {
      throw wrong("a whole number from 0 to " + (size - 1));
    }
    return (int) index;
  }

  /** Reads a limit, which null, absence and other tools' infinities lift. */
  public double limit(ToDoubleFunction<JsonValue> finite) {
    return !isGiven() || infinities.noLimit(scalar(), place)
        ? Double.POSITIVE_INFINITY
        : finite.applyAsDouble(this);
  }

  /**
   * Reads a time or a distance, which is infinite where there is no road.
   *
   * @param noise a negative value that is nearer to 0 than this counts as 0
   */
  public double road(double noise) {
    if (node.isNull() || infinities.noRoad(scalar(), () -> place)) {
      return Double.POSITIVE_INFINITY;
    }
    double value = number();
    return value < 0 && value > -noise ? 0 : amount();
  }

  /** Reads a square table of {@link #road}s. */
  public double[][] square(int size) {
    return sized(size).table(size, 0);
  }

  /** Reads rows of so many {@link #road}s each. */
  public double[][] table(int columns, double noise) {
    double[][] rows = new double[size()][];
    Arrays.setAll(rows, from -> get(from).sized(columns).row(noise));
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

  private double[] row(double noise) {
    return node instanceof POJONode packed && packed.getPojo() instanceof double[] row
        ? row.clone()
        : IntStream.range(0, size()).mapToDouble(index -> entry(index, noise)).toArray();
  }

  /** Tables hold millions of entries, so only a doubtful one is given a place and a text. */
  private double entry(int index, double noise) {
    JsonNode entry = node.path(index);
    double value = entry.isDouble() || entry.isInt() ? entry.doubleValue() : -1;
    return JsonFiles.isPlain(value) ? value : get(index).road(noise);
  }

  /** A number in quotes is a text, so it is no infinity either. */
  private String scalar() {
    boolean word = node.isString() && !Numbers.isNumber(node.asString());
    return word || node.isNumber() ? node.asString() : "";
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
