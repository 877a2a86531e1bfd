/** Reads what stands in the way, and the holes in it. Internal. */
@NullMarked
package org.wayout.importer.ifc.walls;

import org.jspecify.annotations.NullMarked;
