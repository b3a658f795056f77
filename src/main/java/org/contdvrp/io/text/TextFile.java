package org.contdvrp.io.text;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.contdvrp.model.InputException;

/**
 * A decoded input file, which also words the faults found in it.
 *
 * @param path where it came from
 * @param text its text, with {@code \n} line ends
 */
public record TextFile(Path path, String text) {
  /** How spreadsheets start their XML and HTML files, which often go by the name xls. */
  private static final Pattern MARKUP =
      Pattern.compile(
          "(?is)\\s*+(?=<).{0,2000}?(?:<table|schemas-microsoft-com:office|opendocument:xmlns)");

  /** Reads a file, gzipped or not, and hands it to a parser. */
  public static <T> T parse(Path path, Function<TextFile, T> parser) {
    return withinMemory(path, () -> parser.apply(read(path)));
  }

  /** Blames a full heap on the file that is being read. */
  public static <T> T withinMemory(Path path, Supplier<T> reading) {
    try {
      return reading.get();
    } catch (OutOfMemoryError full) {
      // All that was read is garbage by now, so going on is safe.
      throw new InputException(
          path + ": too large to hold in memory; " + InputLimits.MORE_MEMORY, full);
    }
  }

  /** Returns whether the text starts a JSON object. */
  public boolean isJsonObject() {
    return text.stripLeading().startsWith("{");
  }

  /** Returns the file's name without its extensions. */
  public String stem() {
    return String.valueOf(path.getFileName()).replaceFirst("(?i)\\.[a-z]+(\\.gz)?$", "");
  }

  /** Returns a fault of the file as a whole. */
  public InputException fault(String message) {
    return new InputException(path + ": " + message);
  }

  /** Returns a fault on a line, counted from 1. */
  public InputException fault(int line, String message) {
    return new InputException(about(line, message));
  }

  /** Puts the file and the line before a message. */
  public String about(int line, String message) {
    return path + ", line " + line + ": " + message;
  }

  /** Runs a step that knows nothing of files, and gives its faults a line. */
  public <T> T at(int line, Supplier<T> step) {
    try {
      return step.get();
    } catch (InputException fault) {
      throw fault(line, String.valueOf(fault.getMessage()));
    }
  }

  private static TextFile read(Path path) {
    if (Files.isDirectory(path)) {
      throw new InputException(path + ": is a directory; name a file in it");
    }
    TextFile file = new TextFile(path, Decoder.decode(bytes(path)));
    if (file.text.isBlank()) {
      throw file.fault("the file is empty; check that it was saved");
    }
    if (isBinary(file.text)) {
      throw file.fault("holds binary data, not text; save it as plain text");
    }
    if (MARKUP.matcher(file.text).lookingAt()) {
      throw file.fault(
          "is a table in XML or HTML; open it in a spreadsheet, and save it as xlsx or CSV");
    }
    return file;
  }

  private static boolean isBinary(String text) {
    for (int at = 0; at < text.length(); at++) {
      if (text.charAt(at) < ' ' && !Character.isWhitespace(text.charAt(at))) {
        return true;
      }
    }
    return false;
  }

  /** Returns the bytes of a file, gzipped or not. */
  public static byte[] bytes(Path path) {
    int limit = InputLimits.fileBytes();
    try {
      if (Files.size(path) > limit) {
        throw tooLarge(path, limit);
      }
      try (InputStream file = Files.newInputStream(path);
          InputStream stream = unpacked(new ByteArrayInputStream(file.readNBytes(limit + 1)))) {
        byte[] bytes = stream.readNBytes(limit + 1);
        if (bytes.length > limit) {
          throw tooLarge(path, limit);
        }
        return bytes;
      }
    } catch (ZipException | EOFException fault) {
      throw new InputException(
          path + ": the gzip data is damaged or cut short; copy the file again", fault);
    } catch (IOException fault) {
      throw new InputException(path + ": " + Faults.reason(fault) + "; check the path", fault);
    }
  }

  /** Unpacks a stream if it is gzipped. It must support {@code mark}. */
  public static InputStream unpacked(InputStream stream) throws IOException {
    stream.mark(2);
    int magic = stream.read() | stream.read() << 8;
    stream.reset();
    return magic == GZIPInputStream.GZIP_MAGIC ? new GZIPInputStream(stream) : stream;
  }

  private static InputException tooLarge(Path path, int limit) {
    return new InputException(path + ": " + InputLimits.tooLarge(limit));
  }

  /**
   * Drops a cell's padding, no-break and zero-width spaces included, and spells accents in one way.
   */
  public static String trim(String cell) {
    int from = 0;
    int to = cell.length();
    while (from < to && isPadding(cell.charAt(from))) {
      from++;
    }
    while (from < to && isPadding(cell.charAt(to - 1))) {
      to--;
    }
    return Normalizer.normalize(cell.substring(from, to), Normalizer.Form.NFC);
  }

  private static boolean isPadding(char c) {
    return c <= ' ' || (c > '~' && (Character.isSpaceChar(c) || c == 0x200B));
  }
}
