package org.contdvrp.io.sheet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.contdvrp.io.text.Faults;
import org.contdvrp.io.text.FileInstance;
import org.contdvrp.io.text.Limits;
import org.contdvrp.io.text.Sheet;
import org.contdvrp.io.text.TextFile;
import org.contdvrp.model.Customer;
import org.contdvrp.model.Departures;
import org.contdvrp.model.Distances;
import org.contdvrp.model.InputException;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Labels;
import org.contdvrp.model.Location;
import org.contdvrp.model.Rules;
import org.contdvrp.model.SpeedProfile;
import org.contdvrp.model.TimeWindow;
import org.contdvrp.model.Traffic;
import org.contdvrp.model.Visit;

/** Reads a planner's list of customers. Times are minutes, and distances are kilometres. */
public final class CustomerList {
  /** Kilometres of straight line per hour, where no speed is given. */
  public static final double USUAL_SPEED = 30;

  private static final int SNIFFED_CHARACTERS = 20_000;
  private static final int MOST_LISTED = 10;
  private static final Pattern EXTENSION = Pattern.compile("(?i).*\\.[ct]sv(\\.gz)?");
  private static final Pattern TOTAL = Pattern.compile("(?i)(grand )?(totals?|sum):?");

  private final Sheet sheet;
  private final Header header;
  private final SheetOptions options;
  private final Consumer<String> notices;
  private final Map<String, Draft> drafts = new LinkedHashMap<>();
  private final List<String> idle = new ArrayList<>();
  private final SortedSet<Day> days = new TreeSet<>();

  private CustomerList(Sheet sheet, SheetOptions options, Consumer<String> notices) {
    this.sheet = sheet;
    this.options = options;
    this.notices = notices;
    Sheet.Row row =
        Header.find(sheet)
            .orElseThrow(
                () ->
                    sheet.fault(
                        "has no header row; a customer list starts with headings such as id, name,"
                            + " latitude, longitude, service, Mon, Tue"));
    header = new Header(sheet, row, options.dateOrder());
  }

  /** Returns whether a text file is meant as a customer list, by its headings or its name. */
  public static boolean recognises(TextFile file) {
    String top = file.text().substring(0, Math.min(file.text().length(), SNIFFED_CHARACTERS));
    if (top.toUpperCase(Locale.ROOT).contains("_SECTION")) {
      return false;
    }
    return EXTENSION.matcher(file.path().toString()).matches()
        || top.lines()
            .limit(Header.TITLE_ROWS)
            .anyMatch(line -> Header.knownHeadings(List.of(line.split("[,;\t|]"))) > 2);
  }

  /** Reads the first tab that has a customer list's headings. */
  public static FileInstance read(
      List<Sheet> tabs, SheetOptions options, Consumer<String> notices) {
    List<Sheet> lists = tabs.stream().filter(CustomerList::hasCoordinates).toList();
    Sheet sheet = lists.isEmpty() ? tabs.get(0) : lists.get(0);
    List<String> remarks = new ArrayList<>();
    if (lists.size() > 1) {
      remarks.add(
          "several tabs list customers; only the first, "
              + Faults.quote(sheet.tab())
              + ", is read");
    }
    Instance instance = new CustomerList(sheet, options, remarks::add).instance();
    remarks.forEach(notices);
    return new FileInstance(instance, false, false, false);
  }

  private static boolean hasCoordinates(Sheet tab) {
    return Header.find(tab).stream()
        .flatMap(row -> row.cells().stream())
        .flatMap(cell -> Column.of(cell).stream())
        .anyMatch(column -> column == Column.X || column == Column.LATITUDE);
  }

  private Instance instance() {
    List<Cells> rows = rows();
    Cells depot = depot(rows);
    rows.remove(depot);
    Location home = sheet.at(depot.row(), () -> home(depot));
    WorkingDay workingDay =
        sheet.at(depot.row(), () -> WorkingDay.of(options, depot.hours(), notices));
    VisitCells visits = new VisitCells(header, rows, options.dateOrder());
    sheet.at(
        header.row(), () -> noteDays(header.days().stream().map(Header.DayColumn::day).toList()));
    rows.forEach(cells -> sheet.at(cells.row(), () -> take(cells, visits, workingDay)));
    DriverNames drivers =
        new DriverNames(
            drafts.values().stream().flatMap(draft -> Stream.ofNullable(draft.driver())));
    Map<Day, Integer> numbers = new HashMap<>();
    for (Day day : days) {
      numbers.put(day, day.kind() == Day.Kind.NUMBER ? day.value() : numbers.size() + 1);
    }
    List<Customer> customers =
        drafts.values().stream().map(draft -> draft.customer(numbers, drivers)).toList();
    if (customers.stream().allMatch(customer -> customer.visits().isEmpty())) {
      throw sheet.fault("no customer has a visit; list customers, and mark or name their days");
    }
    visits.notice().ifPresent(notices);
    remark(customers);
    boolean numbered = days.first().kind() == Day.Kind.NUMBER;
    return new Instance(
        new TextFile(sheet.path(), "").stem(),
        numbered ? days.last().value() : days.size(),
        home,
        customers,
        sheet.at(depot.row(), () -> rules(workingDay, customers)),
        header.geographic() ? new Distances.GreatCircle() : Distances.EUCLIDEAN,
        Traffic.of(new SpeedProfile(List.of(0.0), List.of(USUAL_SPEED / 60))),
        new Labels(
            workingDay.start(),
            numbered ? List.of() : days.stream().map(Day::label).toList(),
            drivers.names()));
  }

