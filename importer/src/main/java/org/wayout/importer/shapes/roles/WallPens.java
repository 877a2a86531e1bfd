package org.wayout.importer.shapes.roles;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.wayout.importer.geometry.Polygons;
import org.wayout.importer.options.Role;
import org.wayout.importer.page.Block;
import org.wayout.importer.page.Pen;
import org.wayout.importer.shapes.pieces.Piece;
import org.wayout.importer.shapes.pieces.PieceIndex;
import org.wayout.importer.shapes.pieces.Swing;

/** Finds the pens that walls are drawn with: those that doors hang on, or that draw two faces. */
final class WallPens {
  /** How near a wall's line comes to a hinge or a strike, with the frame between them. */
  private static final double JAMB = 0.24;

  private static final double SHORTEST = 0.3;
  private static final Set<Role> LIKELY = Set.of(Role.OTHER, Role.COLUMNS, Role.WALLS);

  /** Named for something else, so they are walls only if the doors have no others to hang on. */
  private static final Set<Role> UNLIKELY =
      Set.of(Role.WINDOWS, Role.OPENINGS, Role.DOORS, Role.IGNORE);

  private final PieceIndex lines;

  /** How many doorways each pen's lines pass through, as paths and cables do. */
  private final Map<Pen, Integer> through = new HashMap<>();

  private final Set<Pen> misnamed = new HashSet<>();
  private final Set<Pen> chosen = new LinkedHashSet<>();

  /** Takes the pieces that could be walls, in metres. */
  WallPens(PieceIndex loose, List<Swing> doors) {
    lines =
        loose.only(
            piece ->
                piece.length() > SHORTEST
                    && (piece.isFlat() || piece.length() > 2)
                    && mayBeWall(piece)
                    && (piece.pen().style() != Pen.Style.DASHED || piece.hint() == Role.WALLS));
    Map<Pen, List<Piece>> byPen = new LinkedHashMap<>();
    for (Piece line : lines.all()) {
      if (line.hint() == Role.WALLS) {
        chosen.add(line.pen());
      } else if (line.hint() == Role.OTHER) {
        byPen.computeIfAbsent(line.pen(), pen -> new ArrayList<>()).add(line);
      }
    }
    addHung(doors);
    boolean alone = chosen.isEmpty();
    byPen.forEach(
        (pen, own) -> {
          if (!chosen.contains(pen)
              && through.getOrDefault(pen, 0) < 2
              && drawsFaces(own)
              && (alone || endsAtWalls(own) >= 2)) {
            chosen.add(pen);
          }
        });
    if (chosen.isEmpty() && loose.all().stream().noneMatch(WallPens::outlinesRoom)) {
      byPen.entrySet().stream()
          .max(Comparator.comparingDouble(entry -> length(entry.getValue())))
          .ifPresent(entry -> chosen.add(entry.getKey()));
    }
  }

  boolean draws(Piece piece) {
    return chosen.contains(piece.pen())
        && (LIKELY.contains(piece.hint()) || (misnamed.contains(piece.pen()) && mayBeWall(piece)));
  }

  private static boolean mayBeWall(Piece piece) {
    return LIKELY.contains(piece.hint()) || UNLIKELY.contains(piece.hint());
  }

  private boolean isOnWallLayer(Pen other) {
    return !other.layer().isEmpty()
        && chosen.stream().anyMatch(pen -> pen.layer().equals(other.layer()));
  }

  /** Whether a piece is on a misnamed layer of walls, or in a block that is placed on one. */
  boolean isOnMisnamedLayer(Piece piece) {
    Set<String> layers = new HashSet<>(Set.of(piece.pen().layer()));
    for (Block block = piece.trace().block(); block != null; block = block.parent()) {
      layers.add(block.layer());
    }
    return chosen.stream().anyMatch(pen -> misnamed.contains(pen) && layers.contains(pen.layer()));
  }

  private static boolean outlinesRoom(Piece piece) {
    return piece.hint() == Role.ROOMS || piece.hint() == Role.USES;
  }

