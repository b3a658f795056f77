package org.contdvrp.io.workbook;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.contdvrp.io.text.TextFile;
import org.contdvrp.model.InputException;

/** Finds a workbook's tabs, and what their cells refer to. Its faults do not name the file. */
public final class WorkbookReader {
  /** The bytes that {@link #recognises} needs. */
  public static final int SIGNATURE_BYTES = 4;

  private static final String ZIP = "PK\3\4";
  private static final String COMPOUND_FILE = "\320\317\21\340";
  private static final String ENCRYPTED =
      latin("EncryptedPackage".getBytes(StandardCharsets.UTF_16LE));

  private record ListedTab(String name, String relation) {}

  private final Parts parts;
  private final Allowance allowance = new Allowance();
  private final List<ListedTab> visible = new ArrayList<>();
  private final List<CellValue> strings = new ArrayList<>();
  private final List<CellFormat> formats = new ArrayList<>();
  private boolean from1904;
  private boolean uncalculated;

  private WorkbookReader(ZipFile zip) {
    parts = new Parts(zip, allowance);
  }

  /** Returns whether a file starts as a workbook does, even one of a kind that is refused. */
  public static boolean recognises(byte[] signature) {
    return latin(signature).equals(ZIP) || latin(signature).equals(COMPOUND_FILE);
  }

  /** Returns the visible tabs that are not empty. */
  public static List<WorkbookTab> read(byte[] bytes) {
    if (bytes.length > 0 && bytes[0] == (byte) COMPOUND_FILE.charAt(0)) {
      throw latin(bytes).contains(ENCRYPTED)
          ? new InputException("has a password; open it, and save a copy without one as xlsx")
          : otherKind("an old xls workbook");
    }
    try (ZipFile zip =
        ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes)).get()) {
      return new WorkbookReader(zip).tabs();
    } catch (InputException fault) {
      throw fault;
    } catch (IOException | XMLStreamException | RuntimeException fault) {
      // Damage also shows as a malformed number, or an index beyond a table.
      throw new InputException(
          "is damaged, cut short or no xlsx workbook; save it again as xlsx or CSV", fault);
    }
  }

  private static String latin(byte[] bytes) {
    return new String(bytes, StandardCharsets.ISO_8859_1);
  }

  private static InputException otherKind(String kind) {
    return new InputException(
        "is " + kind + "; open it in a spreadsheet, and save it as xlsx or CSV");
  }

  private List<WorkbookTab> tabs() throws IOException, XMLStreamException {
    String main = mainPart();
    readSettings(parts.open(main));
    Map<String, Parts.Relation> relations = new HashMap<>();
    for (Parts.Relation relation : parts.relations(main)) {
      relations.put(relation.id(), relation);
      // Some programs link to a table of strings that they had no need to write.
      if (relation.kind().equals("sharedStrings") && parts.has(relation.part())) {
        readStrings(parts.open(relation.part()));
      } else if (relation.kind().equals("styles") && parts.has(relation.part())) {
        readFormats(parts.open(relation.part()));
      }
    }
    CellDecoder decoder = new CellDecoder(strings, formats, from1904);
    List<WorkbookTab> tabs = new ArrayList<>();
    for (ListedTab tab : visible) {
      Parts.Relation relation = relations.get(tab.relation());
      if (relation == null) {
        throw new IOException("no part for the tab " + tab.name());
      }
      if (relation.kind().equals("worksheet")) {
        XmlCursor xml = parts.open(relation.part());
        tabs.add(new TabReader(xml, decoder, allowance, uncalculated).read(tab.name()));
      }
    }
    tabs.removeIf(tab -> tab.rows().isEmpty());
    return tabs;
  }

  private String mainPart() throws IOException, XMLStreamException {
    String main =
        parts.relations("").stream()
            .filter(relation -> relation.kind().equals("officeDocument"))
            .map(Parts.Relation::part)
            .findFirst()
            .orElse("xl/workbook.xml");
    if (main.endsWith(".bin")) {
      throw otherKind("a binary xlsb workbook");
    }
    if (parts.has(main)) {
      return main;
    }
    if (parts.has("meta-inf/manifest.xml")) {
      throw otherKind("an OpenDocument file (ods)");
    }
    if (parts.has("index/document.iwa")) {
      throw otherKind("an Apple Numbers file");
    }
    throw new InputException(
        "is a zip archive, but no xlsx workbook; unpack it, or save it as xlsx or CSV");
  }

  private void readSettings(XmlCursor xml) throws XMLStreamException {
    if (!xml.name().equals("workbook")) {
      throw new InputException("is a document, but no xlsx workbook; copy its table into one");
    }
    while (xml.child(XmlCursor.ROOT)) {
      switch (xml.name()) {
        case "workbookPr" -> from1904 = xml.flag("date1904");
        case "calcPr" -> uncalculated = xml.flag("fullCalcOnLoad");
        case "sheets" -> {
          for (int list = xml.depth(); xml.child(list, "sheet"); ) {
            if (!xml.attribute("state").matches("hidden|veryHidden")) {
              visible.add(
                  new ListedTab(XmlCursor.unescaped(xml.attribute("name")), xml.attribute("id")));
            }
          }
        }
        default -> {}
      }
    }
  }

  private void readStrings(XmlCursor xml) throws XMLStreamException {
    while (xml.child(XmlCursor.ROOT, "si")) {
      strings.add(CellValue.of(TextFile.trim(xml.richText())));
    }
  }

  private void readFormats(XmlCursor xml) throws XMLStreamException {
    Map<Integer, CellFormat> custom = new HashMap<>();
    List<Integer> ids = new ArrayList<>();
    while (xml.child(XmlCursor.ROOT)) {
      int list = xml.depth();
      if (xml.name().equals("numFmts")) {
        while (xml.child(list, "numFmt")) {
          custom.put(xml.number("numFmtId", -1), CellFormat.of(xml.attribute("formatCode")));
        }
      } else if (xml.name().equals("cellXfs")) {
        while (xml.child(list)) {
          // A style may come wrapped, in one spelling for its own program and one for the others.
          if (xml.name().equals("xf")
              || (xml.child(list + 1, "Fallback") && xml.child(list + 2, "xf"))) {
            ids.add(xml.number("numFmtId", 0));
          }
        }
      }
    }
    ids.forEach(id -> formats.add(custom.computeIfAbsent(id, CellFormat::builtIn)));
  }
}
