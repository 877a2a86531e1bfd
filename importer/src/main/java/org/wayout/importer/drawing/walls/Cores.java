package org.wayout.importer.drawing.walls;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.wayout.importer.drawing.sheet.Faces;
import org.wayout.importer.drawing.sheet.Lines;
import org.wayout.importer.drawing.sheet.RoomNames;
import org.wayout.importer.drawing.sheet.Sheet;
import org.wayout.importer.drawing.sheet.Stroke;
import org.wayout.importer.drawing.sheet.SwingArc;
import org.wayout.importer.geometry.PlanIndex;
import org.wayout.importer.geometry.Polygons;
import org.wayout.importer.options.Role;

/** Finds the insides of walls that are too thick to be filled as two faces. */
public final class Cores {
  private static final double THICKEST = 1.3;
  private static final double SHORTEST = 4;

  private Cores() {}

  /** Long, thin faces with no name, stair or door. */
  static List<Polygon> in(Sheet sheet, Geometry walls) {
    Faces faces = Faces.within(walls);
    Set<Integer> used = withStairs(sheet, faces);
    Set<Integer> behindDoors = new HashSet<>();
    sheet.labels().stream()
        .filter(label -> RoomNames.mayName(label) && RoomNames.isWords(label))
        .map(label -> faces.at(label.at()))
        .filter(face -> face != Faces.NONE && faces.get(face).getLength() < 4 * SHORTEST)
        .forEach(used::add);

    PlanIndex<LineSegment> leaves = Lines.indexOfSegments(sheet.of(Role.DOORS, Role.OPENINGS));
    for (Stroke door : sheet.of(Role.DOORS, Role.OPENINGS)) {
      for (SwingArc arc : SwingArc.in(door.geometry())) {
        if (arc.radius() > 0.45) {
          used.add(faces.at(new LineSegment(arc.hinge(), arc.middle()).pointAlong(0.7)));
        }
        for (Coordinate rest : arc.rests()) {
          LineSegment shut = new LineSegment(arc.hinge(), rest);
          Coordinate behind =
              shut.pointAlongOffset(0.5, -0.6 * shut.orientationIndex(arc.middle()));
          // Behind the open leaf lies the wall that it swings against.
          if (leaves.near(Polygons.point(shut.midPoint()), 0.06).stream()
              .noneMatch(leaf -> leaf.distance(shut.midPoint()) < 0.06)) {
            behindDoors.add(faces.at(behind));
          }
        }
      }
    }
    return IntStream.range(0, faces.size())
        .filter(face -> !used.contains(face) && faces.get(face).getLength() > 2 * SHORTEST)
        .filter(face -> isThin(faces.get(face), behindDoors.contains(face) ? 0.75 : THICKEST))
        .mapToObj(faces::get)
        .toList();
  }

  /** The same, once it is known where the doors lead. */
  public static List<Polygon> behind(Geometry closed, List<Opening> ways, Sheet sheet) {
    Faces faces = Faces.within(closed);
    Set<Integer> used = withStairs(sheet, faces);
    ways.stream().flatMap(Opening::sides).map(faces::at).forEach(used::add);
    return IntStream.range(0, faces.size())
        .filter(face -> !used.contains(face))
        .mapToObj(faces::get)
        .filter(face -> face.getLength() > 6 * SHORTEST && isThin(face, 1.25 * THICKEST))
        .toList();
  }

  private static Set<Integer> withStairs(Sheet sheet, Faces faces) {
    Set<Integer> used = new HashSet<>();
    for (Stroke stair : sheet.of(Role.STAIRS)) {
      Point middle = stair.geometry().getCentroid();
      int face = faces.at(middle.getCoordinate());
      if (face != Faces.NONE
          && !used.contains(face)
          && !faces.get(face).getBoundary().isWithinDistance(middle, 0.25)) {
        used.add(face);
      }
    }
    return used;
  }

  /** Where walls meet, the core is wider. */
  private static boolean isThin(Polygon face, double thickest) {
    return Polygons.thickness(face) < Math.min(0.85 * thickest, 1.2)
        && Polygons.grow(face, -thickest / 2).getArea() < 0.03 * face.getArea();
  }
}
