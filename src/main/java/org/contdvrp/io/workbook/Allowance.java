package org.contdvrp.io.workbook;

import org.contdvrp.io.text.InputLimits;
import org.contdvrp.model.InputException;

/** Hears how far a workbook has grown, and refuses it when that is too far. */
final class Allowance {
  private final int byteLimit = InputLimits.fileBytes();
  private long cells;

  /** Hears of the archive's number of parts, and of the bytes that they unpack to. */
  void unpacked(int parts, long bytes) {
    if (parts > InputLimits.WORKBOOK_PARTS) {
      throw new InputException(
          "has more than " + InputLimits.WORKBOOK_PARTS + " parts; save the one tab as CSV");
    }
    if (bytes > byteLimit) {
      throw new InputException(InputLimits.tooLarge(byteLimit));
    }
  }

  /** Hears of a row, counted from 1, its width, and the cells that it adds to the workbook. */
  void grown(int row, int width, int added) {
    cells += added;
    String excess = InputLimits.excess(row, width, cells);
    if (excess != null) {
      throw new InputException("at row " + row + ", " + excess);
    }
  }
}
