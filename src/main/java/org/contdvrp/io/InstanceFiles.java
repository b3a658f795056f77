package org.contdvrp.io;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.contdvrp.io.json.JsonInstanceReader;
import org.contdvrp.io.json.JsonValue;
import org.contdvrp.io.option.InstanceOptions;
import org.contdvrp.io.option.OptionOverrides;
import org.contdvrp.io.option.RoadOptions;
import org.contdvrp.io.published.DabiaReader;
import org.contdvrp.io.published.SolFile;
import org.contdvrp.io.published.SolomonReader;
import org.contdvrp.io.published.VrppcReader;
import org.contdvrp.io.sheet.CustomerList;
import org.contdvrp.io.table.Sheet;
import org.contdvrp.io.text.FileInstance;
import org.contdvrp.io.text.TextFile;
import org.contdvrp.io.vroom.VroomReader;
import org.contdvrp.io.vrplib.VrplibReader;
import org.contdvrp.model.Instance;

/** Reads and writes instances. Every fault is an {@link InputException}. */
public final class InstanceFiles {
  private InstanceFiles() {}

  /** Reads an instance and applies the options; {@code notices} hears of defaults that matter. */
  public static Instance read(Path path, InstanceOptions options, Consumer<String> notices) {
    FileInstance source =
        Sheet.parse(
            path,
            tabs -> CustomerList.read(tabs, options.forSheet(), notices),
            file -> parse(file, options, notices));
    RoadOptions roads = new RoadOptions(options, notices);
    return source.freeFlowing() && !roads.given()
        ? roads.inTraffic(new OptionOverrides(source, roads.withoutProfile(), notices).apply())
        : new OptionOverrides(source, options, notices).apply();
  }

  /** Writes an instance in the format of the file's extension, if that can hold it. */
  public static void write(Instance instance, Path path) {
    InstanceFormat.of(path).write(instance, path);
  }

  /** Picks the format by content, as published files have all sorts of extensions. */
  private static FileInstance parse(
      TextFile file, InstanceOptions options, Consumer<String> notices) {
    if (file.isJsonObject()) {
      JsonValue root = JsonValue.of(file);
      FileInstance read = parse(root, options, notices);
      root.tellInfinities(notices);
      return read;
    }
    if (SolomonReader.recognises(file)) {
      return SolomonReader.read(file, notices);
    }
    if (VrppcReader.recognises(file)) {
      return VrppcReader.read(file);
    }
    if (CustomerList.recognises(file)) {
      return CustomerList.read(List.of(Sheet.of(file)), options.forSheet(), notices);
    }
    if (SolFile.recognises(file)) {
      throw file.fault("holds a plan's routes, not an instance; name the instance first");
    }
    return VrplibReader.read(file, notices);
  }

  private static FileInstance parse(
      JsonValue root, InstanceOptions options, Consumer<String> notices) {
    if (DabiaReader.recognises(root)) {
      return DabiaReader.read(root);
    }
    if (root.get("routes").isGiven()) {
      throw root.file().fault("holds a plan's JSON, not an instance; name the instance first");
    }
    if (VroomReader.recognises(root)) {
      return VroomReader.read(root, new RoadOptions(options, notices).given(), notices);
    }
    return JsonInstanceReader.read(root);
  }
}
