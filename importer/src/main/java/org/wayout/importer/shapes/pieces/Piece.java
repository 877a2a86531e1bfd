package org.wayout.importer.shapes.pieces;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.wayout.importer.geometry.Polygons;
import org.wayout.importer.options.Role;
import org.wayout.importer.page.Pen;
import org.wayout.importer.page.Trace;

/** A straight stretch of a trace, or a smooth curve in it. Each is a thing of its own. */
public final class Piece {
  private final Coordinate[] points;
  private final Trace trace;
  private final Role hint;
  private final @Nullable Arc arc;
  private final LineSegment chord;
  private final double length;
  private final double angle;

  Piece(Coordinate[] points, Trace trace, Role hint, @Nullable Arc arc) {
    this.points = points;
    this.trace = trace;
    this.hint = hint;
    this.arc = arc;
    chord = new LineSegment(points[0], points[points.length - 1]);
    length = line().getLength();
    angle = chord.angle();
  }

  public Trace trace() {
    return trace;
  }

  public Pen pen() {
    return trace.pen();
  }

  /** What the name of its layer or block says. */
  public Role hint() {
    return hint;
  }

  /** The circle that it follows, if it does. */
  public @Nullable Arc arc() {
    return arc;
  }

  public boolean isStraight() {
    return points.length == 2;
  }

  /** Straight, or bent as gently as a wall is. */
  public boolean isFlat() {
    return length < 1.005 * chord.getLength();
  }

  public LineSegment chord() {
    return chord;
  }

  public double length() {
    return length;
  }

  public double angle() {
    return angle;
  }

  public List<Coordinate> points() {
    return Arrays.asList(points);
  }

  public LineString line() {
    return Polygons.line(points);
  }

  public Envelope extent() {
    return CoordinateArrays.envelope(points);
  }

  public double distance(Coordinate point) {
    return Distance.pointToSegmentString(point, points);
  }

  public boolean isParallelTo(Piece other) {
    return isStraight() && other.isStraight() && Math.abs(Math.sin(angle - other.angle)) < 0.03;
  }

  /** How far a point lies to the left of its chord. */
  public double left(Coordinate point) {
    return ((chord.p1.x - chord.p0.x) * (point.y - chord.p0.y)
            - (chord.p1.y - chord.p0.y) * (point.x - chord.p0.x))
        / chord.getLength();
  }

  /** The length of its chord that another lies abreast of. */
  double abreast(Piece other) {
    double a = chord.projectionFactor(other.chord.p0);
    double b = chord.projectionFactor(other.chord.p1);
    return chord.getLength()
        * Math.max(0, Math.min(1, Math.max(a, b)) - Math.max(0, Math.min(a, b)));
  }
}
