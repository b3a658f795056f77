package org.contdvrp.io.text;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.EnumSet;
import java.util.Objects;
import java.util.UUID;
import org.contdvrp.model.InputException;
import org.contdvrp.model.Instance;
import org.contdvrp.problem.Coverage;
import org.contdvrp.problem.Feature;
import org.contdvrp.problem.Problem;

/** Writes files whole or not at all. Every fault is an {@link InputException}. */
public final class OutputFiles {
  private static final int MOST_LINKS = 40;
  private static final Path DESCRIPTORS = Path.of("/dev/fd");

  private OutputFiles() {}

  /** Fails now where {@link #write} would, so that no search is wasted. Changes nothing. */
  public static void requireWritable(Path path) {
    try {
      Path target = target(path);
      if (!isStream(target)) {
        probe(target);
      }
    } catch (IOException fault) {
      throw refusal(path, fault);
    }
  }

  /** Refuses an instance with a rule that a format would drop. */
  public static void requireCovered(Coverage format, Instance instance) {
    // A Problem copies all road times, which a format that covers everything can spare.
    if (!format.features().containsAll(EnumSet.allOf(Feature.class))) {
      format.require(new Problem(instance));
    }
  }

  /** A full disk still takes an empty file, so this one has a byte. */
  private static void probe(Path target) throws IOException {
    Path temporary = createBeside(target);
    try (FileOutputStream stream = new FileOutputStream(temporary.toFile())) {
      stream.write(0);
    } finally {
      Files.deleteIfExists(temporary);
    }
  }

  /** Writes text as UTF-8. */
  public static void write(Path path, String text) {
    write(path, text.getBytes(StandardCharsets.UTF_8));
  }

  /** Replaces the file in one step, following links. Devices and pipes are written in place. */
  public static void write(Path path, byte[] bytes) {
    try {
      Path target = target(path);
      if (isStream(target)) {
        stream(target, bytes);
      } else {
        replace(target, bytes);
      }
    } catch (IOException fault) {
      throw refusal(path, fault);
    }
  }

  /** Follows links by hand, since the last may point to a file that is yet to be made. */
  private static Path target(Path path) throws IOException {
    Path target = path.toAbsolutePath();
    for (int links = 0; Files.isSymbolicLink(target) && !isDescriptor(target); links++) {
      if (links == MOST_LINKS) {
        throw new IOException("its links form a loop");
      }
      target = target.resolveSibling(Files.readSymbolicLink(target));
    }
    if (isDirectory(target)) {
      throw new IOException("it is a directory");
    }
    if (!Files.isDirectory(folder(target))) {
      throw new IOException("there is no folder " + folder(target));
    }
    if (Files.exists(target) && !isDescriptor(target) && !Files.isWritable(target)) {
      throw new IOException("it is read-only");
    }
    return target;
  }

  /** Unlike {@link Files#isDirectory}, fails on a name that the system will not accept. */
  private static boolean isDirectory(Path target) throws IOException {
    return !Files.notExists(target)
        && Files.readAttributes(target, BasicFileAttributes.class).isDirectory();
  }

  private static Path folder(Path target) {
    return Objects.requireNonNullElse(target.getParent(), target);
  }

  private static boolean isDescriptor(Path target) throws IOException {
    return Files.isDirectory(DESCRIPTORS)
        && folder(target).toRealPath().equals(DESCRIPTORS.toRealPath());
  }

  private static boolean isStream(Path target) throws IOException {
    return Files.exists(target) && (isDescriptor(target) || !Files.isRegularFile(target));
  }

  private static void stream(Path target, byte[] bytes) throws IOException {
    // Opened anew, a redirected standard stream would get its own offset and be overwritten.
    if (isDescriptor(target) && (target.endsWith("1") || target.endsWith("2"))) {
      new FileOutputStream(target.endsWith("1") ? FileDescriptor.out : FileDescriptor.err)
          .write(bytes);
    } else {
      Files.write(target, bytes, StandardOpenOption.APPEND);
    }
  }

  private static void replace(Path target, byte[] bytes) throws IOException {
    Path temporary = createBeside(target);
    try {
      // Unlike a channel, a stream still writes when the thread has been interrupted.
      try (FileOutputStream stream = new FileOutputStream(temporary.toFile())) {
        keepPermissions(target, temporary);
        stream.write(bytes);
        stream.getFD().sync();
      }
      Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(temporary);
    }
    sync(folder(target));
  }

  /** Not {@code createTempFile}, whose files only their owner may read. */
  private static Path createBeside(Path target) throws IOException {
    return Files.createFile(target.resolveSibling(".contdvrp-" + UUID.randomUUID() + ".tmp"));
  }

  private static void keepPermissions(Path earlier, Path next) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(earlier, PosixFileAttributeView.class);
    if (view != null && Files.exists(earlier)) {
      Files.setPosixFilePermissions(next, view.readAttributes().permissions());
    }
  }

  private static void sync(Path folder) {
    try (FileChannel channel = FileChannel.open(folder)) {
      channel.force(true);
    } catch (IOException ignored) {
      // Some systems cannot sync a folder. The file itself is complete and in place.
    }
  }

  private static InputException refusal(Path path, IOException fault) {
    return new InputException(
        "cannot write " + path + ": " + Faults.reason(fault) + "; choose another path", fault);
  }
}
