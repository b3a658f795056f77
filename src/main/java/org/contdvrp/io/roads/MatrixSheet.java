package org.contdvrp.io.roads;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.contdvrp.io.table.Sheet;
import org.contdvrp.io.text.Infinities;
import org.contdvrp.io.text.Numbers;
import org.contdvrp.io.text.Times;
import org.contdvrp.model.InputException;
import org.contdvrp.model.Matrix;

/** Reads road times from a sheet: a row per origin, with ids in the margins or in sites' order. */
final class MatrixSheet {
  private static final Set<String> NO_ROAD = Set.of("", "-", "null", "none", "na", "n/a");
  private static final Pattern SECONDS = Pattern.compile("(?i)\\b(?:seconds|secs?)\\b");
  private static final Pattern HOURS = Pattern.compile("(?i)\\bhours\\b");

  private static final double LONGEST = 1e9;

  private final Sheet sheet;
  private final SiteIndex sites;
  private final List<Sheet.Row> rows;
  private final double[][] times;
  private final Infinities infinities = new Infinities();

  private MatrixSheet(Sheet sheet, SiteIndex sites) {
    this.sheet = sheet;
    this.sites = sites;
    List<Sheet.Row> untitled = sheet.rows().stream().dropWhile(MatrixSheet::isTitle).toList();
    rows = untitled.isEmpty() ? sheet.rows() : untitled;
    times = new double[sites.count()][];
  }

  /** A matrix with no ids starts with the depot's time to itself, which is 0 or infinite. */
  static RoadMatrix read(Sheet sheet, SiteIndex sites, Consumer<String> notices) {
    MatrixSheet reader = new MatrixSheet(sheet, sites);
    String corner = reader.rows.get(0).cell(0);
    if (corner.matches("0++(?:[.,]0*+)?") || Infinities.includes(corner)) {
      reader.readInOrder();
    } else {
      reader.readById();
    }
    reader.infinities.tell(sheet.path(), notices);
    return new RoadMatrix(Matrix.of(reader.times), null);
  }

  private static boolean isTitle(Sheet.Row row) {
    return row.width() == 1 && !Numbers.isNumber(row.cell(0));
  }

  private void readInOrder() {
    if (rows.size() != sites.count()) {
      throw sheet.fault(
          "has "
              + rows.size()
              + " rows, but the depot and the customers need "
              + sites.count()
              + "; check whether it was cut short, or put ids in the first row and column");
    }
    int[] columns = IntStream.range(0, sites.count()).toArray();
    for (int from = 0; from < sites.count(); from++) {
      readRow(rows.get(from), from, columns, sites.count(), 1);
    }
  }

  private void readById() {
    Sheet.Row header = rows.get(0);
    int[] columns = places(header.cells().subList(0, header.width()), "column");
    int[] origins = places(rows.stream().map(row -> row.cell(0)).toList(), "row");
    String corner = header.cell(0);
    double unit =
        SECONDS.matcher(corner).find() ? 1.0 / 60 : HOURS.matcher(corner).find() ? Times.HOUR : 1;
    for (int from = 0; from < sites.count(); from++) {
      readRow(rows.get(origins[from]), from, columns, header.width(), unit);
    }
  }

  /** Returns where each site is in a margin. An id that is left over alone is the depot's. */
  private int[] places(List<String> ids, String what) {
    int[] places = new int[sites.count()];
    List<Integer> others = new ArrayList<>();
    for (int place = 1; place < ids.size(); place++) {
      int site = sites.find(ids.get(place));
      if (site < 0) {
        others.add(place);
      } else if (places[site] > 0) {
        throw sheet.fault("has two " + what + "s for " + sites.name(site) + "; keep one");
      } else {
        places[site] = place;
      }
    }
    for (int site = 1; site < places.length; site++) {
      if (places[site] == 0) {
        throw sheet.fault(
            "has no %s for %s; write the ids as the instance does, or leave them out and start with the depot's 0"
                .formatted(what, sites.name(site)));
      }
    }
    if (places[0] == 0 && others.size() != 1) {
      throw sheet.fault("has no " + what + " for the depot; give it the id 'depot'");
    }
    places[0] = places[0] == 0 ? others.get(0) : places[0];
    return places;
  }

  private void readRow(Sheet.Row row, int from, int[] columns, int width, double unit) {
    // A workbook does not store the empty cells at the end of a row.
    boolean cut = sheet.tab().isEmpty() && row.cells().size() < width;
    if (cut || row.width() > width) {
      throw sheet.fault(
          row,
          "has "
              + (cut ? row.cells().size() : row.width())
              + " cells, but needs "
              + width
              + "; correct the row, or check whether the file was cut short");
    }
    times[from] = new double[columns.length];
    for (int to = 0; to < columns.length; to++) {
      times[from][to] = to == from ? 0 : unit * time(row, columns[to]);
    }
  }

  private double time(Sheet.Row row, int column) {
    String cell = row.cell(column);
    boolean digit = !cell.isEmpty() && Character.isDigit(cell.charAt(0));
    if (!digit && NO_ROAD.contains(cell.toLowerCase(Locale.ROOT))) {
      return Double.POSITIVE_INFINITY;
    }
    try {
      String number = sheet.number(cell);
      if (infinities.noRoad(number, () -> "cell " + Sheet.letters(column) + row.line())) {
        return Double.POSITIVE_INFINITY;
      }
      double time = Numbers.amount(number, "a time");
      if (time > LONGEST) {
        throw new InputException("a time must be at most 1e9; write null where there is no road");
      }
      return time;
    } catch (InputException fault) {
      throw sheet.fault(row, "in column " + Sheet.letters(column) + ", " + fault.getMessage());
    }
  }
}
