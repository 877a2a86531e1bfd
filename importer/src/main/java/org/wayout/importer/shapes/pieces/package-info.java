/** A page cut into straight pieces and arcs, and the patterns among them. Internal. */
@NullMarked
package org.wayout.importer.shapes.pieces;

import org.jspecify.annotations.NullMarked;
