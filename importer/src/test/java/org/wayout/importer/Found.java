package org.wayout.importer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.wayout.importer.geometry.Polygons;
import org.wayout.importer.model.Building;
import org.wayout.importer.model.Door;
import org.wayout.importer.model.Flight;
import org.wayout.importer.model.Issue;
import org.wayout.importer.model.Point3;
import org.wayout.importer.model.Space;
import org.wayout.importer.model.Stair;

/** Looks things up in a building, in the model's own coordinates. */
final class Found {
  private Found() {}

  static Door door(Building building, String name) {
    return building.doors().stream()
        .filter(door -> door.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  static Space space(Building building, String name) {
    return building.spaces().stream()
        .filter(space -> space.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  static List<String> codes(Building building) {
    return building.issues().stream().map(Issue::code).toList();
  }

  /** Everything that stands in the way at a height. */
  static Geometry cut(Building building, double z) {
    return building
        .frame()
        .toWorld(
            Polygons.union(
                building.obstacles().stream()
                    .map(obstacle -> obstacle.shape().section(z))
                    .toList()));
  }

  static boolean blocked(Building building, double x, double y, double z) {
    return cut(building, z).intersects(Polygons.point(new Coordinate(x, y)));
  }

  static void assertAt(Building building, Point3 local, double x, double y, double z) {
    Point3 world = building.frame().toWorld(local);
    assertThat(world.distance(new Point3(x, y, z))).as("%s", world).isLessThan(0.03);
  }

  /** The rooms, doors and flights to the centimetre, in the building's frame. */
  static List<String> digest(Building building) {
    List<String> lines = new ArrayList<>();
    for (Space space : building.spaces()) {
      lines.add(
          space.label()
              + figures(
                  space.outline().getArea(),
                  space.outline().getCentroid().getX(),
                  space.outline().getCentroid().getY(),
                  space.floorZ()));
    }
    for (Door door : building.doors()) {
      lines.add(
          door.name()
              + door.swing()
              + figures(
                  door.centre().x(),
                  door.centre().y(),
                  door.centre().z(),
                  door.clearWidth(),
                  door.depth()));
    }
    for (Stair stair : building.stairs()) {
      for (Flight flight : stair.flights()) {
        lines.add(
            stair.name()
                + figures(
                    flight.foot().x(),
                    flight.foot().y(),
                    flight.head().z(),
                    Point3.length(flight.line()),
                    flight.clearWidth()));
      }
    }
    return lines;
  }

  private static List<Long> figures(double... metres) {
    return DoubleStream.of(metres).mapToObj(value -> Math.round(value * 100 + 0.137)).toList();
  }
}
