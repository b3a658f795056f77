package org.contdvrp.bench.table;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Results in rows, ready for any {@link TableFormat}.
 *
 * @param columns what is shown of each row
 * @param rows the results
 * @param overall rows that sum up the others
 * @param footnotes sentences for people, which CSV and JSON leave out
 * @param charts printable lines of fixed width, which only the text format shows
 */
public record ResultTable<R>(
    List<ResultColumn<R>> columns,
    List<R> rows,
    List<R> overall,
    List<String> footnotes,
    List<String> charts) {
  List<R> allRows() {
    return Stream.concat(rows.stream(), overall.stream()).toList();
  }

  /** Returns the columns that people see: the first, and all that are not empty. */
  List<ResultColumn<R>> filledColumns() {
    List<R> all = allRows();
    return IntStream.range(0, columns.size())
        .filter(c -> c == 0 || all.stream().anyMatch(row -> columns.get(c).of(row) != null))
        .mapToObj(columns::get)
        .toList();
  }
}
