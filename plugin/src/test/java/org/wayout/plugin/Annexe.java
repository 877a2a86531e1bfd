package org.wayout.plugin;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.wayout.builder.geometry.Planar;
import org.wayout.samples.DxfSketch;
import org.wayout.samples.Level;
import org.wayout.samples.Sketch;

/**
 * One building in several formats. An office (x 0 to 10) and a meeting room (x 10 to 16) lie side
 * by side, 6 m deep, with a door between them at (10, 3) and an exit at (3, 0).
 */
enum Annexe {
  IFC,
  IFC_WITHOUT_SPACES,
  DXF;

  Path write(Path folder) {
    return write(folder, 0.2, 0);
  }

  /**
   * Writes a variant.
   *
   * @param eastWall the thickness of the wall whose inner face is at x = 15.9
   * @param gap if not 0, a hall lies north of both (y 6 to 10), with a door at (5, 6) and a gap so
   *     wide in its north wall, from x = 4
   */
  Path write(Path folder, double eastWall, double gap) {
    return this == DXF
        ? drawing(eastWall, gap).write(folder.resolve("annexe.dxf"))
        : model(eastWall, gap).write(folder.resolve("annexe.ifc"));
  }

  Sketch model(double eastWall, double gap) {
    Sketch sketch = new Sketch("Annexe");
    Level ground = sketch.storey("Ground", 0);
    ground.room("Office", 0, 0, 10, 6);
    ground.room("Meeting", 10, 0, 16, 6);
    ground.door("Front", 3, 0);
    ground.door("Inner", 10, 3);
    if (eastWall > 0.2) {
      double axis = 16.1 + (eastWall - 0.2) / 2;
      ground.wall(axis, -0.1, axis, 6.1).thickness(eastWall - 0.2);
    }
    if (gap > 0) {
      ground.wall(0, 6.1, 0, 10.1);
      ground.wall(16, 6.1, 16, 10.1);
      ground.wall(0, 10, 4, 10);
      ground.wall(4 + gap, 10, 16, 10);
      ground.door("Hall door", 5, 6);
    }
    return this == IFC ? sketch : sketch.withoutSpaces();
  }

  private static DxfSketch drawing(double eastWall, double gap) {
    DxfSketch plan = new DxfSketch().header("$INSUNITS", 70, 6);
    Geometry walls = box(-0.1, -0.1, 15.9 + eastWall, 6.1);
    List<Geometry> open =
        new ArrayList<>(
            List.of(
                box(0.1, 0.1, 9.9, 5.9),
                box(10.1, 0.1, 15.9, 5.9),
                box(2.5, -1, 3.5, 1),
                box(9, 2.5, 11, 3.5)));
    plan.layer("Doors")
        .line(2.5, 0.1, 2.5, 1.1)
        .arc(2.5, 0.1, 1, 0, 90)
        .line(10.1, 2.5, 11.1, 2.5)
        .arc(10.1, 2.5, 1, 0, 90);
    if (gap > 0) {
      walls = walls.union(box(-0.1, 6, 16.1, 10.1));
      open.addAll(List.of(box(0.1, 6.1, 15.9, 9.9), box(4, 9, 4 + gap, 11), box(4.5, 5, 5.5, 7)));
      plan.line(4.5, 6.1, 4.5, 7.1).arc(4.5, 6.1, 1, 0, 90);
    }
    plan.layer("Walls");
    for (Coordinate[] ring : Planar.rings(Planar.less(walls, open))) {
      plan.polygon(
          Stream.of(ring).skip(1).flatMapToDouble(at -> DoubleStream.of(at.x, at.y)).toArray());
    }
    return plan.layer("Text").label("Office", 6, 3, 0.2).label("Meeting", 13, 4, 0.2);
  }

  private static Geometry box(double x0, double y0, double x1, double y1) {
    return Planar.FACTORY.toGeometry(new Envelope(x0, x1, y0, y1));
  }
}
