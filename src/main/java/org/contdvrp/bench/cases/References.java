package org.contdvrp.bench.cases;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.contdvrp.bench.cases.ReferenceSheet.ReferenceRow;
import org.contdvrp.io.option.InstanceOptions;
import org.contdvrp.io.text.Faults;
import org.contdvrp.io.text.Numbers;
import org.contdvrp.model.InputException;
import org.contdvrp.report.PlainText;
import org.jspecify.annotations.Nullable;

/** Turns a CSV of reference values into cases, one for each row. */
public final class References {
  private static final String FILE = "file";
  private static final String NO_COLUMN = "none";
  private static final List<String> NAMES = List.of("name", "instance");

  private final ReferenceSheet sheet;
  private final Query query;
  private final Consumer<String> notices;

  /** The column that sets each instance option. */
  private final Map<String, String> optionColumns = new LinkedHashMap<>();

  /**
   * How to read the file.
   *
   * @param column the column of reference values; null where only one can be meant
   * @param mapped for some instance options, the column that sets them
   * @param filters for some columns, the values of the rows to keep
   */
  public record Query(
      @Nullable String column, Map<String, String> mapped, Map<String, List<String>> filters) {}

  /** Reads the file, and checks that it has the columns that the query names. */
  public References(Path file, Query query, Consumer<String> notices) {
    this.sheet = ReferenceSheet.read(file);
    this.query = query;
    this.notices = notices;
    if (!sheet.has(FILE) && NAMES.stream().noneMatch(sheet::has)) {
      throw sheet.file().fault("needs a comma-separated header with file, name or instance in it");
    }
    List<String> options =
        InstanceOptions.described().stream().map(InstanceOptions.Description::name).toList();
    options.stream().filter(sheet::has).forEach(option -> optionColumns.put(option, option));
    query
        .mapped()
        .forEach((option, column) -> map(column, ReferenceSheet.canonical(option), options));
    query.filters().keySet().forEach(sheet::require);
  }

  private void map(String column, String option, List<String> options) {
    sheet.require(column);
    if (!options.contains(option)) {
      throw new InputException(
          "--map: no instance option is called %s; use %s"
              .formatted(Faults.quote(option), String.join(", ", options)));
    }
    optionColumns.put(option, column);
  }

  /**
   * Returns the cases of the rows that pass the filters and whose instances are at hand.
   *
   * @param places the files and folders to find them in; with none, paths start at the CSV's folder
   * @param given options that outrank the columns
   * @param profiles picks rows where a column holds profiles, and else multiplies them
   */
  public List<Case> cases(List<Path> places, InstanceOptions given, List<String> profiles) {

    String profileColumn = optionColumns.get(Case.PROFILE);
    Map<String, List<String>> picked =
        profileColumn == null || profiles.isEmpty() ? Map.of() : Map.of(profileColumn, profiles);
    List<ReferenceRow> rows = keep(keep(sheet.rows(), query.filters()), picked);
    String valueColumn = valueColumn();
    List<Path> files = Cases.files(places.isEmpty() && !sheet.has(FILE) ? List.of(home()) : places);
    for (Path file : files) {
      if (!Files.exists(file)) {
        throw new InputException(file + ": no such file or folder; check the path");
      }
    }
    List<Case> cases = new ArrayList<>();
    List<String> absent = new ArrayList<>();
    for (ReferenceRow row : rows) {
      Optional<Path> file = sheet.file().at(row.line(), () -> locate(row, files));
      if (file.isEmpty()) {
        absent.add(wanted(row));
      } else {
        Case item = sheet.file().at(row.line(), () -> toCase(row, file.get(), given, valueColumn));
        cases.addAll(item.under(profileColumn == null ? profiles : List.of()));
      }
    }
    account(cases, absent, files);
    return cases;
  }

  private String valueColumn() {
    String chosen = query.column();
    if (NO_COLUMN.equals(chosen) && !sheet.has(NO_COLUMN)) {
      return "";
    }
    if (chosen != null) {
      sheet.require(chosen);
      return chosen;
    }
    Set<String> taken = new HashSet<>(NAMES);
    taken.add(FILE);
    taken.addAll(optionColumns.keySet());
    optionColumns.values().forEach(column -> taken.add(ReferenceSheet.canonical(column)));
    List<String> left =
        sheet.headings().stream()
            .filter(heading -> !taken.contains(ReferenceSheet.canonical(heading)))
            .filter(
                heading ->
                    sheet.rows().stream().anyMatch(row -> Numbers.isNumber(row.get(heading))))
            .toList();
    if (left.size() > 1) {
      throw sheet
          .file()
          .fault("pick the reference values with --column: " + String.join(", ", left));
    }
    return left.isEmpty() ? "" : left.get(0);
  }

