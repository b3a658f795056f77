package org.contdvrp.io;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** One small week, in each layout that a planner may use. */
final class SheetSamples {
  static final String BY_DAY =
      """
      id,name,latitude,longitude,service,Mon,Tue,Fri,opens,closes,driver,carrier price
      depot,Office,52.5,-0.9,,,,,07:30,15:30,,
      007,Café Nord,52.51,-0.85,30,x,,x,09:00,12:00,Zoe,
      7,Second,52.4,-0.95,12.5,x,x,,,,,18.5
      A3,Third,52.55,-0.8,45,,x,x,,,Abe,
      """;

  static final String BY_VISIT =
      """
      id,name,latitude,longitude,service,day,opens,closes,driver,carrier price
      007,Café Nord,52.51,-0.85,30,Friday,09:00,12:00,Zoe,
      7,Second,52.4,-0.95,12.5,Mon-Tue,,,,18.5
      depot,Office,52.5,-0.9,,,07:30,15:30,,
      007,,,,30,mo,9am,12pm,zoe,
      A3,Third,52.55,-0.8,0:45,Tues,,,Abe,
      A3,Third,52.55,-0.8,45 min,Fri,,,,
      """;

  static final String BY_DATE =
      """
      id,x,y,minutes,date
      depot,0,0,,
      a,3,4,10,2027-01-04
      a,3,4,20,2027-01-08
      """;

  private SheetSamples() {}

  /** {@link #BY_DATE} with typed cells and more columns, between a hidden tab and rush hours. */
  static Path workbook(Path folder) throws IOException {
    Path file = folder.resolve("week.xlsx");
    try (OutputStream out = Files.newOutputStream(file);
        Workbook book = new Workbook(out, "test", "1.0")) {
      Worksheet hidden = book.newWorksheet("Last week");
      fill(hidden, 0, "id", "x", "y");
      hidden.setVisibilityState(VisibilityState.HIDDEN);
      Worksheet list = book.newWorksheet("Clients");
      fill(list, 0, "Week 1");
      fill(list, 2, "ID", "X", "Y", "Minutes", "Date", "Opens");
      fill(list, 3, "depot", 0, 0);
      for (int row = 4; row <= 5; row++) {
        fill(list, row, 7, 3.125, 4, 30.0 / 1440, "", 9.5 / 24);
        list.value(row, 4, LocalDate.of(2027, 1, row == 4 ? 4 : 8));
        list.style(row, 0).format("000").set();
        list.style(row, 2).format("0.0 \"yards\"").set();
        list.style(row, 3).format("[h]:mm").set();
        list.style(row, 4).format("dd/mm/yyyy").set();
        list.style(row, 5).format("h:mm AM/PM").set();
      }
      Worksheet rush = book.newWorksheet("Traffic");
      fill(rush, 0, "from", "factor");
      fill(rush, 1, "09:00", 0.5);
    }
    return file;
  }

  static Map<String, String> unzip(Path file) throws IOException {
    Map<String, String> parts = new LinkedHashMap<>();
    try (ZipFile zip = new ZipFile(file.toFile())) {
      for (ZipEntry entry : zip.stream().toList()) {
        parts.put(
            entry.getName(),
            new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8));
      }
    }
    return parts;
  }

  static Path zip(Path file, Map<String, String> parts) throws IOException {
    try (ZipOutputStream zip =
        new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
      }
    }
    return file;
  }

  private static void fill(Worksheet tab, int row, Object... cells) {
    for (int column = 0; column < cells.length; column++) {
      if (cells[column] instanceof Number number) {
        tab.value(row, column, number);
      } else {
        tab.value(row, column, cells[column].toString());
      }
    }
  }
}
