package org.wayout.importer.page;

import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * One line or filled area. A curve is a line of at least four equal steps, of 12° or less.
 *
 * @param geometry a line string if its pen draws lines, else a valid polygon
 * @param block the innermost that holds it; null if it is loose
 */
public record Trace(Geometry geometry, Pen pen, @Nullable Block block) {
  public Trace with(Geometry other) {
    return new Trace(other, pen, block);
  }
}
