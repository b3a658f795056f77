package org.contdvrp.cli.delivery;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.contdvrp.cli.flags.InstanceFlags;
import org.contdvrp.cli.parsing.Arguments;
import org.contdvrp.cli.parsing.Flag;
import org.contdvrp.io.text.OutputFiles;
import org.contdvrp.model.InputException;

/** Checks the files that a command will write, before it spends any time. */
public final class Destination {
  private Destination() {}

  /**
   * Returns the option's file, once it is known to be writable and none of the command's inputs.
   */
  public static Optional<Path> of(Flag flag, Arguments arguments) {
    Optional<Path> file = arguments.path(flag);
    file.ifPresent(path -> check(flag, path, arguments));
    return file;
  }

  /** Fails where a file of the option cannot be written, or is one of the command's inputs. */
  static void check(Flag flag, Path file, Arguments arguments) {
    List<String> inputs = new ArrayList<>(arguments.operands());
    InstanceFlags.GROUP.flags().forEach(option -> arguments.text(option).ifPresent(inputs::add));
    InstanceFlags.files(arguments).forEach(input -> inputs.add(input.toString()));
    refuseInputs(flag, file, inputs);
    OutputFiles.requireWritable(file);
  }

  /**
   * Returns a name beside a file that says "broken" and is not in use: an earlier one may be half
   * mended. A device, a pipe or a link such as /dev/stdout has nothing beside it.
   */
  static Optional<Path> forBrokenPlan(Path file) {
    String name = String.valueOf(file.getFileName());
    int dot = name.lastIndexOf('.');
    if (Files.exists(file)
        && (!Files.isRegularFile(file) || (dot < 0 && Files.isSymbolicLink(file)))) {
      return Optional.empty();
    }
    String stem = (dot < 0 ? name : name.substring(0, dot)).replaceFirst("\\.broken(-\\d+)?$", "");
    String extension = dot < 0 ? "" : name.substring(dot);
    Path beside = file.resolveSibling(stem + ".broken" + extension);
    for (int number = 2; Files.exists(beside, LinkOption.NOFOLLOW_LINKS); number++) {
      beside = file.resolveSibling(stem + ".broken-" + number + extension);
    }
    return Optional.of(beside);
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
