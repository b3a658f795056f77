package org.contdvrp.io.sheet.heading;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.contdvrp.io.language.Term;
import org.contdvrp.io.language.Vocabulary;
import org.contdvrp.io.sheet.calendar.DateOrder;
import org.contdvrp.io.sheet.calendar.DayNames;
import org.contdvrp.io.sheet.heading.Claims.Claim;
import org.contdvrp.io.sheet.heading.Contents.Look;
import org.contdvrp.io.sheet.heading.Meaning.Match;
import org.contdvrp.io.table.Sheet;
import org.contdvrp.io.text.Faults;
import org.contdvrp.model.InputException;
import org.jspecify.annotations.Nullable;

/** The header row of a customer list: which column holds what. Its faults have no place. */
public final class ListHeader {
  /** How far down a header is looked for. */
  public static final int TITLE_ROWS = 50;

  private static final Set<ListColumn> PLACES =
      EnumSet.of(ListColumn.X, ListColumn.LATITUDE, ListColumn.COORDINATES);

  private final List<String> headings;
  private final Map<ListColumn, Claim> columns;
  private final List<DayColumn> days = new ArrayList<>();
  private final Map<Integer, Contents> unused = new TreeMap<>();
  private final boolean geographic;
  private final double serviceUnit;

  /**
   * Reads the headings, with the rows below them as evidence.
   *
   * @param ignored the headings or letters of the columns to leave out
   */
  public ListHeader(
      Sheet.Row row,
      List<Sheet.Row> body,
      @Nullable DateOrder dateOrder,
      List<String> ignored,
      Consumer<String> notices) {
    int width = body.stream().mapToInt(Sheet.Row::width).reduce(row.width(), Math::max);
    headings = IntStream.range(0, width).mapToObj(index -> text(row, index)).toList();
    Set<Integer> taken = ignored(ignored, notices);
    DayColumn.initials(headings).stream().filter(day -> taken.add(day.index())).forEach(days::add);
    DayNames names = new DayNames(dateOrder, headings.stream());
    Claims claims = new Claims();
    for (int index = 0; index < width; index++) {
      int at = index;
      if (!taken.contains(at) && !takeDays(at, names)) {
        Contents contents = new Contents(body.stream().map(below -> text(below, at)).toList());
        unused.put(at, contents);
        claims.add(at, headings.get(at), contents);
      }
    }
    columns = claims.settle(notices);
    geographic = settlePlace();
    serviceUnit = has(ListColumn.SERVICE) ? heading(ListColumn.SERVICE).unit().orElse(1.0) : 1;
    columns.values().forEach(claim -> unused.remove(claim.index()));
    check();
    checkUnused(claims);
    columns.forEach(
        (column, claim) -> {
          if (isGuess(column, claim)) {
            notices.accept("the column " + claim.name() + " is read as " + column.title());
          }
        });
  }

  /** Finds the row near the top with the most known headings, of which it needs two. */
  public static Optional<Sheet.Row> find(Sheet sheet) {
    Map<Integer, Long> known = new HashMap<>();
    return sheet.rows().stream()
        .limit(TITLE_ROWS)
        .filter(row -> known.computeIfAbsent(row.line(), line -> knownHeadings(row.cells())) >= 2)
        .max(Comparator.comparingLong(row -> known.getOrDefault(row.line(), 0L)));
  }

  /** Counts the columns that some cells name. */
  public static long knownHeadings(List<String> cells) {
    return named(cells).distinct().count();
  }

  /** Returns whether a row has a heading for coordinates. */
  public static boolean hasCoordinates(Sheet.Row row) {
    return named(row.cells()).anyMatch(PLACES::contains);
  }

  public List<String> headings() {
    return headings;
  }

  public boolean has(ListColumn column) {
    return columns.containsKey(column);
  }

  /** Returns a row's cell, which is empty if the sheet lacks the column. */
  public String cell(Sheet.Row of, ListColumn column) {
    return has(column) ? of.cell(claim(column).index()) : "";
  }

  /** Returns the letters of a column that the sheet has. */
  public String letters(ListColumn column) {
    return Sheet.letters(claim(column).index());
  }

  /** Returns the minutes in the unit that the service column's heading names, or else 1. */
  public double serviceUnit() {
    return serviceUnit;
  }

