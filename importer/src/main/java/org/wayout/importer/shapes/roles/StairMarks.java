package org.wayout.importer.shapes.roles;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.wayout.importer.geometry.Polygons;
import org.wayout.importer.geometry.Rectangle;
import org.wayout.importer.options.Role;
import org.wayout.importer.shapes.pieces.Piece;
import org.wayout.importer.shapes.pieces.PieceIndex;
import org.wayout.importer.shapes.pieces.Row;

/** Finds what is drawn on and across a flight of stairs, and is no wall. In metres. */
final class StairMarks {
  private StairMarks() {}

  /** Arrows, the line at which a plan cuts a flight, and the treads that show beyond that. */
  static List<Piece> onFlight(List<Piece> treads, PieceIndex ink) {
    Rectangle box =
        Rectangle.along(
            treads.stream().flatMap(tread -> tread.points().stream()).toList(),
            treads.get(0).angle());
    Geometry onward = box.resized(box.length() + 0.1, box.width() + 3).polygon();
    Geometry inner = box.resized(box.length() - 0.15, box.width() - 0.1).polygon();
    return ink.around(onward, 0).stream()
        .filter(piece -> piece.hint() != Role.WALLS)
        .filter(
            piece ->
                inner.intersects(Polygons.point(piece.chord().midPoint()))
                    || (Math.abs(box.ahead(piece.chord().midPoint())) < box.length() / 2 - 0.08
                        && onward.covers(piece.line())))
        .toList();
  }

  /** The places where a wall's single line runs across the end of a flight, within a step of it. */
  static List<Geometry> risersAmongWalls(PieceIndex treads, PieceIndex walls) {
    List<Geometry> bands = new ArrayList<>();
    for (Row row : Row.in(treads, 0.5)) {
      List<Piece> lines = row.lines();
      for (int end : new int[] {0, lines.size() - 1}) {
        Piece last = lines.get(end);
        double step = -last.left(lines.get(end == 0 ? 1 : end - 1).chord().midPoint());
        Rectangle riser =
            new Rectangle(last.chord().midPoint(), last.angle(), last.length() - 0.05, 0.12);
        boolean indoors =
            !walls
                .around(Polygons.line(riser.at(0, 4 * step), riser.at(0, 30 * step)), 0)
                .isEmpty();
        double reach = 0;
        for (int i = 0; i < 2 && indoors; i++) {
          Coordinate from = riser.at(0, reach);
          reach +=
              Math.signum(step)
                  * walls.near(from, 1.15 * Math.abs(step)).stream()
                      .filter(
                          wall ->
                              Math.abs(Math.sin(wall.angle() - last.angle())) < 0.1
                                  && !walls.hasTwin(wall, 0.8 * Math.abs(step)))
                      .filter(wall -> riser.left(wall.chord().closestPoint(from)) / step > -0.2)
                      .mapToDouble(wall -> wall.distance(from) + 0.001)
                      .max()
                      .orElse(0);
        }
        if (reach != 0) {
          Rectangle band =
              new Rectangle(
                  riser.at(0, reach / 2), riser.angle(), riser.length(), Math.abs(reach) + 0.25);
          bands.add(band.polygon());
        }
      }
    }
    return bands;
  }
}
