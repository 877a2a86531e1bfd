/** Spares work on shapes that repeat or run along the axes, with the same results. Internal. */
@NullMarked
package org.wayout.importer.memo;

import org.jspecify.annotations.NullMarked;
