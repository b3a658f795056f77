package org.contdvrp.peers;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.contdvrp.ConTdvrp;
import org.contdvrp.bench.cases.Case;
import org.contdvrp.bench.cases.SolutionFiles;
import org.contdvrp.bench.table.Figures;
import org.contdvrp.bench.table.ResultColumn;
import org.contdvrp.bench.table.ResultTable;
import org.contdvrp.bench.table.TableFormat;
import org.contdvrp.io.text.OutputFiles;
import org.contdvrp.model.InputException;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Plan;
import org.contdvrp.model.Schedule;
import org.contdvrp.model.Settings;
import org.contdvrp.travel.TravelTimes;
import org.jspecify.annotations.Nullable;

/** Gives each solver the same time and threads in turn, and has the checker judge every plan. */
public final class Race {
  /** An untimed run first, so that no solver is measured while it loads and compiles. */
  private static final double WARM_UP_SECONDS = 5;

  private static final List<ResultColumn<Row>> COLUMNS =
      List.of(
          ResultColumn.text("instance", "Instance", Row::instance),
          ResultColumn.text("solver", "Solver", Row::solver),
          ResultColumn.number("reference", "Best known", Row::reference),
          ResultColumn.number("distance", "Distance", Row::distance),
          ResultColumn.number("gapPercent", "Gap %", Row::gap),
          ResultColumn.number("seconds", "Time s", Row::seconds),
          ResultColumn.text("note", "Note", Row::note));

  private record Row(
      String instance,
      String solver,
      @Nullable Double reference,
      @Nullable Double distance,
      @Nullable Double gap,
      @Nullable Double seconds,
      @Nullable String note) {}

  private record Entry(String name, Instance instance, @Nullable Double reference) {}

  private Race() {}

  /** Runs the race. The exit code is 2 for bad input, and 3 where a solver had no valid plan. */
  public static void main(String[] args) {
    try {
      List<Row> rows = run(Setup.parse(List.of(args)));
      System.exit(rows.stream().allMatch(row -> row.distance() != null) ? 0 : 3);
    } catch (InputException fault) {
      System.err.println(fault.getMessage());
      System.exit(2);
    }
  }

  private static List<Row> run(Setup setup) {
    Map<String, Contender> contenders = new LinkedHashMap<>();
    setup.solvers().forEach(name -> contenders.put(name, contender(name)));
    List<Row> rows = new ArrayList<>();
    List<Entry> entries =
        SolutionFiles.attach(setup.cases(), System.err::println).stream().map(Race::read).toList();
    double brief = Math.min(WARM_UP_SECONDS, setup.settings().timeLimit());
    Settings warmUp = setup.settings().toBuilder().timeLimit(brief).build();
    Entry smallest =
        Collections.min(
            entries, Comparator.comparingInt(entry -> entry.instance().customers().size()));
    contenders.forEach((name, solver) -> time(smallest, name, solver, warmUp));
    for (Entry entry : entries) {
      System.err.println(entry.name());
      contenders.forEach((name, solver) -> rows.add(time(entry, name, solver, setup.settings())));
      for (Path file : setup.outputs()) {
        OutputFiles.write(file, TableFormat.of(file).orElse(TableFormat.TEXT).write(table(rows)));
      }
    }
    System.out.print(TableFormat.TEXT.write(table(rows)));
    return rows;
  }

  private static Contender contender(String name) {
    return switch (name) {
      case "contdvrp" ->
          (instance, settings) ->
              Stream.ofNullable(ConTdvrp.solve(instance, settings).schedule())
                  .map(Schedule::plan)
                  .toList();
      case "jsprit" -> new JspritPeer(false);
      case "jsprit-shared" -> new JspritPeer(true);
      case "ortools" -> new OrToolsPeer();
      default ->
          throw new InputException(
              "no solver is called " + name + "; use contdvrp, jsprit, jsprit-shared or ortools");
    };
  }

  private static Entry read(Case item) {
    Instance instance = ConTdvrp.read(item.file(), item.options().asMap());
    if (instance.days() != 1 || !TravelTimes.of(instance).constant()) {
      throw new InputException(item.file() + ": the peers take one day at constant speed only");
    }
    return new Entry(
        item.name(), instance.keeping(customer -> !customer.visits().isEmpty()), item.reference());
  }

  private static Row time(Entry entry, String name, Contender solver, Settings settings) {
    System.gc(); // No solver pays for the garbage of the one before.
    long started = System.nanoTime();
    List<Plan> plans;
    try {
      plans = solver.solve(entry.instance(), settings);
    } catch (RuntimeException failure) {
      return new Row(entry.name(), name, entry.reference(), null, null, null, failure.toString());
    }
    double seconds = (System.nanoTime() - started) / 1e9;
    List<Schedule> checked =
        plans.stream().map(plan -> ConTdvrp.check(entry.instance(), plan)).toList();
    Double distance =
        checked.stream()
            .filter(Schedule::feasible)
            .map(Schedule::distance)
            .min(Comparator.naturalOrder())
            .orElse(null);
    Optional<String> broken =
        checked.stream()
            .flatMap(schedule -> schedule.violations().stream())
            .map(violation -> "a plan was rejected: " + violation.message())
            .findFirst();
    return new Row(
        entry.name(),
        name,
        entry.reference(),
        distance,
        Figures.percentAbove(distance, entry.reference()),
        seconds,
        broken.orElse(distance == null ? "no plan" : null));
  }

  private static ResultTable<Row> table(List<Row> rows) {
    List<Row> overall =
        rows.stream()
            .map(Row::solver)
            .distinct()
            .map(
                name -> mean(name, rows.stream().filter(row -> row.solver().equals(name)).toList()))
            .toList();
    return new ResultTable<>(COLUMNS, rows, overall, List.of(), List.of());
  }

  private static Row mean(String solver, List<Row> rows) {
    long compared = rows.stream().filter(row -> row.gap() != null).count();
    return new Row(
        "overall",
        solver,
        null,
        null,
        Figures.mean(rows, Row::gap),
        Figures.mean(rows, Row::seconds),
        compared == rows.size() ? null : "gap over " + compared + " of " + rows.size() + " rows");
  }
}
