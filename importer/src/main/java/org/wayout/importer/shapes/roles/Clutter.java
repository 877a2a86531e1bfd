package org.wayout.importer.shapes.roles;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;
import org.wayout.importer.geometry.DisjointSets;
import org.wayout.importer.geometry.PlanIndex;
import org.wayout.importer.geometry.Polygons;
import org.wayout.importer.geometry.Rectangle;
import org.wayout.importer.options.Role;
import org.wayout.importer.page.Pen;
import org.wayout.importer.page.Trace;
import org.wayout.importer.shapes.pieces.Arc;
import org.wayout.importer.shapes.pieces.Piece;
import org.wayout.importer.shapes.pieces.PieceIndex;

/** Finds what is drawn with a wall's pen and is no wall: furniture, lettering, grids and notes. */
final class Clutter {
  private static final double TOUCHING = 0.02;
  private static final double LARGEST_FURNITURE = 3.6;
  private static final double THINNEST_FURNITURE = 0.42;

  private Clutter() {}

  /** Takes pieces in metres, and the places where doors hang or shut. */
  static Set<Piece> in(PieceIndex ink, PlanIndex<Coordinate> jambs) {
    Set<Piece> clutter = new HashSet<>();
    Predicate<List<Piece>> holdsDoor =
        pieces ->
            pieces.stream()
                .anyMatch(
                    piece ->
                        jambs.near(piece.line(), 0.1).stream()
                            .anyMatch(jamb -> piece.distance(jamb) < 0.1));
    boolean twoFaced =
        ink.all().stream()
                .filter(piece -> piece.length() > 1)
                .mapToDouble(piece -> ink.hasTwin(piece, 0.6) ? piece.length() : -piece.length())
                .sum()
            > 0;
    Map<Trace, List<Piece>> traces = new IdentityHashMap<>();
    ink.all().forEach(p -> traces.computeIfAbsent(p.trace(), key -> new ArrayList<>()).add(p));
    for (Piece piece : ink.all()) {
      if (!piece.pen().drawsAreas()
          && (isSmallCurve(piece)
              || isOverlay(piece, ink, twoFaced, 0.6)
              || isAxis(piece, ink, jambs))) {
        clutter.add(piece);
      }
    }
    for (List<Piece> outline : traces.values()) {
      if (isCabinet(outline) && !holdsDoor.test(outline)) {
        clutter.addAll(outline);
      }
    }
    for (List<Piece> group : touching(ink.only(piece -> !clutter.contains(piece)))) {
      if (standsFree(group) && !isFace(group, ink, twoFaced) && !holdsDoor.test(group)) {
        clutter.addAll(group);
      }
    }
    return clutter;
  }

  /**
   * What is no wall even on the walls' own layer: a few dashed lines, and a line with no twin that
   * comes in from the open through a wall of two faces, as the line of a section does.
   */
  static Set<Piece> notesAmongWalls(PieceIndex ink) {
    Set<Piece> notes = new HashSet<>();
    Map<String, Double> solid = new HashMap<>();
    ink.all()
        .forEach(
            piece ->
                solid.merge(
                    piece.pen().layer(),
                    isDashed(piece) ? -2 * piece.length() : piece.length(),
                    Double::sum));
    for (Piece piece : ink.all()) {
      if ((isDashed(piece) && solid.getOrDefault(piece.pen().layer(), 0.0) > 0)
          || (piece.hint() == Role.WALLS
              && piece.length() > 3
              && hasFreeEnd(piece, ink)
              && isOverlay(piece, ink, false, 0.3))) {
        notes.add(piece);
      }
    }
    return notes;
  }

  private static boolean isDashed(Piece piece) {
    return piece.pen().style() == Pen.Style.DASHED;
  }

  private static boolean hasFreeEnd(Piece piece, PieceIndex ink) {
    return Stream.of(piece.chord().p0, piece.chord().p1)
        .anyMatch(
            end ->
                ink.near(end, 0.5).stream()
                    .allMatch(other -> other.equals(piece) || other.length() < 0.6));
  }

  /** The strokes and stipple within walls: short, and askew to every long line near them. */
  static Set<Piece> hatching(PieceIndex ink) {
    PieceIndex faces = ink.only(piece -> piece.isStraight() && piece.length() > 0.45);
    return ink.all().stream()
        .filter(piece -> isHatching(piece, ink, faces))
        .collect(Collectors.toSet());
  }

  private static boolean isHatching(Piece piece, PieceIndex ink, PieceIndex faces) {
    // A short side of a long outline is part of that.
    boolean small =
        piece.length() < 0.9 && piece.trace().geometry().getEnvelopeInternal().maxExtent() < 0.9;
    if (!small || piece.pen().drawsAreas()) {
      return false;
    }
    if (piece.length() < 0.02 || (!piece.isStraight() && piece.length() < 0.25)) {
      return true;
    }
    List<Piece> near = faces.near(piece.points().get(0), 0.25);
    near.removeIf(face -> face.length() < 1.5 * piece.length());
    boolean askew =
        !near.isEmpty()
            && near.stream()
                .allMatch(face -> Math.abs(Math.sin(2 * (face.angle() - piece.angle()))) > 0.25);
    return askew
        && (piece.length() < 0.15 || (spansWall(piece, near, faces) && isRepeated(piece, ink)));
  }

