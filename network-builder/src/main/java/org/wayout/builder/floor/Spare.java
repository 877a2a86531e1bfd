package org.wayout.builder.floor;

import org.locationtech.jts.geom.Geometry;

/**
 * Floor that could be stood on, and is no room.
 *
 * @param visited whether a door, stair or space lies at its height
 */
public record Spare(Geometry area, double z, boolean outdoor, boolean visited) {}
