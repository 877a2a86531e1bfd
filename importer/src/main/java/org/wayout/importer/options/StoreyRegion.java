package org.wayout.importer.options;

import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * Where a storey is drawn. Coordinates are in the drawing's own unit.
 *
 * @param name empty for that of its file
 * @param file empty if there is one file, or one for each storey in order
 * @param elevation in metres; null for 3 m above the storey before
 * @param region null for the whole drawing
 * @param origin a point that lies above the other storeys' origins; null to line up the walls
 */
public record StoreyRegion(
    String name,
    String file,
    @Nullable Double elevation,
    @Nullable Envelope region,
    @Nullable Coordinate origin) {}
