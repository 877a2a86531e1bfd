package org.wayout.importer.drawing.rooms;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;
import org.wayout.importer.drawing.sheet.Faces;
import org.wayout.importer.drawing.sheet.Lines;
import org.wayout.importer.drawing.sheet.RoomNames;
import org.wayout.importer.drawing.sheet.Sheet;
import org.wayout.importer.drawing.sheet.Stroke;
import org.wayout.importer.drawing.walls.DoorwayMarks;
import org.wayout.importer.drawing.walls.Opening;
import org.wayout.importer.geometry.DisjointSets;
import org.wayout.importer.geometry.PlanIndex;
import org.wayout.importer.geometry.Polygons;
import org.wayout.importer.options.Role;

/**
 * Decides which enclosed faces are one room. Where walls have two faces, a single line parts
 * nothing that has no door of its own: it is the edge of paving, a step, a beam or a counter.
 */
final class FaceMerger {
  private static final double STEP = 0.25;
  private static final double ACROSS_A_LINE = 0.012;
  private static final double PASSABLE = 0.6;

  /** The share of its outline that paving has open to the outdoors. */
  private static final double OPEN_SHARE = 0.25;

  private static final double LARGEST_PORCH = 25;

  private final Faces faces;
  private final Faces solid;
  private final int outdoors;
  private final List<Border> borders = new ArrayList<>();
  private final List<RoomNames.Name> names = new ArrayList<>();
  private final Set<Integer> entered = new HashSet<>();
  private final DisjointSets<Integer> rooms = new DisjointSets<>();
  private final DisjointSets<Integer> linked = new DisjointSets<>();
  private final List<Opening> guessedDoors = new ArrayList<>();
  private final List<Coordinate> guessedWays = new ArrayList<>();
  private final Map<Integer, List<Border>> bordersOf;
  private final PlanIndex<LineSegment> named;
  private final Set<Border> opened = new HashSet<>();
  private final Set<Integer> crossed = new HashSet<>();
  private final Set<Integer> outerDoors = new HashSet<>();

  /** A short stretch of single line, with a face on its right and another on its left. */
  private record Border(int face, int other, LineSegment line) {}

  /** Takes all that is built, with its openings plugged. */
  FaceMerger(Sheet sheet, Geometry closed, Geometry glazing, List<Opening> ways) {
    faces = Faces.within(closed);
    solid = Faces.of(closed);
    outdoors = faces.size();
    RoomNames labels = new RoomNames(sheet.labels());
    Faces glass = Faces.of(glazing);
    for (int face = 0; face < outdoors; face++) {
      names.add(labels.of(faces.get(face)));
      addBorders(face, glass);
    }
    bordersOf = borders.stream().collect(Collectors.groupingBy(Border::face));
    for (Opening way : ways) {
      List<Integer> both = way.sides().map(this::at).toList();
      if (!both.contains(Faces.NONE) && !both.get(0).equals(both.get(1))) {
        entered.addAll(both);
        linked.join(both.get(0), both.get(1));
        if (both.contains(outdoors) && way.kind() == Opening.Kind.DOOR) {
          outerDoors.addAll(both);
        }
      }
    }
    named = Lines.indexOfSegments(sheet.strokes().stream().filter(Stroke::isNamedWall).toList());
    sheet
        .of(Role.CROSSES)
        .forEach(cross -> crossed.add(faces.at(cross.geometry().getCentroid().getCoordinate())));
    boolean twoFaced = hasTwoFacedWalls();
    if (twoFaced) {
      peel();
      absorb();
    }
    sheet.of(Role.STAIRS).stream()
        .map(stair -> stair.geometry().getCentroid().getCoordinate())
        .map(faces::at)
        .filter(face -> face != Faces.NONE)
        .forEach(face -> linked.join(outdoors, face));
    connect(twoFaced, new DoorwayMarks(sheet, glass));
  }

  /** The single lines that are no walls. */
  Geometry dissolved() {
    return Polygons.union(
        borders.stream()
            .filter(this::partsNothing)
            .map(
                border ->
                    Lines.strip(Lines.lengthened(border.line, 0.002), 2 * ACROSS_A_LINE).polygon())
            .toList());
  }

