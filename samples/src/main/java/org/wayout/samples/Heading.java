package org.wayout.samples;

/** A direction on the sketch: east is +x and north is +y. */
public enum Heading {
  EAST,
  NORTH,
  WEST,
  SOUTH;

  Xy direction() {
    return Xy.heading(90 * ordinal());
  }
}
