package org.wayout.plugin.output.gis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.io.WKTReader;

class PlacedTest {
  @ParameterizedTest
  @ValueSource(ints = {Placed.IN_LENGTHS, Placed.IN_DEGREES})
  void areasStayValidAndWindByTheStandardAfterRounding(int decimals) throws Exception {
    // A hair's crack, a hole that all but touches the shell, a crumb, and two parts that overlap.
    Geometry walls =
        new WKTReader()
            .read(
                """
                MULTIPOLYGON (((0 0, 0 9, 4 9, 4.00001 1, 4.00002 9, 9 9, 9 0, 0 0),
                  (0.00001 4, 2 3, 2 5, 0.00001 4)), ((12 0, 12.00001 3, 12.00002 0, 12 0)),
                  ((8 0, 11 0, 11 1, 8 1, 8 0)))\
                """);
    double scale = decimals == Placed.IN_DEGREES ? 1e-5 : 1;

    Geometry placed =
        Placed.of(walls, at -> new Coordinate(9 + scale * at.x, 49 + scale * at.y, 3), decimals);

    assertThat(placed.isValid()).isTrue();
    assertThat(placed.getNumGeometries()).isOne();
    assertThat(placed.getArea() / scale / scale).isCloseTo(81, within(0.01));
    Polygon polygon = (Polygon) placed.getGeometryN(0);
    assertThat(Orientation.isCCWArea(polygon.getExteriorRing().getCoordinates())).isTrue();
    assertThat(Orientation.isCCWArea(polygon.getInteriorRingN(0).getCoordinates())).isFalse();
    assertThat(placed.getCoordinates()).allMatch(at -> at.getZ() == 3);
  }
}
