package org.wayout.builder.derive;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;
import org.wayout.builder.fabric.Fabric;
import org.wayout.builder.fabric.Surroundings;
import org.wayout.builder.floor.Crossing;
import org.wayout.builder.floor.Portal;
import org.wayout.builder.floor.Region;
import org.wayout.builder.geometry.Planar;
import org.wayout.importer.model.Point3;
import org.wayout.scenario.Directory;
import org.wayout.scenario.Name;
import org.wayout.scenario.Scenario;

/** Makes portals of the doors and stairs that a scenario adds between named spaces. */
final class Links {
  /** The length of a stair of 178 mm risers and 279 mm treads for each metre that it climbs. */
  private static final double LENGTH_PER_RISE = Math.hypot(178, 279) / 178;

  private final Directory directory;
  private final Map<String, List<Region>> regions;
  private final Surroundings surroundings;

  Links(Directory directory, List<Region> regions, Surroundings surroundings) {
    this.directory = directory;
    this.regions = regions.stream().collect(Collectors.groupingBy(Region::owner));
    this.surroundings = surroundings;
  }

  List<Portal> portals(List<Scenario.Link> links) {
    return IntStream.range(0, links.size())
        .boxed()
        .flatMap(i -> portal("link-" + (i + 1), links.get(i)).bothWays().stream())
        .toList();
  }

  private Portal portal(String id, Scenario.Link link) {
    Region from = region(link.from());
    if (link.to() == null) {
      Geometry outerWall = surroundings.shell(from.z()).getBoundary();
      Point3 door =
          outerWall.isEmpty()
              ? from.middle()
              : from.inside(Planar.nearest(outerWall, from.middle().plan()));
      return new Portal(
          id,
          Portal.Kind.DOOR,
          from,
          null,
          List.of(Crossing.along(List.of(door, door))),
          link.width(),
          true,
          null);
    }
    Region to = region(link.to());
    if (to == from) {
      throw link.to().error("this link joins a space to itself. Name two spaces.");
    }
    double rise = Math.abs(to.z() - from.z());
    Point3 end = to.inside(from.middle().plan());
    Point3 start = from.inside(end.plan());
    Crossing crossing =
        new Crossing(List.of(start, end), Math.max(start.distance(end), rise * LENGTH_PER_RISE));
    return new Portal(
        id,
        rise > Fabric.SAME_LEVEL ? Portal.Kind.STAIR : Portal.Kind.DOOR,
        from,
        to,
        List.of(crossing),
        link.width(),
        false,
        null);
  }

  private Region region(Name name) {
    return regions.getOrDefault(directory.one(name, Directory.Kind.SPACE), List.of()).stream()
        .max(Comparator.comparingDouble(region -> region.area().getArea()))
        .orElseThrow(
            () ->
                name.error(
                    "\"" + name.text() + "\" has no floor to stand on. Link a space beside it."));
  }
}
