package org.wayout.builder.derive;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.math.Vector2D;
import org.wayout.builder.fabric.Fabric;
import org.wayout.builder.floor.Crossing;
import org.wayout.builder.floor.Edits;
import org.wayout.builder.floor.Portal;
import org.wayout.builder.floor.Region;
import org.wayout.builder.floor.Spot;
import org.wayout.builder.geometry.Index;
import org.wayout.builder.geometry.Planar;
import org.wayout.builder.geometry.Sightlines;
import org.wayout.importer.model.Door;
import org.wayout.importer.model.Flight;
import org.wayout.importer.model.Point3;
import org.wayout.importer.model.Stair;

/** Joins the foot and head of each flight to the floor there. */
final class StairJoins {
  private static final double REACH = 0.7;
  private static final double STEP = 0.45;

  private final Fabric fabric;
  private final Regions cutter;
  private final Index<Region> regions;
  private final List<Region> pads = new ArrayList<>();
  private final List<Portal> portals = new ArrayList<>();

  StairJoins(
      List<Stair> stairs,
      List<Door> doors,
      Fabric fabric,
      Regions cutter,
      List<Region> regions,
      Edits edits) {
    this.fabric = fabric;
    this.cutter = cutter;
    this.regions = new Index<>(regions, Region::area);
    DoorSteps doorSteps = new DoorSteps(doors, new DoorSides(regions));
    for (Stair stair : stairs) {
      for (Flight flight : stair.flights()) {
        double clearWidth = edits.widths().getOrDefault(stair.id(), flight.clearWidth());
        for (List<Point3> run : doorSteps.runs(flight)) {
          join(stair, flight, run, clearWidth);
        }
      }
    }
  }

  /** Small landings made where a flight ends at a door, at another flight or in the open. */
  List<Region> pads() {
    return pads;
  }

  List<Portal> portals() {
    return portals;
  }

  private void join(Stair stair, Flight flight, List<Point3> run, double clearWidth) {
    Crossing up = Crossing.along(run);
    Optional<Spot> foot = floorAt(stair, flight, up.reversed().line());
    Optional<Spot> head = floorAt(stair, flight, up.line());
    if (foot.isPresent()
        && head.isPresent()
        && foot.get().region() != head.get().region()
        && clearWidth >= Door.LEAST_WIDTH - 0.01) {
      List<Point3> line = new ArrayList<>(run);
      line.add(0, foot.get().at());
      line.add(head.get().at());
      Portal.Kind kind = stair.kind() == Stair.Kind.RAMP ? Portal.Kind.RAMP : Portal.Kind.STAIR;
      portals.addAll(
          new Portal(
                  stair.id(),
                  kind,
                  foot.get().region(),
                  head.get().region(),
                  List.of(Crossing.along(line)),
                  clearWidth,
                  false,
                  flight)
              .bothWays());
    }
  }

  /** Where one stands after walking a flight's line to its end. */
  private Optional<Spot> floorAt(Stair stair, Flight flight, List<Point3> line) {
    Point3 end = line.get(line.size() - 1);
    Vector2D onward = onward(line);
    Coordinate beyond = Planar.move(end.plan(), onward, 0.1);
    Coordinate onFlight = Planar.move(end.plan(), onward, -0.15);
    Sightlines walls = fabric.at(end.z()).sightOverRailings().get();
    boolean atDoor = !end.equals(flight.foot()) && !end.equals(flight.head());
    Optional<Spot> found =
        Stream.concat(
                regions.near(Planar.point(beyond), REACH).stream().filter(floor -> !atDoor),
                pads.stream())
            .filter(
                region ->
                    Math.abs(region.z() - end.z()) <= STEP
                        && region.area().isWithinDistance(Planar.point(beyond), REACH))
            .map(region -> new Spot(region, region.inside(beyond)))
            .filter(spot -> walls.clear(onFlight, spot.at().plan()))
            .min(
                Comparator.comparingDouble(spot -> spot.at().distance(Point3.of(beyond, end.z()))));
    if (found.isPresent()) {
      return found;
    }
    Geometry outline =
        Planar.rectangle(beyond, onward, 0.8, flight.clearWidth() + (atDoor ? 0.4 : 0));
    Optional<Region> pad =
        cutter.landing(stair, outline, end.z(), regions).stream()
            .min(Comparator.comparingDouble(part -> part.area().distance(Planar.point(onFlight))));
    pad.ifPresent(pads::add);
    return pad.map(region -> new Spot(region, region.inside(end.plan())));
  }

  private static Vector2D onward(List<Point3> line) {
    Coordinate end = line.get(line.size() - 1).plan();
    for (int i = line.size() - 2; i >= 0; i--) {
      if (line.get(i).plan().distance(end) > 0.05) {
        return new Vector2D(line.get(i).plan(), end).normalize();
      }
    }
    return new Vector2D(1, 0);
  }
}
