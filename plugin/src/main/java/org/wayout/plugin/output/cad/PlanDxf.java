package org.wayout.plugin.output.cad;

import java.text.Normalizer;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.wayout.importer.model.Building;
import org.wayout.importer.model.Frame;
import org.wayout.importer.model.Point3;
import org.wayout.importer.model.PropertySets;
import org.wayout.plugin.output.draw.Mark;
import org.wayout.plugin.output.draw.StoreyDrawing;
import org.wayout.plugin.output.layer.Layer;
import org.wayout.plugin.output.layer.Layers;
import org.wayout.plugin.output.layer.Shapes;
import org.wayout.plugin.output.layer.Words;
import org.wayout.plugin.result.Floor;

/**
 * DXF release 12, which every CAD program reads, with a set of layers for each storey. A plan of a
 * drawing lies over that drawing, in its unit; any other is in world metres, each storey at its
 * height.
 */
public final class PlanDxf {
  /** The header's unit codes, by their length in metres. */
  private static final Map<Integer, Double> UNITS =
      Map.of(1, 0.0254, 2, 0.3048, 4, 0.001, 5, 0.01, 6, 1.0, 10, 0.9144, 14, 0.1);

  private static final Map<Layer, Integer> COLOURS =
      Map.ofEntries(
          Map.entry(Layer.ROOMS, 9),
          Map.entry(Layer.JUNCTIONS, 30),
          Map.entry(Layer.TRAPPED_ROOMS, 1),
          Map.entry(Layer.STAIRS, 8),
          Map.entry(Layer.DOORS, 43),
          Map.entry(Layer.FALLBACK_ROUTES, 134),
          Map.entry(Layer.ROUTES, 102),
          Map.entry(Layer.EXITS, 104),
          Map.entry(Layer.BOTTLENECKS, 202));
  private static final int BLACK_OR_WHITE = 7;

  /** DXF sizes text by its capitals. */
  private static final double CAPITAL_HEIGHT = 0.716;

  private final StringBuilder out = new StringBuilder();
  private final Map<String, Layer> names = new LinkedHashMap<>();
  private final Envelope extent = new Envelope();
  private final Layers layers;
  private final Frame frame;
  private final double metresPerUnit;
  private final boolean overDrawing;
  private double dot;
  private Point3 offset = new Point3(0, 0, 0);

  private PlanDxf(Layers layers) {
    this.layers = layers;
    Building building = layers.survey().building();
    frame = building.frame();
    Optional<Double> unit =
        building
            .properties()
            .number("wayoutmetresperunit")
            .or(() -> building.storeys().get(0).properties().number("wayoutmetresperunit"));
    metresPerUnit = unit.orElse(1.0);
    overDrawing = unit.isPresent();
  }

  public static String text(Layers layers) {
    PlanDxf dxf = new PlanDxf(layers);
    List<Floor> floors = layers.storeys().floors();
    for (int i = 0; i < floors.size(); i++) {
      dxf.storey(floors.get(i), i);
    }
    String entities = dxf.out.toString();
    dxf.out.setLength(0);
    dxf.header();
    dxf.group("0=SECTION 2=ENTITIES");
    dxf.out.append(entities);
    dxf.group("0=ENDSEC 0=EOF");
    return dxf.out.toString();
  }

  private void storey(Floor floor, int index) {
    StoreyDrawing drawing =
        StoreyDrawing.fitted(layers.survey(), layers.storeys(), floor)
            .routes(layers, true)
            .fallbacks(layers)
            .junctions(layers.plan().junctions())
            .bottlenecks(layers.plan().bottlenecks());
    dot = drawing.canvas().dot();
    PropertySets own = floor.storey().properties();
    offset =
        new Point3(
            own.number("wayoutoffsetx").orElse(0.0),
            own.number("wayoutoffsety").orElse(0.0),
            overDrawing ? 0 : floor.floorZ());
    String storey =
        Normalizer.normalize(floor.storey().name(), Normalizer.Form.NFD)
            .replaceAll("\\p{M}", "")
            .toUpperCase(Locale.ROOT)
            .replaceAll("[^A-Z0-9]+", "_");
    String prefix = String.format(Locale.ROOT, "EV%02d_%.13s", index, storey).replaceAll("_+$", "");
    for (Mark mark : drawing.finish().marks()) {
      String name = prefix + "-" + mark.layer().name().split("_", -1)[0];
      names.put(name, mark.layer());
      if (mark instanceof Mark.Figure figure) {
        figure(name, figure);
      } else {
        label(name, (Mark.Text) mark);
      }
    }
  }

