package org.contdvrp.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.contdvrp.io.text.Numbers;

/** Writes the XML of workbooks directly, to say exactly what a program may have saved. */
final class WorkbookSamples {
  static final Path SAVED = Path.of("src/test/resources/workbooks");

  private WorkbookSamples() {}

  /** Returns the parts of a workbook whose one tab holds the given XML. */
  static Map<String, String> parts(String tab) {
    return new HashMap<>(
        Map.of(
            "_rels/.rels",
            "<Relationships><Relationship Type='a/officeDocument' Target='xl/workbook.xml'/></Relationships>",
            "xl/workbook.xml",
            "<workbook xmlns:r='r'><sheets><sheet name='Tab' r:id='1'/></sheets></workbook>",
            "xl/_rels/workbook.xml.rels",
            "<Relationships><Relationship Id='1' Type='a/worksheet' Target='tab.xml'/>"
                + "<Relationship Id='2' Type='a/styles' Target='/xl/Styles.xml'/>"
                + "<Relationship Id='3' Type='a/sharedStrings' Target='../xl/strings.xml'/></Relationships>",
            "xl/tab.xml",
            "<worksheet>" + tab + "</worksheet>"));
  }

  /**
   * Saves rows that end in semicolons, with commas between their cells. A cell is a number, a text,
   * an error, {@code =} for a formula with no saved value, or XML.
   */
  static Path save(Path file, String rows, String... merged) throws IOException {
    String merges =
        Stream.of(merged)
            .map(range -> "<mergeCell ref='" + range + "'/>")
            .collect(Collectors.joining("", "<mergeCells>", "</mergeCells>"));
    return SheetSamples.zip(file, parts(data(rows) + merges));
  }

  static String data(String rows) {
    return Stream.of(rows.split(";"))
        .map(
            row ->
                Stream.of(row.split(","))
                    .map(cell -> cell(cell.strip()))
                    .collect(Collectors.joining("", "<row>", "</row>")))
        .collect(Collectors.joining("", "<sheetData>", "</sheetData>"));
  }

  private static String cell(String text) {
    if (text.isEmpty() || text.startsWith("<")) {
      return text.isEmpty() ? "<c/>" : text;
    }
    if (text.equals("=")) {
      return "<c><f>A1</f></c>";
    }
    if (text.startsWith("#") || Numbers.isNumber(text)) {
      return "<c t='" + (text.startsWith("#") ? "e" : "n") + "'><v>" + text + "</v></c>";
    }
    return "<c t='inlineStr'><is><t>" + text + "</t></is></c>";
  }
}
