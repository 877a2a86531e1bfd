package org.wayout.importer.dxf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.wayout.importer.input.InputException;
import org.wayout.importer.model.Issue;
import org.wayout.importer.model.Issues;
import org.wayout.importer.options.LengthUnit;
import org.wayout.importer.page.Block;
import org.wayout.importer.page.Dimension;
import org.wayout.importer.page.Page;
import org.wayout.importer.page.Pen;
import org.wayout.importer.page.Text;
import org.wayout.importer.page.Trace;
import org.wayout.samples.DxfSketch;

/** What shows in a DXF file is on its page, and nothing else is. */
class DxfPageTest {
  private static final String UNIT_MATRIX =
      " 40=1 40=0 40=0 40=0 40=0 40=1 40=0 40=0 40=0 40=0 40=1 40=0";

  @TempDir Path folder;
  private final DxfSketch plan = new DxfSketch();
  private final Issues issues = new Issues();
  private String tables = "";
  private String objects = "";

  /** Tags written as code=value, with spaces between them. */
  private static Object[] tags(String pairs) {
    return Stream.of(pairs.strip().split("[ =]+")).toArray();
  }

  private static String lines(String pairs) {
    return pairs.isEmpty()
        ? ""
        : Stream.of(tags(pairs)).map(tag -> tag + "\n").collect(Collectors.joining());
  }

  private Page read(String... named) throws IOException {
    String text =
        plan.text()
            .replace("0\nENDTAB\n", lines(tables) + "0\nENDTAB\n")
            .replace("0\nEOF\n", lines("0=SECTION 2=OBJECTS " + objects + " 0=ENDSEC 0=EOF"));
    return DxfPage.read(
        Files.writeString(folder.resolve("plan.dxf"), text), List.of(named)::contains, issues);
  }

  private List<Geometry> shapes() throws IOException {
    return read().traces().stream().map(Trace::geometry).toList();
  }

  private static List<String> layersOf(Page page) {
    return page.traces().stream().map(trace -> trace.pen().layer()).toList();
  }

  @Test
  void eachPlacingIsABlockWithItsLayerTagAndParent() throws IOException {
    plan.header("$INSUNITS", 70, 4);
    plan.block("LEAF", b -> b.line(0, 0, 1, 0));
    plan.block("PAIR", b -> b.entity("INSERT", tags("2=LEAF 10=0 20=0 70=2 44=5")));
    plan.layer("Plan|T\\U+00FCr").insert("PAIR", 10, 0, 2, 2, 90);
    plan.entity("ATTRIB", tags("10=0 20=0 40=1 1=D7")).entity("ATTRIB", tags("1=secret 70=1"));
    Page page = read();

    assertThat(page.unit()).isEqualTo(LengthUnit.MM);
    assertThat(layersOf(page)).containsExactly("Plan|Tür", "Plan|Tür");
    assertThat(page.traces().get(1).geometry().getCoordinates()[1].distance(new Coordinate(10, 12)))
        .isLessThan(1e-9);
    Block pair = new Block(1, "PAIR", "Plan|Tür", "D7", null);
    assertThat(page.traces())
        .extracting(Trace::block)
        .containsExactly(
            new Block(2, "LEAF", "Plan|Tür", "", pair), new Block(3, "LEAF", "Plan|Tür", "", pair));
    assertThat(page.texts()).extracting(Text::words).containsExactly("D7");
    assertThat(page.texts().get(0).block()).isEqualTo(pair);
  }

  @Test
  void aFrozenLayerHidesAWholeBlockAndOneThatIsOffOnlyItsOwn() throws IOException {
    tables = "0=LAYER 2=Frozen 70=1 62=1 0=LAYER 2=Off 70=0 62=-1";
    plan.block("A", b -> b.line(0, 0, 1, 0).layer("InFrozen").line(0, 1, 1, 1));
    plan.block("B", b -> b.line(0, 0, 1, 0).layer("InOff").line(0, 1, 1, 1));
    plan.layer("Frozen").insert("A", 0, 0, 1, 1, 0).layer("Off").insert("B", 0, 0, 1, 1, 0);
    plan.layer("Ghost").entity("LINE", tags("60=1 10=0 20=0 11=1 21=1"));

    assertThat(layersOf(read())).containsExactly("InOff");
    assertThat(read().layers()).containsOnly("Frozen", "InFrozen", "Off", "InOff", "Ghost");
    assertThat(layersOf(read("Frozen", "Off")))
        .containsExactly("Frozen", "InFrozen", "Off", "InOff");
  }