  private List<ReferenceRow> keep(List<ReferenceRow> rows, Map<String, List<String>> filters) {
    List<ReferenceRow> kept = new ArrayList<>(rows);
    filters.forEach(
        (column, values) -> {
          for (String value : values) {
            if (sheet.rows().stream().noneMatch(row -> matches(row.get(column), value))) {
              throw sheet.file().fault("no row has " + Faults.quote(value) + " as its " + column);
            }
          }
          kept.removeIf(row -> values.stream().noneMatch(value -> matches(row.get(column), value)));
        });
    return kept;
  }

  private static boolean matches(String cell, String pattern) {
    return cell.matches("(?is)" + Pattern.quote(pattern).replace("*", "\\E.*\\Q"));
  }

  private Optional<Path> locate(ReferenceRow row, List<Path> files) {
    String wanted = wanted(row);
    if (files.isEmpty()) {
      return Optional.of(home().resolve(path(wanted))).filter(Files::isRegularFile);
    }
    Path name = path(wanted).getFileName();
    List<Path> found =
        files.stream()
            .filter(
                file -> Objects.equals(file.getFileName(), name) || Cases.stem(file).equals(wanted))
            .toList();
    List<Path> exact = found.stream().filter(file -> file.endsWith(wanted)).toList();
    if (found.size() > 1 && exact.size() != 1) {
      throw new InputException(
          "%s could be %s or %s; name only one"
              .formatted(Faults.quote(wanted), found.get(0), found.get(1)));
    }
    return (exact.isEmpty() ? found : exact).stream().findFirst();
  }

  private Case toCase(ReferenceRow row, Path file, InstanceOptions given, String valueColumn) {
    Map<String, String> options = new HashMap<>(given.asMap());
    optionColumns.forEach(
        (option, column) -> {
          String cell = row.get(column);
          if (!cell.isEmpty() && (option.equals(Case.PROFILE) || !options.containsKey(option))) {
            options.put(option, cell);
          } else if (!cell.isEmpty()) {
            notices.accept(
                "--%s overrides the column %s; the reference values may not apply"
                    .formatted(option, column));
          }
        });
    String value = valueColumn.isEmpty() ? "" : row.get(valueColumn);
    return new Case(
        name(row).orElse(Cases.stem(file)),
        file,
        InstanceOptions.of(options),
        value.isEmpty() ? null : Numbers.amount(value, valueColumn));
  }

  /** Tells of the rows and the files that are left out. */
  private void account(List<Case> cases, List<String> absent, List<Path> files) {
    if (absent.isEmpty() && cases.isEmpty()) {
      throw sheet.file().fault("no row is left to run; check the file and the filters");
    }
    if (!absent.isEmpty()) {
      String example = ", such as " + Faults.quote(absent.get(0));
      if (cases.isEmpty()) {
        throw sheet
            .file()
            .fault(
                "none of its instances was found" + example + "; name the folder that holds them");
      }
      notices.accept(
          "left out: " + PlainText.count(absent.size(), "row") + " with no file at hand" + example);
    }
    Set<Path> used = cases.stream().map(Case::file).collect(Collectors.toSet());
    List<Path> unused = files.stream().filter(file -> !used.contains(file)).toList();
    if (!unused.isEmpty() && query.filters().isEmpty()) {
      String count = PlainText.count(unused.size(), "file");
      notices.accept("left out: " + count + " with no row, such as " + unused.get(0));
    }
  }

  private Path home() {
    return Objects.requireNonNullElse(sheet.file().path().getParent(), Path.of("."));
  }

  private static String wanted(ReferenceRow row) {
    return row.get(FILE).isEmpty() ? name(row).orElse("") : row.get(FILE);
  }

  private static Optional<String> name(ReferenceRow row) {
    return NAMES.stream().map(row::get).filter(cell -> !cell.isEmpty()).findFirst();
  }

  private static Path path(String name) {
    try {
      return Path.of(name);
    } catch (InvalidPathException fault) {
      throw new InputException(Faults.quote(name) + " cannot be a file name here", fault);
    }
  }
}
