/** Finds the scale of a page. Internal. */
@NullMarked
package org.wayout.importer.shapes.scale;

import org.jspecify.annotations.NullMarked;