  @Test
  void pensComeFromTheEntityItsLayerOrItsBlock() throws IOException {
    tables =
        "0=LTYPE 2=Gaps 49=1 49=-1 0=LTYPE 2=Whole 49=1 0=LAYER 2=Over 70=0 62=3 6=Gaps 370=35";
    plan.block("B", b -> b.entity("LINE", tags("62=0 6=BYBLOCK 370=-2 11=1 21=0")));
    plan.layer("Over").line(0, 0, 1, 0).entity("LINE", tags("62=1 6=Whole 370=50 11=1 21=0"));
    plan.layer("Plain").entity("INSERT", tags("2=B 62=5 6=gaps 370=13"));

    assertThat(read().traces())
        .extracting(Trace::pen)
        .containsExactly(
            new Pen("Over", 3, 35, Pen.Style.DASHED),
            new Pen("Over", 1, 50, Pen.Style.SOLID),
            new Pen("Plain", 5, 13, Pen.Style.DASHED));
  }

  @ParameterizedTest
  @CsvSource({"1, 8, 1", "0, 20, 2"})
  void aClippedBlockShowsWithinItsBoundary(int enabled, double length, int texts)
      throws IOException {
    // It was clipped where it stood at x = 100, and has been moved and doubled since.
    objects =
        "0=DICTIONARY 5=A1 3=ACAD_FILTER 360=A2 0=DICTIONARY 5=A2 3=SPATIAL 360=A3"
            + " 0=SPATIAL_FILTER 5=A3 70=2 10=99 20=-1 10=104 20=1 71="
            + enabled
            + " 40=1 40=0 40=0 40=-100 40=0 40=1 40=0 40=0 40=0 40=0 40=1 40=0"
            + UNIT_MATRIX;
    plan.block("B", b -> b.line(0, 0, 10, 0).label("in", 2, 0, 0.1).label("out", 8, 0, 0.1));
    plan.entity("INSERT", tags("360=a1 2=B 10=50 20=0 41=2 42=2"));

    assertThat(shapes())
        .extracting(Geometry::getEnvelopeInternal)
        .containsExactly(new Envelope(50, 50 + length, 0, 0));
    assertThat(read().texts()).hasSize(texts);
  }

  @Test
  void uprightFacesAndThickLinesAreOneLineEach() throws IOException {
    plan.entity("3DFACE", tags("10=0 20=0 11=4 21=0 12=4 22=0 32=3 13=4 23=0 33=3"));
    plan.entity("3DFACE", tags("10=0 20=0 11=4 21=0 31=3 12=0 22=0 32=3 70=15"));
    plan.entity("LINE", tags("39=3 10=0 20=2 11=4 21=2"));

    assertThat(shapes())
        .map(Geometry::toText)
        .containsExactly("LINESTRING (0 0, 4 0)", "LINESTRING (0 2, 4 2)");
  }

  @ParameterizedTest
  @CsvSource({"polyface", "grid", "mesh"})
  void aFlatSurfaceShowsItsOutlineWithoutSeams(String kind) throws IOException {
    List<String> corners = List.of("10=0 20=0", "10=4 20=0", "10=0 20=1", "10=4 20=1");
    if (kind.equals("mesh")) {
      plan.entity(
          "MESH",
          tags(
              "92=4 "
                  + String.join(" ", corners)
                  + " 93=8 90=3 90=0 90=1 90=2 90=3 90=1 90=3 90=2 94=1 90=0 90=3 95=0 90=0"));
    } else {
      boolean grid = kind.equals("grid");
      plan.entity("POLYLINE", tags(grid ? "70=16 71=2 72=2" : "70=64"));
      corners.forEach(at -> plan.entity("VERTEX", tags(at + (grid ? " 70=64" : " 70=192"))));
      if (!grid) {
        plan.entity("VERTEX", tags("70=128 71=1 72=-2 73=3"));
        plan.entity("VERTEX", tags("70=128 71=2 72=4 73=-3"));
      }
      plan.entity("SEQEND");
    }

    assertThat(shapes()).map(Geometry::getLength).containsExactlyInAnyOrder(4.0, 4.0, 1.0, 1.0);
  }

