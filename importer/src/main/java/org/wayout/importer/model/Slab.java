package org.wayout.importer.model;

import org.locationtech.jts.geom.Geometry;

/**
 * A level surface that could be stood on: the top of a slab or a floor covering.
 *
 * @param outline polygonal, with its openings taken out
 * @param roof whether the model calls it a roof
 */
public record Slab(String id, Geometry outline, double topZ, boolean roof) {}
