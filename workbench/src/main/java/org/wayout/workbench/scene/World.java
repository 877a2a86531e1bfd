package org.wayout.workbench.scene;

import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.wayout.importer.model.Frame;
import org.wayout.importer.model.Point3;
import org.wayout.plugin.output.layer.Shapes;

/** Gives what lies in a building's frame as points of the model's world, to the millimetre. */
record World(Frame frame) {
  /** For what lies in the world already. */
  static final World SAME = new World(Frame.WORLD);

  double[] point(Coordinate local) {
    return point(Point3.of(local, 0));
  }

  double[] point(Point3 local) {
    Point3 world = frame.toWorld(local);
    return new double[] {
      Math.round(world.x() * 1000) / 1000.0, Math.round(world.y() * 1000) / 1000.0
    };
  }

  /** Each line, or each ring of an area. */
  List<List<double[]>> lines(Geometry local) {
    return Shapes.lines(local).stream()
        .map(line -> Stream.of(line.getCoordinates()).map(this::point).toList())
        .toList();
  }
}
