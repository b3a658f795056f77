package org.contdvrp.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.contdvrp.io.WorkbookSamples.SAVED;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.contdvrp.ConTdvrp;
import org.contdvrp.io.table.Sheet;
import org.contdvrp.model.Customer;
import org.contdvrp.model.InputException;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Plan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whole workbooks, as lists, rush hours, matrices and rotas. */
class WorkbookFilesTest {
  private static final String LIST = "id,x,y,service; depot,0,0,; a,3,4,10";
  @TempDir Path folder;

  /** The rows have ids, places and service times in front of the given columns. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          east-asian-formats-dates.xlsx | date | 2027-01-04 | 2027-01-04 | 2027-01-05
          east-asian-formats-headings.xlsx | 2027-01-04,2027-01-05 | x, | x,x | ,x
          east-asian-formats-times.xlsx | opens,closes | 9:00,11:00 | 10:00,12:00 | 13:00,15:00
          time-with-date-clients.xlsx | opens,closes | 9:00,11:00 | 10:00,12:00 | 13:00,15:00
          gzipped-clients.xlsx.gz | check | x | x | x
          merged-cells-clients.xlsx | Mon,Tue,carer | x,x,Carer A | x,x,Carer A | x,x,Carer B
          shared-formula-clients.xlsx | demand | 4 | 6 | 3
          strict-plain.xlsx | Mon | x | x | x
          strict-dates.xlsx | date,opens,closes | 2027-01-04,9:00,11:00 | 2027-01-04,10:00,12:00 | 2027-01-05,13:00,15:00
          """)
  void aWorkbookReadsAsItsCsv(String file, String headings, String a, String b, String c) {
    String csv =
        """
        id,latitude,longitude,service,%s
        depot,52.6,-0.9
        A1,52.62,-0.93,20,%s
        B2,52.58,-0.87,30,%s
        C3,52.61,-0.85,15,%s
        """;
    assertSame(ConTdvrp.read(SAVED.resolve(file)), csv.formatted(headings, a, b, c));
  }

  /** It has dates from 1904, a title, headings in two rows, a hidden row and unused errors. */
  @ParameterizedTest
  @CsvSource({"libreoffice.xlsx", "libreoffice.xlsm"})
  void readsWhatLibreOfficeSaved(String file) {
    assertSame(
        ConTdvrp.read(SAVED.resolve(file)),
        """
        id,latitude,longitude,service,2027-01-04,2027-01-05,opens,carer
        depot,52.6,-0.9,,,,,
        007,52.62,-0.93,20,x,x,9:00,Carer A
        008,52.58,-0.87,30,x,,,Carer A
        """);
  }

