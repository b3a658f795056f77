package org.contdvrp.io;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.zip.GZIPOutputStream;
import org.contdvrp.io.json.JsonInstanceWriter;
import org.contdvrp.io.text.OutputFiles;
import org.contdvrp.io.vrplib.VrplibWriter;
import org.contdvrp.model.InputException;
import org.contdvrp.model.Instance;

/** The formats in which instances are written. */
public enum InstanceFormat {
  /** Holds everything. */
  JSON,
  /** The ConVRP dialect, which other solvers read. */
  VRPLIB;

  /** Picks by extension, ahead of any {@code .gz}: JSON for {@code .json}, else VRPLIB. */
  public static InstanceFormat of(Path path) {
    String name = path.toString().toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", "");
    if (name.endsWith(".csv") || name.endsWith(".xlsx")) {
      throw new InputException(
          "cannot write an instance as a sheet; end " + path + " in .json or .vrp instead");
    }
    return name.endsWith(".json") ? JSON : VRPLIB;
  }

  /** Returns the file's text, or refuses an instance that the format cannot hold. */
  public String text(Instance instance) {
    return this == JSON ? JsonInstanceWriter.text(instance) : VrplibWriter.text(instance);
  }

  /** Writes a file whole or not at all, gzipped if its name ends in {@code .gz}. */
  public void write(Instance instance, Path path) {
    byte[] bytes = text(instance).getBytes(StandardCharsets.UTF_8);
    boolean packed = path.toString().toLowerCase(Locale.ROOT).endsWith(".gz");
    OutputFiles.write(path, packed ? gzip(bytes) : bytes);
  }

  private static byte[] gzip(byte[] bytes) {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream stream = new GZIPOutputStream(packed)) {
      stream.write(bytes);
    } catch (IOException impossibleInMemory) {
      throw new UncheckedIOException(impossibleInMemory);
    }
    return packed.toByteArray();
  }
}
