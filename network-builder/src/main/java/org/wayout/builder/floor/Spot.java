package org.wayout.builder.floor;

import org.wayout.importer.model.Point3;

/** A point on the walkable floor. */
public record Spot(Region region, Point3 at) {}
