package org.wayout.importer.dxf;

import java.util.List;
import org.locationtech.jts.geom.Polygon;
import org.wayout.importer.geometry.Vector3;

/**
 * What one entity draws.
 *
 * @param lines in the coordinates of the drawing or block that holds it
 * @param areas in the entity's own {@link Group#plane}
 * @param faces of a surface in space, in the coordinates of the lines
 */
record Figure(List<List<Vector3>> lines, List<Polygon> areas, List<Surfaces.Face> faces) {
  static final Figure NONE = ofLines(List.of());

  static Figure ofLines(List<List<Vector3>> lines) {
    return new Figure(lines, List.of(), List.of());
  }

  static Figure ofLine(List<Vector3> line) {
    return ofLines(List.of(line));
  }

  static Figure ofAreas(List<Polygon> areas) {
    return new Figure(List.of(), areas, List.of());
  }

  static Figure ofFaces(List<Surfaces.Face> faces) {
    return new Figure(List.of(), List.of(), faces);
  }
}
