package org.wayout.importer.ifc.walls;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Geometry;
import org.wayout.importer.geometry.Polygons;
import org.wayout.importer.geometry.Rectangle;
import org.wayout.importer.geometry.Solid;
import org.wayout.importer.geometry.Solids;
import org.wayout.importer.ifc.file.IfcFile;
import org.wayout.importer.ifc.file.Model;
import org.wayout.importer.ifc.file.Proxies;
import org.wayout.importer.step.Entity;

/**
 * Where an opening passes through its wall.
 *
 * @param area the part of the wall's plan that it takes
 * @param box around that area, with its length along the wall
 */
public record Hole(Geometry area, Rectangle box, double bottom, double top) {
  /**
   * Null unless the opening has a shape that meets a wall.
   *
   * @param statedWidth of the door that fills it; 0 if none is known
   */
  public static @Nullable Hole inWall(
      Model model, IfcFile source, Entity opening, double statedWidth) {
    Entity host = source.relations().host(opening);
    if (host == null || !isWall(source, host)) {
      return null;
    }
    Solid cutter = model.body(source, opening);
    Solid wall = uncut(model, source, host);
    if (cutter == null || wall == null) {
      return null;
    }
    Geometry plan = wall.footprint();
    Geometry outline = Polygons.polygonal(Polygons.hull(cutter.corners()));
    Geometry area = Polygons.common(outline, plan);
    if (Polygons.thickness(area) < 0.005) {
      // The wall's shape has the hole already, and no lintel over it.
      area = Polygons.common(outline, Polygons.polygonal(plan.convexHull()));
    }
    if (area.isEmpty()) {
      return null;
    }
    Rectangle box = Rectangle.around(area);
    boolean turned = score(box.turned(), plan, statedWidth) > score(box, plan, statedWidth);
    return new Hole(area, turned ? box.turned() : box, cutter.bottom(), cutter.top());
  }

  private static boolean isWall(IfcFile source, Entity host) {
    Entity whole = host.is("IFCBUILDINGELEMENTPART") ? source.relations().whole(host) : host;
    return whole != null
        && (whole.type().contains("WALL")
            || whole.type().startsWith("IFCPLATE")
            || (whole.is(Proxies.PROXY) && Proxies.WALL.names(whole)));
  }

  private static @Nullable Solid uncut(Model model, IfcFile source, Entity host) {
    Solid own = model.body(source, host);
    if (own != null) {
      return own;
    }
    List<Solid> parts = new ArrayList<>();
    for (Entity part : source.relations().parts(host)) {
      Solid body = Model.isFilling(part) ? null : model.body(source, part);
      if (body != null) {
        parts.add(body);
      }
    }
    return parts.isEmpty() ? null : Solids.union(parts);
  }

  /** How likely it is that the box's length runs from jamb to jamb. */
  private static int score(Rectangle box, Geometry wall, double statedWidth) {
    int score = Math.abs(box.length() - statedWidth) < 0.05 ? 1 : 0;
    for (int end = -1; end <= 1; end += 2) {
      score +=
          SimplePointInAreaLocator.isContained(box.at(end * (box.length() / 2 + 0.01), 0), wall)
              ? 2
              : 0;
    }
    return box.length() < 0.3 ? 0 : score;
  }
}
