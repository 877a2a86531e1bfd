package org.wayout.importer;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.wayout.importer.model.Building;
import org.wayout.importer.model.Unread;

/** A wall of 4 by 0.2 m along its own x axis, on a grid whose origin is at 100, 0. */
class GridsTest {
  private static final String GRID =
      """
      #20=IFCCARTESIANPOINT((5.,1.));#21=IFCCARTESIANPOINT((5.,9.));#22=IFCPOLYLINE((#20,#21));
      #23=IFCGRIDAXIS('1',#22,.T.);#24=IFCGRIDAXIS('1 reversed',#22,.F.);
      #25=IFCDIRECTION((1.,0.));#26=IFCVECTOR(#25,1.);#27=IFCLINE(#1,#26);#28=IFCGRIDAXIS('A',#27,.T.);
      #29=IFCOFFSETCURVE2D(#27,3.,.F.);#30=IFCGRIDAXIS('B',#29,.T.);
      #31=IFCCIRCLE(#2,13.);#32=IFCGRIDAXIS('R',#31,.T.);
      #40=IFCCARTESIANPOINT((100.,0.,0.));#41=IFCAXIS2PLACEMENT3D(#40,$,$);#42=IFCLOCALPLACEMENT($,#41);
      #43=IFCGRID('grid',$,$,$,$,#42,$,(#23,#24),(#28,#30),(#32),$);
      #44=IFCVIRTUALGRIDINTERSECTION((#23,#28),(0.,0.));#45=IFCDIRECTION((-1.,0.));
      """
          + StepSnippet.prism(100, 0, 3, 0, -0.1, 4, -0.1, 4, 0.1, 0, 0.1);

  private static Building read(String intersection, String placement, String more) {
    return StepSnippet.read(
        StepSnippet.text(
                "IFCWALL",
                GRID
                    + "#50=IFCVIRTUALGRIDINTERSECTION("
                    + intersection
                    + ");#51=IFCGRIDPLACEMENT("
                    + placement
                    + ");"
                    + more)
            .replace("#6,#9", "#51,#9"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "(#23,#30),(0.,0.)     | #50,$     | 105 | 5",
        "(#30,#23),(0.,0.)     | #50,$     | 107 | 3",
        "(#23,#30),(1.,0.5,0.) | #50,$     | 104 | 5.5",
        "(#24,#30),(1.,0.)     | #50,$     | 106 | 1",
        "(#23,#30),(0.,0.)     | #50,#45   | 103 | 3",
        "(#23,#30),(0.,0.)     | #50,#44   | 105 | 1",
        "(#23,#30),(0.,0.)     | #42,#50,$ | 105 | 5",
        "(#23,#32),(0.,0.)     | #50,$     | 105 | 14"
      })
  void aWallStandsWhereItsAxesCross(String intersection, String placement, double x, double y) {
    Building building = read(intersection, placement, "");

    assertThat(Found.cut(building, 1).getCentroid().getCoordinate().distance(new Coordinate(x, y)))
        .isLessThan(0.002);
    assertThat(building.issues()).isEmpty();
  }

  @Test
  void aWallThatItsFirstAxisWouldBuryFollowsTheGridAndSaysSo() {
    Building building =
        read(
            "(#23,#30),(0.,0.)",
            "#50,$",
            StepSnippet.prism(200, 0, 3, 104.9, 0, 105.1, 0, 105.1, 9, 104.9, 9)
                + "#60=IFCSHAPEREPRESENTATION($,'Body',$,(#200));#61=IFCPRODUCTDEFINITIONSHAPE($,$,(#60));"
                + "#62=IFCWALL('outer',$,$,$,$,#6,#61,$);");

    assertThat(Found.blocked(building, 108, 3, 1)).isTrue();
    assertThat(Found.codes(building)).containsExactly("GRID_DIRECTION_ASSUMED");
  }

  @Test
  void parallelAxesLeaveTheWallUnread() {
    assertThat(read("(#28,#30),(0.,0.)", "#50,$", "").unread())
        .extracting(Unread::id)
        .containsExactly("thing");
  }
}
