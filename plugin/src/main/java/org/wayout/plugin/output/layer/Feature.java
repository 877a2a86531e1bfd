package org.wayout.plugin.output.layer;

import java.util.Map;
import org.locationtech.jts.geom.Geometry;

/**
 * One thing on a layer.
 *
 * @param geometry in local coordinates with heights; empty if it has no shape
 * @param figures in the order of its table's fields; a figure that is not known is left out
 */
public record Feature(
    String id, String name, String storeyId, Geometry geometry, Map<String, Object> figures) {}
