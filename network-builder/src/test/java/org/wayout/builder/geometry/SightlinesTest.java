package org.wayout.builder.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.LineSegment;

class SightlinesTest {
  private final Random random = new Random(1);

  /** Along an axis as often as not. */
  private LineSegment line(double reach) {
    double x = random.nextDouble(-reach, reach);
    double y = random.nextDouble(-reach, reach);
    int kind = random.nextInt(4);
    return new LineSegment(
        x,
        y,
        kind == 0 ? x : x + random.nextDouble(-9, 9),
        kind == 1 ? y : y + random.nextDouble(-9, 9));
  }

  @Test
  void theGridFindsWhatTryingEveryEdgeFinds() {
    for (int count = 0; count < 60; count++) {
      List<LineSegment> edges = Stream.generate(() -> line(15)).limit(count).toList();
      Sightlines sight = new Sightlines(edges);
      for (int i = 0; i < 100; i++) {
        LineSegment look = line(25);
        OptionalDouble metres =
            edges.stream()
                .map(look::intersection)
                .filter(Objects::nonNull)
                .mapToDouble(look.p0::distance)
                .min();

        assertThat(sight.clear(look.p0, look.p1)).isEqualTo(metres.isEmpty());
        assertThat(sight.firstHit(look.p0, look.p1).map(Sightlines.Hit::metres).orElse(-1.0))
            .isCloseTo(metres.orElse(-1), within(1e-6));
      }
    }
  }
}
