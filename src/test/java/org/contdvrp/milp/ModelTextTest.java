package org.contdvrp.milp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.contdvrp.model.ModelFormat;
import org.junit.jupiter.api.Test;

class ModelTextTest {
  @Test
  void numbersReadBackExactly() {
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 1000; i++) {
      double value = random.nextDouble(-1, 1) * Math.pow(10, random.nextInt(-20, 20));
      assertThat(Double.parseDouble(ModelText.number(value))).isEqualTo(value);
    }
    assertThat(DoubleStream.of(-0.0, 100, 0.1).mapToObj(ModelText::number))
        .containsExactly("0", "100", "0.1");
  }

  @Test
  void refusesTextThatWouldChangeTheModel() {
    Model model = new Model();
    assertThatThrownBy(() -> ModelText.of(model, ModelFormat.LP, List.of("a\nEnd")))
        .isInstanceOf(IllegalArgumentException.class);
    model.binary("x");
    model.binary("x");
    assertThatThrownBy(() -> ModelText.of(model, ModelFormat.LP, List.of()))
        .hasMessageContaining("twice");
  }
}
