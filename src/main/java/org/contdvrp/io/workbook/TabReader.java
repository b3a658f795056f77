package org.contdvrp.io.workbook;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import javax.xml.stream.XMLStreamException;
import org.contdvrp.io.text.InputLimits;

/** Reads the XML of one tab. Formulas are not run: their saved values count. */
final class TabReader {

  private final XmlCursor xml;
  private final CellDecoder decoder;
  private final CellGrid grid;
  private final BitSet hiddenRows = new BitSet();
  private final BitSet hiddenColumns = new BitSet();
  private final List<CellRange> merged = new ArrayList<>();
  private final List<CellRange> unsaved = new ArrayList<>();
  private final List<CellRange> zeros = new ArrayList<>();
  private boolean uncalculated;
  private int row;
  private int column;

  /** An {@code uncalculated} workbook asks to be calculated when it is opened. */
  TabReader(XmlCursor xml, CellDecoder decoder, Allowance allowance, boolean uncalculated) {
    this.xml = xml;
    this.decoder = decoder;
    this.grid = new CellGrid(allowance);
    this.uncalculated = uncalculated;
  }

  WorkbookTab read(String name) throws XMLStreamException {
    while (xml.child(XmlCursor.ROOT)) {
      for (int list = xml.depth(); xml.child(list); ) {
        switch (xml.name()) {
          case "col" -> readColumns();
          case "row" -> readRow();
          case "mergeCell" -> merged.add(CellRange.of(xml.attribute("ref")));
          default -> {}
        }
      }
    }
    // Programs that cannot calculate save 0 for every formula.
    if (uncalculated) {
      unsaved.addAll(zeros);
    }
    unsaved.forEach(range -> grid.fill(range, CellValue.UNSAVED));
    Merges.apply(merged, grid);
    return new WorkbookTab(name, grid.rows(), hiddenRows, hiddenColumns);
  }

  private void readColumns() {
    int last = Math.min(xml.number("max", 0), InputLimits.COLUMNS);
    if (xml.flag("hidden")) {
      hiddenColumns.set(Math.min(xml.number("min", 1) - 1, last), last);
    }
  }

  private void readRow() throws XMLStreamException {
    row = xml.number("r", row + 1);
    column = -1;
    boolean hidden = xml.flag("hidden");
    for (int cells = xml.depth(); xml.child(cells, "c"); ) {
      readCell();
    }
    if (hidden && grid.rows().containsKey(row)) {
      hiddenRows.set(row);
    }
  }

  private void readCell() throws XMLStreamException {
    String reference = xml.attribute("r");
    CellRange place = reference.isEmpty() ? CellRange.of(row, column + 1) : CellRange.of(reference);
    row = place.top();
    column = place.left();
    String type = xml.attribute("t");
    int style = xml.number("s", 0);
    CellRange results = null;
    String saved = null;
    for (int cell = xml.depth(); xml.child(cell); ) {
      switch (xml.name()) {
        case "f" -> {
          // One array formula gives the values of a whole range.
          boolean array = xml.attribute("t").equals("array") && !xml.attribute("ref").isEmpty();
          results = array ? CellRange.of(xml.attribute("ref")) : place;
        }
        case "v" -> saved = saved == null ? xml.text() : saved;
        case "is" -> {
          saved = xml.richText();
          type = "str";
        }
        default -> {}
      }
    }
    if (results != null && (saved == null || (saved.isBlank() && !type.equals("str")))) {
      grid.set(row, column, CellValue.UNSAVED);
      unsaved.add(results);
    } else if (saved != null) {
      grid.set(row, column, decoder.value(type, style, saved));
      if (results != null && uncalculated) {
        uncalculated = saved.equals("0");
        zeros.add(results);
      }
    }
  }
}
