package org.wayout.builder.fabric;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.math.Vector2D;
import org.wayout.builder.geometry.Index;
import org.wayout.builder.geometry.Planar;
import org.wayout.builder.geometry.Probe;
import org.wayout.builder.geometry.Sightlines;
import org.wayout.importer.model.Door;
import org.wayout.importer.model.Point3;
import org.wayout.importer.model.Space;

/** Tells inside from outside. Thread-safe. */
public final class Surroundings {
  /** Gaps up to twice this wide do not let the outside in. */
  private static final double BRIDGE = 0.3;

  /** Nor do these, where a roof and a door show that there is an inside. */
  private static final double[] WIDER_BRIDGES = {0.7, 1.5};

  private static final int DIRECTIONS = 24;

  private final Fabric fabric;
  private final Cover cover;
  private final Terrain terrain;
  private final Index<Space> indoorSpaces;
  private final ByHeight<Geometry> shells = ByHeight.centimetres(this::enclosed);
  private final ByHeight<Geometry> fences = ByHeight.centimetres(this::fenced);

  public Surroundings(Fabric fabric, Cover cover, Terrain terrain, List<Space> indoorSpaces) {
    this.fabric = fabric;
    this.cover = cover;
    this.terrain = terrain;
    this.indoorSpaces = new Index<>(indoorSpaces, Space::outline);
  }

  public Cover cover() {
    return cover;
  }

  public Terrain terrain() {
    return terrain;
  }

  /** All that the outer walls and the eaves enclose at a floor height, courtyards included. */
  public Geometry shell(double z) {
    return shells.at(z);
  }

  public boolean isOutdoor(Point3 point) {
    // The shell holds these spaces, and is costly at the height of every landing.
    return indoorSpaces.near(Planar.point(point.plan()), 0).stream()
            .noneMatch(
                space -> reaches(space, point.z()) && Planar.covers(space.outline(), point.plan()))
        && !Planar.covers(shell(point.z()), point.plan());
  }

  /** Whether the model has roofs over this level, so that the lack of one means open sky. */
  public boolean isRoofed(double z) {
    return cover.share(shell(z), z) >= 0.5;
  }

  /** Whether one can walk away from here, past walls, parapets and railings. */
  public boolean isUnfenced(Point3 point) {
    return !Planar.covers(fences.at(point.z()), point.plan());
  }

  /** Whether a wall, a door or the eaves close a floor at a point of its outline. */
  public boolean isWalled(Probe.Rim rim, double z) {
    return isBlocked(fabric.at(z).enclosure().get(), rim)
        || Planar.covers(cover.eaves(z), rim.beyond(0.1));
  }

  /** The same, or a railing or parapet. */
  public boolean isGuarded(Probe.Rim rim, double z) {
    return isBlocked(fabric.at(z).sight().get(), rim) || isWalled(rim, z);
  }

  /** The share of all directions in which a wall stands within a distance. */
  public double hemmedIn(Point3 point, double metres) {
    Sightlines walls = fabric.at(point.z()).enclosure().get();
    Coordinate eye = point.plan();
    return IntStream.range(0, DIRECTIONS)
            .mapToObj(i -> Planar.heading((i + 0.37) * 2 * Math.PI / DIRECTIONS))
            .filter(way -> !walls.clear(eye, Planar.move(eye, way, metres)))
            .count()
        / (double) DIRECTIONS;
  }

  /** The point a few paces on, in the direction from one point to the next, short of any wall. */
  public Point3 pacesOn(Point3 from, Point3 next, double metres) {
    Vector2D way = new Vector2D(from.plan(), next.plan()).normalize();
    double free =
        fabric
            .at(next.z())
            .enclosure()
            .get()
            .firstHit(next.plan(), Planar.move(next.plan(), way, 2 * metres))
            .map(hit -> hit.metres() / 2)
            .orElse(metres);
    return Point3.of(Planar.move(next.plan(), way, free), next.z());
  }

  /** Whether a wall, column, railing or door stands within a distance. */
  public boolean isBuiltNear(Point3 point, double metres) {
    Geometry at = Planar.point(point.plan());
    return fabric.at(point.z()).solids().near(at, metres).stream()
        .anyMatch(solid -> solid.isWithinDistance(at, metres));
  }

  /** Whether a window looks out from a floor. */
  public boolean hasWindow(Geometry floor, double z) {
    return fabric.at(z).windows().stream().anyMatch(window -> window.isWithinDistance(floor, 0.5));
  }

  private static boolean reaches(Space space, double z) {
    return space.floorZ() <= z + 0.6 && space.floorZ() + Math.max(space.height(), 2) > z + 1;
  }

  private static boolean isBlocked(Sightlines solids, Probe.Rim rim) {
    return !solids.clear(rim.beyond(-0.3), rim.beyond(0.6));
  }

  private Geometry enclosed(double z) {
    List<Geometry> parts = new ArrayList<>(fabric.at(z).enclosing());
    parts.add(cover.eaves(z));
    indoorSpaces.all().stream()
        .filter(space -> reaches(space, z))
        .forEach(space -> parts.add(space.outline()));
    Geometry shell = closed(parts.stream(), BRIDGE);
    for (double bridge : WIDER_BRIDGES) {
      shell = withHalls(shell, z, bridge);
    }
    return shell;
  }

  /**
   * Nobody builds a door from outdoors to outdoors. Where one has roofed floor on just one side,
   * closed but for a gap, that floor is a hall with a pane or a piece of wall missing.
   */
  private Geometry withHalls(Geometry shell, double z, double bridge) {
    List<List<Coordinate>> stray =
        fabric.at(z).doors().stream()
            .filter(door -> door.kind() == Door.Kind.DOOR && Math.abs(door.centre().z() - z) < 0.7)
            .map(door -> DoorFaces.approaches(door).stream().map(Point3::plan).toList())
            .filter(sides -> sides.stream().noneMatch(side -> Planar.covers(shell, side)))
            .filter(sides -> sides.stream().anyMatch(side -> cover.isOver(Point3.of(side, z))))
            .toList();
    if (stray.isEmpty()) {
      return shell;
    }
    List<Geometry> parts = new ArrayList<>(List.of(shell));
    Geometry pockets = Planar.less(closed(Stream.of(shell), bridge), List.of(shell));
    for (Polygon pocket : Planar.polygons(pockets)) {
      if (stray.stream()
              .anyMatch(
                  sides -> sides.stream().filter(side -> Planar.covers(pocket, side)).count() == 1)
          && !Planar.grow(pocket, -bridge).isEmpty()
          && cover.share(pocket, z) > 0.6) {
        parts.add(pocket);
      }
    }
    return parts.size() == 1 ? shell : closed(parts.stream(), 0.01);
  }

  private Geometry fenced(double z) {
    Fabric.Cut cut = fabric.at(z);
    Geometry shell = shell(z);
    Set<Geometry> done = Collections.newSetFromMap(new IdentityHashMap<>());
    done.addAll(cut.enclosing());
    List<Geometry> low =
        cut.solids().all().stream()
            .filter(
                solid ->
                    !done.contains(solid)
                        && !Planar.covers(shell, solid.getCentroid().getCoordinate()))
            .toList();
    return low.isEmpty() ? shell : closed(Stream.concat(Stream.of(shell), low.stream()), BRIDGE);
  }

  private static Geometry closed(Stream<Geometry> parts, double bridge) {
    return Planar.grow(
        Planar.filled(Planar.union(parts.map(part -> Planar.grow(part, bridge)).toList())),
        -bridge);
  }
}
