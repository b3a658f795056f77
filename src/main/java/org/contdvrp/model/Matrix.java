package org.contdvrp.model;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A square table of values between sites. Site 0 is the depot, and site i the i-th customer. */
public final class Matrix {
  private final double[][] rows;

  private Matrix(double[][] rows) {
    this.rows = rows;
  }

  /** Copies the rows. Values are 0 or more; infinity means that there is no road. */
  public static Matrix of(double[][] rows) {
    double[][] copy = new double[rows.length][];
    for (int from = 0; from < rows.length; from++) {
      Require.that(rows[from].length == rows.length, "a matrix must be square");
      copy[from] = rows[from].clone();
      for (double value : copy[from]) {
        if (value != Double.POSITIVE_INFINITY) {
          Require.amount(value, "a matrix entry");
        }
      }
    }
    return new Matrix(copy);
  }

  /** Returns the number of sites. */
  public int size() {
    return rows.length;
  }

  /** Returns the value of the arc between two sites. */
  public double get(int from, int to) {
    return rows[from][to];
  }

  Matrix select(int[] sites) {
    double[][] kept = new double[sites.length][sites.length];
    for (int from = 0; from < sites.length; from++) {
      for (int to = 0; to < sites.length; to++) {
        kept[from][to] = rows[sites[from]][sites[to]];
      }
    }
    return new Matrix(kept);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Matrix matrix && Arrays.deepEquals(rows, matrix.rows);
  }

  @Override
  public int hashCode() {
    return Arrays.deepHashCode(rows);
  }

  @Override
  public String toString() {
    return "Matrix[" + size() + " sites]";
  }
}
