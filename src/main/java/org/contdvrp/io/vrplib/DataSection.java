package org.contdvrp.io.vrplib;

import org.contdvrp.io.text.TextFile;
import org.contdvrp.model.InputException;

/**
 * A stretch of data after a keyword. It points into the text, so a huge one costs no memory.
 *
 * @param file the file
 * @param name the keyword
 * @param line the keyword's line
 * @param start the offset of the first character of data
 * @param end the offset after the last
 */
record DataSection(TextFile file, String name, int line, int start, int end) {
  /** Whether the file ends in this section, with not even an EOF after it. */
  boolean endsFile() {
    return end == file.text().length();
  }

  InputException fault(String message) {
    return file.fault(line, name + " " + message);
  }

  WordCursor words() {
    return new WordCursor();
  }

  static boolean isSpace(char c) {
    return c <= ' ' || Character.isSpaceChar(c);
  }

  /** Walks over the words of the section, past comments. */
  final class WordCursor {
    private final String text = file.text();
    private int at = start;
    private int currentLine = line;

    boolean hasNext() {
      while (at < end && (isSpace(text.charAt(at)) || text.charAt(at) == '#')) {
        if (text.charAt(at) == '#') {
          int lineEnd = text.indexOf('\n', at);
          at = lineEnd < 0 ? end : lineEnd;
        } else if (text.charAt(at++) == '\n') {
          currentLine++;
        }
      }
      return at < end;
    }

    /** The line of the next word, once {@link #hasNext} has found it. */
    int line() {
      return currentLine;
    }

    /** The word that {@link #hasNext} found. */
    String next() {
      int from = at;
      while (at < end && !isSpace(text.charAt(at))) {
        at++;
      }
      return text.substring(from, at);
    }
  }
}
