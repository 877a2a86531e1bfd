package org.wayout.importer.ifc.file;

import java.util.ArrayList;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.wayout.importer.geometry.Polygons;
import org.wayout.importer.geometry.Solid;
import org.wayout.importer.model.Issues;
import org.wayout.importer.step.Entity;

/**
 * Tells two exports of one building from one model that was placed twice. Both have the same
 * GlobalIds, but only in the first case do their elements stand in the same place.
 */
final class Copies {
  /** Neighbours may share a party wall, and storeys a slab. */
  private static final double MOST_OVERLAP = 0.25;

  private final Set<List<IfcFile>> apart = new HashSet<>();

  private record Bulk(Geometry plan, double bottom, double top) {
    double volume() {
      return plan.getArea() * (top - bottom);
    }
  }

  Copies(List<IfcFile> sources, Issues issues) {
    for (int later = 1; later < sources.size(); later++) {
      for (IfcFile earlier : sources.subList(0, later)) {
        IfcFile source = sources.get(later);
        if (standApart(earlier, source)) {
          apart.add(List.of(earlier, source));
          apart.add(List.of(source, earlier));
          issues.warning(
              "MODEL_PLACED_TWICE",
              source.file().path().getFileName()
                  + " has the GlobalIds of "
                  + earlier.file().path().getFileName()
                  + " in another place. Both are counted, with the people of each.",
              "If they are one building, export both with the same coordinates, or name only one.",
              null);
        }
      }
    }
  }

  /** Whether equal GlobalIds in these files mean different elements. */
  boolean areApart(IfcFile one, IfcFile other) {
    return apart.contains(List.of(one, other));
  }

  private static boolean standApart(IfcFile one, IfcFile other) {
    Map<String, Entity> ones = fabric(one);
    Map<String, Entity> others = fabric(other);
    ones.keySet().retainAll(others.keySet());
    others.keySet().retainAll(ones.keySet());
    Bulk a = bulk(one, ones.values());
    Bulk b = bulk(other, others.values());
    if (a.plan.isEmpty() || b.plan.isEmpty()) {
      return false;
    }
    double height = Math.max(0, Math.min(a.top, b.top) - Math.max(a.bottom, b.bottom));
    return Polygons.common(a.plan, b.plan).getArea() * height
        < MOST_OVERLAP * Math.min(a.volume(), b.volume());
  }

  private static Map<String, Entity> fabric(IfcFile source) {
    Map<String, Entity> byId = new HashMap<>();
    Stream.of(Model.WALLS, Model.SLABS, new String[] {"IFCSPACE"})
        .flatMap(types -> source.file().all(types).stream())
        .forEach(product -> byId.putIfAbsent(Element.globalId(product), product));
    byId.keySet().removeIf(id -> id.startsWith("#"));
    return byId;
  }

  private static Bulk bulk(IfcFile source, Collection<Entity> products) {
    List<Coordinate> corners = new ArrayList<>();
    DoubleSummaryStatistics heights = new DoubleSummaryStatistics();
    for (Entity product : products) {
      Solid body = source.body(product);
      List<Coordinate> own = body == null ? List.of() : IfcFile.attempt(body::corners, List.of());
      if (body != null && !own.isEmpty()) {
        corners.addAll(own);
        heights.accept(body.bottom());
        heights.accept(body.top());
      }
    }
    // One wall that a later revision has moved is no second building.
    Geometry plan =
        products.size() < 4 ? Polygons.EMPTY : Polygons.polygonal(Polygons.hull(corners));
    return new Bulk(plan, heights.getMin(), heights.getMax());
  }
}
