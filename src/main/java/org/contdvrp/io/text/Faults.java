package org.contdvrp.io.text;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Wording that the messages of all formats share. */
public final class Faults {
  private static final int LONGEST_QUOTE = 60;

  private Faults() {}

  /** Quotes a user's text, cut to a readable length and with no control characters. */
  public static String quote(String text) {
    String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    return "'" + shown.replaceAll("\\p{Cc}", "?") + "'";
  }

  /** Says why the system refused, without repeating the path. */
  public static String reason(IOException fault) {
    if (fault instanceof NoSuchFileException) {
      return "no such file";
    }
    if (fault instanceof AccessDeniedException) {
      return "permission denied";
    }
    String reason =
        fault instanceof FileSystemException system ? system.getReason() : fault.getMessage();
    return reason == null ? "input or output failed" : reason;
  }

  /** Says that a file's format is newer than this program's. */
  public static String tooNew(int version, int newest) {
    return "has format version "
        + version
        + ", but this program reads up to "
        + newest
        + "; use a newer contdvrp";
  }
}
