/**
 * Drawings as lists of marks, which SVG, PDF and DXF all render. Internal to wayout.
 *
 * <p>Positions are in the drawing's own coordinates, y up: metres for a plan. Line widths, text and
 * symbols are sized in dots, a pixel on screen or a point on paper.
 */
@NullMarked
package org.wayout.plugin.output.draw;

import org.jspecify.annotations.NullMarked;
