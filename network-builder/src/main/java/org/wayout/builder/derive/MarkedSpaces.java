package org.wayout.builder.derive;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.wayout.builder.fabric.Fabric;
import org.wayout.builder.geometry.Index;
import org.wayout.builder.geometry.Planar;
import org.wayout.builder.use.Languages;
import org.wayout.builder.use.OccupantLoad;
import org.wayout.builder.use.Usage;
import org.wayout.importer.model.Space;
import org.wayout.importer.model.Use;

/** Sorts the model's spaces into rooms, outdoor spaces and outlines drawn over other spaces. */
final class MarkedSpaces {

  private static final double SAME_FLOOR = 0.35;

  /** Real rooms first, then counted ones, then those of known use, then the fuller. */
  private static final Comparator<Space> SAYING_MOST =
      Comparator.comparing((Space space) -> Usage.of(space).use() == Use.GROSS_AREA)
          .thenComparing(space -> load(space).source())
          .thenComparing(space -> Usage.of(space).use() == Use.UNKNOWN)
          .thenComparingInt(space -> -load(space).people())
          .thenComparing(Space::id);

  private MarkedSpaces() {}

  /** One plot a space. Those that may be outdoors are marked so, until the walls decide. */
  static List<Plot> of(List<Space> spaces) {
    Index<Space> index = new Index<>(spaces, Space::outline);
    Languages languages = Languages.of(spaces);
    return spaces.parallelStream()
        .map(
            space -> {
              Usage usage = Usage.of(space, languages);
              boolean vague = usage.use() == Use.UNKNOWN || usage.use() == Use.DWELLING;
              if (coversOthers(space, index, vague ? 0.5 : 0.8)) {
                usage = new Usage(Use.GROSS_AREA, "the rooms that it covers");
              } else if (hasBetterTwin(space, index)) {
                usage = new Usage(Use.GROSS_AREA, "another space in the same place");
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

  private static boolean coversOthers(Space space, Index<Space> index, double share) {
    double area = space.outline().getArea();
    double[] covered =
        index.near(space.outline(), -0.05).stream()
            .filter(
                other ->
                    Math.abs(other.floorZ() - space.floorZ()) < Fabric.SAME_LEVEL
                        && other.outline().getArea() < area
                        && !other.outline().isEmpty()
                        && Planar.covers(
                            space.outline(), other.outline().getInteriorPoint().getCoordinate()))
            .mapToDouble(other -> Planar.common(space.outline(), other.outline()).getArea())
            .toArray();
    return covered.length >= 2 && Arrays.stream(covered).sum() > share * area;
  }

  /** A room is often exported twice: by the architect, and for services or area schedules. */
  private static boolean hasBetterTwin(Space space, Index<Space> index) {
    double area = space.outline().getArea();
    return index.near(space.outline(), -0.05).stream()
        .anyMatch(
            other ->
                Math.abs(other.floorZ() - space.floorZ()) < SAME_FLOOR
                    && !other.id().equals(space.id())
                    && Planar.common(space.outline(), other.outline()).getArea()
                        > 0.9 * Math.max(area, other.outline().getArea())
                    && SAYING_MOST.compare(other, space) < 0);
  }

  private static OccupantLoad load(Space space) {
    return OccupantLoad.of(space, Usage.of(space), Use::areaPerPerson);
  }
}
