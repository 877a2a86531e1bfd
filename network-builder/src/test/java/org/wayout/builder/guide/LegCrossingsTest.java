package org.wayout.builder.guide;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.LineSegment;

class LegCrossingsTest {
  @Test
  void answersAsTheLegsDoThoughMorePairsAreAskedThanItKeeps() {
    Random random = new Random(1);
    List<Leg> legs = IntStream.range(0, 1000).mapToObj(index -> leg(index, random)).toList();
    LegCrossings crossings = new LegCrossings(legs.size());
    int crossing = 0;

    for (int i = 0; i < 20_000; i++) {
      Leg one = legs.get(random.nextInt(5));
      Leg other = legs.get(random.nextInt(legs.size()));
      assertThat(crossings.cross(one, other)).isEqualTo(one.crosses(other));
      crossing += one.crosses(other) ? 1 : 0;
    }

    assertThat(crossing).isBetween(1000, 19_000);
  }

  private static Leg leg(int index, Random random) {
    LineSegment line = new LineSegment(0, random.nextDouble(), 1, random.nextDouble());
    return new Leg(
        index, 0, 0, 0, 0, new int[0], new int[0], new Leg.Stride[] {new Leg.Stride(0, line)});
  }
}
