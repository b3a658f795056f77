package org.contdvrp.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.contdvrp.io.WorkbookSamples.data;
import static org.contdvrp.io.WorkbookSamples.parts;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.contdvrp.io.table.Sheet;
import org.contdvrp.model.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The text that the readers get for a workbook's cells. */
class WorkbookCellsTest {
  @TempDir Path folder;
  private final List<String> notices = new ArrayList<>();

  /** A format that starts with "id" is built in. Day 46391 is Monday, 4 January 2027. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          id 14 | 46391.375 | 2027-01-04
          id 14 | 46390.9999999999 | 2027-01-04
          id 22 | 46391.3125 | 2027-01-04 07:30
          id 22 | 46391 | 2027-01-04
          id 27 | 46391 | 2027-01-04
          id 55 | 46391 | 2027-01-04
          id 55 | 0.375 | 09:00
          id 20 | 0.37499999999 | 09:00
          id 20 | 46392 | 00:00
          id 20 | 1.0833333333 | 02:00
          id 20 | 1 | 24:00
          id 20 | 30 | 720:00
          id 21 | 0.31267361111 | 07:30:15
          id 46 | 1.0833333333 | 26:00
          id 9 | 0.6 | 0.6
          id 0 | 2.9999999999999996 | 3
          id 0 | 52.123456789012345 | 52.123456789012344
          id 0 | 1.23456789012E+11 | 123456789012
          [h]:mm | 1.5 | 36:00
          [mm] | 0.03125 | 00:45
          mm:ss.0 | 0.03125 | 00:45
          [$-409]h:mm\\ AM/PM;@ | 46391.75 | 18:00
          [$-x-systime]h:mm:ss | 0.75 | 18:00
          hh:mm" Uhr, daily" | 46391.75 | 18:00
          [$-F800]dddd\\,\\ mmmm\\ dd\\,\\ yyyy | 46391 | 2027-01-04
          [$-411]ge\\.m\\.d;@ | 46391 | 2027-01-04
          M/d/yyyy H:mm:ss | 46391.75 | 2027-01-04 18:00
          ddd | 46391 | 2027-01-04
          dddd | 2 | Mon
          0000 | 7 | 0007
          [$-409]000;@ | 7 | 007
          0 "days";[Red]-0 | 7 | 7
          #,##0.00\\ [$USD] | 1234.5 | 1234.5
          0.0" h" | 1.5 | 1.5 h
          Standard | 12 | 12
          """)
  void aNumberReadsAsItsFormatMeansIt(String format, String value, String text) throws IOException {
    assertThat(shown(styled("<c s='1'><v>" + value + "</v></c>", format))).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          id 0 | 2027-01-04T07:30:00Z | 2027-01-04 07:30
          id 14 | 2027-01-04T00:00:00.000 | 2027-01-04
          id 20 | 08:59:59.99999999999680575 | 09:00
          id 20 | 1899-12-31T09:00:00 | 09:00
          id 46 | PT26H30M | 26:30
          """)
  void anIsoDateReadsAsItsFormatMeansIt(String format, String value, String text)
      throws IOException {
    assertThat(shown(styled("<c s='1' t='d'><v>" + value + "</v></c>", format))).isEqualTo(text);
  }

  @Test
  void datesMayCountFrom1904() throws IOException {
    Map<String, String> parts = styled("<c s='1'><v>44929</v></c>", "id 14");
    change(parts, "xl/workbook.xml", "<sheets>", "<workbookPr date1904='1'/><sheets>");
    assertThat(shown(parts)).isEqualTo("2027-01-04");
  }

  @Test
  void stringsLoseTheirRunsGuidesAndEscapes() throws IOException {
    String rich = "<r><rPr/><t>山田</t></r><r><t> _x0024_1 </t></r><rPh><t>ヤマダ</t></rPh>";
    Map<String, String> parts =
        parts(
            data(
                "<c t='s'><v>1</v></c>, <c t='inlineStr'><is>"
                    + rich
                    + "</is></c>, <c t='b'><v>1</v></c>, <c t='str'><f>A1</f><v/></c>,"
                    + "<c t='str'><f>A1</f><v>_x005F_x0031_</v></c>"));
    parts.put("xl/strings.xml", "<sst><si><t/></si><si>" + rich + "</si></sst>");
    assertThat(shown(parts)).isEqualTo("山田 $1,山田 $1,true,,_x0031_");
  }

  @Test
  void prefixesAndMissingReferencesDoNotMatter() throws IOException {
    Map<String, String> parts = parts(data("a, <c r='C1'><v>1</v></c>, b; c"));
    parts.replaceAll(
        (name, xml) -> xml.replaceAll("<(/?)", "<$1x:").replaceFirst(">", " xmlns:x='x'>"));
    assertThat(shown(parts)).isEqualTo("a,,1,b; c");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          id,Mon,Tue; a,x; ,,x | B2:C2 A2:A3 | id,Mon,Tue; a,x,x; a,,x
          id,Mon,Tue; a,x; ,x | B3:C3 A2:A3 | id,Mon,Tue; a,x; a,x,x
          Time; ; from,factor; 7,1 | A1:B2 | Time; from,factor; 7,1
          id,name,,x; a,Ann,,1 | B1:C1 B2:C2 | id,name,,x; a,Ann,,1
          id,name,,x; a,Ann,Lee,1 | B1:C1 | id,name,name,x; a,Ann,Lee,1
          id,x; a,1; ; b,2 | A2:A3 B2:B3 | id,x; a,1; b,2
          id,x; a,1; b,old | B2:B3 | id,x; a,1; b,1
          id,x; a,; b,old | B2:B3 | id,x; a; b
          id,x; a,1; b | B2:XFD1048576 | id,x; a,1; b,1
          id,x,Days; ,,Mon,Tue; a,1,x | A1:A2 B1:B2 C1:D1 | id,x,Mon,Tue; a,1,x
          id,Mon,,Tue; ,qty,min,qty,min | A1:A2 B1:C1 D1:E1 | id,Mon qty,Mon min,Tue qty,Tue min
          id,x,y,note; a,1,2; b,3,4 | D1:D3 | id,x,y,note; a,1,2,note; b,3,4,note
          day,driver,customer; Mon,Zoe,a; ,,b | A2:A3 B2:B3 | day,driver,customer; Mon,Zoe,a; Mon,Zoe,b
          """)
  void aMergedValueHoldsForItsCellsUnlessItIsLayout(String rows, String merged, String text)
      throws IOException {
    Path file = WorkbookSamples.save(folder.resolve("book.xlsx"), rows, merged.split(" "));
    Sheet sheet = Sheet.parseFirst(file, notices::add, tab -> tab);
    assertThat(shown(sheet)).isEqualTo(text);
  }

  @Test
  void anArrayFormulaIsSavedOrUnsavedAsAWhole() throws IOException {
    String array = "a, <c><f t='array' ref='B1:B2'>X</f>%s</c>; b, %s";
    assertThat(shown(parts(data(array.formatted("<v>1</v>", "2"))))).isEqualTo("a,1; b,2");
    Sheet.Row second = sheet(parts(data(array.formatted("", "")))).rows().get(1);
    assertThatThrownBy(() -> second.cell(1)).hasMessageContaining("B2: the formula has no saved");
  }

  @Test
  void zerosThatStandInForAllResultsAreNoValues() throws IOException {
    Map<String, String> parts = parts(data("a, <c><f>X</f><v>0</v></c>, <c><f>Y</f><v>0</v></c>"));
    assertThat(sheet(parts).rows().get(0).cell(1)).isEqualTo("0");
    change(parts, "xl/workbook.xml", "</sheets>", "</sheets><calcPr fullCalcOnLoad='1'/>");
    assertThatThrownBy(() -> sheet(parts).rows().get(0).cell(1))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("B1: the formula has no saved");
    change(parts, "xl/tab.xml", "Y</f><v>0", "Y</f><v>5");
    assertThat(sheet(parts).rows().get(0).cell(1)).isEqualTo("0");
  }

  @Test
  void hiddenValuesAreReadAndNamed() throws IOException {
    String columns = "<cols><col min='2' max='16384' hidden='1'/></cols>";
    Sheet sheet = sheet(parts(columns + data("a,b; c").replaceFirst("<row", "<row hidden='true'")));
    assertThat(shown(sheet)).isEqualTo("a,b; c");
    assertThat(notices).singleElement().asString().contains("(row 1 and column B)");
    notices.clear();
    sheet(parts(columns + data("a; c")));
    assertThat(notices).isEmpty();
  }

  private static void change(Map<String, String> parts, String part, String from, String to) {
    parts.put(part, parts.get(part).replace(from, to));
  }

  private static Map<String, String> styled(String cell, String format) {
    Map<String, String> parts = parts(data(cell));
    parts.put(
        "xl/styles.xml",
        """
        <styleSheet><numFmts><numFmt numFmtId='164' formatCode='%s'/></numFmts>
        <cellStyleXfs><xf/><xf/></cellStyleXfs><cellXfs><xf/><xf numFmtId='%s'/></cellXfs>
        <dxfs><dxf><numFmt numFmtId='164' formatCode='0'/></dxf></dxfs></styleSheet>
        """
            .formatted(format, format.startsWith("id ") ? format.substring(3) : "164"));
    return parts;
  }

  private Sheet sheet(Map<String, String> parts) throws IOException {
    return Sheet.parseFirst(
        SheetSamples.zip(folder.resolve("book.xlsx"), parts), notices::add, sheet -> sheet);
  }

  private String shown(Map<String, String> parts) throws IOException {
    return shown(sheet(parts));
  }

  private static String shown(Sheet sheet) {
    return sheet.rows().stream()
        .map(row -> String.join(",", row.cells()))
        .collect(Collectors.joining("; "));
  }
}
