package org.wayout.importer.shapes.pieces;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.wayout.importer.geometry.Polygons;
import org.wayout.importer.page.Pen;
import org.wayout.importer.page.Trace;

class DashesTest {
  private static List<Trace> dashes(double length, double gap) {
    Pen pen = new Pen("", 0, 25, Pen.Style.SOLID);
    return IntStream.range(0, 6)
        .mapToObj(
            i ->
                new Trace(
                    Polygons.line(
                        new Coordinate(i * (length + gap), 0),
                        new Coordinate(i * (length + gap) + length, 0)),
                    pen,
                    null))
        .toList();
  }

  @Test
  void dashesAreOneDashedLine() {
    assertThat(Dashes.joined(dashes(4, 2)))
        .singleElement()
        .matches(
            line -> line.pen().style() == Pen.Style.DASHED && line.geometry().getLength() == 34);
  }

  @Test
  void theWallsBetweenWindowsAreNot() {
    assertThat(Dashes.joined(dashes(40, 30))).hasSize(6);
  }
}