  @Test
  void escapesAreDecodedOnce() {
    Instance instance = ConTdvrp.read(SAVED.resolve("escapes-clients.xlsx"));
    assertThat(instance.customers())
        .extracting(Customer::name)
        .containsExactly("Client 1\nside door", "Client 2", "Flat_x0031_");
    assertThat(instance.labels().drivers()).containsExactly("Carer A", "Carer B");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          error-cells-clients.xlsx | , tab 'Clients', cell E3: holds the error #N/A
          unsaved-formula-clients.xlsx | , tab 'Clients', cell F3: the formula has no saved value
          unsaved-formula-carer.xlsx | , tab 'Clients', cell E4: the formula has no saved value
          libreoffice.xls | : is an old xls workbook; open it in a spreadsheet, and save it as xlsx
          libreoffice.ods | : is an OpenDocument file (ods); open it in a spreadsheet, and save it
          """)
  void aRefusalNamesThePlaceAndTheCause(String file, String message) {
    assertRefused(SAVED.resolve(file), message);
  }

  @Test
  void otherKindsOfFileGetTheirRemedy() throws IOException {
    Path file = folder.resolve("list.xls");
    Map<String, String> parts = WorkbookSamples.parts("");
    assertRefused(SheetSamples.zip(file, parts), ": all visible tabs are empty");
    parts.replaceAll((name, xml) -> xml.replace("workbook.xml", "workbook.bin"));
    assertRefused(SheetSamples.zip(file, parts), ": is a binary xlsb workbook");
    assertRefused(SheetSamples.zip(file, Map.of("list.csv", LIST)), ": is a zip archive");
    assertRefused(Files.writeString(file, "<html><table><tr>"), ": is a table in XML or HTML");
    // A password makes a compound file, as an xls is, with a stream of this name.
    byte[] compound = Files.readAllBytes(SAVED.resolve("libreoffice.xls"));
    byte[] name = "EncryptedPackage".getBytes(StandardCharsets.UTF_16LE);
    System.arraycopy(name, 0, compound, 1024, name.length);
    assertRefused(Files.write(file, compound), ": has a password");
  }

  @Test
  void damageIsRefusedOrChangesNothing() throws IOException {
    Path whole = SAVED.resolve("merged-cells-clients.xlsx");
    List<Sheet.Row> rows = Sheet.parseFirst(whole, notice -> {}, Sheet::rows);
    Random random = new Random(1);
    int refused = 0;
    for (int trial = 0; trial < 300; trial++) {
      byte[] bytes = Files.readAllBytes(whole);
      int at = 4 + random.nextInt(bytes.length - 4);
      bytes[at] ^= (byte) (1 << random.nextInt(8));
      Path file =
          Files.write(folder.resolve("hit.xlsx"), trial < 20 ? Arrays.copyOf(bytes, at) : bytes);
      try {
        assertThat(Sheet.parseFirst(file, notice -> {}, Sheet::rows)).isEqualTo(rows);
      } catch (InputException fault) {
        refused++;
      }
    }
    assertThat(refused).isGreaterThan(100);
  }

  @Test
  void aListIsRefusedOnlyForTheCellsThatItUses() throws IOException {
    String rows = "id,x,y,service,check; depot,0,0,,#REF!; a,3,4,10,=; ,,,,#N/A";
    assertSame(ConTdvrp.read(save("list", rows)), LIST.replace("; ", "\n"));
    assertRefused(save("list", rows + "; =,=,="), ", tab 'Tab', cell A5: the formula");
    String csv = "id,x,y,driver\ndepot,0,0,\na,3,4,#N/A\n";
    assertRefused(Samples.save(folder, "list.csv", csv), ", cell D3: holds the error #N/A");
    assertThat(ConTdvrp.read(Samples.save(folder, "list.csv", csv.replace("driver", "check"))))
        .extracting(instance -> instance.customers().size())
        .isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          profile | Traffic,#N/A; from,factor,check; 09:00,0.5,#N/A | 0.5 | B3
          road-times | Roads; min,depot,a,b; depot,=,7,#N/A; a,8,0,=; b,#N/A,=,0 | 8 | B4
          """)
  void aTableIsRefusedOnlyForTheCellsThatItUses(
      String option, String rows, String used, String cell) throws IOException {
    Path list = save("list", LIST);
    Map<String, String> options = Map.of(option, save("table", rows).toString());
    Instance instance = ConTdvrp.read(list, options);
    save("table", rows.replaceAll("=|#N/A", "0"));
    assertThat(instance).isEqualTo(ConTdvrp.read(list, options));
    save("table", rows.replace(used, "#REF!"));
    assertThatThrownBy(() -> ConTdvrp.read(list, options))
        .hasMessageContaining("cell " + cell + ": holds the error #REF!");
  }

  @Test
  void aRotaIsRefusedOnlyForTheCellsThatItUses() throws IOException {
    Instance instance = ConTdvrp.read(save("list", LIST));
    Plan plan = ConTdvrp.readPlan(save("rota", "Day,Driver,Customer; 1,1,a"), instance);
    assertThat(ConTdvrp.readPlan(save("rota", "Day,Driver,Customer,Paid; 1,1,a,#N/A"), instance))
        .isEqualTo(plan);
    assertThatThrownBy(
            () -> ConTdvrp.readPlan(save("rota", "Day,Driver,Customer; 1,=,a"), instance))
        .hasMessageContaining("cell B2: the formula has no saved value");
  }

  private Path save(String name, String rows) throws IOException {
    return WorkbookSamples.save(folder.resolve(name + ".xlsx"), rows);
  }

  private void assertSame(Instance instance, String csv) {
    assertThat(instance)
        .isEqualTo(ConTdvrp.read(Samples.save(folder, instance.name() + ".csv", csv)));
  }

  private static void assertRefused(Path file, String message) {
    assertThatThrownBy(() -> ConTdvrp.read(file))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith(file + message);
  }
}
