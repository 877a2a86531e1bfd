package org.wayout.plugin.output.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class CostChartTest {
  private static String chart(double secondsOfThoseNotTrapped) {
    return CostChart.times(
        "Time",
        List.of(
            new CostChart.Step(0, 0, secondsOfThoseNotTrapped, true),
            new CostChart.Step(1, 4, 100, false)),
        120);
  }

  @Test
  void aTimeWithPeopleTrappedIsNeverHoweverShort() {
    assertThat(chart(5)).isEqualTo(chart(5000)).contains(">never<", ">Target<", ">2 min<");
  }
}
