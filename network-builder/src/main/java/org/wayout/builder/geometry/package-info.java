/**
 * Plane geometry that knows nothing of buildings: overlays, sight lines, shortest paths, cells.
 * Internal.
 */
@NullMarked
package org.wayout.builder.geometry;

import org.jspecify.annotations.NullMarked;
