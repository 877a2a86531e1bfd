package org.wayout.builder.fabric;

import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.wayout.builder.geometry.Planar;
import org.wayout.importer.model.Door;
import org.wayout.importer.model.Obstacle;

/**
 * What stands on a floor, before any room is found there.
 *
 * @param solids all that is built, with each doorway filled to the depth of its wall
 * @param enclosing those that make an inside: no railings or parapets
 * @param hasWalls false where the model draws rooms alone
 */
public record Section(
    List<Geometry> solids, List<Geometry> enclosing, List<Door> doors, boolean hasWalls) {
  public Section {
    solids = List.copyOf(solids);
    enclosing = List.copyOf(enclosing);
    doors = List.copyOf(doors);
  }

  public static Section of(List<Obstacle> obstacles, List<Door> doors, double floorZ) {
    Fabric.Cut cut = new Fabric(obstacles, doors).at(floorZ);
    return new Section(
        Stream.concat(cut.solids().all().stream(), cut.doors().stream().map(Section::doorway))
            .toList(),
        cut.enclosing(),
        cut.doors(),
        cut.hasWalls());
  }

  /** The piece of wall that a door takes the place of. */
  public static Geometry doorway(Door door) {
    return Planar.rectangle(
        door.centre().plan(),
        Planar.heading(door.directionRadians()),
        door.width() + 0.04,
        Math.max(door.depth(), 0.06));
  }
}
