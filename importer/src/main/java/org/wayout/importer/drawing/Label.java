package org.wayout.importer.drawing;

import org.locationtech.jts.geom.Coordinate;

/** A text of a drawing, with the height of its letters. */
public record Label(Role role, String text, Coordinate at, double height) {}
