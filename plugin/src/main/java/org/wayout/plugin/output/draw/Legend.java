package org.wayout.plugin.output.draw;

import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;
import org.wayout.plugin.output.layer.Layer;
import org.wayout.plugin.output.layer.Shapes;

/** What the marks on a plan mean. */
public enum Legend {
  ROUTE("Escape route; wider for more people"),
  MAIN_ROUTE("Main route"),
  NOMINAL("Nominal route; wider for more people"),
  FALLBACK("Fallback route"),
  EXIT("Exit"),
  STAIR("Stair or ramp"),
  HERE("You are here"),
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

  public String meaning() {
    return meaning;
  }

  /** Draws a sample, 32 by 22 dots, about a point of a canvas that is measured in dots. */
  public void draw(Canvas canvas, double x, double y) {
    Geometry swatch = Shapes.box(x - 14, y - 8, 28, 16);
    switch (this) {
      case ROUTE, MAIN_ROUTE -> route(canvas, x, y, Ink.line(Layer.ROUTES.rgb(), 3.5));
      case NOMINAL -> route(canvas, x, y, Ink.line(Ink.BLUE, 3.5));
      case FALLBACK -> route(canvas, x, y, RouteDrawing.FALLBACK);
      case EXIT -> Symbols.exit(canvas, x, y, 1);
      case STAIR ->
          IntStream.range(0, 7)
              .forEach(
                  i -> canvas.draw(Shapes.box(x - 14 + 4 * i, y - 8, 4, 16), FabricDrawing.STAIR));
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

  private static void route(Canvas canvas, double x, double y, Ink ink) {
    canvas.draw(Shapes.line(x - 14, y, x + 14, y), ink);
    Symbols.arrow(canvas, x, y, 0, ink.width(), ink.stroke());
  }
}
