package org.wayout.plugin.output.layer;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.math.Vector2D;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.wayout.builder.change.Work;
import org.wayout.builder.geometry.Planar;
import org.wayout.importer.model.Door;
import org.wayout.importer.model.Flight;
import org.wayout.importer.model.Point3;
import org.wayout.importer.model.Prism;
import org.wayout.importer.model.Slab;
import org.wayout.importer.model.Stair;
import org.wayout.planning.result.Survey;
import org.wayout.planning.result.SurveyedStorey;

/** Where a change lies in the building that has it, in local coordinates. */
public record WorkShapes(Survey survey, Work work) {
  /** How far an enclosure is shown from its flights, in metres. */
  private static final double ENCLOSURE = 0.3;

  /** A door wider than this is drawn as a pair, in metres. */
  private static final double WIDEST_LEAF = 1.4;

  private static final double LEAST_DEPTH = 0.1;
  private static final double SAME_LEVEL = 0.5;
  private static final double SLAB = 0.15;

  /** Those of the survey's own changes, in their order. */
  public static List<WorkShapes> all(Survey survey) {
    return survey.basis().changes().stream().map(work -> new WorkShapes(survey, work)).toList();
  }

  /** Whether it shows on a storey. An outside stair does on all that it passes. */
  public boolean isOn(SurveyedStorey floor) {
    Stair stair = work.stair();
    if (stair == null) {
      return work.storeyIds().contains(floor.id());
    }
    List<Flight> flights = stair.flights();
    return work.storeyIds().contains(floor.id())
        || (floor.floorZ() > flights.get(0).foot().z() - SAME_LEVEL
            && floor.floorZ() < flights.get(flights.size() - 1).head().z());
  }

  /** Where to point at it on a storey: at its door there, if it has one. */
  public Point3 position(String storeyId) {
    Geometry area = area(storeyId);
    return doors(storeyId).stream()
        .map(Door::centre)
        .findFirst()
        .orElseGet(
            () ->
                work.stair() == null || area.isEmpty()
                    ? work.position()
                    : Point3.of(area.getCentroid().getCoordinate(), work.position().z()));
  }

  /** The survey's change that adds or alters a door. */
  public static Optional<Work> ofDoor(Survey survey, String doorId) {
    return survey.basis().changes().stream()
        .filter(work -> work.doors().stream().anyMatch(door -> door.id().equals(doorId)))
        .findFirst();
  }

  public List<Door> doors(String storeyId) {
    return work.doors().stream().filter(door -> door.storeyId().equals(storeyId)).toList();
  }

  /** What it covers of a storey, the swing of doors aside. */
  public Geometry area(String storeyId) {
    Stream<Geometry> rest =
        switch (work.kind()) {
          case WIDEN_DOOR, TURN_DOOR, ADD_DOOR, ADD_EXIT -> Stream.empty();
          case ADD_STAIR -> parts(Objects.requireNonNull(work.stair()));
          case WIDEN_STAIR -> work.footprint().stream().map(Prism::footprint);
          case ENCLOSE_STAIR -> Stream.of(shaft(storeyId).convexHull().buffer(ENCLOSURE, 1));
          case LIMIT_OCCUPANTS ->
              survey.rooms().stream()
                  .filter(room -> room.id().equals(work.id()))
                  .map(room -> room.space().outline());
        };
    return OverlayNGRobust.union(
        Stream.concat(rest, doors(storeyId).stream().map(WorkShapes::opening)).toList(),
        Shapes.FACTORY);
  }

  /** The outline of its area, and the swing of its doors. */
  public Geometry lines(String storeyId) {
    List<Geometry> lines = new ArrayList<>(Shapes.lines(area(storeyId)));
    doors(storeyId).forEach(door -> lines.addAll(Shapes.lines(swing(door))));
    return Shapes.FACTORY.buildGeometry(lines);
  }

