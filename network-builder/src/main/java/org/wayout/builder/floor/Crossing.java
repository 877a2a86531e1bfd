package org.wayout.builder.floor;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.wayout.importer.model.Point3;

/**
 * One way across a portal, from a point inside one region to a point inside the next, or outside.
 *
 * @param metres the walk, which is longer than the line where a stair is only assumed
 */
public record Crossing(List<Point3> line, double metres) {
  public Crossing {
    line = List.copyOf(line);
  }

  public static Crossing along(List<Point3> line) {
    return new Crossing(line, Point3.length(line));
  }

  public Point3 start() {
    return line.get(0);
  }

  public Point3 end() {
    return line.get(line.size() - 1);
  }

  public Crossing reversed() {
    List<Point3> back = new ArrayList<>(line);
    Collections.reverse(back);
    return new Crossing(back, metres);
  }
}
