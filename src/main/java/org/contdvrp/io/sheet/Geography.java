package org.contdvrp.io.sheet;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.contdvrp.io.language.Term;
import org.contdvrp.io.sheet.heading.ListColumn;
import org.contdvrp.io.sheet.heading.ListHeader;
import org.contdvrp.io.sheet.place.Coordinates;
import org.contdvrp.io.sheet.place.Strays;
import org.contdvrp.io.table.Sheet;
import org.contdvrp.model.InputException;
import org.contdvrp.model.Location;
import org.jspecify.annotations.Nullable;

/** Finds a list's depot, and tells of places that look wrong. */
final class Geography {
  private final Sheet sheet;
  private final ListHeader header;
  private final Remarks remarks;
  private final @Nullable Coordinates given;
  private final @Nullable Cells depotRow;

  Geography(
      Sheet sheet,
      ListHeader header,
      List<Cells> rows,
      @Nullable Coordinates given,
      Remarks remarks) {
    this.sheet = sheet;
    this.header = header;
    this.remarks = remarks;
    this.given = given;
    depotRow =
        only(
                rows,
                row ->
                    says(row, Term.DEPOT::isSurely)
                        || Term.YES.isSurely(row.text(ListColumn.DEPOT)))
            .or(() -> only(rows, row -> Term.DEPOT.isSurely(row.text(ListColumn.NAME))))
            .or(() -> given == null ? likely(rows) : Optional.empty())
            .orElse(null);
  }

  /** Returns the depot's row, which a list may lack where the option gives the place. */
  @Nullable Cells depotRow() {
    return depotRow;
  }

  Location depot() {
    Cells row = depotRow;
    if (given != null) {
      if (row != null) {
        remarks.about(row.row()).accept("--depot replaces this depot's coordinates");
      }
      return given.ofOption(header.geographic());
    }
    if (row == null) {
      throw sheet.fault(
          "has no depot; give the place where routes start with --depot "
              + (header.geographic() ? "LATITUDE,LONGITUDE" : "X,Y")
              + ", or add a row with the id 'depot'");
    }
    return sheet.at(
        row.row(),
        () ->
            Optional.ofNullable(row.location())
                .orElseThrow(
                    () ->
                        new InputException(
                            "the depot has no coordinates; fill them in, or give --depot")));
  }

  void remark(Location depot, Collection<Draft> customers) {
    List<Location> places = new ArrayList<>(List.of(depot));
    customers.forEach(customer -> places.add(customer.location()));
    if (!header.geographic()) {
      if (Strays.lookLikeDegrees(places)) {
        remarks.add(
            "X and Y look like degrees, but are read as kilometres; if they are degrees, head them longitude and latitude");
      }
      return;
    }
    if (header.has(ListColumn.COORDINATES)
        && header.longitudeFirst().isEmpty()
        && customers.stream().anyMatch(Geography::leavesOrderOpen)) {
      remarks.add(
          "the coordinates are read as latitude, then longitude; for the other order, head the column 'lon lat'");
    }
    Strays strays = new Strays(places);
    Consumer<String> ofDepot =
        given != null || depotRow == null ? remarks::add : remarks.about(depotRow.row());
    strays
        .doubt(depot)
        .ifPresent(doubt -> ofDepot.accept((given == null ? "the depot " : "--depot ") + doubt));
    for (Draft customer : customers) {
      strays
          .doubt(customer.location())
          .ifPresent(
              doubt -> remarks.about(customer.first().row()).accept(customer.who() + " " + doubt));
    }
  }

  private static boolean leavesOrderOpen(Draft customer) {
    return Coordinates.find(customer.first().text(ListColumn.COORDINATES))
        .filter(pair -> !pair.showsOrder())
        .isPresent();
  }

  private static boolean says(Cells row, Predicate<String> isDepot) {
    return isDepot.test(row.text(ListColumn.ID)) || isDepot.test(row.text(ListColumn.TYPE));
  }

  private Optional<Cells> only(List<Cells> rows, Predicate<Cells> isDepot) {
    List<Cells> depots = rows.stream().filter(isDepot).toList();
    if (depots.size() > 1) {
      throw sheet.fault(
          depots.get(1).row(),
          "there is already a depot on " + sheet.name(depots.get(0).row()) + "; keep one");
    }
    return depots.stream().findFirst();
  }

  /** A word such as "warehouse" may name a customer too. */
  private Optional<Cells> likely(List<Cells> rows) {
    List<Cells> depots =
        rows.stream()
            .filter(row -> says(row, Term.DEPOT::is) || Term.DEPOT.is(row.text(ListColumn.NAME)))
            .toList();
    if (depots.size() != 1) {
      return Optional.empty();
    }
    remarks.about(depots.get(0).row()).accept("this row is taken for the depot");
    return Optional.of(depots.get(0));
  }
}