  /** Its doors, and the treads and landings of its stair. Other work is a plate on its floor. */
  public List<Prism> solids() {
    List<Prism> solids = new ArrayList<>();
    for (Door door : work.doors()) {
      // Proud of the wall, in which the model has no hole for it.
      solids.add(
          new Prism(
              opening(door).buffer(0.03, 1), door.centre().z(), door.centre().z() + door.height()));
    }
    Stair stair = work.stair();
    if (stair != null) {
      stair
          .landings()
          .forEach(slab -> solids.add(new Prism(slab.outline(), slab.topZ() - SLAB, slab.topZ())));
      stair.flights().forEach(flight -> solids.addAll(treads(flight)));
    }
    double z = work.position().z();
    return solids.isEmpty()
        ? List.of(new Prism(area(work.storeyIds().get(0)), z + 0.01, z + 0.03))
        : solids;
  }

  /** The width of each of a door's leaves, in metres. */
  public static double leaf(Door door) {
    return door.width() / (door.width() > WIDEST_LEAF ? 2 : 1);
  }

  /** A door's hole in its wall. */
  public static Geometry opening(Door door) {
    return Planar.rectangle(
        door.centre().plan(),
        Planar.heading(door.directionRadians()),
        door.width(),
        Math.max(LEAST_DEPTH, door.depth()));
  }

  /** The floor that a door's leaves sweep; empty unless it is known to swing one way. */
  public static Geometry swing(Door door) {
    if (door.swing() != Door.Swing.LEFT && door.swing() != Door.Swing.RIGHT) {
      return Shapes.FACTORY.createPolygon();
    }
    Vector2D along = Planar.heading(door.directionRadians());
    Vector2D out = along.rotateByQuarterCircle(door.swing() == Door.Swing.LEFT ? 1 : 3);
    Coordinate face = Planar.move(door.centre().plan(), out, door.depth() / 2);
    List<Vector2D> leaves =
        door.width() > WIDEST_LEAF ? List.of(along, along.negate()) : List.of(along);
    List<Geometry> sectors = new ArrayList<>();
    for (Vector2D shut : leaves) {
      Coordinate hinge = Planar.move(face, shut, -door.width() / 2);
      CoordinateList ring = new CoordinateList(new Coordinate[] {hinge});
      for (int degrees = 0; degrees <= 90; degrees += 10) {
        double angle = Math.toRadians(degrees);
        ring.add(
            Planar.move(
                hinge,
                shut.multiply(Math.cos(angle)).add(out.multiply(Math.sin(angle))),
                leaf(door)));
      }
      ring.closeRing();
      sectors.add(Shapes.FACTORY.createPolygon(ring.toCoordinateArray()));
    }
    return Shapes.FACTORY.buildGeometry(sectors);
  }

  /** The stair, and those of a storey that lie above or below it. */
  private Geometry shaft(String storeyId) {
    Envelope own = new Envelope();
    survey.stairs().stream()
        .filter(way -> way.id().equals(work.id()))
        .flatMap(way -> parts(way.stair()))
        .forEach(part -> own.expandToInclude(part.getEnvelopeInternal()));
    return Shapes.FACTORY.buildGeometry(
        survey.stairs().stream()
            .filter(
                way ->
                    way.id().equals(work.id())
                        || way.lowerStoreyId().equals(storeyId)
                        || way.upperStoreyId().equals(storeyId))
            .filter(
                way ->
                    parts(way.stair()).anyMatch(part -> own.intersects(part.getEnvelopeInternal())))
            .flatMap(way -> parts(way.stair()))
            .toList());
  }

  private static Stream<Geometry> parts(Stair stair) {
    return Stream.concat(
        stair.flights().stream().map(Flight::outline),
        stair.landings().stream().map(Slab::outline));
  }

  /** Of a straight flight. */
  private static List<Prism> treads(Flight flight) {
    LineSegment run = new LineSegment(flight.foot().plan(), flight.head().plan());
    int count = (int) Math.max(1, Math.round(run.getLength() / flight.tread()));
    double riser = (flight.head().z() - flight.foot().z()) / count;
    List<Prism> treads = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      double bottom = flight.foot().z() + i * riser;
      treads.add(
          new Prism(
              Planar.rectangle(
                  run.pointAlong((i + 0.5) / count),
                  Planar.heading(run.angle()),
                  run.getLength() / count,
                  flight.clearWidth()),
              bottom,
              bottom + riser));
    }
    return treads;
  }
}
