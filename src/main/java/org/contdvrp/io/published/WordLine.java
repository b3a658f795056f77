package org.contdvrp.io.published;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.contdvrp.io.text.Faults;
import org.contdvrp.io.text.InputLimits;
import org.contdvrp.io.text.Numbers;
import org.contdvrp.io.text.TextFile;
import org.contdvrp.model.InputException;

/**
 * A line that is not blank, split into words.
 *
 * @param file where it is
 * @param number its number, counted from 1
 * @param text its text, without padding
 */
record WordLine(TextFile file, int number, String text) {
  private static final Pattern SPACE = Pattern.compile("[\\s\\h]+");

  /** A row per customer and per vehicle, and a few headings. */
  private static final int MOST = 2 * InputLimits.CUSTOMERS + 100;

  /** Returns the lines up to any {@code EOF}. */
  static List<WordLine> all(TextFile file) {
    List<WordLine> lines = new ArrayList<>();
    Iterator<String> texts = file.text().lines().iterator();
    for (int number = 1; texts.hasNext(); number++) {
      String text = SPACE.matcher(texts.next()).replaceAll(" ").strip();
      if (text.equalsIgnoreCase("EOF")) {
        break;
      }
      if (!text.isEmpty()) {
        lines.add(new WordLine(file, number, text));
      }
      if (lines.size() > MOST) {
        throw file.fault(InputLimits.TOO_MANY_CUSTOMERS);
      }
    }
    return lines;
  }

  /** Reads rows whose first word is an id that no other row has. The first is the depot's. */
  static <T> List<T> nodes(
      List<WordLine> rows, List<String> columns, Function<List<String>, T> parser) {
    if (rows.size() > InputLimits.CUSTOMERS + 1) {
      throw rows.get(0).file().fault(InputLimits.TOO_MANY_CUSTOMERS);
    }
    Map<String, Integer> seen = new HashMap<>();
    List<T> nodes = new ArrayList<>();
    for (WordLine row : rows) {
      nodes.add(row.parse(columns, parser));
      String id = row.text().split(" ", 2)[0];
      Integer earlier = seen.putIfAbsent(id, row.number());
      if (earlier != null) {
        throw row.fault(
            "id " + Faults.quote(id) + " is also on line " + earlier + "; ids must differ");
      }
    }
    return nodes;
  }

  boolean startsWith(String word) {
    return text.regionMatches(true, 0, word, 0, word.length());
  }

  boolean isRow() {
    return Numbers.isNumber(text.split(" ", 2)[0]);
  }

  /** Reads a row with a word for each column. */
  <T> T parse(List<String> columns, Function<List<String>, T> parser) {
    List<String> words = List.of(text.split(" ", columns.size() + 1));
    if (words.size() != columns.size()) {
      throw fault(
          "the row must hold "
              + String.join(", ", columns)
              + "; correct it, or check whether the file was cut short");
    }
    return file.at(number, () -> parser.apply(words));
  }

  InputException fault(String message) {
    return file.fault(number, message);
  }
}
