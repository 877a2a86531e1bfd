package org.wayout.importer.memo;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.wayout.importer.geometry.Polygons;

class OverlaysTest {
  private final Random random = new Random(1);
  private final AtomicInteger computed = new AtomicInteger();
  private final ShapeMemo memo =
      new ShapeMemo(
          (shapes, parameter) -> {
            computed.incrementAndGet();
            return shapes.get(0).copy();
          });

  private static Geometry box(double x, double y, double width, double depth) {
    return Polygons.FACTORY.toGeometry(new Envelope(x, x + width, y, y + depth));
  }

  /** On a grid of decimetres, so that many edges meet, or miss each other by a rounding. */
  private List<Geometry> walls(double radians) {
    List<Geometry> walls = new ArrayList<>();
    for (int count = 1 + random.nextInt(12); count > 0; count--) {
      Geometry wall =
          box(
              0.1 * random.nextInt(-9, 9),
              0.1 * random.nextInt(-9, 9),
              0.1 * random.nextInt(1, 9),
              0.1 * random.nextInt(1, 9));
      walls.add(AffineTransformation.rotationInstance(radians).transform(wall));
    }
    return walls;
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1e-15, 0.3, Math.PI / 2})
  void resultsAreTheLibrarysPointForPoint(double radians) {
    for (int round = 0; round < 150; round++) {
      List<Geometry> walls = walls(radians);
      Geometry a = OverlayNGRobust.union(walls);
      Geometry b = OverlayNGRobust.union(walls(radians));
      for (int time = 0; time < 2; time++) {
        assertThat(Overlays.union(walls)).isEqualTo(a);
        for (int code : new int[] {OverlayNG.DIFFERENCE, OverlayNG.INTERSECTION}) {
          assertThat(Overlays.overlay(a, b, code)).isEqualTo(OverlayNGRobust.overlay(a, b, code));
        }
      }
    }
  }

  /** On a coarse grid, lines turn back on themselves. The longest are more than are swept. */
  @ParameterizedTest
  @ValueSource(ints = {3, 10, 1100})
  void soAreThoseOfLines(int corners) {
    for (int round = 0; round < 1500 / corners; round++) {
      Coordinate[] points = new Coordinate[corners];
      for (int i = 0; i < corners; i++) {
        points[i] = new Coordinate(0.1 * (random.nextInt(-3, 3) + i / 4), 0.1 * random.nextInt(3));
      }
      Geometry line = Polygons.FACTORY.createLineString(points);
      Geometry area = OverlayNGRobust.union(walls(0.3 * (round % 2)));

      assertThat(Overlays.overlay(line, area, OverlayNG.DIFFERENCE))
          .isEqualTo(OverlayNGRobust.overlay(line, area, OverlayNG.DIFFERENCE));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1e-15, 0.3})
  void soAreBuffers(double radians) {
    BufferParameters mitred =
        new BufferParameters(1, BufferParameters.CAP_FLAT, BufferParameters.JOIN_MITRE, 5);
    for (int round = 0; round < 100; round++) {
      List<Geometry> walls = walls(radians);
      Geometry whole = OverlayNGRobust.union(walls);
      Geometry part = whole.getGeometryN(0);
      Coordinate[] corners = part.getCoordinates();
      Geometry line = Polygons.line(Arrays.copyOf(corners, 2 + random.nextInt(3)));
      for (Geometry shape : List.of(walls.get(0), whole, part, part.reverse(), line)) {
        double distance = 0.05 * random.nextInt(-6, 7);

        assertThat(Buffers.of(shape, distance, mitred))
            .isEqualTo(BufferOp.bufferOp(shape, distance, mitred));
      }
    }
  }

  @Test
  void onlyTheVerySameQuestionIsSpared() {
    memo.of(box(0, 0, 1, 1), 1);
    memo.of(box(0, 0, 1, 1), 1);
    assertThat(computed).hasValue(1);

    memo.of(box(0, 0, 1, 1), 2);
    memo.of(box(0, 0, 1, Math.nextUp(1.0)), 1);
    memo.of(box(0, 0, 1, 1).getBoundary(), 1);
    memo.of(Polygons.point(new Coordinate(0, 0, 0)), 1);
    memo.of(Polygons.point(new Coordinate(0, 0, 3)), 1);
    assertThat(computed).hasValue(6);
  }

  @Test
  void changingAnAnswerSpoilsNoLaterOne() {
    for (int time = 0; time < 3; time++) {
      Geometry answer = memo.of(box(0, 0, 1, 1), 0);
      assertThat(answer).isEqualTo(box(0, 0, 1, 1));
      answer.apply(AffineTransformation.translationInstance(5, 5));
    }
  }

  @Test
  void oldAnswersAreForgotten() {
    for (int x = 0; x < 20_000; x++) {
      memo.of(box(x, 0, 1, 1), 0);
    }
    memo.of(box(0, 0, 1, 1), 0);

    assertThat(computed).hasValue(20_001);
  }
}