  /** Returns whether the service column's heading says that 5:30 is minutes and seconds. */
  public boolean serviceHasSeconds() {
    return has(ListColumn.SERVICE) && heading(ListColumn.SERVICE).bracketed().matches("mm?ss");
  }

  public boolean geographic() {
    return geographic;
  }

  /** Returns whether a column of pairs has the longitude first, if its heading says. */
  public Optional<Boolean> longitudeFirst() {
    return has(ListColumn.COORDINATES)
        ? heading(ListColumn.COORDINATES).order(Term.LONGITUDE, Term.LATITUDE)
        : Optional.empty();
  }

  public List<DayColumn> days() {
    return days;
  }

  /** Returns whether a column or the headings name days. */
  public boolean namesDays() {
    return has(ListColumn.DAY) || !days.isEmpty();
  }

  /** Returns the headings that mean nothing here, quoted. */
  public List<String> unused() {
    return unused.keySet().stream()
        .filter(
            index ->
                !headings.get(index).isEmpty()
                    || !Objects.requireNonNull(unused.get(index)).isEmpty())
        .map(
            index ->
                headings.get(index).isEmpty()
                    ? Sheet.letters(index)
                    : Faults.quote(headings.get(index)))
        .toList();
  }

  /** Says how to leave a column out. */
  static String leaveOut(String heading, int index) {
    boolean plain = heading.matches("[\\p{L}\\d_ ./-]{3,40}");
    return "leave it out with --ignore-columns "
        + (plain ? '"' + heading + '"' : Sheet.letters(index));
  }

  private static Stream<ListColumn> named(List<String> cells) {
    return cells.stream()
        .filter(cell -> cell.chars().anyMatch(Character::isLetter))
        .flatMap(
            cell ->
                Meaning.of(Heading.of(cell)).stream()
                    .filter(
                        meaning -> meaning.match() != Match.LOOSE || !meaning.column().isIdentity())
                    .limit(1))
        .map(Meaning::column);
  }

  /** Only looks at a cell, which may belong to a column that is never read. */
  private static String text(Sheet.Row row, int index) {
    return index < row.cells().size() ? row.cells().get(index) : "";
  }

  private Set<Integer> ignored(List<String> names, Consumer<String> notices) {
    Set<Integer> ignored = new HashSet<>();
    for (String name : names) {
      List<Integer> headed =
          indexes()
              .filter(index -> Vocabulary.key(headings.get(index)).equals(Vocabulary.key(name)))
              .boxed()
              .toList();
      List<Integer> found =
          headed.isEmpty()
              ? indexes().filter(index -> Sheet.letters(index).equals(name)).boxed().toList()
              : headed;
      if (found.isEmpty()) {
        notices.accept(
            "--ignore-columns names " + Faults.quote(name) + ", but there is no such column");
      }
      ignored.addAll(found);
    }
    return ignored;
  }

  private IntStream indexes() {
    return IntStream.range(0, headings.size());
  }

  /** "Weekdays" heads a column of days, though in a cell it names five. */
  private boolean takeDays(int index, DayNames names) {
    String heading = headings.get(index);
    List<DayColumn> found =
        Term.DAY.is(heading.split("[(\\[]", 2)[0])
            ? List.of()
            : DayColumn.of(headings, index, names);
    for (DayColumn column : found) {
      for (DayColumn earlier : days) {
        if (earlier.day().equals(column.day()) && earlier.measure() == column.measure()) {
          throw new InputException(
              "columns %s and %s both give %s, as %s and %s; rename or remove one of them"
                  .formatted(
                      Sheet.letters(earlier.index()),
                      Sheet.letters(index),
                      column.day().label(),
                      Faults.quote(headings.get(earlier.index())),
                      Faults.quote(heading)));
        }
      }
      days.add(column);
    }
    return !found.isEmpty();
  }

