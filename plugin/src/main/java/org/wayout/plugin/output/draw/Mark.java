package org.wayout.plugin.output.draw;

import org.locationtech.jts.geom.Geometry;
import org.wayout.plugin.output.layer.Layer;

/** Something drawn. */
public sealed interface Mark {
  Layer layer();

  /** The id of what it shows; may be empty. */
  String element();

  /** Lines or polygons. */
  record Figure(Layer layer, String element, Geometry geometry, Ink ink) implements Mark {}

  /**
   * One line of text.
   *
   * @param y of its baseline
   * @param anchor how much of its width lies before x: 0, 0.5 or 1
   * @param upright whether it reads from the bottom up
   */
  record Text(
      Layer layer,
      String element,
      double x,
      double y,
      String text,
      Type type,
      double anchor,
      boolean upright)
      implements Mark {}
}
