package org.contdvrp.io.sheet;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.contdvrp.io.table.Sheet;

/** A list's notices. They wait until it is read whole, and rows with the same one share it. */
final class Remarks {
  private static final int MOST_LISTED = 10;
  private static final int MOST_ABOUT_ROWS = 30;

  private final Sheet sheet;
  private final List<String> general = new ArrayList<>();
  private final Map<String, List<Sheet.Row>> ofRows = new LinkedHashMap<>();

  Remarks(Sheet sheet) {
    this.sheet = sheet;
  }

  void add(String message) {
    general.add(message);
  }

  Consumer<String> about(Sheet.Row row) {
    return message -> ofRows.computeIfAbsent(message, any -> new ArrayList<>()).add(row);
  }

  void tell(Consumer<String> notices) {
    ofRows.entrySet().stream()
        .limit(MOST_ABOUT_ROWS)
        .forEach(
            remark -> {
              List<Sheet.Row> rows = remark.getValue();
              List<String> others = rows.stream().map(sheet::name).distinct().skip(1).toList();
              notices.accept(
                  sheet.about(rows.get(0), remark.getKey())
                      + (others.isEmpty() ? "" : " (also on " + some(others) + ")"));
            });
    if (ofRows.size() > MOST_ABOUT_ROWS) {
      notices.accept(ofRows.size() - MOST_ABOUT_ROWS + " more notices about rows are left out");
    }
    general.forEach(notices);
  }

  static String some(List<String> items) {
    return String.join(", ", items.subList(0, Math.min(items.size(), MOST_LISTED)))
        + (items.size() > MOST_LISTED ? " and " + (items.size() - MOST_LISTED) + " more" : "");
  }
}