  /** A line that ends within a room is a screen, and stays. */
  private boolean partsNothing(Border border) {
    return rooms.areJoined(border.face, border.other)
        && (rooms.areJoined(border.face, outdoors)
            || opened.contains(border)
            || (border.face != border.other && !isNamedWall(border)));
  }

  /** The faces that were opened to the outdoors. */
  List<Polygon> paving() {
    return IntStream.range(0, outdoors)
        .filter(face -> rooms.areJoined(face, outdoors))
        .mapToObj(faces::get)
        .toList();
  }

  /** Doors into rooms that would else have none. */
  List<Opening> guessedDoors() {
    return guessedDoors;
  }

  /** Where a way was opened that the drawing does not plainly show. */
  List<Coordinate> guessedWays() {
    return guessedWays;
  }

  private int at(Coordinate point) {
    int face = faces.at(point);
    return face != Faces.NONE || solid.covers(point) ? face : outdoors;
  }

  private void addBorders(int face, Faces glass) {
    for (LineSegment side : Lines.segments(faces.get(face).norm())) {
      int steps = (int) Math.ceil(side.getLength() / STEP);
      for (int i = 0; i < steps; i++) {
        LineSegment part =
            new LineSegment(
                side.pointAlong((double) i / steps), side.pointAlong((i + 1.0) / steps));
        int other = at(part.pointAlongOffset(0.5, ACROSS_A_LINE));
        if (other != Faces.NONE && !glass.covers(part.pointAlongOffset(0.5, 0.002))) {
          int last = borders.size() - 1;
          Border before = i > 0 && last >= 0 ? borders.get(last) : null;
          if (before != null && before.other == other && before.line.p1.equals2D(part.p0)) {
            borders.set(last, new Border(face, other, new LineSegment(before.line.p0, part.p1)));
          } else {
            borders.add(new Border(face, other, part));
          }
        }
      }
    }
  }

  private double thin(int face, IntPredicate other) {
    return bordersOf.getOrDefault(face, List.of()).stream()
        .filter(border -> other.test(border.other))
        .mapToDouble(border -> border.line.getLength())
        .sum();
  }

  /** Whether most rooms with doors have more thick wall than single line. */
  private boolean hasTwoFacedWalls() {
    return entered.stream()
            .filter(face -> face != outdoors)
            .mapToInt(face -> thick(face) > 0.45 * faces.get(face).getLength() ? 1 : -1)
            .sum()
        > 0;
  }

  private double thick(int face) {
    return Lines.segments(faces.get(face).norm()).stream()
        .mapToDouble(
            side ->
                side.getLength()
                    * DoubleStream.of(0.2, 0.5, 0.8)
                        .filter(share -> solid.covers(side.pointAlongOffset(share, 0.045)))
                        .count()
                    / 3)
        .sum();
  }

  /** Opens to the outdoors, from the outside in, what only frames, grids and paving enclose. */
  private void peel() {
    boolean more = true;
    while (more) {
      more = false;
      for (int face = 0; face < outdoors; face++) {
        if (!rooms.areJoined(face, outdoors) && isPaving(face)) {
          join(outdoors, face);
          more = true;
        }
      }
    }
  }

  private boolean isPaving(int face) {
    Polygon polygon = faces.get(face);
    String words = names.get(face).words();
    double open =
        thin(face, other -> rooms.areJoined(other, outdoors))
            / polygon.getExteriorRing().getLength();
    boolean porch = entered.contains(face) && polygon.getArea() < LARGEST_PORCH;
    return !porch
        && !outerDoors.contains(face)
        && open
            > (RoomNames.isOpenAir(words)
                ? OPEN_SHARE
                : !words.isEmpty() ? 0.6 : entered.contains(face) ? 0.42 : OPEN_SHARE)
        && (open > 0.55
            || Polygons.thickness(polygon) > 1
            || thin(face, other -> true) > 0.95 * polygon.getLength() && !bordersRoom(face));
  }

