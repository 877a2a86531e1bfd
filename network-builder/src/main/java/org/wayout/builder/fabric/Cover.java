package org.wayout.builder.fabric;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.wayout.builder.geometry.Index;
import org.wayout.builder.geometry.Planar;
import org.wayout.builder.geometry.Probe;
import org.wayout.importer.model.Building;
import org.wayout.importer.model.Point3;
import org.wayout.importer.model.Roof;

/** What is overhead: roofs, and the floors above. Thread-safe. */
public final class Cover {
  private static final double HEADROOM = 1.9;

  /** Floor with less room than this under a pitched roof is not walked on. */
  private static final double EAVES = 1.45;

  private static final double CONTOUR = 0.2;

  private record Lid(Geometry outline, double top, boolean level) {}

  private final List<Roof> roofs;
  private final Index<Lid> lids;
  private final ByHeight<Geometry> eaves = ByHeight.decimetres(this::lowParts);

  public Cover(Building building) {
    roofs = building.roofs();
    List<Lid> all = new ArrayList<>();
    building.slabs().forEach(slab -> all.add(new Lid(slab.outline(), slab.topZ(), true)));
    roofs.forEach(roof -> all.add(new Lid(roof.shape().footprint(), roof.shape().top(), false)));
    lids = new Index<>(all, Lid::outline);
  }

  public boolean isOver(Point3 floor) {
    return over(floor.plan(), floor.z()).findAny().isPresent();
  }

  /** The share of a floor that has something overhead. */
  public double share(Geometry floor, double z) {
    return Probe.shareOfArea(floor, at -> isOver(Point3.of(at, z)));
  }

  /** Whether most of a floor has a pitched roof over it, and no slab. */
  public boolean isPitched(Geometry floor, double z) {
    return Probe.shareOfArea(
            floor,
            at -> {
              List<Lid> above = over(at, z).toList();
              return !above.isEmpty() && above.stream().noneMatch(Lid::level);
            })
        > 0.5;
  }

  /** The part of a floor that has something overhead. */
  public Geometry part(Geometry floor, double z) {
    return Planar.common(floor, Planar.union(above(floor, 0, z).map(Lid::outline).toList()));
  }

  /** Whether most of a floor lies under a hole in the next slab up, as in a shaft. */
  public boolean isUnderHole(Geometry floor, double z) {
    List<Lid> above = above(floor, 1, z).filter(Lid::level).toList();
    double lowest = above.stream().mapToDouble(Lid::top).min().orElse(0);
    Geometry slabs =
        Planar.union(
            above.stream()
                .filter(lid -> lid.top() < lowest + Fabric.SAME_LEVEL)
                .map(Lid::outline)
                .toList());
    return Planar.covers(Planar.filled(slabs), Planar.middle(floor))
        && Probe.shareOfArea(floor, at -> Planar.covers(slabs, at)) < 0.3;
  }

  /** Where a pitched roof comes down so low over a floor that it closes it as a wall would. */
  public Geometry eaves(double z) {
    return eaves.at(z);
  }

  private Geometry lowParts(double z) {
    List<Geometry> contours = new ArrayList<>();
    for (Roof roof : roofs) {
      // One that ends lower is the roof of an annexe, or of the storey below.
      if (roof.shape().bottom() < z + EAVES && roof.shape().top() > z + EAVES) {
        for (double height = EAVES; height > 0; height -= CONTOUR) {
          contours.add(Planar.grow(roof.shape().section(z + height), 0.4));
        }
      }
    }
    return Planar.grow(Planar.union(contours), -0.4);
  }

  private Stream<Lid> over(Coordinate at, double z) {
    return above(Planar.point(at), 0, z).filter(lid -> Planar.covers(lid.outline(), at));
  }

  private Stream<Lid> above(Geometry place, double within, double z) {
    return lids.near(place, within).stream().filter(lid -> lid.top() > z + HEADROOM);
  }
}
