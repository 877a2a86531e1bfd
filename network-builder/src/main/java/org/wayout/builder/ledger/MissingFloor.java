package org.wayout.builder.ledger;

import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.wayout.builder.fabric.Surroundings;
import org.wayout.builder.floor.Floor;
import org.wayout.builder.geometry.Index;
import org.wayout.builder.geometry.Planar;
import org.wayout.builder.geometry.Probe;

/** Finds places with walls and a roof, and no slab or space. Over a lower floor, they are voids. */
final class MissingFloor {
  private static final double LEAST_AREA = 15;
  private static final double LEAST_WIDTH = 2.5;

  /** In metres. A floor may lie half a flight above its storey. */
  private static final double RAISED = 1.9;

  private record Base(Geometry outline, double z) {}

  private final Surroundings surroundings;
  private final Index<Base> bases;

  MissingFloor(Floor floor) {
    surroundings = floor.surroundings();
    bases =
        new Index<>(
            Stream.concat(
                    floor.building().slabs().stream()
                        .map(slab -> new Base(slab.outline(), slab.topZ())),
                    floor.building().spaces().stream()
                        .map(space -> new Base(space.outline(), space.floorZ())))
                .toList(),
            Base::outline);
  }

  List<Polygon> at(double z) {
    Geometry shell = surroundings.shell(z);
    double bare =
        Probe.shareOfArea(
            shell, at -> under(Planar.point(at), z).noneMatch(base -> Planar.covers(base, at)));
    if (bare * shell.getArea() < LEAST_AREA / 2) {
      return List.of();
    }
    Geometry open = Planar.less(shell, under(shell, z).toList());
    return Planar.polygons(Planar.widerThan(surroundings.cover().part(open, z), LEAST_WIDTH))
        .stream()
        .filter(part -> part.getArea() >= LEAST_AREA)
        .toList();
  }

  private Stream<Geometry> under(Geometry place, double z) {
    return bases.near(place, 0).stream().filter(base -> base.z() < z + RAISED).map(Base::outline);
  }
}
