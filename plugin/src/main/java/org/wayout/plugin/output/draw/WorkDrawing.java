package org.wayout.plugin.output.draw;

import java.util.List;
import org.locationtech.jts.geom.Geometry;
import org.wayout.importer.model.Door;
import org.wayout.importer.model.Flight;
import org.wayout.importer.model.Stair;
import org.wayout.planning.result.Survey;
import org.wayout.planning.result.SurveyedStorey;
import org.wayout.plugin.output.layer.Layer;
import org.wayout.plugin.output.layer.WorkShapes;

/** Draws building work in a colour that nothing built has. */
final class WorkDrawing {
  private static final int TINT = 0xD6E2FB;
  private static final Ink EDGE = Ink.line(Layer.CHANGES.rgb(), 1.6);
  private static final Ink TINTED = Ink.fill(TINT).edged(Layer.CHANGES.rgb(), 0.8);

  private WorkDrawing() {}

  /** Draws the survey's changes on a storey. False if it has none. */
  static boolean draw(Canvas canvas, Survey survey, SurveyedStorey floor) {
    List<WorkShapes> here =
        WorkShapes.all(survey).stream().filter(work -> work.isOn(floor)).toList();
    here.forEach(work -> draw(canvas.on(Layer.CHANGES, work.work().id()), work, floor));
    return !here.isEmpty();
  }

  private static void draw(Canvas canvas, WorkShapes shapes, SurveyedStorey floor) {
    Geometry area = shapes.area(floor.id());
    Stair stair = shapes.work().stair();
    if (stair != null) {
      canvas.draw(area, TINTED);
      // Its flights lie above each other, and only the last two would show.
      List<Flight> flights = stair.flights();
      flights
          .subList(Math.max(0, flights.size() - 2), flights.size())
          .forEach(flight -> FabricDrawing.flight(canvas, flight, stair.kind(), TINTED));
    }
    switch (shapes.work().kind()) {
      case LIMIT_OCCUPANTS -> canvas.hatch(area, 1, Ink.line(0x9DB7F0, 0.8)).draw(area, EDGE);
      case ENCLOSE_STAIR -> canvas.draw(area, Ink.line(Layer.CHANGES.rgb(), 2.5).dash());
      default -> canvas.draw(area, EDGE);
    }
    for (Door door : shapes.doors(floor.id())) {
      canvas
          .draw(WorkShapes.swing(door), TINTED)
          .draw(WorkShapes.opening(door), Ink.fill(Ink.WHITE).edged(Layer.CHANGES.rgb(), 1.6));
    }
  }

  /** Its entry in a legend. */
  static void sample(Canvas canvas, Geometry swatch) {
    canvas.draw(swatch, TINTED).draw(swatch, EDGE);
  }
}
