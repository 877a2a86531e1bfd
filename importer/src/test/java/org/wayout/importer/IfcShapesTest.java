package org.wayout.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Envelope;
import org.wayout.importer.input.InputException;
import org.wayout.importer.model.Building;
import org.wayout.importer.model.Slab;

class IfcShapesTest {
  private static final String BOX =
      "#90=IFCCARTESIANPOINTLIST3D(((0,0,0),(2,0,0),(2,1,0),(0,1,0),(0,0,3),(2,0,3),(2,1,3),(0,1,3)));";
  private static final String SIDES =
      "(1,2,6),(1,6,5),(2,3,7),(2,7,6),(3,4,8),(3,8,7),(4,1,5),(4,5,8)";
  private static final String RECTANGLE = "#91=IFCRECTANGLEPROFILEDEF(.AREA.,$,$,2.,1.);";

  static Stream<Arguments> shapes() {
    String block = StepSnippet.prism(200, 0, 3, 0, 0, 4, 0, 4, 1, 0, 1);
    String slope =
        "#92=IFCDIRECTION((1.,0.,1.));#93=IFCCARTESIANPOINT((3.,0.,0.));#94=IFCAXIS2PLACEMENT3D(#93,#92,$);#95=IFCPLANE(#94);";
    return Stream.of(
        Arguments.of(
            "leaning extrusion",
            2.0,
            RECTANGLE + "#92=IFCDIRECTION((1.,0.,1.));#100=IFCEXTRUDEDAREASOLID(#91,#2,#92,4.);"),
        Arguments.of(
            "tapered extrusion",
            4.5,
            RECTANGLE
                + "#92=IFCRECTANGLEPROFILEDEF(.AREA.,$,$,4.,2.);#100=IFCEXTRUDEDAREASOLIDTAPERED(#91,#2,#3,2.,#92);"),
        Arguments.of(
            "tube",
            Math.PI * 0.75,
            "#91=IFCCIRCLEHOLLOWPROFILEDEF(.AREA.,$,$,1.,.5);#100=IFCEXTRUDEDAREASOLID(#91,#2,#3,3.);"),
        Arguments.of(
            "arc through three points",
            Math.PI / 2,
            "#90=IFCCARTESIANPOINTLIST2D(((1,0),(0,1),(-1,0)));#91=IFCINDEXEDPOLYCURVE(#90,(IFCARCINDEX((1,2,3)),IFCLINEINDEX((3,1))),$);#92=IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,#91);#100=IFCEXTRUDEDAREASOLID(#92,#2,#3,3.);"),
        Arguments.of(
            "triangles",
            2.0,
            BOX
                + "#100=IFCTRIANGULATEDFACESET(#90,$,.T.,((1,3,2),(1,4,3),(5,6,7),(5,7,8),"
                + SIDES
                + "),$);"),
        Arguments.of(
            "doubled faces",
            2.0,
            BOX + "#100=IFCTRIANGULATEDFACESET(#90,$,.F.,(" + SIDES + ",(1,6,2),(1,5,6)),$);"),
        Arguments.of(
            "sheet",
            0.02,
            BOX
                + "#91=IFCINDEXEDPOLYGONALFACE((1,2,6,5));#100=IFCPOLYGONALFACESET(#90,.F.,(#91),$);"),
        Arguments.of(
            "clipping",
            2.0,
            block
                + slope
                + "#96=IFCHALFSPACESOLID(#95,.F.);#100=IFCBOOLEANCLIPPINGRESULT(.DIFFERENCE.,#200,#96);"),
        Arguments.of(
            "bounded clipping",
            3.0,
            block
                + slope
                + StepSnippet.prism(300, 0, 1, 3, -1, 5, -1, 5, 2, 3, 2)
                + "#96=IFCPOLYGONALBOUNDEDHALFSPACE(#95,.F.,#2,#302);#100=IFCBOOLEANCLIPPINGRESULT(.DIFFERENCE.,#200,#96);"),
        Arguments.of(
            "intersection",
            1.0,
            block
                + "#91=IFCBLOCK(#2,1.,5.,5.);#92=IFCBOOLEANRESULT(.INTERSECTION.,#200,#91);#100=IFCCSGSOLID(#92);"),
        Arguments.of(
            "revolution",
            Math.PI * 0.75,
            StepSnippet.prism(200, 0, 1, 1, 0, 2, 0, 2, 3, 1, 3)
                + "#91=IFCDIRECTION((0.,1.,0.));#92=IFCAXIS1PLACEMENT(#1,#91);#93=IFCDIRECTION((0.,-1.,0.));#94=IFCAXIS2PLACEMENT3D(#1,#93,$);#100=IFCREVOLVEDAREASOLID(#201,#94,#92,1.5707963);"),
        Arguments.of(
            "advanced cylinder",
            Math.PI,
            """
            #20=IFCCARTESIANPOINT((1.,0.,0.));#21=IFCCARTESIANPOINT((1.,0.,3.));#22=IFCVERTEXPOINT(#20);#23=IFCVERTEXPOINT(#21);
            #24=IFCCARTESIANPOINT((0.,0.,3.));#25=IFCAXIS2PLACEMENT3D(#24,$,$);#26=IFCCIRCLE(#2,1.);#27=IFCCIRCLE(#25,1.);
            #28=IFCEDGECURVE(#22,#22,#26,.T.);#29=IFCEDGECURVE(#23,#23,#27,.T.);#30=IFCORIENTEDEDGE(*,*,#28,.T.);#31=IFCORIENTEDEDGE(*,*,#29,.F.);
            #32=IFCEDGELOOP((#30));#33=IFCEDGELOOP((#31));#34=IFCFACEBOUND(#32,.T.);#35=IFCFACEBOUND(#33,.T.);
            #36=IFCCYLINDRICALSURFACE(#2,1.);#37=IFCADVANCEDFACE((#34,#35),#36,.T.);#38=IFCCLOSEDSHELL((#37));#100=IFCADVANCEDBREP(#38);
            """));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("shapes")
  void aShapeIsCutToItsTrueArea(String name, double area, String lines) {
    Building building = StepSnippet.read("IFCCOLUMN", lines);

    assertThat(building.issues()).isEmpty();
    assertThat(Found.cut(building, 1).getArea()).isCloseTo(area, withinPercentage(1));
    assertThat(Found.cut(building, 5).isEmpty()).isTrue();
  }

  @Test
  void aMappedShapeIsMirroredAndScaled() {
    Building building =
        StepSnippet.read(
            "IFCCOLUMN",
            StepSnippet.prism(200, 0, 3, 1, 1, 2, 1, 2, 2, 1, 2)
                + """
                #20=IFCSHAPEREPRESENTATION($,'Body',$,(#200));#21=IFCREPRESENTATIONMAP(#2,#20);
                #22=IFCDIRECTION((-1.,0.,0.));#23=IFCDIRECTION((0.,1.,0.));
                #24=IFCCARTESIANTRANSFORMATIONOPERATOR3DNONUNIFORM(#22,#23,#1,2.,#3,3.,1.);#100=IFCMAPPEDITEM(#21,#24);
                """);

    assertThat(Found.cut(building, 1).getEnvelopeInternal()).isEqualTo(new Envelope(-4, -2, 3, 6));
  }

  @ParameterizedTest
  @CsvSource({"1.5707963,#4", "90.,'#4,#32'", "90.,#4"})
  void anArcIsTrimmedInRadiansOrDegrees(String angle, String units) {
    String text =
        StepSnippet.text(
                "IFCCOLUMN",
                """
                #20=IFCCIRCLE(#2,2.);#21=IFCTRIMMEDCURVE(#20,(IFCPARAMETERVALUE(0.)),(IFCPARAMETERVALUE(%s)),.T.,.PARAMETER.);
                #22=IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,#21);#100=IFCEXTRUDEDAREASOLID(#22,#2,#3,3.);
                #30=IFCSIUNIT(*,.PLANEANGLEUNIT.,$,.RADIAN.);#31=IFCMEASUREWITHUNIT(IFCRATIOMEASURE(0.0174532925),#30);
                #32=IFCCONVERSIONBASEDUNIT($,.PLANEANGLEUNIT.,'DEGREE',#31);
                """
                    .formatted(angle))
            .replace("((#4))", "((" + units + "))");

    assertThat(Found.cut(StepSnippet.read(text), 1).getArea())
        .isCloseTo(Math.PI - 2, withinPercentage(2));
  }

  @Test
  void anUnknownShapeBecomesAnIssueAndItsBox() {
    Building building = StepSnippet.read("IFCWALL", BOX + "#100=IFCFUTURESOLID(#90);");

    assertThat(Found.codes(building)).containsExactly("SHAPE_UNREADABLE");
    assertThat(Found.cut(building, 1).getArea()).isCloseTo(2, within(1e-6));
  }

  @Test
  void aSlabHasATopAtEachHeightAndNoUnderside() {
    Building building =
        StepSnippet.read(
            "IFCSLAB",
            StepSnippet.prism(200, -0.3, 0, 0, 0, 4, 0, 4, 2, 0, 2)
                + StepSnippet.prism(300, -0.1, 1, 3, -1, 5, -1, 5, 3, 3, 3)
                + "#100=IFCBOOLEANRESULT(.DIFFERENCE.,#200,#300);");

    assertThat(building.slabs())
        .extracting(Slab::topZ, slab -> Math.round(slab.outline().getArea()))
        .containsExactly(tuple(-0.1, 2L), tuple(0.0, 6L));
  }

  @Test
  void aSpiralStairIsWalkedRoundItsMiddle() {
    StringBuilder lines = new StringBuilder();
    List<String> treads = new ArrayList<>();
    for (int i = 0; i < 16; i++) {
      double a = Math.toRadians(25 * i);
      double b = Math.toRadians(25 * i + 27);
      lines.append(
          StepSnippet.prism(
              200 + 10 * i,
              0.18 * i + 0.14,
              0.18 * i + 0.18,
              0.2 * Math.cos(a),
              0.2 * Math.sin(a),
              1.2 * Math.cos(a),
              1.2 * Math.sin(a),
              1.2 * Math.cos(b),
              1.2 * Math.sin(b),
              0.2 * Math.cos(b),
              0.2 * Math.sin(b)));
      treads.add("#" + (200 + 10 * i));
    }

    Building building =
        StepSnippet.read(
            StepSnippet.text("IFCSTAIRFLIGHT", lines.toString())
                .replace("(#100)", "(" + String.join(",", treads) + ")"));

    assertThat(building.stairs().get(0).flights())
        .singleElement()
        .satisfies(
            flight -> {
              Found.assertAt(building, flight.foot(), 0.7, 0, 0);
              assertThat(flight.head().z()).isCloseTo(2.88, within(1e-3));
              assertThat(flight.clearWidth()).isCloseTo(1, within(0.03));
              assertThat(flight.line())
                  .allSatisfy(
                      at -> assertThat(Math.hypot(at.x(), at.y())).isCloseTo(0.7, within(0.03)));
            });
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "#20=IFCSHAPEREPRESENTATION($,'Body',$,(#100));#21=IFCREPRESENTATIONMAP(#2,#20);#100=IFCMAPPEDITEM(#21,$);",
        "#20=IFCBLOCK(#2,1.,1.,1.);#100=IFCBOOLEANRESULT(.DIFFERENCE.,#100,#20);",
        "#100=IFCBOOLEANRESULT(.UNION.,#100,#100);",
        "#20=IFCCOMPOSITECURVE((#21,#21),$);#21=IFCCOMPOSITECURVESEGMENT($,.T.,#20);#22=IFCARBITRARYCLOSEDPROFILEDEF($,$,#20);#100=IFCEXTRUDEDAREASOLID(#22,#2,#3,1.);",
        "#100=IFCBLOCK(#2,1.,1.,1.);#20=IFCRELAGGREGATES('r',$,$,$,#10,(#10));"
      })
  void referencesThatRunInACircleAreRefused(String lines) {
    assertThatThrownBy(() -> StepSnippet.read("IFCWALL", lines))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("test.ifc", "refers back to itself");
  }

  @Test
  void aPlacementRelativeToItselfIsRefused() {
    String text =
        StepSnippet.text("IFCWALL", "#100=IFCBLOCK(#2,1.,1.,1.);")
            .replace("PLACEMENT($,#2)", "PLACEMENT(#6,#2)");

    assertThatThrownBy(() -> StepSnippet.read(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("#6=IFCLOCALPLACEMENT refers back");
  }

  @Test
  void aShapeThatDoublesAtEveryLevelIsGivenUp() {
    StringBuilder lines = new StringBuilder("#150=IFCBLOCK(#2,1.,1.,1.);");
    IntStream.range(100, 150)
        .forEach(
            id ->
                lines.append(
                    "#%d=IFCBOOLEANRESULT(.UNION.,#%d,#%d);".formatted(id, id + 1, id + 1)));

    assertThat(Found.codes(StepSnippet.read("IFCWALL", lines.toString())))
        .contains("SHAPE_UNREADABLE");
  }
}
