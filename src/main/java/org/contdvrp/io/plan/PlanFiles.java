package org.contdvrp.io.plan;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.contdvrp.io.option.InstanceOptions;
import org.contdvrp.io.published.SolFile;
import org.contdvrp.io.rota.RotaWriter;
import org.contdvrp.io.table.Sheet;
import org.contdvrp.io.text.OutputFiles;
import org.contdvrp.io.text.TextFile;
import org.contdvrp.model.InputException;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Result;
import org.contdvrp.model.Schedule;
import org.contdvrp.travel.Sites;

/** Reads and writes plans. Every fault is an {@link InputException}. */
public final class PlanFiles {
  private PlanFiles() {}

  /**
   * Reads JSON, a rota or a .sol file, told apart by content. Its times and totals are left to the
   * checker.
   */
  public static StoredPlan read(Path path) {
    return read(path, notice -> {});
  }

  /** As {@link #read(Path)}; {@code notices} hears of recorded options that have no effect. */
  public static StoredPlan read(Path path, Consumer<String> notices) {
    return Sheet.parse(path, tabs -> RotaPlan.of(tabs, notices), file -> parse(file, notices));
  }

  private static StoredPlan parse(TextFile file, Consumer<String> notices) {
    if (isJson(file)) {
      return PlanReader.read(file, notices);
    }
    if (!SolFile.recognises(file) && !file.path().toString().endsWith(".sol")) {
      return RotaPlan.of(List.of(Sheet.of(file)), notices);
    }
    SolFile solution = SolFile.read(file);
    if (solution.trips().isEmpty()) {
      throw file.fault("has no routes; write each on a line, as in 'Route #1: 3 1 2'");
    }
    return new SolPlan(solution);
  }

  private static boolean isJson(TextFile file) {
    String text = file.text().stripLeading();
    return text.startsWith("{") || text.startsWith("[") || file.path().toString().endsWith(".json");
  }

  /** Fails now where the file's format cannot hold a plan for this instance. */
  public static void requireFits(Path path, Instance instance, Consumer<String> notices) {
    PlanFormat.of(path).require(instance);
    if (PlanFormat.of(path) != PlanFormat.GEOJSON) {
      return;
    }
    if (Sites.locations(instance).isEmpty()) {
      throw new InputException(
          "cannot write "
              + path
              + ": GeoJSON needs coordinates, and the instance has none; choose .json, .csv or .xlsx");
    }
    if (!Sites.geographic(instance)) {
      notices.accept(
          path + " will hold the instance's x and y, which maps take for longitude and latitude");
    }
  }

  /**
   * Writes a result in the format of the extension, whole or not at all. Only JSON can hold no
   * plan.
   */
  public static void write(Path path, Result result, Instance instance, InstanceOptions options) {
    Schedule schedule = result.schedule();
    if (PlanFormat.of(path) == PlanFormat.JSON) {
      OutputFiles.write(path, PlanJson.of(result, instance, options));
    } else if (schedule == null) {
      throw new InputException(
          "cannot write " + path + ": there is no plan; only .json can say so");
    } else {
      write(path, schedule, instance, options);
    }
  }

  /** Writes a checked plan in the format of the extension, whole or not at all. */
  public static void write(
      Path path, Schedule schedule, Instance instance, InstanceOptions options) {
    requireFits(path, instance, notice -> {});
    Map<String, String> recorded = options.withPaths(Path::toAbsolutePath).asMap();
    OutputFiles.write(
        path,
        switch (PlanFormat.of(path)) {
          case JSON -> PlanJson.of(schedule, instance, options).getBytes(StandardCharsets.UTF_8);
          case CSV -> new RotaWriter(schedule, instance, recorded).csv();
          case XLSX -> new RotaWriter(schedule, instance, recorded).xlsx();
          case GEOJSON -> new GeoJson(instance).text(schedule).getBytes(StandardCharsets.UTF_8);
        });
  }
}
