package org.contdvrp.run;

import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;

/** Work that goes on beside a run's main work, in turns on half of the threads. */
public interface SideJob {
  /** Returns the share of all threads' time that the job should have now; with 0 it waits. */
  double share(Run aside);

  /** Works until it has nothing more to give, or the given view of the run is stopped. */
  void work(Run aside);

  /** Does the main work with this job beside it. The job ends when the main work does. */
  default <T> T beside(Run run, Supplier<T> main) {
    int threads = Math.max(1, run.settings().threads() / 2);
    AtomicReference<Run> view = new AtomicReference<>(run);
    Turns.Taker taker =
        run.turns.new Taker(run, threads, () -> share(Objects.requireNonNull(view.get())));
    Run aside = run.aside(run.settings().toBuilder().threads(threads).build(), taker);
    view.set(aside);
    AtomicReference<T> answer = new AtomicReference<>();
    Workers.pair(
        run,
        () -> {
          try {
            answer.set(main.get());
          } finally {
            taker.dismiss();
          }
        },
        () -> {
          try {
            if (!aside.stopped()) {
              work(aside);
            }
          } catch (OutOfMemoryError full) {
            // The main work needs the heap more, and all that the job built is garbage now.
            taker.dismiss();
          }
        });
    return Objects.requireNonNull(answer.get());
  }
}