  /** Whether it ends on a face that is parallel to one of those near its start. */
  private static boolean spansWall(Piece piece, List<Piece> nearStart, PieceIndex faces) {
    return faces.near(piece.chord().p1, TOUCHING).stream()
        .anyMatch(
            other ->
                nearStart.stream()
                    .anyMatch(face -> !other.equals(face) && other.isParallelTo(face)));
  }

  private static boolean isRepeated(Piece piece, PieceIndex ink) {
    return ink.around(piece.line(), 0.35).stream()
            .filter(
                other ->
                    piece.isParallelTo(other)
                        && other.length() < 1
                        && Math.abs(piece.left(other.chord().p0)) > 0.01)
            .count()
        > 1;
  }

  private static boolean isSmallCurve(Piece piece) {
    Arc arc = piece.arc();
    return !piece.isFlat() && (arc == null ? piece.length() < 3 : arc.radius() < 1.2);
  }

  /**
   * A line with no twin that runs on through a wall of two faces, or through others where walls
   * have two.
   */
  private static boolean isOverlay(Piece piece, PieceIndex ink, boolean twoFaced, double thickest) {
    return piece.isStraight()
        && piece.length() > 1.5
        && ink.around(piece.line(), 0).stream()
                .filter(wall -> runsThrough(piece, wall) && (twoFaced || ink.hasTwin(wall, 0.6)))
                .limit(2)
                .count()
            == 2
        && !ink.hasTwin(piece, thickest);
  }

  /** A long line that runs through the building and ends in the open on both sides. */
  private static boolean isAxis(Piece piece, PieceIndex ink, PlanIndex<Coordinate> jambs) {
    return piece.isStraight()
        && piece.length() > 6
        && Stream.of(piece.chord().p0, piece.chord().p1)
            .allMatch(
                end ->
                    jambs.near(Polygons.point(end), 0.4).isEmpty()
                        && ink.near(end, 0.2).stream()
                            .allMatch(other -> other.equals(piece) || !other.isStraight()))
        && ink.around(piece.line(), 0).stream().filter(wall -> runsThrough(piece, wall)).count()
            > 1;
  }

  static boolean runsThrough(Piece line, Piece wall) {
    Coordinate at = wall.isStraight() ? line.chord().intersection(wall.chord()) : null;
    return at != null
        && !line.isParallelTo(wall)
        && wall.length() > 0.6
        && Math.min(at.distance(line.chord().p0), at.distance(line.chord().p1)) > 0.65
        && Math.min(at.distance(wall.chord().p0), at.distance(wall.chord().p1)) > 0.03;
  }

  /** A closed outline that is too deep for a wall, too long for a column and small for a room. */
  private static boolean isCabinet(List<Piece> outline) {
    if (!(outline.get(0).trace().geometry() instanceof LineString line && line.isClosed())) {
      return false;
    }
    Rectangle box = PieceIndex.box(outline);
    return box.width() > THINNEST_FURNITURE
        && box.width() < 1.25
        && box.length() > Math.min(1, 1.4 * box.width())
        && box.length() < LARGEST_FURNITURE
        && Polygons.within(List.of(line.getCoordinates())).getArea()
            > 0.7 * box.length() * box.width();
  }

  /** Small, and neither a pier between two windows nor a filled column. */
  private static boolean standsFree(List<Piece> group) {
    Rectangle box = PieceIndex.box(group);
    if (isFoliage(group, box)) {
      return true;
    }
    boolean filled = group.stream().anyMatch(piece -> piece.pen().drawsAreas());
    boolean plain = group.size() <= 16 && group.stream().allMatch(Piece::isStraight);
    boolean pier =
        plain
            && box.width() > 0.05
            && box.length() > 0.18
            && (filled || (box.width() < THINNEST_FURNITURE && group.size() > 2));
    return box.length() < (filled ? 0.8 : box.width() < 0.05 ? 6 : LARGEST_FURNITURE)
        && box.width() < 2.6
        && !pier
        && !isCorner(group, box);
  }

  /** Trees, rugs and lettering: very many lines, and hardly a long one. */
  private static boolean isFoliage(List<Piece> group, Rectangle box) {
    return group.size() > 150
        && box.length() < 12
        && group.stream().filter(piece -> piece.isStraight() && piece.length() > 1).count() < 3;
  }

  /** One face of a wall whose ends are not drawn, or a wall of one line. */
  private static boolean isFace(List<Piece> group, PieceIndex ink, boolean twoFaced) {
    return twoFaced
        ? group.size() < 7
            && Polygons.enclosedBy(group.stream().map(Piece::line).toList()).isEmpty()
            && group.stream().allMatch(piece -> ink.hasTwin(piece, 0.6))
        : PieceIndex.box(group).width() < 0.05 && PieceIndex.box(group).length() > 0.8;
  }

  /** Two faces that turn a corner, with windows on both sides. */
  private static boolean isCorner(List<Piece> group, Rectangle box) {
    PieceIndex own = new PieceIndex(group);
    return box.width() > 0.7
        && group.size() <= 16
        && group.stream().allMatch(piece -> piece.length() < 0.5 || own.hasTwin(piece, 0.42));
  }

  /** The groups of pieces whose ends touch each other. */
  private static List<List<Piece>> touching(PieceIndex ink) {
    DisjointSets<Piece> groups = new DisjointSets<>();
    for (Piece piece : ink.all()) {
      for (Coordinate end : List.of(piece.chord().p0, piece.chord().p1)) {
        ink.near(end, TOUCHING).forEach(other -> groups.join(piece, other));
      }
    }
    return groups.of(ink.all());
  }
}
