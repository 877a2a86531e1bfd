package org.wayout.plugin.output.cad;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.wayout.builder.ledger.Doubts;
import org.wayout.importer.model.Building;
import org.wayout.importer.model.Frame;
import org.wayout.importer.model.Point3;
import org.wayout.importer.model.PropertySets;
import org.wayout.planning.result.SurveyedStorey;
import org.wayout.plugin.output.draw.Canvas;
import org.wayout.plugin.output.draw.DoubtNotes;
import org.wayout.plugin.output.draw.Mark;
import org.wayout.plugin.output.draw.StoreyDrawing;
import org.wayout.plugin.output.draw.Type;
import org.wayout.plugin.output.layer.Layer;
import org.wayout.plugin.output.layer.Layers;
import org.wayout.plugin.output.layer.Shapes;
import org.wayout.plugin.output.layer.Storeys;
import org.wayout.plugin.output.words.DoubtWords;
import org.wayout.plugin.output.words.UnbuiltWords;
import org.wayout.plugin.output.words.Words;

/**
 * The plan with a set of layers for each storey. The plan of a DXF file lies over that drawing, in
 * its unit; any other is in world metres, each storey at its height.
 */
public final class PlanDxf {
  private static final Map<Layer, Integer> COLOURS =
      Map.ofEntries(
          Map.entry(Layer.ROOMS, 9),
          Map.entry(Layer.JUNCTIONS, 30),
          Map.entry(Layer.TRAPPED_ROOMS, 1),
          Map.entry(Layer.STAIRS, 8),
          Map.entry(Layer.DOORS, 43),
          Map.entry(Layer.CHANGES, 5),
          Map.entry(Layer.FALLBACK_ROUTES, 134),
          Map.entry(Layer.ROUTES, 102),
          Map.entry(Layer.SECOND_WAYS, 8),
          Map.entry(Layer.SIGNED_ROUTES, 82),
          Map.entry(Layer.SIGNS, 104),
          Map.entry(Layer.EXITS, 104),
          Map.entry(Layer.EQUIPMENT, 12),
          Map.entry(Layer.BOTTLENECKS, 202),
          Map.entry(Layer.DOUBTS, 222));
  private static final Set<Layer> ROUTES =
      Set.of(Layer.ROUTES, Layer.FALLBACK_ROUTES, Layer.SIGNED_ROUTES, Layer.SECOND_WAYS);
  private static final int BLACK_OR_WHITE = 7;
  private static final String UNIT = "wayoutmetresperunit";

  /** DXF sizes text by its capitals. */
  private static final double CAPITAL_HEIGHT = 0.716;

  private final DxfWriter file = new DxfWriter();
  private final Layers layers;
  private final Building building;
  private final Optional<Double> sourceUnit;
  private final double metresPerUnit;

  private PlanDxf(Layers layers) {
    this.layers = layers;
    building = layers.survey().building();
    // Points on paper are no unit to draw a building in.
    boolean onPaper = layers.survey().isFromPdf();
    sourceUnit =
        building
            .properties()
            .number(UNIT)
            .or(() -> building.storeys().get(0).properties().number(UNIT))
            .filter(unit -> !onPaper);
    metresPerUnit = sourceUnit.orElse(1.0);
  }

  public static String text(Layers layers) {
    PlanDxf dxf = new PlanDxf(layers);
    List<SurveyedStorey> floors = layers.storeys().floors();
    for (int i = 0; i < floors.size(); i++) {
      dxf.storey(floors.get(i), i);
    }
    return dxf.file.finish(dxf.metresPerUnit, 0.3 / dxf.metresPerUnit);
  }

  /** Puts the warning above the plan, and the doubts beneath it. */
  private void listDoubts(Canvas canvas, Envelope page, SurveyedStorey floor) {
    Storeys storeys = layers.storeys();
    List<Doubts.Item> doubts = DoubtNotes.of(layers.survey(), storeys, floor, storeys.floors());
    canvas.on(Layer.DOUBTS, "");
    if (layers.survey().doubts().remain()) {
      canvas.text(
          page.getMinX(), page.getMaxY(), DoubtWords.WARNING, Type.bold(16, Layer.DOUBTS.rgb()), 0);
    }
    new DoubtNotes(storeys, 11, Math.max(700, page.getWidth() / canvas.dot()))
        .write(canvas, page.getMinX(), page.getMinY(), doubts);
  }

  private void storey(SurveyedStorey floor, int index) {
    StoreyDrawing drawing =
        StoreyDrawing.fitted(layers.survey(), layers.storeys(), floor)
            .routes(layers, true)
            .fallbacks(layers)
            .doubts()
            .junctions(layers.plan().junctions())
            .bottlenecks(layers.plan().bottlenecks())
            .signedToo(layers)
            .secondWays(layers.second())
            .signs(layers.plan().signed())
            .equipment();
    Canvas canvas = drawing.finish();
    listDoubts(canvas, drawing.page(), floor);
    String unbuilt = UnbuiltWords.warning(layers.survey());
    if (!unbuilt.isEmpty()) {
      canvas
          .on(Layer.CHANGES, "")
          .text(
              drawing.page().getMinX(),
              drawing.page().getMaxY() + 24 * canvas.dot(),
              unbuilt,
              Type.bold(16, Layer.CHANGES.rgb()),
              0);
    }
    double dot = canvas.dot() / metresPerUnit;
    double z = sourceUnit.isPresent() ? 0 : floor.floorZ();
    PropertySets own = sourceUnit.isPresent() ? floor.storey().properties() : PropertySets.NONE;
    Frame frame = building.frame();
    AffineTransformation toFile =
        AffineTransformation.rotationInstance(frame.rotationRadians())
            .translate(
                frame.originX() + own.number("wayoutoffsetx").orElse(0.0),
                frame.originY() + own.number("wayoutoffsety").orElse(0.0))
            .scale(1 / metresPerUnit, 1 / metresPerUnit);
    String prefix =
        "WAYOUT-"
            + Words.slug(index, floor.storey().name()).replace('-', '_').toUpperCase(Locale.ROOT)
            + "-";
    for (Mark mark : canvas.marks()) {
      String layer = prefix + mark.layer().name();
      file.layer(
          layer,
          new DxfWriter.Pen(
              COLOURS.getOrDefault(mark.layer(), BLACK_OR_WHITE),
              mark.layer() == Layer.FALLBACK_ROUTES || mark.layer() == Layer.SECOND_WAYS));
      if (mark instanceof Mark.Figure figure) {
        boolean route = ROUTES.contains(mark.layer());
        // Arrowheads aside, areas are outlines: the drawing beneath must show.
        for (LineString line : Shapes.lines(toFile.transform(figure.geometry()))) {
          boolean area = line instanceof LinearRing;
          if (route && area && line.getNumPoints() == 4) {
            file.triangle(layer, line.getCoordinates(), z);
          } else {
            file.polyline(layer, line, z, route && !area ? figure.ink().width() * dot : 0);
          }
        }
      } else if (mark instanceof Mark.Text text) {
        file.text(
            layer,
            Point3.of(toFile.transform(new Coordinate(text.x(), text.y()), new Coordinate()), z),
            text.text(),
            CAPITAL_HEIGHT * text.type().size() * dot,
            frame.rotationRadians() + (text.upright() ? Math.PI / 2 : 0),
            text.anchor());
      }
    }
  }
}