  private List<Cells> rows() {
    List<Cells> rows = new ArrayList<>();
    Body.below(header.row(), sheet).forEach(row -> rows.add(new Cells(sheet, header, row)));
    Sheet.Row last = rows.get(rows.size() - 1).row();
    if (TOTAL
        .matcher(last.cells().stream().filter(cell -> !cell.isEmpty()).findFirst().orElse(""))
        .matches()) {
      notices.accept(sheet.about(last, "the row of totals is left out"));
      rows.remove(rows.size() - 1);
    }
    return rows;
  }

  private Cells depot(List<Cells> rows) {
    List<Cells> depots = rows.stream().filter(Cells::isDepot).toList();
    if (depots.isEmpty()) {
      depots =
          rows.stream().filter(row -> row.text(Column.NAME).equalsIgnoreCase("depot")).toList();
    }
    if (depots.isEmpty()) {
      throw sheet.fault(
          "has no depot; add a row with the id 'depot' and the place where routes start");
    }
    if (depots.size() > 1) {
      throw sheet.fault(
          depots.get(1).row(),
          "there is already a depot on " + sheet.name(depots.get(0).row()) + "; keep one");
    }
    return depots.get(0);
  }

  private static Location home(Cells depot) {
    Location home = depot.location();
    if (home == null) {
      throw new InputException("the depot has no coordinates; fill them in");
    }
    return home;
  }

  private Draft take(Cells cells, VisitCells visits, WorkingDay workingDay) {
    String id = cells.id();
    Draft draft = drafts.get(id);
    if (draft == null) {
      draft = new Draft(cells);
      drafts.put(id, draft);
    } else if (!header.has(Column.DAY)) {
      throw draft.repeated();
    }
    if (drafts.size() > Limits.CUSTOMERS) {
      throw new InputException(
          "beyond the limit of " + Limits.CUSTOMERS + " customers; split the list by area");
    }
    List<VisitCells.Wish> wishes = visits.of(cells);
    if (wishes.isEmpty()) {
      idle.add(Faults.quote(id) + " on " + sheet.name(cells.row()));
    }
    noteDays(wishes.stream().map(VisitCells.Wish::day).toList());
    draft.add(cells, wishes, workingDay.window(cells.hours()));
    return draft;
  }

  private Set<Day> noteDays(List<Day> named) {
    days.addAll(named);
    if (!days.isEmpty() && days.first().kind() != days.last().kind()) {
      throw new InputException(
          "days are named in two ways, as "
              + days.first().label()
              + " and as "
              + days.last().label()
              + "; use only weekdays, only numbers or only dates");
    }
    if (days.size() > Instance.MAX_DAYS) {
      throw new InputException(
          "beyond the limit of " + Instance.MAX_DAYS + " days; split the list by period");
    }
    return days;
  }

  private static Rules rules(WorkingDay workingDay, List<Customer> customers) {
    boolean windows =
        visits(customers).anyMatch(visit -> !visit.window().equals(TimeWindow.ALWAYS));
    return Rules.builder()
        .shiftEnd(workingDay.shift())
        .horizon(workingDay.restOfDay())
        .departures(windows ? Departures.FLEXIBLE : Departures.FIXED)
        .build();
  }

  private static Stream<Visit> visits(List<Customer> customers) {
    return customers.stream().flatMap(customer -> customer.visits().stream());
  }

  /** Tells of what may be a misspelt heading or an emptied column. */
  private void remark(List<Customer> customers) {
    if (!header.unused().isEmpty()) {
      notices.accept(
          sheet.about(header.row(), "these columns are not used: " + some(header.unused())));
    }
    if (!header.has(Column.DAY) && header.days().isEmpty()) {
      notices.accept("the sheet names no days, so every customer gets one visit on a single day");
    }
    if (!header.has(Column.SERVICE)
        && visits(customers).allMatch(visit -> visit.serviceTime() == 0)) {
      notices.accept("the sheet has no service column, so visits take no time");
    }
    if (!idle.isEmpty()) {
      notices.accept("these rows ask for no visit: " + some(idle));
    }
  }

  private static String some(List<String> items) {
    return String.join(", ", items.subList(0, Math.min(items.size(), MOST_LISTED)))
        + (items.size() > MOST_LISTED ? " and " + (items.size() - MOST_LISTED) + " more" : "");
  }
}
