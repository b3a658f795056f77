package org.contdvrp.io.workbook;

/** Hears how far a workbook has grown, and throws an InputException when that is too far. */
public interface Allowance {
  /** Hears of the archive's number of parts, and of the bytes that they unpack to. */
  void unpacked(int parts, long bytes);

  /** Hears of a row, counted from 1, its width, and the cells that it adds to the workbook. */
  void grown(int row, int width, int cells);
}
