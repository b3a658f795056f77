package org.contdvrp.cli.console;

import java.util.Locale;
import org.contdvrp.check.Wording;
import org.contdvrp.model.Progress;
import org.contdvrp.report.PlainText;

/** The live line on a terminal. It ticks by itself, since a solver may be silent for minutes. */
public final class ProgressLine implements AutoCloseable {
  private static final long TICK_MILLIS = 100;

  private final Console console;
  private final Thread ticker = new Thread(this::tick, "progress");
  private volatile Progress latest = new Progress(0, "starting", null, null);
  private boolean closed;

  private ProgressLine(Console console) {
    this.console = console;
  }

  /** Starts the line, if the console shows one. */
  public static ProgressLine start(Console console) {
    ProgressLine line = new ProgressLine(console);
    if (console.showsStatus()) {
      line.ticker.setDaemon(true);
      line.ticker.start();
    }
    return line;
  }

  public void update(Progress progress) {
    latest = progress;
  }

  @Override
  public synchronized void close() {
    closed = true;
    notifyAll();
    console.clearStatus();
  }

  private synchronized void tick() {
    try {
      while (!closed) {
        console.status(text(console.uptime(), latest, console.interrupted()));
        wait(TICK_MILLIS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  public static String text(double seconds, Progress progress, boolean stopping) {
    Double best = progress.objective();
    Double bound = progress.lowerBound();
    Double gap = progress.gap();
    return String.format(
            Locale.ROOT, "%.1f s  %s", seconds, stopping ? "stopping" : progress.phase())
        + (best == null ? "  no plan yet" : "  best " + Wording.number(best))
        + (bound == null ? "" : "  bound " + Wording.number(bound))
        + (gap == null ? "" : "  gap " + PlainText.percent(gap));
  }
}
