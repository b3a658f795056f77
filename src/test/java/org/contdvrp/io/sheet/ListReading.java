package org.contdvrp.io.sheet;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.contdvrp.io.InstanceFiles;
import org.contdvrp.io.option.InstanceOptions;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Visit;
import org.junit.jupiter.api.io.TempDir;

/** Reads lists that are written in one line, with {@code \\} between their rows. */
abstract class ListReading {
  @TempDir Path folder;
  final List<String> notices = new ArrayList<>();

  /** Takes options as names and values in turn; an empty value leaves its option out. */
  Instance read(String text, String... options) {
    Map<String, String> given = new HashMap<>();
    for (int at = 0; at < options.length; at += 2) {
      if (options[at + 1] != null) {
        given.put(options[at], options[at + 1]);
      }
    }
    notices.clear();
    return InstanceFiles.read(save("list.csv", text), InstanceOptions.of(given), notices::add);
  }

  Visit visit(String text, String... options) {
    return read(text, options).customers().get(0).visits().get(0);
  }

  Path save(String name, String text) {
    try {
      return Files.writeString(folder.resolve(name), text.replace('\\', '\n') + "\n");
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
  }
}