  /** Adds pen after pen, each time the one that holds most of the jambs that are still free. */
  private void addHung(List<Swing> doors) {
    List<Set<Pen>> jambs = new ArrayList<>();
    Map<Pen, Integer> across = new HashMap<>();
    for (Swing door : doors) {
      jambs.add(pensAt(List.of(door.hinge()), JAMB));
      jambs.add(pensAt(door.strikes(), JAMB));
      LineSegment shut = new LineSegment(door.hinge(), door.strikes().get(0));
      LineSegment middle = new LineSegment(shut.pointAlong(0.25), shut.pointAlong(0.75));
      lines.around(middle.toGeometry(Polygons.FACTORY), 0).stream()
          .filter(
              line ->
                  line.length() > 0.6
                      && Math.abs(Math.sin(line.angle() - shut.angle())) > 0.5
                      && line.chord().intersection(middle) != null)
          .map(Piece::pen)
          .distinct()
          .forEach(pen -> through.merge(pen, 1, Integer::sum));
      Coordinate threshold = shut.midPoint();
      pensAt(List.of(threshold), 0.12).forEach(pen -> across.merge(pen, 1, Integer::sum));
    }
    int all = jambs.size();
    lines.all().stream()
        .filter(line -> UNLIKELY.contains(line.hint()))
        .map(Piece::pen)
        .forEach(misnamed::add);
    lines.all().stream()
        .filter(line -> LIKELY.contains(line.hint()))
        .map(Piece::pen)
        .forEach(misnamed::remove);
    double enough = Math.max(2, 0.03 * jambs.size());
    while (true) {
      jambs.removeIf(pens -> !Collections.disjoint(pens, chosen));
      Map<Pen, Integer> held = new LinkedHashMap<>();
      jambs.forEach(pens -> pens.forEach(pen -> held.merge(pen, 1, Integer::sum)));
      // An outline that is laid over the rooms meets every jamb too, but runs across the doors.
      Optional<Pen> best =
          held.keySet().stream()
              .filter(pen -> !misnamed.contains(pen) || held.getOrDefault(pen, 0) > 0.4 * all)
              .filter(
                  pen ->
                      held.getOrDefault(pen, 0)
                          >= (chosen.isEmpty() || isOnWallLayer(pen) ? 1 : enough))
              .max(
                  Comparator.comparingDouble(
                      pen ->
                          (misnamed.contains(pen) ? 0.6 : 1) * held.getOrDefault(pen, 0)
                              - 0.6 * across.getOrDefault(pen, 0)));
      if (best.isEmpty()) {
        return;
      }
      Pen pen = best.get();
      List<Piece> own = lines.all().stream().filter(line -> line.pen().equals(pen)).toList();

      boolean first = jambs.size() > all / 2;
      if (chosen.isEmpty()
          || (2 * through.getOrDefault(pen, 0) < held.getOrDefault(pen, 0)
              && (first
                  || (endsAtWalls(own) >= 0
                      && carriesOn(pen, doors)
                      && !drawsDoors(pen, own, doors)
                      && across.getOrDefault(pen, 0) <= 1 + 1.5 * held.getOrDefault(pen, 0))))) {
        chosen.add(pen);
      } else {
        jambs.forEach(pens -> pens.remove(pen));
      }
    }
  }

  private static boolean drawsDoors(Pen pen, List<Piece> own, List<Swing> doors) {
    return doors.stream()
                .filter(door -> door.piece().pen().equals(pen))
                .mapToDouble(door -> door.piece().length())
                .sum()
            > 0.4 * length(own)
        && length(own.stream().filter(line -> line.length() > 2).toList()) < 0.3 * length(own);
  }

  /** Whether a pen's lines run on in line with some door, and do not merely come near its jambs. */
  private boolean carriesOn(Pen pen, List<Swing> doors) {
    return doors.stream()
        .anyMatch(
            door -> {
              Coordinate strike = door.strikes().get(0);
              double angle = Angle.angle(door.hinge(), strike);
              return Stream.of(door.hinge(), strike)
                  .filter(jamb -> Collections.disjoint(pensAt(List.of(jamb), JAMB), chosen))
                  .flatMap(jamb -> lines.near(jamb, JAMB).stream())
                  .anyMatch(
                      line ->
                          line.pen().equals(pen)
                              && Math.abs(Math.sin(line.angle() - angle)) < 0.15);
            });
  }

  private Set<Pen> pensAt(List<Coordinate> points, double reach) {
    Set<Pen> pens = new LinkedHashSet<>();
    points.forEach(point -> lines.near(point, reach).forEach(line -> pens.add(line.pen())));
    return pens;
  }

  private static boolean drawsFaces(List<Piece> own) {
    PieceIndex ink = new PieceIndex(own);
    double faces =
        length(
            own.stream().filter(line -> line.length() > 1.2 && ink.hasTwin(line, 0.42)).toList());
    return faces > 12 && faces > 0.6 * length(own);
  }

  /** How much more often lines end at the walls found so far than they run through them. */
  private int endsAtWalls(List<Piece> own) {
    int balance = 0;
    for (Piece line : own) {
      for (Piece wall : lines.around(line.line(), 0.05)) {
        if (chosen.contains(wall.pen()) && !line.isParallelTo(wall)) {
          balance +=
              Clutter.runsThrough(line, wall)
                  ? -2
                  : line.chord().distance(wall.chord()) < 0.05 ? 1 : 0;
        }
      }
    }
    return balance;
  }

  private static double length(List<Piece> pieces) {
    return pieces.stream().mapToDouble(Piece::length).sum();
  }
}
