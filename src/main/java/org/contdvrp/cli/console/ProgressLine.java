package org.contdvrp.cli.console;

import java.util.Locale;
import java.util.function.Function;
import org.contdvrp.check.Wording;
import org.contdvrp.model.Progress;
import org.contdvrp.model.Result;
import org.contdvrp.model.Settings;
import org.contdvrp.report.PlainText;
import org.jspecify.annotations.Nullable;

/** The live line on a terminal. It ticks by itself, since a solver may be silent for minutes. */
public final class ProgressLine {
  private static final long TICK_MILLIS = 100;

  private final Console console;
  private final @Nullable String label;
  private volatile Progress latest = new Progress(0, "starting", null, null);
  private boolean closed;

  private ProgressLine(Console console, @Nullable String label) {
    this.label = label;
    this.console = console;
  }

  /**
   * Runs a method of the library under the line, if the console shows one, until it ends or the
   * user interrupts it.
   *
   * @param label what the line calls the run; null for its phases
   */
  public static Result watch(
      Console console,
      @Nullable String label,
      Settings settings,
      Function<Settings, Result> method) {
    ProgressLine line = new ProgressLine(console, label);
    if (console.showsStatus()) {
      Thread ticker = new Thread(line::tick, "progress");
      ticker.setDaemon(true);
      ticker.start();
    }
    try {
      return method.apply(
          settings.toBuilder()
              .onProgress(now -> line.latest = now)
              .cancelled(console::interrupted)
              .build());
    } finally {
      line.close();
    }
  }

  private synchronized void close() {
    closed = true;
    notifyAll();
    console.clearStatus();
  }

  private synchronized void tick() {
    try {
      while (!closed) {
        console.status(text(console.uptime(), labelled(latest), console.interrupted()));
        wait(TICK_MILLIS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private Progress labelled(Progress now) {
    return label == null
        ? now
        : new Progress(now.seconds(), label, now.objective(), now.lowerBound());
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