  /** Arrowheads aside, areas are outlines: the drawing beneath must show. */
  private void figure(String layer, Mark.Figure figure) {
    boolean route = figure.layer() == Layer.ROUTES || figure.layer() == Layer.FALLBACK_ROUTES;
    for (LineString line : Shapes.lines(figure.geometry())) {
      Coordinate[] points = line.getCoordinates();
      boolean ring = line instanceof LinearRing;
      if (route && ring && points.length == 4) {
        group("0=SOLID 8=?", layer);
        for (int corner = 0; corner < 4; corner++) {
          point(corner, points[Math.min(corner, 2)]);
        }
      } else {
        double width = route && !ring ? figure.ink().width() * dot / metresPerUnit : 0;
        group(
            "0=POLYLINE 8=? 66=1 10=0.0 20=0.0 30=? 70=? 40=? 41=?",
            layer,
            offset.z(),
            ring ? 1 : 0,
            width,
            width);
        for (int i = 0; i < points.length - (ring ? 1 : 0); i++) {
          group("0=VERTEX 8=?", layer);
          point(0, points[i]);
        }
        group("0=SEQEND 8=?", layer);
      }
    }
  }

  private void label(String layer, Mark.Text text) {
    group("0=TEXT 8=?", layer);
    point(0, new Coordinate(text.x(), text.y()));
    group(
        "40=? 1=? 50=? 7=WAYOUT 72=?",
        CAPITAL_HEIGHT * text.type().size() * dot / metresPerUnit,
        escape(text.text()),
        Math.toDegrees(frame.rotationRadians()) + (text.upright() ? 90 : 0),
        (int) (2 * text.anchor()));
    point(1, new Coordinate(text.x(), text.y()));
  }

  /** ASCII in which nothing is read as a control code or a field. */
  private static String escape(String text) {
    StringBuilder ascii = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean code = c == '%' && (text.startsWith("%", i + 1) || text.startsWith("<", i + 1));
      ascii.append(
          c == '^'
              ? "^ "
              : c > '~' || c == '\\' || code
                  ? "\\U+" + HexFormat.of().withUpperCase().toHexDigits(c)
                  : String.valueOf(c));
    }
    return ascii.toString();
  }

  private void header() {
    int unit =
        UNITS.keySet().stream()
            .filter(code -> Math.abs(UNITS.getOrDefault(code, 0.0) / metresPerUnit - 1) < 1e-5)
            .findFirst()
            .orElse(0);
    group(
        "0=SECTION 2=HEADER 9=$ACADVER 1=AC1009 9=$DWGCODEPAGE 3=ANSI_1252 9=$INSUNITS 70=?", unit);
    group(
        "9=$EXTMIN 10=? 20=? 30=0.0 9=$EXTMAX 10=? 20=? 30=? 0=ENDSEC",
        extent.getMinX(),
        extent.getMinY(),
        extent.getMaxX(),
        extent.getMaxY(),
        offset.z());
    double dash = 5 * dot / metresPerUnit;
    group("0=SECTION 2=TABLES 0=TABLE 2=LTYPE 70=2");
    group("0=LTYPE 2=CONTINUOUS 70=0 3=? 72=65 73=0 40=0.0", "Solid");
    group(
        "0=LTYPE 2=WAYOUT_DASHED 70=0 3=? 72=65 73=2 40=? 49=? 49=? 0=ENDTAB",
        "Dashed line",
        2 * dash,
        dash,
        -dash);
    group("0=TABLE 2=LAYER 70=?", names.size());
    names.forEach(
        (name, layer) ->
            group(
                "0=LAYER 2=? 70=0 62=? 6=?",
                name,
                COLOURS.getOrDefault(layer, BLACK_OR_WHITE),
                layer == Layer.FALLBACK_ROUTES ? "WAYOUT_DASHED" : "CONTINUOUS"));
    group("0=ENDTAB 0=TABLE 2=STYLE 70=1");
    group(
        "0=STYLE 2=WAYOUT 70=0 40=0.0 41=1.0 50=0.0 71=0 42=1.0 3=arial.ttf 4= 0=ENDTAB 0=ENDSEC");
  }

  private void point(int index, Coordinate local) {
    Point3 world = frame.toWorld(Point3.of(local, 0));
    double x = (world.x() + offset.x()) / metresPerUnit;
    double y = (world.y() + offset.y()) / metresPerUnit;
    extent.expandToInclude(x, y);
    group("10=? 20=? 30=?".replace("0=", index + "="), x, y, offset.z());
  }

  /** Writes groups that are given as code=value. Each ? stands for the next of the values. */
  private void group(String groups, Object... values) {
    int next = 0;
    for (String group : groups.split(" ", -1)) {
      String[] pair = group.split("=", 2);
      Object value = pair[1].equals("?") ? values[next++] : pair[1];
      out.append(pair[0])
          .append("\r\n")
          .append(value instanceof Double number ? Words.decimal(number, 4) : value)
          .append("\r\n");
    }
  }
}
