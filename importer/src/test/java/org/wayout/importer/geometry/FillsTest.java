package org.wayout.importer.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;

class FillsTest {
  private static List<Coordinate> square(double x, double y) {
    return List.of(
        new Coordinate(x, y),
        new Coordinate(x + 2, y),
        new Coordinate(x + 2, y + 2),
        new Coordinate(x, y + 2));
  }

  @Test
  void joinedFacesStartAtTheSameCornerOnEveryRun() {
    for (int run = 0; run < 20; run++) {
      assertThat(Fills.of(List.of(square(0, 0), square(1, 1)), Fills.Rule.ANY))
          .singleElement()
          .hasToString("POLYGON ((0 0, 0 2, 1 2, 1 3, 3 3, 3 1, 2 1, 2 0, 0 0))");
    }
  }
}
