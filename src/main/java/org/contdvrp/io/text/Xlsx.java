package org.contdvrp.io.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.contdvrp.model.InputException;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** Reads the tabs of a workbook as text. Formulas are not run: their saved values count. */
final class Xlsx {
  private static final int SIGNATURE_BYTES = 8;
  private static final int BUFFER_BYTES = 1 << 16;

  private final Path path;
  private long cells;

  private Xlsx(Path path) {
    this.path = path;
  }

  static boolean isWorkbook(Path path) {
    byte[] signature = signature(path);
    return ReadableWorkbook.isOOXMLZipHeader(signature) || ReadableWorkbook.isOLE2Header(signature);
  }

  static List<Sheet> tabs(Path path) {
    if (ReadableWorkbook.isOLE2Header(signature(path))) {
      throw new InputException(
          path + ": is an old xls workbook or has a password; save it as plain xlsx or CSV");
    }
    try {
      return new Xlsx(path).read();
    } catch (InputException fault) {
      throw fault;
    } catch (IOException | RuntimeException fault) {
      // The library meets damaged XML with unchecked exceptions of many kinds.
      throw new InputException(
          path + ": is damaged, cut short or no xlsx workbook; save it again as xlsx or CSV",
          fault);
    }
  }

  /** Leaves pipes unread, and leaves a file that cannot be opened to the text reader's message. */
  private static byte[] signature(Path path) {
    if (!Files.isRegularFile(path)) {
      return new byte[SIGNATURE_BYTES];
    }
    try (InputStream stream = Files.newInputStream(path)) {
      return Arrays.copyOf(stream.readNBytes(SIGNATURE_BYTES), SIGNATURE_BYTES);
    } catch (IOException unreadable) {
      return new byte[SIGNATURE_BYTES];
    }
  }

  private List<Sheet> read() throws IOException {
    ReadingOptions options = new ReadingOptions(inspect(), true);
    List<Sheet> tabs = new ArrayList<>();
    try (ReadableWorkbook workbook = new ReadableWorkbook(path.toFile(), options)) {
      XlsxCells texts = new XlsxCells(workbook.isDate1904());
      for (org.dhatim.fastexcel.reader.Sheet tab : workbook.getSheets().toList()) {
        if (tab.getVisibility() == SheetVisibility.VISIBLE) {
          try (Stream<Row> stream = tab.openStream()) {
            List<Sheet.Row> rows =
                stream.map(row -> row(row, texts)).filter(row -> row.width() > 0).toList();
            if (!rows.isEmpty()) {
              DecimalMarks marks = new DecimalMarks(rows, DecimalMarks.Hint.WORKBOOK);
              tabs.add(new Sheet(path, tab.getName(), rows, marks));
            }
          }
        }
      }
    }
    if (tabs.isEmpty()) {
      throw new InputException(path + ": all visible tabs are empty; check that it was saved");
    }
    return tabs;
  }

  /** Measures the parts by unpacking them, as stated sizes can lie. Tells if there are styles. */
  private boolean inspect() throws IOException {
    int limit = Limits.fileBytes();
    long bytes = 0;
    boolean styles = false;
    byte[] buffer = new byte[BUFFER_BYTES];
    try (ZipFile zip = new ZipFile(path.toFile())) {
      if (zip.size() > Limits.WORKBOOK_PARTS) {
        throw new InputException(
            path + ": has more than " + Limits.WORKBOOK_PARTS + " parts; save the one tab as CSV");
      }
      for (ZipEntry entry : zip.stream().toList()) {
        styles |= entry.getName().toLowerCase(Locale.ROOT).endsWith("styles.xml");
        try (InputStream part = zip.getInputStream(entry)) {
          for (int read = 0; read >= 0; read = part.read(buffer)) {
            bytes += read;
            if (bytes > limit) {
              throw TextFile.tooLarge(path, limit);
            }
          }
        }
      }
    }
    return styles;
  }

  private Sheet.Row row(Row row, XlsxCells texts) {
    cells += row.getCellCount();
    String excess = Limits.excess(row.getRowNum(), row.getCellCount(), cells);
    if (excess != null) {
      throw new InputException(path + ", row " + row.getRowNum() + ": " + excess);
    }
    List<String> all = row.stream().map(texts::text).toList();
    int width = new Sheet.Row(row.getRowNum(), all).width();
    return new Sheet.Row(row.getRowNum(), List.copyOf(all.subList(0, width)));
  }
}
