package org.wayout.builder.change;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.math.Vector2D;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.wayout.builder.floor.Floor;
import org.wayout.builder.floor.Portal;
import org.wayout.builder.geometry.Planar;
import org.wayout.builder.geometry.Sightlines;
import org.wayout.importer.geometry.DisjointSets;
import org.wayout.importer.model.Flight;
import org.wayout.importer.model.Point3;
import org.wayout.importer.model.Prism;
import org.wayout.importer.model.Stair;
import org.wayout.scenario.Change;

/** Widens and encloses the stairs that are there. Lengths are metres. */
public final class StairWorks {
  /** A wider gap beside a stair is a way past it, which keeps up to {@link #PASSAGE}. */
  private static final double WIDEST_GAP = 0.6;

  private static final double PASSAGE = 1.5;
  private static final double RAILING = 0.1;
  private static final double SIGHT = 6;
  private static final double STRAIGHT_DEGREES = 20;

  private final Floor floor;

  StairWorks(Floor floor) {
    this.floor = floor;
  }

  /** The greatest clear width that its walls leave room for; 0 if it winds, moves or is a ramp. */
  public double widest(Stair stair) {
    if (stair.moving()
        || stair.kind() != Stair.Kind.STAIR
        || stair.flights().stream().anyMatch(flight -> flight.turnDegrees() > STRAIGHT_DEGREES)) {
      return 0;
    }
    return stair.flights().stream()
        .flatMapToDouble(
            flight -> DoubleStream.of(0.25, 0.5, 0.75).map(share -> widest(stair, flight, share)))
        .min()
        .orElse(0);
  }

  Work widen(Stair stair, double clear) {
    double more = Math.max(0, clear - floor.clearWidth(stair));
    return work(
        Change.Kind.WIDEN_STAIR,
        List.of(stair),
        clear,
        more,
        "Rebuild the stair "
            + Work.quoted(floor, stair.id())
            + " from "
            + Work.metres(floor.clearWidth(stair))
            + " to "
            + Work.metres(clear)
            + " clear.");
  }

  Work enclose(Stair stair) {
    List<Stair> shaft = shaft(stair);
    return work(
        Change.Kind.ENCLOSE_STAIR,
        shaft,
        0,
        0,
        "Enclose the stair "
            + Work.quoted(floor, stair.id())
            + (shaft.size() > 1 ? ", and those that continue it," : "")
            + " in fire-resisting walls, with doors as wide as its present ways in.");
  }

  /** A stair, and then those that share a floor with it or with each other. */
  public List<Stair> shaft(Stair stair) {
    List<Portal> flights =
        floor.builtPortals().stream().filter(way -> way.kind() == Portal.Kind.STAIR).toList();
    DisjointSets<Object> joined = new DisjointSets<>();
    flights.forEach(way -> joined.join(way.id(), way.from()));
    return Stream.concat(
            Stream.of(stair),
            floor.building().stairs().stream()
                .filter(other -> !other.id().equals(stair.id()) && !other.flights().isEmpty())
                .filter(other -> joined.leader(other.id()).equals(joined.leader(stair.id()))))
        .toList();
  }

  private Work work(Change.Kind kind, List<Stair> stairs, double width, double more, String words) {
    List<Flight> flights = stairs.stream().flatMap(stair -> stair.flights().stream()).toList();
    Flight first = flights.get(0);
    return new Work(
        kind,
        stairs.get(0).id(),
        flights.stream()
            .flatMap(flight -> Stream.of(flight.foot(), flight.head()))
            .map(end -> floor.storeyAt(end.z()).id())
            .distinct()
            .toList(),
        Point3.of(Planar.middle(first.outline()), first.foot().z()),
        List.of(),
        null,
        width,
        0,
        flights.stream().mapToDouble(flight -> flight.head().z() - flight.foot().z()).sum(),
        flights.stream()
            .filter(flight -> more > 0)
            .map(
                flight ->
                    new Prism(
                        Planar.grow(flight.outline(), more / 2),
                        flight.foot().z() + 0.01,
                        flight.head().z() - 0.01))
            .toList(),
        words);
  }

  /** Across one flight, with the flights beside it taking equal shares. */
  private double widest(Stair stair, Flight flight, double share) {
    LineSegment run = new LineSegment(flight.foot().plan(), flight.head().plan());
    Coordinate at = run.pointAlong(share);
    Vector2D across = Planar.heading(run.angle() + Math.PI / 2);
    Set<Flight> lanes = new HashSet<>(Set.of(flight));
    double room = 0;
    for (int sign = -1; sign <= 1; sign += 2) {
      Coordinate far = Planar.move(at, across, sign * SIGHT);
      double wall =
          Stream.of(flight.foot(), flight.head())
              .flatMap(
                  end ->
                      floor
                          .fabric()
                          .at(end.z())
                          .sightOverRailings()
                          .get()
                          .firstHit(at, far)
                          .stream())
              .mapToDouble(Sightlines.Hit::metres)
              .min()
              .orElse(SIGHT);
      Geometry ray = Planar.line(at, Planar.move(at, across, sign * wall));
      double edge = 0;
      for (Flight other : stair.flights()) {
        for (Coordinate met :
            OverlayNGRobust.overlay(ray, other.outline(), OverlayNG.INTERSECTION)
                .getCoordinates()) {
          lanes.add(other);
          edge = Math.max(edge, at.distance(met));
        }
      }
      room += wall - edge > WIDEST_GAP ? Math.max(edge, wall - PASSAGE) : wall;
    }
    return room / lanes.size() - RAILING;
  }
}
