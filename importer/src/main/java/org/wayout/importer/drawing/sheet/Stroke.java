package org.wayout.importer.drawing.sheet;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygonal;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.wayout.importer.geometry.Polygons;
import org.wayout.importer.model.PropertySets;
import org.wayout.importer.options.Role;

/**
 * A line, point or filled area of a drawing.
 *
 * @param symbol the block or feature that it is part of
 */
public record Stroke(Role role, String layer, Geometry geometry, Symbol symbol) {
  /**
   * What a group of strokes says about itself.
   *
   * @param id empty for loose strokes
   * @param stated whether it declares what it is, so that its looks need not be judged
   */
  public record Symbol(
      String id, String name, String use, boolean stated, PropertySets properties) {
    public static final Symbol NONE = new Symbol("", "", "", false, PropertySets.NONE);

    /** Of a wall that nothing but its shape speaks for. */
    public static final Symbol BY_SHAPE = new Symbol("", "", "wall", false, PropertySets.NONE);

    public Symbol with(String property, Object value) {
      return new Symbol(id, name, use, stated, properties.with(property, value));
    }
  }

  public Stroke with(Geometry other) {
    return new Stroke(role, layer, other, symbol);
  }

  public boolean isNamedWall() {
    return role == Role.WALLS && !symbol.equals(Symbol.BY_SHAPE);
  }

  public Stroke as(Role other) {
    return new Stroke(other, layer, geometry, symbol);
  }

  public List<LineSegment> segments() {
    return Lines.segments(geometry);
  }

  /** The area that it fills or encloses; empty if it is an open line. */
  public Geometry area() {
    if (geometry instanceof Polygonal) {
      return geometry.isValid() ? geometry : Polygons.polygonal(GeometryFixer.fix(geometry));
    }
    Coordinate[] points = geometry.getCoordinates();
    return points.length > 3 && points[0].distance(points[points.length - 1]) < 0.02
        ? Polygons.within(List.of(points))
        : Polygons.EMPTY;
  }
}
