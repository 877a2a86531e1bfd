package org.wayout.builder.mend;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.MinimumBoundingCircle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.math.Vector2D;
import org.wayout.builder.fabric.Section;
import org.wayout.builder.geometry.Planar;
import org.wayout.importer.model.Door;
import org.wayout.importer.model.Space;
import org.wayout.scenario.Mend;

/** Builds and takes down walls, and keeps the rooms beside them in step. Lengths are metres. */
final class WallMends {
  static final double THICKNESS = 0.1;

  /** A new wall that ends this near to another runs on to meet it. */
  private static final double SNAP = 0.5;

  /** A piece that stands free and is smaller goes whole: a column, or furniture read as wall. */
  private static final double LARGEST_PIECE = 3;

  /** How far a wall is followed each way from a point. */
  private static final double FOLLOWED = 30;

  private final MendSite site;
  private final MendedDraft draft;
  private final Section section;

  WallMends(MendSite site) {
    this.site = site;
    draft = site.draft;
    section = draft.section(site.z);
  }

  String add() {
    List<Geometry> anchors = new ArrayList<>(section.solids());
    draft.roomsAt(site.z).forEach(room -> anchors.add(room.outline()));
    anchors.addAll(draft.slabsAt(site.z));
    if (site.isTraced()) {
      site.needPaper();
    } else if (site.nearest(anchors, one -> one, MendSite.REACH).isEmpty()) {
      throw site.missed("wall or floor to build on", anchors, one -> one, one -> "", "");
    }
    Coordinate from = site.at();
    Coordinate to = site.points.get(1);
    Vector2D way = new Vector2D(from, to).normalize();
    Geometry wall =
        Planar.grow(Planar.line(runOn(from, way.negate()), runOn(to, way)), THICKNESS / 2);
    new StairMends(site).needNoneAcross(Planar.line(from, to));
    if (site.isTraced()) {
      return trace(wall);
    }
    Interior interior = new Interior(site);
    site.build(wall);
    site.answerGap(wall);
    String doors =
        removeDoors(
            door ->
                isAlong(door)
                    && wall.isWithinDistance(
                        Planar.point(door.centre().plan()), door.depth() / 2 + Door.LEAST_WIDTH));
    return "added a wall" + doors + new RoomSplits(site).by(wall) + interior.enclose(wall);
  }

  /** Draws a wall on a traced storey. A stretch that is drawn twice keeps its doors. */
  private String trace(Geometry wall) {
    Interior interior = new Interior(site);
    Geometry joined = Joints.of(wall, section);
    site.build(
        Planar.less(
            joined,
            section.doors().stream()
                .filter(
                    door -> isAlong(door) && Section.doorway(door).isWithinDistance(joined, 0.2))
                .map(WallMends::passage)
                .toList()));
    return "added a wall" + new RoomSplits(site).by(joined) + interior.enclose(joined);
  }

  /** What must stay free in and beside a doorway. */
  static Geometry passage(Door door) {
    return Planar.rectangle(
        door.centre().plan(),
        Planar.heading(door.directionRadians()),
        door.width(),
        door.depth() + 0.7);
  }

  private boolean isAlong(Door door) {
    double angle = new Vector2D(site.at(), site.points.get(1)).angle();
    return Math.abs(Math.sin(door.directionRadians() - angle)) < 0.5;
  }

  String remove() {
    Geometry cut =
        (switch (site.mend.form()) {
              case POINT -> atPoint();
              case LINE -> alongLine();
              case OUTLINE ->
                  Optional.of(
                          Planar.common(
                              site.shape,
                              Planar.union(
                                  new NearbyWalls(section.solids(), site.shape, 1).pieces())))
                      .filter(area -> !area.isEmpty())
                      .map(area -> Planar.grow(area, 0.002));
            })
            .orElseThrow(
                () ->
                    site.missed(
                        "wall of up to 1.3 m",
                        section.solids(),
                        one -> one,
                        one -> "",
                        site.mend.form() == Mend.Form.OUTLINE
                            ? ""
                            : "For a thicker mass, give its `outline:`."));
    site.demolish(cut);
    String doors = removeDoors(door -> Planar.covers(cut, door.centre().plan()));
    return String.format(
            Locale.ROOT,
            "removed wall over a length of %.1f m",
            new MinimumBoundingCircle(cut).getRadius() * 2)
        + doors
        + layFloor(cut);
  }

  private Coordinate runOn(Coordinate end, Vector2D way) {
    OptionalDouble gap =
        new NearbyWalls(section.solids(), Planar.point(end), 2).ahead(end, way, SNAP);
    return gap.isPresent() ? Planar.move(end, way, gap.getAsDouble() + NearbyWalls.STEP) : end;
  }

