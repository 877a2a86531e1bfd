package org.wayout.importer.geometry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.wayout.importer.model.Frame;

/** Chooses a building's frame from its own shape, so that the frame moves and turns with it. */
public final class Frames {
  private static final double QUARTER = Math.PI / 2;
  private static final double SAME_DIRECTION = Math.toRadians(0.02);

  private Frames() {}

  /** The frame along the commonest direction of some edges, with its origin amid them. */
  public static Frame along(List<LineSegment> edges) {
    if (edges.isEmpty()) {
      return Frame.WORLD;
    }
    double rotation = commonestDirection(edges);
    List<Coordinate> ends = new ArrayList<>();
    for (LineSegment edge : edges) {
      Collections.addAll(ends, edge.p0, edge.p1);
    }
    Rectangle axes = new Rectangle(ends.get(0), rotation, 0, 0);
    // The median is not drawn away by a stray element far from the building.
    double ahead = median(ends.stream().mapToDouble(axes::ahead));
    double left = median(ends.stream().mapToDouble(axes::left));
    double cos = Math.cos(rotation);
    double sin = Math.sin(rotation);
    return new Frame(
        axes.centre().x + cos * ahead - sin * left,
        axes.centre().y + sin * ahead + cos * left,
        rotation);
  }

  private static double median(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    return sorted[sorted.length / 2];
  }

  /** In (-45°, 45°]. */
  private static double commonestDirection(List<LineSegment> edges) {
    List<double[]> directions = new ArrayList<>();
    for (LineSegment edge : edges) {
      double angle = edge.angle();
      angle -= QUARTER * Math.ceil((angle - SAME_DIRECTION) / QUARTER - 0.5);
      directions.add(new double[] {angle, edge.getLength()});
    }
    directions.sort(Comparator.comparingDouble(direction -> direction[0]));
    double best = 0;
    double bestLength = 0;
    double length = 0;
    for (int from = 0, to = 0; to < directions.size(); to++) {
      length += directions.get(to)[1];
      while (directions.get(to)[0] - directions.get(from)[0] > SAME_DIRECTION) {
        length -= directions.get(from++)[1];
      }
      if (length > bestLength + 1e-3) {
        bestLength = length;
        best = directions.get((from + to) / 2)[0];
      }
    }
    return Math.abs(best) < 1e-9 ? 0 : Math.min(best, QUARTER / 2);
  }
}
