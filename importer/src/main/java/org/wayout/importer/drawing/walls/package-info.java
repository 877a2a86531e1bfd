/** A sheet's masonry, and the doors and windows in it. Internal. */
@NullMarked
package org.wayout.importer.drawing.walls;

import org.jspecify.annotations.NullMarked;