  private String removeDoors(Predicate<Door> hit) {
    List<Door> doors = section.doors().stream().filter(hit).toList();
    for (Door door : doors) {
      draft.remove(door.id());
      if (site.mend.action() == Mend.Action.ADD_WALL) {
        site.build(Section.doorway(door));
      }
    }
    return doors.isEmpty()
        ? ""
        : ", and took out "
            + doors.stream()
                .map(door -> MendSite.quoted(MendSite.label(door.name(), door.id())))
                .collect(Collectors.joining(", "));
  }

  /** The straight stretch at the point, up to its ends or the walls that meet it. */
  private Optional<Geometry> atPoint() {
    NearbyWalls masonry = new NearbyWalls(section.solids(), site.shape, FOLLOWED + 2);
    Optional<Polygon> piece =
        site.nearest(masonry.pieces(), one -> one, MendSite.REACH)
            .filter(one -> one.getEnvelopeInternal().maxExtent() <= LARGEST_PIECE);
    if (piece.isPresent()) {
      return Optional.of(Planar.grow(piece.get(), NearbyWalls.STEP));
    }
    return masonry
        .through(site.at())
        .map(
            first -> {
              Vector2D normal = Planar.heading(first.angle());
              List<LineSegment> sections = new ArrayList<>(List.of(first));
              for (int turn = 1; turn <= 3; turn += 2) {
                Vector2D way = normal.rotateByQuarterCircle(turn);
                IntStream.rangeClosed(1, (int) (FOLLOWED / NearbyWalls.STEP))
                    .mapToObj(
                        i ->
                            masonry
                                .across(
                                    Planar.move(first.midPoint(), way, i * NearbyWalls.STEP),
                                    normal,
                                    0.02)
                                .filter(next -> next.getLength() <= first.getLength() + 0.12))
                    .takeWhile(Optional::isPresent)
                    .forEach(next -> sections.add(next.orElseThrow()));
              }
              return hull(sections);
            });
  }

  /** The wall that runs along the line, without those that it ends at. */
  private Optional<Geometry> alongLine() {
    NearbyWalls masonry = new NearbyWalls(section.solids(), site.shape, 3);
    LineSegment line = new LineSegment(site.at(), site.points.get(1));
    Vector2D normal = Planar.heading(line.angle() + Math.PI / 2);
    int steps = (int) Math.ceil(line.getLength() / NearbyWalls.STEP);
    List<LineSegment> sections =
        IntStream.rangeClosed(0, steps)
            .boxed()
            .flatMap(
                i -> masonry.across(line.pointAlong((double) i / steps), normal, SNAP).stream())
            .sorted(Comparator.comparingDouble(LineSegment::getLength))
            .toList();
    if (sections.size() < steps / 4 + 1) {
      return Optional.empty();
    }
    double usual = sections.get(sections.size() / 2).getLength();
    return Optional.of(
        hull(sections.stream().filter(one -> one.getLength() <= 1.5 * usual + 0.12).toList()));
  }

  private static Geometry hull(List<LineSegment> sections) {
    Coordinate[] corners =
        sections.stream().flatMap(one -> Stream.of(one.p0, one.p1)).toArray(Coordinate[]::new);
    return Planar.tidy(
        Planar.grow(
            Planar.FACTORY.createMultiPointFromCoords(corners).convexHull(),
            1.1 * NearbyWalls.STEP));
  }

  /** Gives the floor under a wall to the rooms beside it. What lies far from any is a new room. */
  private String layFloor(Geometry cut) {
    List<Space> rooms = draft.roomsAt(site.z);
    List<Geometry> taken = new ArrayList<>(draft.section(site.z).solids());
    rooms.forEach(room -> taken.add(room.outline()));
    Geometry bare = Planar.less(Planar.grow(cut, 0.05), taken);
    if (site.isTraced() && rooms.stream().noneMatch(room -> room.outline().intersects(cut))) {
      return "";
    }
    site.pave(cut);
    List<String> opened = new ArrayList<>();
    for (Space room : rooms) {
      if (room.outline().isWithinDistance(cut, 0.05) && draft.use(room).isPassable()) {
        Geometry share =
            Planar.common(
                bare, Planar.grow(room.outline(), Math.min(1.5, 2 * Planar.meanWidth(cut) + 0.1)));
        Geometry joined =
            Planar.union(
                Planar.polygons(Planar.union(List.of(room.outline(), Planar.grow(share, 0.001))))
                    .stream()
                    .filter(part -> Planar.common(part, room.outline()).getArea() > 0.01)
                    .toList());
        if (Planar.common(Planar.grow(room.outline(), 0.1), cut).getArea() > 0.03) {
          draft.replace(Spaces.outlined(room, joined));
          bare = Planar.less(bare, List.of(joined));
          opened.add(MendSite.quoted(room.label()));
        }
      }
    }
    for (Polygon rest : Planar.polygons(Planar.widerThan(bare, Door.LEAST_WIDTH))) {
      opened.add(MendSite.quoted(site.addRoom(rest).label()));
    }
    return opened.size() < 2 ? "" : ", which joins " + String.join(" and ", opened);
  }
}
