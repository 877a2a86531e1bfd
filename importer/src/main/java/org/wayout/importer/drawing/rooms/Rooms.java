package org.wayout.importer.drawing.rooms;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.simplify.TopologyPreservingSimplifier;
import org.wayout.importer.drawing.sheet.Lines;
import org.wayout.importer.drawing.sheet.RoomNames;
import org.wayout.importer.drawing.sheet.Sheet;
import org.wayout.importer.drawing.sheet.Stroke;
import org.wayout.importer.geometry.PlanIndex;
import org.wayout.importer.geometry.Polygons;
import org.wayout.importer.options.Role;

/** A storey's rooms: those that are outlined, and the rest of what walls and doors enclose. */
public final class Rooms {
  private static final double SMALLEST = 0.3;
  private static final double NARROWEST = 0.4;

  /** An unnamed cavity with no door is solid if it is smaller or thinner than these. */
  private static final double CAVITY_AREA = 2;

  private static final double CAVITY_THICKNESS = 0.75;

  private final List<Room> rooms = new ArrayList<>();
  private final List<Geometry> cavities = new ArrayList<>();
  private final Geometry shell;

  /** {@code derived} if it was found from walls. */
  public record Room(
      Geometry outline, RoomNames.Name name, Stroke.Symbol symbol, boolean derived) {}

  /**
   * @param closed the masonry with every opening plugged
   * @param entries the points just before and behind each door and gap
   */
  public Rooms(Sheet sheet, Geometry closed, List<Point> entries) {
    RoomNames names = new RoomNames(sheet.labels());
    PlanIndex<Point> doors = new PlanIndex<>(entries, Geometry::getEnvelopeInternal);
    addOutlined(sheet, names, doors);
    List<Geometry> taken = new ArrayList<>(List.of(closed));
    rooms.forEach(room -> taken.add(Polygons.grow(room.outline, 0.001)));
    Geometry built = Polygons.union(taken);
    // Outlines are drawn by eye, and may leave a crack to the outside.
    shell =
        Polygons.withoutHoles(
            rooms.isEmpty()
                ? built
                : Polygons.union(List.of(built, Polygons.closeGaps(built, NARROWEST))));
    PlanIndex<Geometry> piers =
        new PlanIndex<>(
            sheet.of(Role.WALLS).stream().map(Stroke::area).toList(),
            Geometry::getEnvelopeInternal);
    PlanIndex<Room> marked = new PlanIndex<>(rooms, room -> room.outline.getEnvelopeInternal());
    boolean outlined = !rooms.isEmpty();
    for (Polygon face : Polygons.parts(Polygons.minus(shell, built))) {
      RoomNames.Name name = names.of(face);
      boolean entered = doors.near(face, 0).stream().anyMatch(face::covers);
      boolean pier = piers.near(face, 0).stream().anyMatch(area -> isFilledBy(area, face));
      boolean small = face.getArea() < CAVITY_AREA || Polygons.thickness(face) < CAVITY_THICKNESS;
      boolean walledIn =
          marked.near(face, 0.01).stream()
              .noneMatch(room -> room.outline.isWithinDistance(face, 0.002));
      if (name.words().isEmpty() && !entered && (pier || (small && walledIn))) {
        cavities.add(face);
      } else if (entered
          || walledIn
          || !Polygons.grow(face, -NARROWEST).isEmpty()
          || !name.words().isEmpty()) {
        for (Polygon part :
            Polygons.parts(
                outlined ? Polygons.common(face, Polygons.dropSlivers(face, NARROWEST)) : face)) {
          if (part.getArea() > SMALLEST) {
            rooms.add(
                new Room(
                    TopologyPreservingSimplifier.simplify(part, 0.004),
                    names.of(part),
                    Stroke.Symbol.NONE,
                    true));
          }
        }
      }
    }
    rooms.sort(Lines.readingOrder(room -> room.outline.getCentroid().getCoordinate()));
  }

  public List<Room> all() {
    return rooms;
  }

  /** The insides of piers and thick walls. */
  public List<Geometry> cavities() {
    return cavities;
  }

  /** All that is built or enclosed. */
  public Geometry shell() {
    return shell;
  }

  static boolean isRoomy(Geometry face) {
    return face.getArea() > 3 && Polygons.thickness(face) > CAVITY_THICKNESS;
  }

  /** Whether a face is the inside of one closed outline of a size that masonry may have. */
  private static boolean isFilledBy(Geometry outline, Polygon face) {
    return Polygons.thickness(outline) < 1.3
        && Polygons.thickness(face) < 1.3
        && outline.covers(face.getInteriorPoint());
  }

  /** An outline with doors well within it is drawn round a flat or a storey, for its area. */
  private static boolean holdsRooms(Stroke outline, Geometry area, PlanIndex<Point> entries) {
    Geometry inner = outline.role() == Role.ROOMS ? Polygons.grow(area, -0.6) : Polygons.EMPTY;
    return entries.near(inner, 0).stream().filter(inner::covers).count() >= 6;
  }

  /** Where outlines overlap, the smaller keeps the floor. */
  private void addOutlined(Sheet sheet, RoomNames names, PlanIndex<Point> entries) {
    List<Stroke> outlines = new ArrayList<>();
    for (Stroke stroke : sheet.of(Role.ROOMS, Role.USES)) {
      Geometry area = stroke.area();
      double least = stroke.role() == Role.USES ? 0.4 : NARROWEST / 2;
      if (!area.isEmpty()
          && (stroke.symbol().stated()
              || (!Polygons.grow(area, -least).isEmpty() && !holdsRooms(stroke, area, entries)))) {
        outlines.add(stroke.with(area));
      }
    }
    outlines.sort(
        Comparator.comparingLong(stroke -> Math.round(stroke.geometry().getArea() * 1000)));
    PlanIndex<Stroke> index =
        new PlanIndex<>(outlines, stroke -> stroke.geometry().getEnvelopeInternal());
    Set<Stroke> done = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Stroke stroke : outlines) {
      Geometry whole = stroke.geometry();
      List<Geometry> smaller =
          index.near(whole, 0).stream().filter(done::contains).map(Stroke::geometry).toList();
      Geometry left = Polygons.minus(whole, Polygons.union(smaller));
      if (left.getArea() < 0.98 * whole.getArea()) {
        left = Polygons.common(left, Polygons.dropSlivers(left, NARROWEST));
      }
      done.add(stroke);
      // What an outline round a whole flat or storey leaves is found from the walls.
      boolean gross = smaller.size() > 1 && left.getArea() < whole.getArea() / 2;
      if (stroke.symbol().stated()) {
        rooms.add(
            new Room(
                left.isEmpty() ? whole : left,
                new RoomNames.Name(stroke.symbol().name(), stroke.symbol().use()),
                stroke.symbol(),
                false));
      } else if (left.getArea() > SMALLEST && !gross) {
        RoomNames.Name name = names.of(left);
        boolean byLayer = name.words().isEmpty() && stroke.role() == Role.USES;
        rooms.add(
            new Room(
                left,
                byLayer ? new RoomNames.Name(name.number(), stroke.layer()) : name,
                Stroke.Symbol.NONE,
                false));
      }
    }
  }
}
