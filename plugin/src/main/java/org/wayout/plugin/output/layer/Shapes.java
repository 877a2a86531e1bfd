package org.wayout.plugin.output.layer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryEditor;
import org.locationtech.jts.geom.util.LinearComponentExtracter;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.wayout.importer.model.Point3;

/** Makes and takes apart JTS geometries. */
public final class Shapes {
  public static final GeometryFactory FACTORY = new GeometryFactory();

  private Shapes() {}

  /** A line through x, y pairs. */
  public static LineString line(double... xy) {
    return FACTORY.createLineString(
        IntStream.range(0, xy.length / 2)
            .mapToObj(i -> new Coordinate(xy[2 * i], xy[2 * i + 1]))
            .toArray(Coordinate[]::new));
  }

  public static LineString line(List<Point3> points) {
    return FACTORY.createLineString(
        points.stream().map(p -> new Coordinate(p.x(), p.y(), p.z())).toArray(Coordinate[]::new));
  }

  /** A polygon with these x, y pairs as corners. */
  public static Polygon polygon(double... xy) {
    CoordinateList ring = new CoordinateList(line(xy).getCoordinates());
    ring.closeRing();
    return FACTORY.createPolygon(ring.toCoordinateArray());
  }

  public static Polygon box(double x, double y, double width, double height) {
    return polygon(x, y, x + width, y, x + width, y + height, x, y + height);
  }

  public static Point point(Point3 at) {
    return FACTORY.createPoint(new Coordinate(at.x(), at.y(), at.z()));
  }

  public static Polygon disc(double x, double y, double radius) {
    return disc(x, y, radius, 20);
  }

  /** A disc with only so many corners, for marks that are small and many. */
  public static Polygon disc(double x, double y, double radius, int corners) {
    return polygon(
        IntStream.range(0, 2 * corners)
            .mapToDouble(
                i ->
                    i % 2 == 0
                        ? x + radius * Math.cos(i * Math.PI / corners)
                        : y + radius * Math.sin((i - 1) * Math.PI / corners))
            .toArray());
  }

  /** The polygons in a geometry that are not empty. */
  public static List<Polygon> polygons(Geometry geometry) {
    List<Polygon> parts = new ArrayList<>();
    PolygonExtracter.getPolygons(geometry, parts);
    parts.removeIf(Polygon::isEmpty);
    return parts;
  }

  /** The lines and rings in a geometry that are not empty. */
  public static List<LineString> lines(Geometry geometry) {
    List<LineString> parts = new ArrayList<>();
    LinearComponentExtracter.getLines(geometry, parts);
    parts.removeIf(LineString::isEmpty);
    return parts;
  }

  /** A copy with each point replaced. */
  public static Geometry map(Geometry geometry, UnaryOperator<Coordinate> move) {
    return new GeometryEditor(FACTORY)
        .edit(
            geometry,
            new GeometryEditor.CoordinateOperation() {
              @Override
              public Coordinate[] edit(Coordinate[] points, Geometry part) {
                return Arrays.stream(points).map(move).toArray(Coordinate[]::new);
              }
            });
  }
}
