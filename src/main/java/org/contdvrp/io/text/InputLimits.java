package org.contdvrp.io.text;

import org.jspecify.annotations.Nullable;

/** The most that the readers accept. */
public final class InputLimits {
  /** Customers in an instance. */
  public static final int CUSTOMERS = 100_000;

  /** What a file with more is told. */
  public static final String TOO_MANY_CUSTOMERS =
      "has more than the limit of " + CUSTOMERS + " customers; split the instance";

  /** Levels of JSON arrays and objects. */
  public static final int JSON_DEPTH = 64;

  /** Speeds in a day's profile: one a minute. */
  public static final int PERIODS = 1440;

  /** Factors in a rush-hour table. */
  public static final int RUSH_FACTORS = 20_000;

  /** A factor in a rush-hour table; a larger one is a speed or a percentage by mistake. */
  public static final int SPEED_FACTOR = 5;

  /** Bytes in a file, once unpacked. */
  static final int FILE_BYTES = 256 << 20;

  /** Reading holds a file several times over: as bytes, as text and as values. */
  static final int HEAP_PER_FILE_BYTE = 8;

  /** Parts in a workbook's zip archive. */
  public static final int WORKBOOK_PARTS = 10_000;

  /** Refusing at this share comes well before the collector starts to thrash. */
  private static final int HEAP_PER_CELL = 150;

  private static final int ROWS = 5_000_000;

  /** Cells in a row, as in a spreadsheet. */
  public static final int COLUMNS = 16_384;

  private static final int CELLS = 50_000_000;

  static final String MORE_MEMORY = "give Java more memory with -Xmx";

  private InputLimits() {}

  /** Returns the most bytes that a file may unpack to under this heap. */
  public static int fileBytes() {
    return (int) Math.min(FILE_BYTES, Runtime.getRuntime().maxMemory() / HEAP_PER_FILE_BYTE);
  }

  /** Says that a file has passed {@link #fileBytes}. */
  public static String tooLarge(int limit) {
    String remedy = limit < FILE_BYTES ? MORE_MEMORY : "check that it is the right file";
    return "larger than the limit of " + (limit >> 20) + " MB; " + remedy;
  }

  /** Says which limit a sheet has passed at a row, or returns null. */
  public static @Nullable String excess(int row, int columns, long cells) {
    long fitting = Runtime.getRuntime().maxMemory() / HEAP_PER_CELL;
    if (row <= ROWS && columns <= COLUMNS && cells <= CELLS) {
      return cells <= fitting
          ? null
          : "more than " + fitting + " cells do not fit in memory; give Java more with -Xmx";
    }
    String limit =
        row > ROWS ? ROWS + " rows" : columns > COLUMNS ? COLUMNS + " columns" : CELLS + " cells";
    return "beyond the limit of " + limit + "; check that it is the right file";
  }
}