  /** Keeps the best of the ways in which the list gives places, and says if it is in degrees. */
  private boolean settlePlace() {
    boolean degrees = has(ListColumn.LATITUDE) && has(ListColumn.LONGITUDE);
    boolean plane = has(ListColumn.X) && has(ListColumn.Y);
    if (!degrees && !plane && !has(ListColumn.COORDINATES)) {
      unused.forEach(
          (index, contents) -> {
            if (contents.mostly(Look.PLACE)) {
              Meaning guess = new Meaning(ListColumn.COORDINATES, Match.LOOSE, false);
              columns.putIfAbsent(
                  guess.column(),
                  new Claim(index, Heading.of(headings.get(index)), guess, contents, true));
            }
          });
    }
    boolean pairs =
        !degrees && has(ListColumn.COORDINATES) && (!plane || claim(ListColumn.COORDINATES).fits());
    require(
        degrees || plane || pairs,
        "a customer list needs columns headed latitude and longitude, or x and y, or one headed coordinates; add what is missing");
    Set<ListColumn> others = EnumSet.range(ListColumn.X, ListColumn.COORDINATES);
    others.removeAll(
        degrees
            ? Set.of(ListColumn.LATITUDE, ListColumn.LONGITUDE)
            : pairs ? Set.of(ListColumn.COORDINATES) : Set.of(ListColumn.X, ListColumn.Y));
    columns.keySet().removeAll(others);
    return degrees || (pairs && heading(ListColumn.COORDINATES).order(Term.X, Term.Y).isEmpty());
  }

  private void check() {
    require(has(ListColumn.ID) || has(ListColumn.NAME), "no column is headed id or name; add one");
    require(
        Stream.of(ListColumn.X, ListColumn.Y)
            .filter(this::has)
            .map(column -> heading(column).bracketed())
            .allMatch(Set.of("", "km")::contains),
        "x and y must be in kilometres; convert them, or drop the unit and set --speed in units per hour");
    if (!days.isEmpty() && has(ListColumn.DAY)) {
      throw twoWays("there is a day column and also a column per day", ListColumn.DAY);
    }
    for (ListColumn end : List.of(ListColumn.OPENS, ListColumn.CLOSES)) {
      if (has(ListColumn.HOURS) && has(end)) {
        throw twoWays(
            "opening hours are given in two ways, in "
                + claim(ListColumn.HOURS).name()
                + " and in "
                + claim(end).name(),
            end);
      }
    }
  }

  private InputException twoWays(String problem, ListColumn column) {
    Claim claim = claim(column);
    return new InputException(
        problem + "; remove " + claim.name() + ", or " + leaveOut(claim.text(), claim.index()));
  }

  /** A plan that takes no notice of a window, a day or a driver is wrong, notice or not. */
  private void checkUnused(Claims claims) {
    Set<ListColumn> read = EnumSet.copyOf(columns.keySet());
    if (!days.isEmpty()) {
      read.add(ListColumn.DAY);
    }
    unused.forEach(
        (index, contents) -> {
          String text = headings.get(index);
          Optional<Suspicion> suspicion =
              isAmongDays(index) && !contents.isEmpty() && contents.mostly(Look.MARK)
                  ? Optional.of(Suspicion.DAY)
                  : Suspicion.of(text, contents, read);
          if (suspicion.isPresent() && !claims.isRepeat(index)) {
            String column = "the column " + Faults.quote(text) + " (" + Sheet.letters(index) + ")";
            throw new InputException(
                suspicion.get().about(column) + ", or " + leaveOut(text, index));
          }
        });
  }

  /** Days have neighbours: columns of days, or, in a list that has none, a week of crosses. */
  private boolean isAmongDays(int index) {
    if (!namesDays()) {
      return IntStream.range(index, index + 3)
          .mapToObj(unused::get)
          .allMatch(next -> next != null && next.isCrosses());
    }
    return days.stream().anyMatch(day -> day.index() == index - 1)
        && days.stream().anyMatch(day -> day.index() == index + 1);
  }

  private boolean isGuess(ListColumn column, Claim claim) {
    boolean vague = claim.match() == Match.VAGUE || claim.match() == Match.VAGUE_QUALIFIED;
    return switch (column) {
      case SERVICE, DEMAND, DRIVER -> vague;
      case OPENS -> claim.match() != Match.EXACT && !has(ListColumn.CLOSES);
      case CLOSES -> vague && !has(ListColumn.OPENS);
      case DAY -> claim.match() != Match.EXACT && claim.contents().mostly(Look.NUMBER);
      default -> claim.match() == Match.LOOSE;
    };
  }

  private Claim claim(ListColumn column) {
    return Objects.requireNonNull(columns.get(column));
  }

  private Heading heading(ListColumn column) {
    return claim(column).heading();
  }

  private static void require(boolean condition, String message) {
    if (!condition) {
      throw new InputException(message);
    }
  }
}
