package org.contdvrp.io;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.contdvrp.io.json.JsonInstanceReader;
import org.contdvrp.io.published.DabiaReader;
import org.contdvrp.io.published.SolomonReader;
import org.contdvrp.io.published.VrppcReader;
import org.contdvrp.io.sheet.CustomerList;
import org.contdvrp.io.text.FileInstance;
import org.contdvrp.io.text.JsonValue;
import org.contdvrp.io.text.Sheet;
import org.contdvrp.io.text.TextFile;
import org.contdvrp.io.vrplib.VrplibReader;
import org.contdvrp.model.Instance;

/** Reads and writes instances. Every fault is an {@link InputException}. */
public final class InstanceFiles {
  private InstanceFiles() {}

  /** Reads an instance and applies the options; {@code notices} hears of defaults that matter. */
  public static Instance read(Path path, InstanceOptions options, Consumer<String> notices) {
    FileInstance source =
        Sheet.isWorkbook(path)
            ? Sheet.parseTabs(path, tabs -> CustomerList.read(tabs, options.forSheet(), notices))
            : TextFile.parse(path, file -> parse(file, options, notices));
    return new Adjustments(source, options, notices).apply();
  }

  /** Writes an instance in the format of the file's extension, if that can hold it. */
  public static void write(Instance instance, Path path) {
    InstanceFormat.of(path).write(instance, path);
  }

  /** Picks the format by content, as published files have all sorts of extensions. */
  private static FileInstance parse(
      TextFile file, InstanceOptions options, Consumer<String> notices) {
    if (file.text().stripLeading().startsWith("{")) {
      JsonValue root = JsonValue.of(file);
      if (DabiaReader.recognises(root)) {
        return DabiaReader.read(root);
      }
      if (root.get("routes").isGiven()) {
        throw file.fault("holds a plan's JSON, not an instance; name the instance first");
      }
      return JsonInstanceReader.read(root);
    }
    if (SolomonReader.recognises(file)) {
      return SolomonReader.read(file);
    }
    if (VrppcReader.recognises(file)) {
      return VrppcReader.read(file);
    }
    if (CustomerList.recognises(file)) {
      return CustomerList.read(List.of(Sheet.of(file)), options.forSheet(), notices);
    }
    return VrplibReader.read(file, notices);
  }
}
