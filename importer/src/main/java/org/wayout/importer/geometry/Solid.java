package org.wayout.importer.geometry;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.wayout.importer.model.Shape;

/**
 * A shape that can be moved cheaply. It is only worked out when first measured, which must be after
 * it has been scaled to metres.
 */
public interface Solid extends Shape {
  Solid placed(Transform transform);

  /** Its level faces. Undersides may be among them. */
  List<LevelArea> levels();

  /** The surfaces of its parts, before anything is cut away. */
  List<Mesh> meshes();

  /** How many simple parts it is made of. */
  default int size() {
    return 1;
  }

  /** Its corners seen from above, before anything is cut away. */
  default List<Coordinate> corners() {
    List<Coordinate> corners = new ArrayList<>();
    for (Mesh mesh : meshes()) {
      corners.addAll(mesh.corners());
    }
    return corners;
  }
}
