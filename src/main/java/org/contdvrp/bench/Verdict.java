package org.contdvrp.bench;

import java.util.List;
import org.contdvrp.check.Wording;
import org.contdvrp.report.PlainText;

/** Sums up an entrant's runs in a line, with the counts that a table of means hides. */
final class Verdict {
  /** Reference values are printed to a few decimals. */
  private static final double MATCH = 1e-3;

  private Verdict() {}

  static String of(Entrant entrant, List<BenchRow> rows) {
    return entrant.label()
        + ": "
        + entrant.conditions()
        + "."
        + (entrant.method().equals(Method.BOUND) ? "" : matches(rows))
        + (entrant.method().equals(Method.EXACT) ? proofs(rows) : "");
  }

  private static String matches(List<BenchRow> rows) {
    int compared = 0;
    int reached = 0;
    for (BenchRow row : rows) {
      Double reference = row.item().reference();
      if (reference != null) {
        for (SavedRun run : row.runs()) {
          Double value = run.value();
          compared++;
          reached += value != null && value <= reference + MATCH ? 1 : 0;
        }
      }
    }
    return compared == 0
        ? ""
        : " At or below the reference: %s of %s."
            .formatted(reached, PlainText.count(compared, "run"));
  }

  private static String proofs(List<BenchRow> rows) {
    List<SavedRun> runs = rows.stream().flatMap(row -> row.runs().stream()).toList();
    double[] times =
        runs.stream().filter(SavedRun::proved).mapToDouble(SavedRun::seconds).sorted().toArray();
    String count = " Proved: %s of %s".formatted(times.length, PlainText.count(runs.size(), "run"));
    if (times.length == 0) {
      return count + ".";
    }
    double median = (times[(times.length - 1) / 2] + times[times.length / 2]) / 2;
    return "%s, in a median of %s s and at most %s s."
        .formatted(count, Wording.number(median), Wording.number(times[times.length - 1]));
  }
}
