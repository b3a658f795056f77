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
import org.contdvrp.io.language.Term;
import org.contdvrp.io.sheet.calendar.CalendarDay;
import org.contdvrp.io.sheet.calendar.ShiftClock;
import org.contdvrp.io.sheet.heading.DayColumn;
import org.contdvrp.io.sheet.heading.ListColumn;
import org.contdvrp.io.sheet.heading.ListHeader;
import org.contdvrp.io.table.Sheet;
import org.contdvrp.io.text.Faults;
import org.contdvrp.io.text.FileInstance;
import org.contdvrp.io.text.InputLimits;
import org.contdvrp.io.text.TextFile;
import org.contdvrp.io.text.Times;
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

  /** That speed all day, in kilometres per minute. */
  public static final Traffic USUAL_TRAFFIC =
      Traffic.of(new SpeedProfile(List.of(0.0), List.of(USUAL_SPEED / Times.HOUR)));

  private static final int SNIFFED_CHARACTERS = 20_000;
  private static final Pattern EXTENSION = Pattern.compile("(?i).*\\.[ct]sv(\\.gz)?");

  private final Sheet sheet;
  private final Sheet.Row headings;
  private final List<Sheet.Row> body;
  private final ListHeader header;
  private final SheetOptions options;
  private final Remarks remarks;
  private final Map<String, Draft> drafts = new LinkedHashMap<>();
  private final List<String> idle = new ArrayList<>();
  private final SortedSet<CalendarDay> days = new TreeSet<>();

  private CustomerList(Sheet sheet, SheetOptions options, Remarks remarks) {
    this.sheet = sheet;
    this.options = options;
    this.remarks = remarks;
    headings =
        ListHeader.find(sheet)
            .orElseThrow(
                () ->
                    sheet.fault(
                        "has no header row; a customer list starts with headings such as id, name,"
                            + " latitude, longitude, service, Mon, Tue"));
    body = withoutTotals(Body.below(headings, sheet));
    header =
        sheet.at(
            headings,
            () ->
                new ListHeader(
                    headings,
                    body,
                    options.dateOrder(),
                    options.ignored(),
                    remarks.about(headings)));
  }

  /** Returns whether a text file is meant as a customer list, by its headings or its name. */
  public static boolean recognises(TextFile file) {
    String top = file.text().substring(0, Math.min(file.text().length(), SNIFFED_CHARACTERS));
    if (top.toUpperCase(Locale.ROOT).contains("_SECTION")) {
      return false;
    }
    return EXTENSION.matcher(file.path().toString()).matches()
        || top.lines()
            .limit(ListHeader.TITLE_ROWS)
            .anyMatch(line -> ListHeader.knownHeadings(List.of(line.split("[,;\t|]"))) > 2);
  }

  /** Reads the first tab that has a customer list's headings. */
  public static FileInstance read(
      List<Sheet> tabs, SheetOptions options, Consumer<String> notices) {
    Sheet sheet = Sheet.pick(tabs, CustomerList::hasCoordinates, notices);
    Remarks remarks = new Remarks(sheet);
    if (tabs.size() > 1 && tabs.stream().filter(CustomerList::hasCoordinates).count() > 1) {
      remarks.add(
          "several tabs list customers; only the first, "
              + Faults.quote(sheet.tab())
              + ", is read");
    }
    Instance instance = new CustomerList(sheet, options, remarks).instance();
    remarks.tell(notices);
    return new FileInstance(instance);
  }

  private static boolean hasCoordinates(Sheet tab) {
    return ListHeader.find(tab).filter(ListHeader::hasCoordinates).isPresent();
  }

  private Instance instance() {
    List<Cells> rows = new ArrayList<>();
    body.forEach(row -> rows.add(new Cells(sheet, header, row)));
    Geography geography = new Geography(sheet, header, rows, options.depot(), remarks);
    Cells depot = geography.depotRow();
    rows.remove(depot);
    Location home = geography.depot();
    ListCalendar timetable = new ListCalendar(header, rows, depot, options, remarks);
    ShiftClock workingDay = timetable.workingDay();
    VisitCells visits = new VisitCells(header, rows, timetable, remarks);
    sheet.at(headings, () -> noteDays(header.days().stream().map(DayColumn::day).toList()));
    rows.forEach(cells -> sheet.at(cells.row(), () -> take(cells, visits, timetable)));
    DriverNames drivers =
        new DriverNames(
            drafts.values().stream().flatMap(draft -> Stream.ofNullable(draft.driver())));
    Map<CalendarDay, Integer> numbers = new HashMap<>();
    for (CalendarDay day : days) {
      numbers.put(day, day.kind() == CalendarDay.Naming.NUMBER ? day.value() : numbers.size() + 1);
    }
    List<Customer> customers =
        drafts.values().stream().map(draft -> draft.customer(numbers, drivers)).toList();
    if (customers.stream().allMatch(customer -> customer.visits().isEmpty())) {
      throw sheet.fault("no customer has a visit; list customers, and mark or name their days");
    }
    visits.notice().ifPresent(remarks::add);
    geography.remark(home, drafts.values());
    drivers.remark(remarks::add);
    remark(customers, timetable);
    boolean numbered = days.first().kind() == CalendarDay.Naming.NUMBER;
    return new Instance(
        new TextFile(sheet.path(), "").stem(),
        numbered ? days.last().value() : days.size(),
        home,
        customers,
        sheet.at(depot == null ? headings : depot.row(), () -> rules(workingDay, customers)),
        header.geographic() ? new Distances.GreatCircle() : Distances.EUCLIDEAN,
        USUAL_TRAFFIC,
        new Labels(
            workingDay.start(),
            numbered ? List.of() : days.stream().map(CalendarDay::label).toList(),
            drivers.names()));
  }

  private List<Sheet.Row> withoutTotals(List<Sheet.Row> rows) {
    Sheet.Row last = rows.get(rows.size() - 1);
    if (!Term.TOTAL.is(
        last.cells().stream().filter(cell -> !cell.isEmpty()).findFirst().orElse(""))) {
      return rows;
    }
    remarks.about(last).accept("the row of totals is left out");
    return rows.subList(0, rows.size() - 1);
  }

  private Draft take(Cells cells, VisitCells visits, ListCalendar timetable) {
    String id = cells.id();
    Draft draft = drafts.get(id);
    if (draft == null) {
      draft = new Draft(cells);
      drafts.put(id, draft);
    } else if (!timetable.isByVisit()) {
      throw draft.repeated();
    }
    if (drafts.size() > InputLimits.CUSTOMERS) {
      throw new InputException(
          "beyond the limit of " + InputLimits.CUSTOMERS + " customers; split the list by area");
    }
    List<VisitCells.Wish> wishes = visits.of(cells);
    if (wishes.isEmpty()) {
      idle.add(Faults.quote(id) + " on " + sheet.name(cells.row()));
    }
    noteDays(wishes.stream().map(VisitCells.Wish::day).toList());
    draft.add(cells, wishes);
    String driver = cells.text(ListColumn.DRIVER);
    if (Term.ANYONE.is(driver)) {
      remarks
          .about(cells.row())
          .accept("the driver " + Faults.quote(driver) + " is read as any driver");
    }
    return draft;
  }

  private Set<CalendarDay> noteDays(List<CalendarDay> named) {
    days.addAll(named);
    if (!days.isEmpty() && days.first().kind() != days.last().kind()) {
      throw new InputException(
          "days are named in two ways, as %s and as %s; use only weekdays, only numbers or only dates"
              .formatted(days.first().label(), days.last().label()));
    }
    if (days.size() > Instance.MAX_DAYS) {
      throw new InputException(
          "beyond the limit of " + Instance.MAX_DAYS + " days; split the list by period");
    }
    return days;
  }

  private static Rules rules(ShiftClock workingDay, List<Customer> customers) {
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
  private void remark(List<Customer> customers, ListCalendar timetable) {
    if (!header.unused().isEmpty()) {
      remarks
          .about(headings)
          .accept("these columns are not used: " + Remarks.some(header.unused()));
    }
    if (!timetable.isByVisit() && header.days().isEmpty()) {
      remarks.add("the sheet names no days, so every customer gets one visit on a single day");
    }
    if (!header.has(ListColumn.SERVICE)
        && visits(customers).allMatch(visit -> visit.serviceTime() == 0)) {
      remarks.add("the sheet has no service column, so visits take no time");
    }
    if (!idle.isEmpty()) {
      remarks.add("these rows ask for no visit: " + Remarks.some(idle));
    }
  }
}
