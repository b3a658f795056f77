package org.contdvrp.io.vrplib;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.contdvrp.io.text.Faults;
import org.contdvrp.io.text.InputLimits;
import org.contdvrp.model.InputException;

/** A section with a row per node: an id, then a fixed number of values. */
final class NodeTable {
  private final DataSection section;
  private final Map<String, NodeRow> rows = new LinkedHashMap<>();

  /** A node's values, still as text. */
  record NodeRow(int line, List<String> values) {}

  /** Reads rows of {@code width} values, which {@code meaning} describes for a message. */
  NodeTable(DataSection section, int width, String meaning) {
    this.section = section;
    DataSection.WordCursor words = section.words();
    while (words.hasNext()) {
      int line = words.line();
      String id = words.next();
      List<String> values = new ArrayList<>();
      while (words.hasNext() && words.line() == line && values.size() <= width) {
        values.add(words.next());
      }
      if (values.size() != width) {
        boolean cut = values.size() < width && section.endsFile() && !words.hasNext();
        throw fault(
            line,
            "a row of "
                + section.name()
                + " needs an id and "
                + meaning
                + ", but this one has too "
                + (values.size() < width ? "few" : "many")
                + " values; "
                + (cut ? "the file seems cut short" : "correct the row"));
      }
      add(id, new NodeRow(line, values));
    }
  }

  static boolean isId(String text) {
    return text.chars().allMatch(c -> c >= '0' && c <= '9');
  }

  /** The ids, in the order of the file. */
  Set<String> ids() {
    return rows.keySet();
  }

  /** Parses a node's values, and gives any fault the row's line. */
  <T> T parse(String id, Function<List<String>, T> parser) {
    NodeRow row = rows.get(id);
    if (row == null) {
      throw section.fault("has no row for node " + id + "; " + remedy("add it"));
    }
    return section.file().at(row.line(), () -> parser.apply(row.values()));
  }

  /** Checks the number of rows against DIMENSION. */
  void requireRows(int expected, String why) {
    if (rows.size() != expected) {
      throw section.fault(
          "has %s rows, but %s calls for %s; %s"
              .formatted(rows.size(), why, expected, remedy("correct DIMENSION or the rows")));
    }
  }

  /** Checks that no row belongs to a node that the other table lacks. */
  void requireWithin(NodeTable other) {
    rows.forEach(
        (id, row) -> {
          if (!other.rows.containsKey(id)) {
            throw fault(
                row.line(),
                "node %s is not in %s; add it there, or remove this row"
                    .formatted(id, other.section.name()));
          }
        });
  }

  private String remedy(String usual) {
    return section.endsFile() ? usual + ", or check whether the file was cut short" : usual;
  }

  private void add(String id, NodeRow row) {
    if (!isId(id)) {
      throw fault(row.line(), "an id must be a whole number, 0 or more, not " + Faults.quote(id));
    }
    NodeRow earlier = rows.putIfAbsent(id, row);
    if (earlier != null) {
      throw fault(
          row.line(), "id " + id + " is also on line " + earlier.line() + "; ids must differ");
    }
    if (rows.size() > InputLimits.CUSTOMERS + 1) {
      throw section.fault(InputLimits.TOO_MANY_CUSTOMERS);
    }
  }

  private InputException fault(int line, String message) {
    return section.file().fault(line, message);
  }
}
