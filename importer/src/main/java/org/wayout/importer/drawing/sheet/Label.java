package org.wayout.importer.drawing.sheet;

import org.locationtech.jts.geom.Coordinate;
import org.wayout.importer.options.Role;

/** A text of a drawing, with the height of its letters. */
public record Label(Role role, String text, Coordinate at, double height) {}
