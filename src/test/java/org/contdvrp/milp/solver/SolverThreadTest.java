package org.contdvrp.milp.solver;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class SolverThreadTest {
  private final SolverThread thread = new SolverThread();
  private final OutOfMemoryError full = new OutOfMemoryError("Java heap space");

  @Test
  void aFullHeapReachesTheCallerAsItIs() {
    assertThatThrownBy(() -> thread.run(this::fail, () -> {}, () -> false)).isSameAs(full);
  }

  @Test
  @Timeout(60)
  void aFailedCallbackStopsTheSolverAndReachesTheCaller() throws InterruptedException {
    CountDownLatch stop = new CountDownLatch(1);
    CountDownLatch survived = new CountDownLatch(1);
    assertThatThrownBy(
            () ->
                thread.run(
                    () -> {
                      thread.callback(this::fail);
                      stop.await();
                      survived.countDown();
                      return "stopped";
                    },
                    stop::countDown,
                    () -> false))
        .isSameAs(full);
    survived.await();
  }

  private String fail() {
    throw full;
  }
}
