/**
 * A building as immutable values. Internal to wayout.
 *
 * <p>Lengths are metres. Plan coordinates are in the building's {@link Frame}; heights are the
 * model's own world heights. JTS geometries held here are shared and must not be changed.
 */
@NullMarked
package org.wayout.importer.model;

import org.jspecify.annotations.NullMarked;
