package org.contdvrp.io.workbook;

import java.util.BitSet;
import java.util.List;
import java.util.NavigableMap;

/**
 * A visible tab.
 *
 * @param name its name
 * @param rows the rows that are not empty, by their numbers from 1, up to their last values
 * @param hiddenRows the numbers of the rows that are hidden or filtered out
 * @param hiddenColumns the hidden columns, counted from 0
 */
public record WorkbookTab(
    String name,
    NavigableMap<Integer, List<CellValue>> rows,
    BitSet hiddenRows,
    BitSet hiddenColumns) {}
