package org.contdvrp.io.text;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.mozilla.universalchardet.UniversalDetector;

/** Turns bytes into text, whichever editor or spreadsheet saved them. */
final class Decoder {
  private static final Charset WESTERN = Charset.forName("windows-1252");
  private static final String BYTE_ORDER_MARK = "\uFEFF";
  private static final char DOS_END_OF_FILE = 0x1A;
  private static final int WIDE_SAMPLE = 512;
  private static final long SOUND_PER_STRAY = 4;

  /** UTF-32 comes first, as its little-endian mark starts with that of UTF-16. */
  private static final List<Charset> UNICODE =
      List.of(
          Charset.forName("UTF-32LE"),
          Charset.forName("UTF-32BE"),
          StandardCharsets.UTF_16LE,
          StandardCharsets.UTF_16BE);

  private Decoder() {}

  /** Returns the text with {@code \n} line ends and no byte-order mark. */
  static String decode(byte[] bytes) {
    String text = characters(bytes).replace(BYTE_ORDER_MARK, "");
    if (text.endsWith(String.valueOf(DOS_END_OF_FILE))) {
      text = text.substring(0, text.length() - 1);
    }
    return text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', '\n');
  }

  private static String characters(byte[] bytes) {
    for (Charset charset : UNICODE) {
      if (startsWith(bytes, BYTE_ORDER_MARK.getBytes(charset))) {
        return new String(bytes, charset);
      }
    }
    if (mostlyZero(bytes, 1) != mostlyZero(bytes, 0)) {
      return new String(
          bytes, mostlyZero(bytes, 1) ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE);
    }
    try {
      return StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException notUtf8) {
      return mostlyUtf8(bytes).orElseGet(() -> new String(bytes, codePage(bytes)));
    }
  }

  /** A line pasted in from a Western code page must not garble the rest of a UTF-8 file. */
  private static Optional<String> mostlyUtf8(byte[] bytes) {
    CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    int strays = 0;
    while (decoder.decode(in, out, true).isError()) {
      out.put(new String(new byte[] {in.get()}, WESTERN));
      strays++;
    }
    String text = out.flip().toString();
    long sound = text.chars().filter(c -> c > Byte.MAX_VALUE).count() - strays;
    // In other scripts' code pages, many bytes pass for UTF-8 by chance.
    return sound >= (strays == 1 ? 1 : SOUND_PER_STRAY * strays)
        ? Optional.of(text)
        : Optional.empty();
  }

  private static boolean startsWith(byte[] bytes, byte[] mark) {
    return bytes.length >= mark.length
        && Arrays.equals(bytes, 0, mark.length, mark, 0, mark.length);
  }

  /** In UTF-16 with no mark, every second byte of digits and Latin letters is zero. */
  private static boolean mostlyZero(byte[] bytes, int offset) {
    int pairs = Math.min(bytes.length / 2, WIDE_SAMPLE);
    return 2 * IntStream.range(0, pairs).filter(p -> bytes[2 * p + offset] == 0).count() > pairs;
  }

  private static Charset codePage(byte[] bytes) {
    if (!hasForeignWord(bytes)) {
      return WESTERN;
    }
    UniversalDetector detector = new UniversalDetector();
    detector.handleData(bytes);
    detector.dataEnd();
    String name = detector.getDetectedCharset();
    return name != null && Charset.isSupported(name) ? Charset.forName(name) : WESTERN;
  }

  /** The detector guesses wildly from a few accents; other scripts show as runs of high bytes. */
  private static boolean hasForeignWord(byte[] bytes) {
    for (int at = 2; at < bytes.length; at++) {
      if (bytes[at] < 0 && bytes[at - 1] < 0 && bytes[at - 2] < 0) {
        return true;
      }
    }
    return false;
  }
}
