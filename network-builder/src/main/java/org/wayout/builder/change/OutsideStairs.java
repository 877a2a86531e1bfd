package org.wayout.builder.change;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.math.Vector2D;
import org.wayout.builder.fabric.Fabric;
import org.wayout.builder.floor.Doorway;
import org.wayout.builder.floor.Floor;
import org.wayout.builder.geometry.Planar;
import org.wayout.importer.model.Door;
import org.wayout.importer.model.Flight;
import org.wayout.importer.model.Point3;
import org.wayout.importer.model.Prism;
import org.wayout.importer.model.PropertySets;
import org.wayout.importer.model.Slab;
import org.wayout.importer.model.Stair;
import org.wayout.scenario.Change;

/**
 * Lays out a dog-leg stair along an outer wall, from doors above each other down to the ground, or
 * up to it from a basement. Lengths are metres.
 */
public final class OutsideStairs {
  private static final double STEEPEST_RISER = 0.175;
  private static final double TREAD = 0.28;
  private static final double HIGHEST_FLIGHT = 2.1;
  private static final double WELL = 0.1;

  /** Beside the door's jambs. */
  private static final double LANDING_SIDES = 0.6;

  /** The outer faces of the storeys may be so far from flush. */
  private static final double SETBACK = 0.3;

  private final Floor floor;
  private final DoorWorks doors;
  private final OpenGround outside;

  OutsideStairs(Floor floor, DoorWorks doors, OpenGround outside) {
    this.outside = outside;
    this.floor = floor;
    this.doors = doors;
  }

  /** Whether one stair could have doors at both. */
  public boolean areFlush(WallPlace one, WallPlace other) {
    Vector2D apart = new Vector2D(one.point(0, one.depth()), other.point(0, other.depth()));
    return other.beyond() == null
        && one.along().dot(other.along()) > 0.99
        && apart.length() <= SETBACK;
  }

  /**
   * Empty if neither side of the doors has room for it.
   *
   * @param places those of the doors, all above the ground or all below it
   */
  Optional<Work> add(
      List<WallPlace> places, Coordinate at, double ground, double width, String name) {
    List<WallPlace> outwards =
        places.stream()
            .sorted(Comparator.comparingDouble(place -> Math.abs(place.inner().z() - ground)))
            .toList();
    WallPlace last = outwards.get(outwards.size() - 1);
    String id =
        doors.newId(
            last.inner().z() > ground ? "stair" : "well",
            at,
            floor.building().storeys().get(0).id());
    List<Door> itsDoors =
        outwards.stream()
            .map(
                place ->
                    doors.door(
                        place,
                        at,
                        Sizes.doorUpTo(Math.min(width, place.widestDoor())),
                        false,
                        name + ", door on " + floor.label(floor.storeyOf(place.inner()))))
            .toList();
    return Stream.of(1, -1)
        .map(sign -> new Layout(outwards, ground, width, sign))
        .filter(this::hasRoom)
        .max(Comparator.comparingLong(this::backing))
        .map(layout -> work(layout, layout.stair(id, name), itsDoors, outwards));
  }

  private Work work(Layout layout, Stair stair, List<Door> itsDoors, List<WallPlace> places) {
    Door farthest = itsDoors.get(itsDoors.size() - 1);
    double low = layout.levels.get(0);
    double high = layout.levels.get(layout.levels.size() - 1);
    boolean down = high > layout.ground;
    List<Prism> footprint = new ArrayList<>(itsDoors.stream().map(DoorWorks::footprint).toList());
    // A stair from above may end where one from below does, and an exit may open onto both.
    footprint.add(
        new Prism(Planar.grow(layout.steps(), WELL), low + 0.01, high + (down ? 2 : 0.005)));
    double clear = OpenGround.HIGHEST_PLINTH + 0.01;
    footprint.add(
        new Prism(layout.landing(), down ? low + 2 + clear : low, down ? high + 2 : high - clear));
    List<String> rooms =
        places.stream().map(place -> Work.quoted(floor, place.inner().owner())).toList();
    List<String> storeys = new ArrayList<>(List.of(farthest.storeyId()));
    layout.levels.forEach(z -> storeys.add(floor.storeyAt(z).id()));
    return new Work(
        Change.Kind.ADD_STAIR,
        stair.id(),
        storeys.stream().distinct().toList(),
        farthest.centre(),
        itsDoors,
        stair,
        layout.width,
        0,
        high - low,
        footprint,
        "Add an outside stair, "
            + Work.metres(layout.width)
            + (down ? " clear, down to the ground" : " clear, up to the ground in a light well")
            + (rooms.size() == 1 ? ", with a door from " : ", with doors from ")
            + String.join(", ", rooms.subList(0, rooms.size() - 1))
            + (rooms.size() == 1 ? "" : " and ")
            + rooms.get(rooms.size() - 1)
            + ".");
  }

