package org.contdvrp.io.vrplib;

import java.util.ArrayList;
import java.util.List;
import org.contdvrp.io.text.Numbers;
import org.contdvrp.model.Location;
import org.jspecify.annotations.Nullable;

/**
 * The depot section, which tells the dialects apart. Exactly one component is given.
 *
 * @param id its node, in CVRPLIB files
 * @param location its coordinates, in ConVRP files, whose other sections list customers only
 */
record Depot(@Nullable String id, @Nullable Location location) {
  private static final String END = "-1";
  private static final int MOST_WORDS = 3;

  static Depot read(DataSection section) {
    List<String> values = new ArrayList<>();
    List<Integer> lines = new ArrayList<>();
    DataSection.WordCursor words = section.words();
    while (values.size() <= MOST_WORDS && words.hasNext()) {
      lines.add(words.line());
      values.add(words.next());
    }
    if (!values.isEmpty() && values.get(values.size() - 1).equals(END)) {
      values.remove(values.size() - 1);
    } else if (section.endsFile() && values.size() <= MOST_WORDS) {
      throw section.fault("does not end with -1; add it, or check whether the file was cut short");
    }
    if (values.size() == 1 && NodeTable.isId(values.get(0))) {
      return new Depot(values.get(0), null);
    }
    if (values.size() == 2 && lines.get(0).equals(lines.get(1))) {
      return new Depot(null, section.file().at(lines.get(0), () -> location(values)));
    }
    throw section.fault(
        "must hold one depot, as a node's id or as x and y on one line, and then -1");
  }

  static Location location(List<String> values) {
    return new Location(Numbers.any(values.get(0), "x"), Numbers.any(values.get(1), "y"));
  }
}
