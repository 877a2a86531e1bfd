package org.wayout.builder.floor;

import java.util.Arrays;
import java.util.List;
import org.wayout.builder.geometry.Index;
import org.wayout.builder.geometry.Planar;
import org.wayout.builder.use.Usage;
import org.wayout.builder.use.Use;
import org.wayout.importer.model.Space;

/** Sorts the model's spaces into rooms, outdoor spaces and outlines drawn over other spaces. */
final class MarkedSpaces {
  /** Floors closer in height than this are one level. */
  static final double SAME_LEVEL = 0.6;

  private MarkedSpaces() {}

  /** One plot a space. Those that may be outdoors are marked so, until the walls decide. */
  static List<Plot> of(List<Space> spaces) {
    Index<Space> index = new Index<>(spaces, Space::outline);
    return spaces.parallelStream()
        .map(
            space -> {
              Usage usage = Usage.of(space);
              if ((usage.use() == Use.UNKNOWN || usage.use() == Use.DWELLING)
                  && coversOthers(space, index)) {
                usage = new Usage(Use.GROSS_AREA, "the rooms that it covers");
              }
              boolean outdoor =
                  usage.use() == Use.OUTDOOR
                      || usage.use() == Use.ROOF
                      || space.descriptions().contains("EXTERNAL");
              return new Plot(
                  space,
                  space.outline(),
                  usage,
                  space.properties().flag("wayoutderived").orElse(false),
                  outdoor);
            })
        .toList();
  }

  private static boolean coversOthers(Space space, Index<Space> index) {
    double area = space.outline().getArea();
    double[] covered =
        index.near(space.outline(), -0.05).stream()
            .filter(
                other ->
                    Math.abs(other.floorZ() - space.floorZ()) < SAME_LEVEL
                        && other.outline().getArea() < area
                        && !other.outline().isEmpty()
                        && Planar.covers(
                            space.outline(), other.outline().getInteriorPoint().getCoordinate()))
            .mapToDouble(other -> Planar.common(space.outline(), other.outline()).getArea())
            .toArray();
    return covered.length >= 2 && Arrays.stream(covered).sum() > area / 2;
  }
}
