package org.wayout.builder.derive;

import java.util.List;
import java.util.Set;
import org.locationtech.jts.geom.Geometry;
import org.wayout.builder.geometry.Index;
import org.wayout.builder.geometry.Planar;
import org.wayout.builder.use.Languages;
import org.wayout.builder.use.Usage;
import org.wayout.importer.model.Space;
import org.wayout.importer.model.Use;

/**
 * Takes out of each space the rooms that lie within it. Many programs export a space that runs
 * round a core by its outer boundary alone, and its floor would be peopled twice.
 */
final class Rings {
  private static final double SAME_FLOOR = 0.35;
  private static final double THICKEST_WALL = 0.45;

  /** What is left round the rooms of an area outline is its outer wall, and narrower than this. */
  private static final double NARROWEST_RING = 0.9;

  /** Outlines of storeys, flats and plots go by such names. */
  private static final Set<Use> NO_RINGS =
      Set.of(Use.GROSS_AREA, Use.UNKNOWN, Use.DWELLING, Use.OUTDOOR, Use.ROOF);

  private Rings() {}

  static List<Plot> cut(List<Plot> plots) {
    Index<Plot> index = new Index<>(plots, plot -> plot.space().outline());
    Languages languages = Languages.of(plots.stream().map(Plot::space).toList());
    return plots.parallelStream().map(plot -> cut(plot, index, languages)).toList();
  }

  private static Plot cut(Plot plot, Index<Plot> index, Languages languages) {
    Space space = plot.space();
    List<Plot> level =
        index.near(space.outline(), -0.05).stream()
            .filter(
                other ->
                    !other.id().equals(plot.id())
                        && Math.abs(other.space().floorZ() - space.floorZ()) < SAME_FLOOR)
            .toList();
    List<Geometry> inner =
        level.stream()
            .filter(
                other -> other.usage().use() != Use.GROSS_AREA && liesWithin(other.space(), space))
            .map(other -> other.space().outline())
            .toList();
    if (inner.isEmpty()) {
      return plot;
    }
    Geometry core =
        Planar.grow(Planar.grow(Planar.union(inner), THICKEST_WALL / 2), -THICKEST_WALL / 2);
    Geometry rest = Planar.tidy(Planar.less(space.outline(), List.of(core)));
    Usage usage = plot.usage();
    if (usage.use() == Use.GROSS_AREA) {
      // It covers so much that it was taken as an area outline. A corridor round a core does too.
      usage = Usage.of(space, languages);
      if (NO_RINGS.contains(usage.use())
          || !runsRound(rest, core)
          || level.stream().anyMatch(other -> hasFloorOf(other, rest, plot))) {
        return plot;
      }
    }
    Space ring =
        new Space(
            space.id(),
            space.name(),
            space.longName(),
            space.storeyId(),
            rest,
            space.floorZ(),
            space.height(),
            space.descriptions(),
            space.properties());
    return rest.isEmpty() ? plot : new Plot(ring, rest, usage, plot.derived(), plot.outdoor());
  }

  private static boolean liesWithin(Space inner, Space outer) {
    double area = inner.outline().getArea();
    return area > 0
        && area < 0.9 * outer.outline().getArea()
        && outer
            .outline()
            .getEnvelopeInternal()
            .contains(inner.outline().getEnvelopeInternal().centre())
        && Planar.common(inner.outline(), outer.outline()).getArea() > 0.9 * area;
  }

  private static boolean runsRound(Geometry rest, Geometry core) {
    Geometry enclosed = Planar.filled(Planar.widerThan(rest, NARROWEST_RING));
    return Planar.common(enclosed, core).getArea() > core.getArea() / 2;
  }

  /** Of two copies of one ring, the first by id is kept. */
  private static boolean hasFloorOf(Plot other, Geometry rest, Plot plot) {
    return !NO_RINGS.contains(Usage.of(other.space()).use())
        && other.id().compareTo(plot.id()) < 0
        && Planar.common(other.space().outline(), rest).getArea() > 0.9 * rest.getArea();
  }
}
