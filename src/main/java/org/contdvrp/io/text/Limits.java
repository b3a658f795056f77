package org.contdvrp.io.text;

/** The most that the readers accept. */
public final class Limits {
  /** Customers in an instance. */
  public static final int CUSTOMERS = 100_000;

  /** Levels of JSON arrays and objects. */
  public static final int JSON_DEPTH = 64;

  /** Speeds in a day's profile: one a minute. */
  public static final int PERIODS = 1440;

  /** Bytes in a file, once unpacked. */
  static final int FILE_BYTES = 256 << 20;

  /** Reading holds a file several times over: as bytes, as text and as values. */
  static final int HEAP_PER_FILE_BYTE = 8;

  private Limits() {}
}