  @ParameterizedTest
  @CsvSource({"1, 0, FILLED, 96", "0, 0, HATCHED, 96", "0, 2, HATCHED, 100"})
  void aHatchIsAPolygonWithHoles(int solid, int islands, Pen.Style style, double area)
      throws IOException {
    plan.entity(
        "HATCH",
        tags(
            "10=0 20=0 2=P 70="
                + solid
                + " 91=2 92=1 93=4 72=1 10=10 20=0 11=0 21=0 72=1 10=10 20=0 11=10 21=10"
                + " 72=1 10=0 20=10 11=10 21=10 72=1 10=0 20=10 11=0 21=0 97=0"
                + " 92=2 72=0 73=1 93=4 10=2 20=2 10=4 20=2 10=4 20=4 10=2 20=4 97=0 75="
                + islands
                + " 98=1 10=50 20=50"));

    assertThat(read().traces())
        .singleElement()
        .satisfies(
            trace -> {
              assertThat(trace.pen().style()).isEqualTo(style);
              assertThat(trace.geometry().getArea()).isEqualTo(area);
            });
  }

  @Test
  void solidsAndWidePolylinesAreFilledButAHeavyPenIsALine() throws IOException {
    plan.entity("SOLID", tags("10=0 20=0 11=2 21=0 12=0 22=1 13=2 23=1"));
    plan.entity("LWPOLYLINE", tags("70=1 43=0.2 10=0 20=0 10=5 20=0 10=5 20=5 10=0 20=5"));
    plan.entity("LWPOLYLINE", tags("10=0 20=0 40=1 41=0 10=3 20=0"));
    plan.entity("LWPOLYLINE", tags("43=0.001 10=0 20=0 10=5 20=0"));
    plan.entity("LWPOLYLINE", tags("43=0.03 10=1 20=0 42=0.414214 10=0 20=1"));

    assertThat(shapes().stream().mapToDouble(Geometry::getArea).toArray())
        .containsExactly(new double[] {2, 4, 1.5, 0, 0}, within(1e-9));
    assertThat(((Polygon) shapes().get(1)).getNumInteriorRing()).isOne();
    assertThat(read().traces())
        .map(trace -> trace.pen().drawsAreas())
        .containsExactly(true, true, true, false, false);
  }

