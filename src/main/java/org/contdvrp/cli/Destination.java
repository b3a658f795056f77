package org.contdvrp.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.contdvrp.io.OutputFiles;
import org.contdvrp.model.InputException;

/** Checks the files that a command will write, before it spends any time. */
final class Destination {
  private Destination() {}

  /**
   * Returns the option's file, once it is known to be writable and none of the command's inputs.
   */
  static Optional<Path> of(Flag flag, Arguments arguments) {
    Optional<Path> file = arguments.path(flag);
    file.ifPresent(path -> check(flag, path, arguments));
    return file;
  }

  /** Fails where a file of the option cannot be written, or is one of the command's inputs. */
  static void check(Flag flag, Path file, Arguments arguments) {
    refuseInputs(flag, file, arguments);
    OutputFiles.requireWritable(file);
  }

  private static void refuseInputs(Flag flag, Path file, Arguments arguments) {
    List<String> inputs = new ArrayList<>(arguments.operands());
    InstanceFlags.SECTION.flags().forEach(option -> arguments.text(option).ifPresent(inputs::add));
    InstanceFlags.files(arguments).forEach(input -> inputs.add(input.toString()));
    refuseInputs(flag, file, inputs);
  }

  /** Fails where the option's file is one of the inputs. */
  static void refuseInputs(Flag flag, Path file, List<String> inputs) {
    for (String input : inputs) {
      if (isSame(file, input)) {
        throw new InputException(
            flag.spelling() + " would overwrite the input " + input + "; choose another file.");
      }
    }
  }

  private static boolean isSame(Path file, String input) {
    try {
      return Files.isRegularFile(file) && Files.isSameFile(file, Path.of(input));
    } catch (IOException | InvalidPathException notAFile) {
      return false;
    }
  }
}
