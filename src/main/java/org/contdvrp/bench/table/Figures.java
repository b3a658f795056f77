package org.contdvrp.bench.table;

import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** Arithmetic on figures that may be missing. */
public final class Figures {
  private Figures() {}

  /** Returns the mean of the figures that are present. */
  public static <T> @Nullable Double mean(List<T> items, Function<T, @Nullable Double> figure) {
    return orNull(present(items, figure).average());
  }

  public static <T> @Nullable Double max(List<T> items, Function<T, @Nullable Double> figure) {
    return orNull(present(items, figure).max());
  }

  /** Returns by how many percent a value lies above a base. Nothing is a share of 0 but 0. */
  public static @Nullable Double percentAbove(@Nullable Double value, @Nullable Double base) {
    if (value == null || base == null || (base == 0 && value != 0)) {
      return null;
    }
    return base == 0 ? 0 : 100 * (value - base) / base;
  }

  private static <T> DoubleStream present(List<T> items, Function<T, @Nullable Double> figure) {
    return items.stream().map(figure).filter(Objects::nonNull).mapToDouble(Double::doubleValue);
  }

  private static @Nullable Double orNull(OptionalDouble figure) {
    return figure.isPresent() ? figure.getAsDouble() : null;
  }
}