  /** Clear of the building at every height, of its balconies and stairs, and of its exits. */
  private boolean hasRoom(Layout layout) {
    double low = layout.levels.get(0) - Fabric.SAME_LEVEL;
    double high = layout.levels.get(layout.levels.size() - 1) + Fabric.SAME_LEVEL;
    DoublePredicate within = z -> z > low && z < high;
    PreparedGeometry whole = PreparedGeometryFactory.prepare(Planar.grow(layout.whole(), -SETBACK));
    Geometry steps = layout.steps();
    return outside
            .levels()
            .filter(within)
            .noneMatch(z -> whole.intersects(floor.surroundings().shell(z)))
        && floor.regions().stream()
            .filter(region -> region.outdoor() && within.test(region.z()))
            .filter(region -> Math.abs(region.z() - layout.ground) > OpenGround.HIGHEST_PLINTH)
            .noneMatch(region -> whole.intersects(region.area()))
        && floor.building().stairs().stream()
            .flatMap(stair -> stair.flights().stream())
            .filter(flight -> flight.foot().z() < high - 1 && flight.head().z() > low + 1)
            .noneMatch(flight -> whole.intersects(flight.outline()))
        && floor.doorways().stream()
            .filter(way -> way.role() == Doorway.Role.EXIT && within.test(way.door().centre().z()))
            .noneMatch(way -> steps.intersects(DoorWorks.footprint(way.door()).footprint()));
  }

  /** The decimetres of wall behind it, so that it does not stand out past a corner. */
  private long backing(Layout layout) {
    Geometry shell = floor.surroundings().shell(layout.wall.inner().z());
    return IntStream.range(0, (int) (10 * (layout.run + layout.width)))
        .filter(i -> Planar.covers(shell, layout.point(layout.half + i / 10.0, -SETBACK)))
        .count();
  }

  /** The stair's plan, in metres along the wall from the doors and out from its face. */
  private static final class Layout {
    private final WallPlace wall;
    private final double ground;
    private final double width;
    private final int sign;
    private final double half;
    private final double run;

    /** The heights of the full landings and of the ground, lowest first. */
    private final List<Double> levels = new ArrayList<>();

    Layout(List<WallPlace> places, double ground, double width, int sign) {
      wall = places.get(0);
      this.ground = ground;
      this.width = width;
      this.sign = sign;
      half = (width + LANDING_SIDES) / 2;
      double[] stops =
          DoubleStream.concat(
                  DoubleStream.of(ground), places.stream().mapToDouble(place -> place.inner().z()))
              .sorted()
              .toArray();
      double highest = 0;
      levels.add(stops[0]);
      for (int i = 1; i < stops.length; i++) {
        double rise = stops[i] - stops[i - 1];
        int turns = (int) Math.ceil(rise / (2 * HIGHEST_FLIGHT));
        for (int turn = turns - 1; turn >= 0; turn--) {
          levels.add(stops[i] - rise * turn / turns);
        }
        highest = Math.max(highest, rise / turns / 2);
      }
      run = risers(highest) * TREAD;
    }

    Stair stair(String id, String name) {
      List<Flight> flights = new ArrayList<>();
      List<Slab> landings = new ArrayList<>();
      for (int i = 1; i < levels.size(); i++) {
        double middle = (levels.get(i - 1) + levels.get(i)) / 2;
        flights.add(flight(half, half + run, width + WELL, levels.get(i - 1), middle));
        flights.add(flight(half + run, half, 0, middle, levels.get(i)));
        landings.add(new Slab(id, box(half + run, half + run + width, 0, depth()), middle, false));
      }
      levels.stream()
          .filter(z -> Math.abs(z - ground) > 0.01)
          .forEach(z -> landings.add(new Slab(id, landing(), z, false)));
      return new Stair(id, name, Stair.Kind.STAIR, flights, landings, PropertySets.NONE);
    }

    Geometry landing() {
      return box(-half, half, 0, depth());
    }

    Geometry steps() {
      return box(half + WELL, half + run + width, 0, depth());
    }

    Geometry whole() {
      return box(-half, half + run + width, 0, depth());
    }

    Coordinate point(double along, double out) {
      return wall.point(sign * along, wall.depth() + out);
    }

    private Flight flight(double from, double to, double lane, double foot, double head) {
      int risers = risers(head - foot);
      return new Flight(
          List.of(
              Point3.of(point(from, lane + width / 2), foot),
              Point3.of(point(to, lane + width / 2), head)),
          box(from, to, lane, lane + width),
          width,
          (head - foot) / risers,
          run / risers);
    }

    private double depth() {
      return 2 * width + WELL;
    }

    private Geometry box(double from, double to, double near, double far) {
      return Planar.rectangle(
          point((from + to) / 2, (near + far) / 2), wall.along(), Math.abs(to - from), far - near);
    }

    private static int risers(double rise) {
      return (int) Math.ceil(rise / STEEPEST_RISER - 1e-6);
    }
  }
}
