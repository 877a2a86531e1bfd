/**
 * Tells from their shapes what the lines of a page stand for, at what scale, and on which storey.
 * Layers and blocks only hint. Internal.
 */
@NullMarked
package org.wayout.importer.shapes;

import org.jspecify.annotations.NullMarked;
