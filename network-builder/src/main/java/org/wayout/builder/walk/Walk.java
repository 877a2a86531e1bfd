package org.wayout.builder.walk;

import java.util.List;
import org.wayout.builder.floor.Portal;
import org.wayout.importer.model.Point3;

/** A way over the floor, with the portals that it passes. */
public record Walk(List<Point3> line, List<Portal> portals, double metres) {
  public Walk {
    line = List.copyOf(line);
    portals = List.copyOf(portals);
  }
}
