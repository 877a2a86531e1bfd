package org.wayout.importer.drawing.walls;

import java.util.function.Predicate;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.wayout.importer.drawing.sheet.Stroke;
import org.wayout.importer.geometry.Rectangle;
import org.wayout.importer.model.Door;

/** A door, window or bare gap in a wall, with the box's length along the wall. */
public record Opening(Kind kind, Rectangle box, Door.Swing swing, Stroke.Symbol symbol) {
  public enum Kind {
    DOOR,
    /** A leaf that stands open along a wall, and shuts against nothing that is built. */
    GATE,
    WINDOW,
    BARE,
    /** A gap with one line across it: a threshold indoors, and a window in an outer wall. */
    LINED
  }

  /** The points just before and behind it. */
  public Stream<Coordinate> sides() {
    return beside(box);
  }

  public static Stream<Coordinate> beside(Rectangle box) {
    return Stream.of(box.at(0, box.width() / 2 + 0.1), box.at(0, -box.width() / 2 - 0.1));
  }

  /** Whether it is a gap with no leaf or window in it. */
  public boolean isUnfilled() {
    return kind == Kind.BARE || kind == Kind.LINED;
  }

  public boolean swings() {
    return swing == Door.Swing.LEFT || swing == Door.Swing.RIGHT;
  }

  public boolean swingsInto(Predicate<Coordinate> place) {
    return swings() && place.test(sides().toList().get(swing == Door.Swing.LEFT ? 0 : 1));
  }

  /** Whether the two lie in the same stretch of the same wall, or cross. */
  boolean overlaps(Rectangle other) {
    Geometry own =
        box.resized(
                Math.max(0.1, box.length() - 0.3), box.width() + (box.parallel(other) ? 0.3 : 0))
            .polygon();
    return own.intersects(
        other.resized(Math.max(0.1, other.length() - 0.3), other.width()).polygon());
  }
}