  @Test
  void aDimensionGivesItsSpanAndTheFigureThatShows() throws IOException {
    tables = "0=DIMSTYLE 2=Cm 144=100";
    plan.block(
        "*D1", b -> b.line(0, 0, 3, 0).entity("MTEXT", 40, 1, 1, "\\A1;9'-10{\\H0.7x;\\S1/8;}\""));
    String span = " 13=0 23=0 14=3 24=4";
    plan.entity("DIMENSION", tags("2=*D1 70=32 1=3.10" + span));
    plan.entity("DIMENSION", tags("2=*D1 70=32" + span));
    plan.entity("DIMENSION", tags("3=cm 70=0 50=90" + span));
    plan.entity("DIMENSION", tags("3=Cm 70=1 1=<>mm" + span + " 1001=ACAD 1070=144 1040=1000"));
    plan.entity("DIMENSION", tags("70=4" + span));
    Page page = read();

    assertThat(page.dimensions())
        .extracting(Dimension::words)
        .containsExactly("3.10", "9'-10 1/8\"", "400", "5000mm");
    assertThat(page.dimensions().stream().mapToDouble(Dimension::drawn).toArray())
        .containsExactly(new double[] {3, 3, 4, 5}, within(1e-9));
    assertThat(page.traces()).isEmpty();
    assertThat(page.texts()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "TEXT, 10=0 20=0, 2, 0.5",
    "TEXT, 10=0 20=0 50=90, -0.5, 2",
    "TEXT, 10=7 20=7 11=0 21=0 72=2 73=3, -2, -0.5",
    "TEXT, 10=7 20=7 11=0 21=0 72=4, 0, 0",
    "TEXT, 10=0 20=0 11=10 21=0 72=5, 5, 0.5",
    "TEXT, 10=0 20=0 230=-1, -2, 0.5",
    "MTEXT, 10=0 20=0 71=1, 2, -0.5",
    "MTEXT, 10=0 20=0 71=5, 0, 0",
    "MTEXT, 10=0 20=0 71=9 11=0 21=1, -0.5, -2"
  })
  void aTextIsAtItsMiddle(String type, String placing, double x, double y) throws IOException {
    plan.entity(type, tags("1=STORE 40=1 " + placing));
    Text text = read().texts().get(0);

    assertThat(text.at().distance(new Coordinate(x, y))).isLessThan(1e-9);
    assertThat(text.height()).isCloseTo(1, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({
    "71=2 40=0 40=0 40=0 40=1 40=1 40=1 41=1 41=0.707107 41=1 10=1 20=0 10=1 20=1 10=0 20=1",
    "71=3 40=0 40=0 40=0 40=0 40=1 40=1 40=1 40=1 10=1 20=0 10=1 20=0.5523 10=0.5523 20=1 10=0"
        + " 20=1",
    "71=3 11=1 21=0 11=0.866025 21=0.5 11=0 21=1"
  })
  void aSplineThatIsAnArcComesInEqualSteps(String spline) throws IOException {
    plan.entity("SPLINE", tags(spline));
    Coordinate[] points = shapes().get(0).getCoordinates();
    List<Double> steps = new ArrayList<>();
    for (int i = 1; i < points.length; i++) {
      steps.add(points[i].distance(points[i - 1]));
    }

    assertThat(points).allSatisfy(p -> assertThat(Math.hypot(p.x, p.y)).isCloseTo(1, within(1e-3)));
    assertThat(steps)
        .hasSizeBetween(8, 16)
        .allSatisfy(step -> assertThat(step).isCloseTo(steps.get(0), within(1e-3)));
  }

  @Test
  void aLayoutIsReadOnlyIfTheModelSpaceIsEmpty() throws IOException {
    plan.layer("Frame").entity("LINE", tags("67=1 11=1 21=0"));
    assertThat(layersOf(read())).containsExactly("Frame");

    plan.block("*Paper_Space0", b -> b.layer("Plan").line(0, 0, 1, 0).line(0, 1, 1, 1));
    assertThat(layersOf(read())).containsExactly("Plan", "Plan");

    plan.layer("Model").line(0, 0, 1, 0);
    assertThat(layersOf(read())).containsExactly("Model");
  }

  @Test
  void aMissingBlockIsAWarning() throws IOException {
    plan.insert("XREF", 0, 0, 1, 1, 0).line(0, 0, 1, 0);

    assertThat(read().traces()).map(Trace::block).singleElement().matches(Objects::isNull);
    assertThat(issues.list()).extracting(Issue::code).containsExactly("BLOCK_MISSING");
  }

  @ParameterizedTest
  @CsvSource({
    "INSERT, 2=SELF, holds itself",
    "INSERT, 2=ONE 70=30000 71=30000, million entities",
    "INSERT, 2=ONE 10=9e12 20=9e12, impossibly far",
    "MESH, 92=1 10=0 20=0 93=4 90=3 90=0 90=1 90=2, not among its vertices",
    "POLYLINE, 70=16 71=9 72=9, lacks some of its vertices"
  })
  void aFaultNamesTheFile(String type, String entity, String cause) {
    plan.block("SELF", b -> b.insert("SELF", 0, 0, 1, 1, 0)).block("ONE", b -> b.line(0, 0, 1, 0));
    plan.entity(type, tags(entity));

    assertThatThrownBy(this::read)
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("plan.dxf", cause);
  }
}
