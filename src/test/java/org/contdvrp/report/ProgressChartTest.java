package org.contdvrp.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.contdvrp.model.Progress;
import org.contdvrp.model.Result;
import org.junit.jupiter.api.Test;

class ProgressChartTest {
  @Test
  void runsShareOneAxisAndTheFirstValuesLeaveTheScale() {
    Result search = run(10, new Progress(0.5, "", 500.0, null), new Progress(2.5, "", 100.0, null));
    Result proof =
        run(
            50,
            new Progress(0.5, "", null, 1.0),
            new Progress(2.5, "", 100.0, 86.0),
            new Progress(30.5, "", 98.0, 92.0));
    assertThat(ProgressChart.of(List.of(search, proof)))
        .isEqualTo(
            """
            100 |^^**************************************
                |                                        ********************  plan 98
                |
                |
                |                                        oooooooooooooooooooo  bound 92
                |
                |
             86 |          vvoooooooooooooooooooooooooooo
                |----------+-------------------------------------------------
                0                                                        60 s
            In the second half of the time, (plan - bound) / plan went from 14% to 6.12%.
            """);
  }

  @Test
  void drawsWhatLittleThereIs() {
    assertThat(ProgressChart.of(List.of(run(1)))).isEmpty();
    assertThat(ProgressChart.of(List.of(run(0, new Progress(0, "", 5.0, 5.0)))))
        .contains("plan 5  bound 5", "stayed at 0%");
    assertThat(ProgressChart.of(List.of(run(1, new Progress(1, "", null, 5.0)))))
        .contains("o  bound 5")
        .doesNotContain("plan");
  }

  private static Result run(double seconds, Progress... history) {
    return new Result(
        Result.Status.UNKNOWN,
        Result.StoppedBy.TIME_LIMIT,
        null,
        null,
        seconds,
        0,
        null,
        List.of(history),
        List.of());
  }
}
