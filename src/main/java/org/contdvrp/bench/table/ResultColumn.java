package org.contdvrp.bench.table;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A column of a table.
 *
 * @param key its name in CSV and JSON
 * @param heading its name for people
 * @param isText whether it holds text, not numbers
 * @param cell gives a row's text or number, or null for an empty cell
 */
public record ResultColumn<R>(
    String key, String heading, boolean isText, Function<R, ? extends @Nullable Object> cell) {
  /** Returns a column of text. */
  public static <R> ResultColumn<R> text(
      String key, String heading, Function<R, @Nullable String> cell) {
    return new ResultColumn<>(key, heading, true, cell);
  }

  /** Returns a column of numbers. People see fractions to two decimals. */
  public static <R> ResultColumn<R> number(
      String key, String heading, Function<R, @Nullable Number> cell) {
    return new ResultColumn<>(key, heading, false, cell);
  }

  @Nullable Object of(R row) {
    return cell.apply(row);
  }

  /** Returns a row's cell as people read it. */
  String shown(R row) {
    Object value = of(row);
    if (value instanceof Double number) {
      return BigDecimal.valueOf(number).setScale(2, RoundingMode.HALF_UP).toPlainString();
    }
    return value == null ? "" : value.toString();
  }
}
