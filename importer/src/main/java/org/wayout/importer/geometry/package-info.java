/** Solids, and the cuts and outlines that floor plans need of them. Internal. */
@NullMarked
package org.wayout.importer.geometry;

import org.jspecify.annotations.NullMarked;
