package org.wayout.importer.page;

import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/**
 * A run of words, with line feeds between its paragraphs.
 *
 * @param at its middle, as nearly as that is known
 * @param height of its capitals
 * @param angleRadians of its baseline, anticlockwise from the x axis
 * @param block the innermost that holds it, or whose attribute it is
 */
public record Text(
    String words,
    Coordinate at,
    double height,
    double angleRadians,
    String layer,
    @Nullable Block block) {
  public Text scaled(double factor) {
    return new Text(
        words,
        new Coordinate(at.x * factor, at.y * factor),
        height * factor,
        angleRadians,
        layer,
        block);
  }
}
