package org.wayout.plugin.output.draw;

import java.util.Locale;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.wayout.importer.model.Equipment;
import org.wayout.plugin.output.language.Wording;
import org.wayout.plugin.output.layer.Layer;
import org.wayout.plugin.output.layer.Shapes;

/** What the marks on a plan mean. */
public enum Legend {
  HERE("You are here"),
  MAIN_ROUTE("Your escape route"),
  ROUTE("Escape route; wider for more people"),
  NOMINAL("Nominal route; wider for more people"),
  SIGNED("Signed route; wider for more people"),
  FALLBACK("Fallback route"),
  SECOND_WAY("Second way"),
  OTHER_ROUTE("Other escape routes"),
  SIGN("Sign"),
  EXIT("Exit"),
  STAIR("Stair or ramp"),
  CHANGE("Change: not built yet"),
  EXTINGUISHER("Fire extinguisher"),
  HOSE_REEL("Fire hose reel"),
  CALL_POINT("Fire alarm call point"),
  FIRST_AID("First aid"),
  DEFIBRILLATOR("Defibrillator"),
  REFUGE("Refuge"),
  ASSEMBLY_POINT("Assembly point"),
  JUNCTION("May collapse"),
  BOTTLENECK("Bottleneck"),
  TRAPPED("No way out"),
  HAZARD("Hazard: do not enter"),
  CLOSED("Closed"),
  SOURCE("Line of the drawing"),
  LEAK("Gap that lets the outdoors in"),
  ISSUE("Model issue"),
  DOUBT("Doubt: may be misread"),
  SETTLED("Settled doubt");

  private final String meaning;

  Legend(String meaning) {
    this.meaning = meaning;
  }

  static Legend of(Equipment.Kind kind) {
    return valueOf(kind.name());
  }

  public String meaning() {
    return meaning;
  }

  /** What an entry of a {@link WallDrawing} means to its reader. */
  public String meaning(Wording wording) {
    return wording.say(name().toLowerCase(Locale.ROOT).replace('_', '-'));
  }

  /** Draws a sample, 32 by 22 dots, about a point of a canvas that is measured in dots. */
  public void draw(Canvas canvas, double x, double y) {
    Geometry swatch = Shapes.box(x - 14, y - 8, 28, 16);
    switch (this) {
      case ROUTE -> route(canvas, x, y, Ink.line(Layer.ROUTES.rgb(), 3.5));
      case MAIN_ROUTE -> route(canvas, x, y, WallDrawing.MAIN);
      case OTHER_ROUTE -> route(canvas, x, y, WallDrawing.OTHER);
      case SIGNED -> route(canvas, x, y, Ink.line(Layer.SIGNED_ROUTES.rgb(), 3.5));
      case SECOND_WAY -> route(canvas, x, y, RouteDrawing.SECOND);
      case SIGN -> Pictograms.direction(canvas, new Coordinate(x, y), 0.7, 0);
      case EXTINGUISHER, HOSE_REEL, CALL_POINT, FIRST_AID, DEFIBRILLATOR, REFUGE, ASSEMBLY_POINT ->
          Pictograms.equipment(canvas, new Coordinate(x, y), 1, Equipment.Kind.valueOf(name()));
      case NOMINAL -> route(canvas, x, y, Ink.line(Ink.BLUE, 3.5));
      case FALLBACK -> route(canvas, x, y, RouteDrawing.FALLBACK);
      case EXIT -> Pictograms.exit(canvas, new Coordinate(x, y), 1);
      case STAIR ->
          IntStream.range(0, 7)
              .forEach(
                  i -> canvas.draw(Shapes.box(x - 14 + 4 * i, y - 8, 4, 16), FabricDrawing.STAIR));
      case CHANGE -> WorkDrawing.sample(canvas, swatch);
      case HERE -> Symbols.here(canvas, x, y);
      case JUNCTION -> {
        FabricDrawing.atRisk(canvas, swatch);
        Symbols.junction(canvas, x, y);
      }
      case BOTTLENECK -> Symbols.bottleneck(canvas, x, y, "1");
      case TRAPPED -> FabricDrawing.trapped(canvas, swatch);
      case HAZARD -> FabricDrawing.hazard(canvas, swatch);
      case CLOSED -> Symbols.closed(canvas, x, y);
      case SOURCE -> canvas.draw(swatch.getBoundary(), Underlay.LINE);
      case LEAK -> Underlay.leak(canvas, Shapes.line(x - 10, y, x + 10, y));
      case DOUBT, SETTLED -> Symbols.doubt(canvas, x, y, 1, this == DOUBT);
      case ISSUE -> Symbols.pin(canvas, x, y, "1", Layer.ISSUES.rgb());
    }
  }

  /** The sample as a g element, for a view box of 34 by 24. */
  public String svg() {
    Canvas canvas = new Canvas(1);
    draw(canvas, 0, 0);
    return Svg.group(canvas.marks(), new Envelope(-17, 17, -12, 12), 1);
  }

  private static void route(Canvas canvas, double x, double y, Ink ink) {
    canvas.draw(Shapes.line(x - 14, y, x + 14, y), ink);
    Symbols.arrow(canvas, x, y, 0, ink.width(), ink.stroke());
  }
}
