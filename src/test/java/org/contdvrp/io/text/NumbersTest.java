package org.contdvrp.io.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;

class NumbersTest {
  @Test
  void shortDecimalsRoundAsJavaDoes() {
    Random random = new Random(1);
    for (int round = 0; round < 20_000; round++) {
      String text =
          random.nextInt(1_000_000) + "." + String.valueOf(random.nextInt(10_000_000)).substring(1);
      assertThat(Numbers.any(text, "")).isEqualTo(Double.parseDouble(text));
    }
  }
}
