/** Finds walls, doors, rooms and stairs in the lines and text of floor plans. Internal. */
@NullMarked
package org.wayout.importer.drawing;

import org.jspecify.annotations.NullMarked;
