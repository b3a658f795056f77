package org.contdvrp.cli.console;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.stream.Collectors;
import org.contdvrp.model.InputException;
import org.contdvrp.report.PlainText;

/** A command's link to its user: the result on standard output, all else on standard error. */
public final class Console {
  private static final String ERASE_LINE = "\r\u001b[K";

  private final OutputStream out;
  private final PrintStream err;
  private final Host host;
  private volatile boolean quiet;
  private volatile boolean interrupted;
  private boolean statusShown;

  public Console(OutputStream out, OutputStream err, Host host) {
    this.out = out;
    this.err = new PrintStream(err, true, StandardCharsets.UTF_8);
    this.host = host;
  }

  /** Prints the result in UTF-8, ending in a line break. */
  public void print(String text) {
    try {
      out.write((text.endsWith("\n") ? text : text + "\n").getBytes(StandardCharsets.UTF_8));
      out.flush();
    } catch (IOException e) {
      throw new InputException("cannot write to standard output: " + e.getMessage(), e);
    }
  }

  /** Tells the user something that {@code --quiet} may hide. */
  public void notice(String message) {
    if (!quiet) {
      error("note: " + message);
    }
  }

  /** Tells the user why the job was not done. */
  public synchronized void error(String message) {
    clearStatus();
    err.print(
        message.lines().map(PlainText::of).collect(Collectors.joining("\n", "contdvrp: ", "\n")));
  }

  /** Shows a stack trace, if the user asked for them. */
  public void trace(Throwable failure) {
    if (host.debug()) {
      failure.printStackTrace(err);
    }
  }

  public void silence() {
    quiet = true;
  }

  boolean showsStatus() {
    return host.terminal() && !quiet;
  }

  /** Replaces the live line at the foot of the terminal. */
  synchronized void status(String line) {
    if (showsStatus()) {
      err.print(ERASE_LINE + PlainText.of(line));
      statusShown = true;
    }
  }

  synchronized void clearStatus() {
    if (statusShown) {
      err.print(ERASE_LINE);
      statusShown = false;
    }
  }

  /** Returns the seconds since the program started. */
  public double uptime() {
    return host.uptime().getAsDouble();
  }

  /** From now on Ctrl-C does not end the program, but makes {@link #interrupted} true. */
  public void catchInterrupts() {
    host.onInterrupt().accept(() -> interrupted = true);
  }

  public boolean interrupted() {
    return interrupted;
  }
}