  private boolean bordersRoom(int face) {
    return thin(face, other -> other != outdoors && entered.contains(other)) > 0;
  }

  private void join(int face, int other) {
    rooms.join(face, other);
    linked.join(face, other);
  }

  /** Gives each face with no door to the room that it has most single line in common with. */
  private void absorb() {
    Set<Integer> owned = new HashSet<>(entered);
    owned.remove(outdoors);
    List<Integer> left =
        IntStream.range(0, outdoors)
            .filter(face -> !owned.contains(face) && !rooms.areJoined(face, outdoors))
            .boxed()
            .collect(Collectors.toList());
    boolean more = true;
    while (more) {
      more = false;
      for (int face : left) {
        if (owned.contains(face) || crossed.contains(face)) {
          continue;
        }
        Map<Integer, Double> shared = new TreeMap<>();
        for (Border border : bordersOf.getOrDefault(face, List.of())) {
          if ((owned.contains(border.other) || rooms.areJoined(border.other, outdoors))
              && !isNamedWall(border)) {
            shared.merge(rooms.leader(border.other), border.line.getLength(), Double::sum);
          }
        }
        double perimeter = faces.get(face).getLength();
        boolean core =
            Polygons.thickness(faces.get(face)) < 1
                && shared.values().stream().filter(length -> length > 0.12 * perimeter).count() > 1;
        shared.remove(rooms.leader(outdoors));
        Optional<Map.Entry<Integer, Double>> best =
            shared.entrySet().stream().max(Map.Entry.comparingByValue());
        if (!core
            && best.isPresent()
            && best.get().getValue() > Math.max(PASSABLE, 0.1 * perimeter)) {
          noteIfBothNamed(face, best.get().getKey());
          join(best.get().getKey(), face);
          owned.add(face);
          more = true;
        }
      }
    }
  }

  private boolean isNamedWall(Border border) {
    Coordinate middle = border.line.midPoint();
    return named.near(Polygons.point(middle), ACROSS_A_LINE).stream()
        .anyMatch(wall -> wall.distance(middle) < ACROSS_A_LINE);
  }

  private void noteIfBothNamed(int face, int other) {
    if (!names.get(face).words().isEmpty() && !names.get(other).words().isEmpty()) {
      guessedWays.add(faces.get(face).getInteriorPoint().getCoordinate());
    }
  }

  /** Finds a way from what is reached into each room that is not, as long as one is found. */
  private void connect(boolean twoFaced, DoorwayMarks marks) {
    boolean more = true;
    while (more) {
      more = false;
      for (int face = 0; face < outdoors; face++) {
        boolean roomy = Rooms.isRoomy(faces.get(face)) && !crossed.contains(face);
        boolean used = entered.contains(face) || (roomy && !names.get(face).words().isEmpty());
        if ((used || roomy) && !linked.areJoined(face, outdoors)) {
          more |= (twoFaced && used && openLine(face)) || openDoor(face, marks);
        }
      }
    }
  }

  private boolean isReachedRoom(int face) {
    return face != Faces.NONE
        && !rooms.areJoined(face, outdoors)
        && linked.areJoined(face, outdoors);
  }

  private boolean openLine(int face) {
    Optional<Border> widest =
        bordersOf.getOrDefault(face, List.of()).stream()
            .filter(border -> isReachedRoom(border.other) && border.line.getLength() > PASSABLE)
            .max(Comparator.comparingDouble(border -> border.line.getLength()));
    widest.ifPresent(
        border -> {
          join(border.other, face);
          opened.add(border);
          guessedWays.add(border.line.midPoint());
        });
    return widest.isPresent();
  }

  private boolean openDoor(int face, DoorwayMarks marks) {
    Optional<Opening> door = marks.from(faces.get(face), solid, point -> isReachedRoom(at(point)));
    door.ifPresent(
        found -> {
          guessedDoors.add(found);
          if (found.box().length() < 0.75 || !marks.slides(found)) {
            guessedWays.add(found.box().centre());
          }
          linked.join(outdoors, face);
        });
    return door.isPresent();
  }
}
